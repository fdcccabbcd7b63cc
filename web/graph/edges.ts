// The edges of a list, of columns or of an iterable, behind one interface.
import { describe } from '../error.js';
import { isRecord } from '../options/checks.js';
import { type AddEdge, edgeReader } from './edge-fields.js';
import { invalidGraph } from './encoder.js';

export interface Edges {
  /** If it is known beforehand. */
  count?: number;
  visit(add: AddEdge): void;
  /** Absent if the edges can be gone through only once. */
  everyEnd?(test: (end: unknown) => boolean): boolean;
  /** The first edge of a list, as it was given. */
  first?: unknown;
  /** What `visit` uses up. */
  iterator?: object;
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

export function indexable(value: unknown, name: string): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return value as unknown[];
  throw invalidGraph(`The graph's \`${name}\` is ${describe(value)}. Give an array or a typed array.`);
}

export function listedEdges(edges: readonly unknown[]): Edges {
  return {
    count: edges.length,
    first: edges[0],
    visit(add) {
      const read = edgeReader(add);
      for (let index = 0; index < edges.length; index++) read(edges[index]);
    },
    everyEnd(test) {
      let holds = true;
      const read = edgeReader((source, target) => {
        holds = test(source) && test(target);
      });
      for (let index = 0; holds && index < edges.length; index++) read(edges[index]);
      return holds;
    },
  };
}

/** They are never gathered in an array, so an endless iterable meets a limit before it fills the heap. */
export function iteratedEdges(edges: Iterable<unknown>): Edges {
  const iterator = edges[Symbol.iterator]();
  return {
    iterator,
    visit(add) {
      const read = edgeReader(add);
      for (const edge of { [Symbol.iterator]: () => iterator }) read(edge);
    },
  };
}

export function columnEdges(graph: Record<string, unknown>): Edges {
  const sources = indexable(graph.sources, 'sources');
  const column = (name: string): ArrayLike<unknown> => {
    const items = indexable(graph[name], name);
    if (items.length === sources.length) return items;
    throw invalidGraph(`The graph has ${sources.length} \`sources\` but ${items.length} \`${name}\`.`);
  };
  const targets = column('targets');
  const weights = graph.weights === undefined ? undefined : column('weights');
  return {
    count: sources.length,
    visit(add) {
      for (let index = 0; index < sources.length; index++)
        add(sources[index], targets[index], weights?.[index]);
    },
    everyEnd: (test) => [sources, targets].every((ends) => Array.prototype.every.call(ends, test)),
  };
}

/** vis keeps its nodes and edges in a `DataSet`, which is not iterable. */
export function outOfDataSet(items: unknown): unknown {
  const isDataSet = isRecord(items) && typeof items.getIds === 'function' && typeof items.get === 'function';
  return isDataSet ? (items.get as () => unknown)() : items;
}
