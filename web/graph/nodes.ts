// The list of a graph's nodes, and the id of each.
import { describe } from '../error.js';
import { isRecord } from '../options/checks.js';
import type { NodeId } from '../types.js';
import { isIterable, outOfDataSet } from './edges.js';
import { checkSize, invalidGraph } from './encoder.js';
import { once } from './once.js';
import { isNodeId, MAX_VERTICES } from './vertex-table.js';

/** Ours and D3's, then a table's, then graphology's. */
const ID_KEYS = ['id', 'Id', 'ID', 'key'];

const gathered = /* @__PURE__ */ new WeakMap<object, () => unknown[]>();

export function nodeList(given: unknown = []): readonly unknown[] {
  const nodes = outOfDataSet(given);
  if (Array.isArray(nodes)) return nodes;
  if (!isIterable(nodes)) {
    throw invalidGraph(`The graph's \`nodes\` is ${describe(nodes)}. Give an array, or leave it out.`);
  }
  const iterator = nodes[Symbol.iterator]();
  return once(gathered, iterator, () =>
    Array.from({ [Symbol.iterator]: () => iterator }, (node, position) => {
      checkSize(position + 1, MAX_VERTICES, 'vertices');
      return node;
    }),
  );
}

const ownIdKey = (node: Record<string, unknown>): string | undefined =>
  ID_KEYS.find((key) => node[key] !== undefined);

/** The object that holds the node's id, and the id's key in it. Cytoscape keeps it under `data`. */
export function idPlace(node: Record<string, unknown>): [Record<string, unknown>, string] {
  const key = ownIdKey(node);
  return key === undefined && isRecord(node.data) ? [node.data, 'id'] : [node, key ?? 'id'];
}

export function idOf(node: unknown): unknown {
  if (!isRecord(node)) return node;
  if (node.id !== undefined) return node.id;
  const [holder, key] = idPlace(node);
  return holder[key];
}

export function idsOf(nodes: readonly unknown[], areAnonymous = false): NodeId[] {
  return Array.from(nodes, (node, position) => {
    checkSize(position + 1, MAX_VERTICES, 'vertices');
    const id = areAnonymous ? position : idOf(node);
    if (isNodeId(id)) return id;
    throw invalidGraph(
      `Node ${position} has the id ${describe(id)}. A vertex id is a string or a finite number.`,
    );
  });
}
