// Costs under the weights that read edge weights, in exact arithmetic, for graphs on the vertices 0 to n − 1.
import { subsets } from './induced.js';

const BITS = 300n;
const ONE = 1n << BITS;
const exactly = (number) => BigInt(number * 2 ** Number(BITS));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0n);

function* partitions(count, labels = []) {
  if (labels.length === count) return yield labels;
  for (let label = 0; label <= Math.max(-1, ...labels) + 1; label++)
    yield* partitions(count, [...labels, label]);
}

/** As arcs: under 'directed' the graph's own, under 'bipartite' from even vertices to odd ones, and else both ways. */
function arcsOf({ nodes, edges }, weights) {
  const arcs = nodes.map(() => nodes.map(() => 0n));
  for (const [u, v, weight] of edges) {
    const [from, to] = weights === 'bipartite' && u % 2 === 1 ? [v, u] : [u, v];
    arcs[from][to] += exactly(weight);
    if (weights === 'degree' || weights === 'signed') arcs[to][from] += exactly(weight);
  }
  return arcs;
}

/**
 * `costOf(labels)` and the least cost, each rounded only at the end. Triangles are the only motif. Under
 * 'bipartite', the first vertex of each component must be even.
 */
export function exactCosts(graph, { weights, resolution = 0, motifs, tuples = [] }) {
  const { nodes } = graph;
  const arcs = arcsOf(graph, weights);
  const outs = arcs.map(total);
  const ins = nodes.map((v) => total(arcs.map((row) => row[v])));
  const volume = weights === 'signed' ? ONE : total(outs) || ONE;
  // Every coefficient is in units of 1 / (volume · ONE²).
  const excess = (u, v) => arcs[u][v] * volume * ONE - exactly(resolution) * outs[u] * ins[v];
  const isOriented = weights === 'directed' || weights === 'bipartite';
  const implied = [...subsets(nodes, 2)].map(([u, v]) => [
    [u, v],
    excess(u, v) + (isOriented ? excess(v, u) : 0n),
  ]);
  for (const triple of subsets(nodes, 3)) {
    if ([...subsets(triple, 2)].every(([u, v]) => arcs[u][v] + arcs[v][u] > 0n))
      implied.push([triple, exactly(motifs.triangle ?? 0) * volume * ONE]);
  }
  const explicit = tuples.map(({ nodes: members, weight, relevance }) => [
    members.toSorted((a, b) => a - b),
    exactly(relevance) * (2n * exactly(weight) - ONE) * volume,
  ]);
  const terms = [
    ...implied.filter(([own]) => !explicit.some(([other]) => `${own}` === `${other}`)),
    ...explicit,
  ];
  const chargeOf = (labels) =>
    total(
      terms.map(([members, coefficient]) => {
        const charge = members.every((vertex) => labels[vertex] === labels[members[0]])
          ? -coefficient
          : coefficient;
        return charge > 0n ? charge : 0n;
      }),
    );
  const rounded = (charge) => Number(charge / volume) / 2 ** Number(2n * BITS);
  const least = Math.min(...[...partitions(nodes.length)].map((labels) => rounded(chargeOf(labels))));
  return { costOf: (labels) => rounded(chargeOf(labels)), least };
}
