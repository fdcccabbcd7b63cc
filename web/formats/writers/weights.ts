import type { GraphEdge } from '../types.js';

/**
 * If any edge has a weight, gives the others theirs, since igraph reads a missing one as NaN.
 * The solvers count the unweighted edges between two vertices as 1 in all, so those share it.
 */
export function withAllWeights(edges: GraphEdge[]): GraphEdge[] {
  if (edges.every(({ weight }) => weight === undefined)) return edges;
  const pairOf = ({ source, target }: GraphEdge): string => JSON.stringify([source, target].sort());
  const counts = new Map<string, number>();
  for (const pair of edges.filter(({ weight }) => weight === undefined).map(pairOf)) {
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
  }
  return edges.map((edge) => ({ ...edge, weight: edge.weight ?? 1 / (counts.get(pairOf(edge)) as number) }));
}
