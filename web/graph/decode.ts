// The edges of an encoded graph, in their order and with their repeats.
import type { WireGraph } from '../runtime/wire.js';
import type { GraphEdge, NodeId } from '../types.js';

/** `visit` gets the numbers of each edge's ends, and its weight if it has one. */
export function forEachEdge(
  { ends, weights }: WireGraph,
  visit: (source: number, target: number, weight: number | undefined) => void,
): void {
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const weight = weights[edge];
    visit(ends[2 * edge] as number, ends[2 * edge + 1] as number, Number.isNaN(weight) ? undefined : weight);
  }
}

export function decodeEdges(wire: WireGraph, ids: readonly NodeId[]): GraphEdge[] {
  const edges: GraphEdge[] = [];
  forEachEdge(wire, (u, v, weight) => {
    const [source, target] = [ids[u] as NodeId, ids[v] as NodeId];
    edges.push(weight === undefined ? { source, target } : { source, target, weight });
  });
  return edges;
}
