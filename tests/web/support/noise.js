// Graphs with no communities, and with just one.
import { randomGraph, range, shuffled } from './graphs.js';

export const erdosRenyi = (count, meanDegree, random) => randomGraph(count, meanDegree / (count - 1), random);

/** Degrees from a power law of exponent 2.5, paired at random. Loops and repeats are dropped. */
export function heavyTailed(count, meanDegree, random) {
  const degree = () => Math.min(count / 2, Math.round((meanDegree / 3) * (1 - random()) ** (-2 / 3)));
  const stubs = shuffled(
    range(count).flatMap((vertex) => Array(Math.floor(degree())).fill(vertex)),
    random,
  );
  const pairs = range(stubs.length >> 1).map((pair) =>
    stubs.slice(2 * pair, 2 * pair + 2).sort((u, v) => u - v),
  );
  const edges = new Map(pairs.filter(([u, v]) => u !== v).map((pair) => [`${pair}`, pair]));
  return { nodes: range(count), edges: [...edges.values()] };
}

/** The clique is on the vertices below `size`. */
export function withClique({ nodes, edges }, size) {
  const clique = range(size).flatMap((v) => range(v).map((u) => [u, v]));
  return { nodes, edges: [...edges.filter((edge) => Math.max(...edge) >= size), ...clique] };
}
