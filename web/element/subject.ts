import { encodeGraph } from '../graph/encode.js';
import { isRecord } from '../options/checks.js';
import type { GraphInput, NodeId } from '../types.js';
import { namesOf, nodeRecords } from '../view/content/network.js';

/** Each vertex's labels. */
export type KnownGrouping = Map<NodeId, string[]>;

/** A graph, with what the widget needs to know of it. */
export interface Subject {
  graph: GraphInput;
  vertexCount: number;
  edgeCount: number;
  directed: boolean;
  isSigned: boolean;
  nameOf(id: NodeId): string;
  /** The vertex attributes that look like groupings, by name. */
  groupings: Map<string, KnownGrouping>;
}

/** A value such as "1;2" puts a vertex in several groups. */
function findGroupings(graph: GraphInput): Map<string, KnownGrouping> {
  const columns = new Map<string, KnownGrouping>();
  for (const node of nodeRecords(graph)) {
    for (const [name, value] of Object.entries(isRecord(node.attributes) ? node.attributes : node)) {
      const isLabel = typeof value === 'string' || typeof value === 'boolean' || Number.isInteger(value);
      if (!isLabel || value === '') continue;
      const column = columns.get(name) ?? new Map();
      columns.set(name, column.set(node.id, String(value).split(';')));
    }
  }
  const isGrouping = (column: KnownGrouping): boolean => {
    const groupCount = new Set([...column.values()].flat()).size;
    return groupCount >= 2 && groupCount <= column.size / 2;
  };
  return new Map([...columns].filter(([, column]) => isGrouping(column)));
}

/** Throws if the graph is not valid. */
export function examine(graph: GraphInput): Subject {
  const { wire } = encodeGraph(graph);
  const names = namesOf(graph);
  return {
    graph,
    vertexCount: wire.vertexCount,
    edgeCount: wire.ends.length / 2,
    directed: wire.directed,
    isSigned: wire.weights.some((weight) => weight < 0),
    nameOf: (id) => names.get(String(id)) ?? String(id),
    groupings: findGroupings(graph),
  };
}
