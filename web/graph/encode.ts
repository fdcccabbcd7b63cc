import { describe, MotifClusteringError } from '../error.js';
import { isRecord } from '../options/checks.js';
import type { WireGraph } from '../runtime/wire.js';
import type { GraphologyGraph, NodeId } from '../types.js';
import { isNodeId, MAX_VERTICES, VertexTable } from './vertex-table.js';

const MAX_EDGES = 10_000_000;
/** Beyond this, sums and products of weights could overflow. */
export const MAX_WEIGHT = 1e30;

/** A user's graph as the core takes it, with the way back to the user's ids. */
export interface EncodedGraph {
  wire: WireGraph;
  vertices: VertexTable;
  warnings: string[];
}

function invalid(message: string): MotifClusteringError {
  return new MotifClusteringError('INVALID_GRAPH', message);
}

class Encoder {
  readonly vertices: VertexTable;
  readonly warnings: string[] = [];
  readonly #ends: Uint32Array;
  #weights = new Float64Array(0);
  #edgeCount = 0;

  constructor(edgeCapacity: number) {
    if (edgeCapacity > MAX_EDGES) {
      const message = `The graph has ${edgeCapacity} edges; the limit is ${MAX_EDGES}. Use a part of it.`;
      throw new MotifClusteringError('TOO_LARGE', message);
    }
    this.vertices = new VertexTable(Math.min(2 * edgeCapacity, MAX_VERTICES));
    this.#ends = new Uint32Array(2 * edgeCapacity);
  }

  addEdge(source: unknown, target: unknown, weight: unknown): void {
    const index = this.#edgeCount++;
    if (!isNodeId(source) || !isNodeId(target)) {
      const end = isNodeId(source) ? `target ${describe(target)}` : `source ${describe(source)}`;
      throw invalid(`Edge ${index} has the ${end}. A vertex id is a string or a finite number.`);
    }
    this.#ends[2 * index] = this.vertices.add(source);
    this.#ends[2 * index + 1] = this.vertices.add(target);
    if (weight === undefined || weight === null) return;
    if (typeof weight !== 'number' || !(Math.abs(weight) <= MAX_WEIGHT)) {
      const edge = `Edge ${index} (${describe(source)} to ${describe(target)})`;
      throw invalid(
        `${edge} has the weight ${describe(weight)}. A weight is a number within ±${MAX_WEIGHT}.`,
      );
    }
    if (this.#weights.length === 0) this.#weights = new Float64Array(this.#ends.length / 2).fill(Number.NaN);
    this.#weights[index] = weight;
  }

  finish(directed: boolean): EncodedGraph {
    const ranks = this.vertices.sort();
    const ends = this.#ends.subarray(0, 2 * this.#edgeCount);
    for (let end = 0; end < ends.length; end++) ends[end] = ranks[ends[end] as number] as number;
    const wire = { vertexCount: ranks.length, ends, weights: this.#weights, directed };
    return { wire, vertices: this.vertices, warnings: this.warnings };
  }
}

function isGraphology(graph: Record<string, unknown>): graph is Record<string, unknown> & GraphologyGraph {
  return typeof graph.forEachEdge === 'function' && typeof graph.nodes === 'function';
}

function encodeGraphology(graph: GraphologyGraph): EncodedGraph {
  const directed = graph.directedSize > 0;
  const encoder = new Encoder(graph.directedSize + (directed ? 2 : 1) * graph.undirectedSize);
  for (const id of graph.nodes()) encoder.vertices.add(id);
  graph.forEachEdge((_edge, { weight }, source, target, _sourceData, _targetData, undirected) => {
    // In a mixed graph an undirected edge is two arcs, whose weights add up.
    const twoArcs = directed && undirected;
    const share = twoArcs && typeof weight === 'number' ? weight / 2 : weight;
    encoder.addEdge(source, target, share);
    if (twoArcs) encoder.addEdge(target, source, share);
  });
  return encoder.finish(directed);
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && /^[-+]?[\d.]+$/.test(value));
}

function endsOf(edge: unknown, index: number): readonly unknown[] {
  if (Array.isArray(edge) && (edge.length === 2 || edge.length === 3)) return edge;
  if (isRecord(edge)) {
    // A `value` that is a word is a label; digits in a string are a weight that was never converted.
    return [edge.source, edge.target, edge.weight ?? (isNumeric(edge.value) ? edge.value : undefined)];
  }
  throw invalid(`Edge ${index} is ${describe(edge)}. Give [source, target, weight?] or { source, target }.`);
}

/** D3 lets a node go without an id, and lets links name nodes by position. */
function encodeLists(
  nodes: readonly unknown[] | undefined,
  edges: readonly unknown[],
  isD3: boolean,
): Encoder {
  const encoder = new Encoder(edges.length);
  const idsOfObjects = new Map<unknown, NodeId>();
  const byPosition = isD3 && nodes?.every((node) => isRecord(node) && node.id === undefined);
  const ids = Array.from(nodes ?? [], (node, position) => {
    const id = byPosition ? position : isRecord(node) ? node.id : node;
    if (!isNodeId(id)) {
      throw invalid(
        `Node ${position} has the id ${describe(id)}. A vertex id is a string or a finite number.`,
      );
    }
    if (byPosition) idsOfObjects.set(node, id);
    encoder.vertices.add(id);
    return id;
  });
  const listed = encoder.vertices.ids.length;
  if (listed < ids.length) encoder.warnings.push(`Merged ${ids.length - listed} repeated node id(s).`);

  const isPosition = (end: unknown): boolean => typeof end === 'number' && end in ids;
  const linksByPosition =
    isD3 &&
    edges.every((edge, index) => endsOf(edge, index).slice(0, 2).every(isPosition)) &&
    ids.every((id) => typeof id === 'string' && !isPosition(Number(id)));
  const idOf = (end: unknown): unknown => {
    if (typeof end !== 'object') return linksByPosition ? ids[end as number] : end;
    return idsOfObjects.get(end) ?? (isRecord(end) ? end.id : end);
  };
  for (let index = 0; index < edges.length; index++) {
    const edge = endsOf(edges[index], index);
    encoder.addEdge(idOf(edge[0]), idOf(edge[1]), edge[2]);
  }

  const unlisted = encoder.vertices.ids.slice(listed);
  if (listed > 0 && unlisted.length > 0) {
    const first = describe(unlisted[0]);
    if (byPosition) throw invalid(`A link names ${first}, but the nodes have no \`id\`. Give each node one.`);
    encoder.warnings.push(
      `Added ${unlisted.length} vertex id(s) that only the edges name, such as ${first}.`,
    );
  }
  return encoder;
}

/**
 * Checks a `GraphInput` and numbers its vertices in the order of their ids. The input is not changed.
 * `extraIds` join a graph that has no list of nodes.
 */
export function encodeGraph(graph: unknown, extraIds: readonly NodeId[] = []): EncodedGraph {
  const record = Array.isArray(graph) ? { edges: graph } : graph;
  if (!isRecord(record)) {
    throw invalid(`The graph is ${describe(graph)}. Give an array of edges, or { nodes, edges }.`);
  }
  if (isGraphology(record)) return encodeGraphology(record);

  const { nodes, edges = record.links, directed = false } = record;
  if (!Array.isArray(edges)) {
    if (graph instanceof Promise) throw invalid('The graph is a promise. Await it first.');
    throw invalid(`The graph's \`edges\` is ${describe(edges)}. Give an array as \`edges\` or \`links\`.`);
  }
  if (nodes !== undefined && !Array.isArray(nodes)) {
    throw invalid(`The graph's \`nodes\` is ${describe(nodes)}. Give an array, or leave it out.`);
  }
  if (typeof directed !== 'boolean') {
    throw invalid(`The graph's \`directed\` is ${describe(directed)}. Give true or false.`);
  }
  const encoder = encodeLists(nodes, edges, record.edges === undefined);
  if (!nodes?.length) for (const id of extraIds) encoder.vertices.add(id);
  return encoder.finish(directed);
}
