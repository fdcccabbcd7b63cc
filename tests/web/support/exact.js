// Costs under 'degree' and 'signed' weights in exact arithmetic, for graphs on the vertices 0 to n − 1.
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

/** `costOf(labels)` and the least cost, each rounded only at the end. Triangles are the only motif. */
export function exactCosts({ nodes, edges }, { weights, resolution = 0, motifs, tuples = [] }) {
  const matrix = nodes.map(() => nodes.map(() => 0n));
  for (const [u, v, weight] of edges) matrix[u][v] = matrix[v][u] += exactly(weight);
  const degrees = matrix.map(total);
  const twice = weights === 'degree' ? total(degrees) || ONE : ONE;
  // Every coefficient is in units of 1 / (twice · ONE²).
  const implied = [...subsets(nodes, 2)].map(([u, v]) => [
    [u, v],
    matrix[u][v] * twice * ONE - exactly(resolution) * degrees[u] * degrees[v],
  ]);
  for (const triple of subsets(nodes, 3)) {
    if ([...subsets(triple, 2)].every(([u, v]) => matrix[u][v] > 0n))
      implied.push([triple, exactly(motifs.triangle ?? 0) * twice * ONE]);
  }
  const explicit = tuples.map(({ nodes: members, weight, relevance }) => [
    members.toSorted((a, b) => a - b),
    exactly(relevance) * (2n * exactly(weight) - ONE) * twice,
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
  const rounded = (charge) => Number(charge / twice) / 2 ** Number(2n * BITS);
  const least = Math.min(...[...partitions(nodes.length)].map((labels) => rounded(chargeOf(labels))));
  return { costOf: (labels) => rounded(chargeOf(labels)), least };
}
