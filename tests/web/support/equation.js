// The paper's equation (1), term by term, for small graphs on the vertices 0 to n − 1.
import { occursOn, patternNamed, sizeOf, subsets } from './induced.js';

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function adjacency({ nodes, edges }, { weights, edgeWeights }) {
  const matrix = nodes.map(() => nodes.map(() => undefined));
  for (const [u, v, weight] of edges) {
    matrix[u][v] = matrix[v][u] = weight === undefined ? 1 : (matrix[u][v] ?? 0) + weight;
  }
  const read = (weight) => {
    if (weights === 'signed') return edgeWeights ? weight : Math.sign(weight);
    return weights === 'degree' && edgeWeights ? weight : 1;
  };
  return matrix.map((row) => row.map((weight) => (weight === undefined ? 0 : read(weight))));
}

const similarity = (nodes, weight, relevance, source) => ({
  nodes,
  coefficient: relevance * (2 * weight - 1),
  constant: relevance * Math.min(weight, 1 - weight),
  source,
});

function pairTerms(nodes, matrix, { weights, resolution }) {
  const pairs = [...subsets(nodes, 2)];
  const degrees = matrix.map(sum);
  const total = sum(degrees) || 1;
  const density = pairs.filter(([u, v]) => matrix[u][v]).length / pairs.length;
  return pairs.map(([u, v]) => {
    const edge = matrix[u][v];
    if (weights === 'classic') return similarity([u, v], edge, 1, 'pairs');
    if (weights === 'paper') return similarity([u, v], edge ? 1 : 0.5 - resolution * density, 1, 'pairs');
    const expected = weights === 'degree' ? resolution * degrees[u] * (degrees[v] / total) : 0;
    return { nodes: [u, v], coefficient: edge - expected, constant: Number.NaN, source: 'pairs' };
  });
}

function motifTerms(nodes, edges, name, given) {
  const motif = typeof given === 'number' ? { relevance: given } : given;
  const { relevance, weight = 1, otherWeight = 0.5 } = motif;
  const pattern = motif.edges ? motif : patternNamed(name);
  const occurs = occursOn(edges, pattern);
  return [...subsets(nodes, sizeOf(pattern))].map((tuple) =>
    similarity(tuple, occurs(tuple) ? weight : otherWeight, relevance, `motif ${name}`),
  );
}

/** One term for each pair, each motif on each tuple of its size, and each explicit tuple. */
export function termsOf(graph, settings) {
  const matrix = adjacency(graph, settings);
  const positive = graph.edges.filter(([u, v]) => matrix[u][v] > 0);
  const explicit = (settings.tuples ?? []).map(({ nodes, weight, relevance = 1 }) =>
    similarity(
      nodes.toSorted((a, b) => a - b),
      weight,
      relevance,
      'tuples',
    ),
  );
  const replaced = new Set(explicit.map((term) => `${term.nodes}`));
  const implied = [
    ...pairTerms(graph.nodes, matrix, settings),
    ...Object.entries(settings.motifs).flatMap(([name, motif]) =>
      motifTerms(graph.nodes, positive, name, motif),
    ),
  ];
  return [...implied.filter((term) => !replaced.has(`${term.nodes}`)), ...explicit];
}

function chargeOf({ nodes, coefficient }, labels) {
  const whole = nodes.every((vertex) => labels[vertex] === labels[nodes[0]]);
  return Math.max(0, whole ? -coefficient : coefficient);
}

export const costOf = (terms, labels) => sum(terms.map((term) => chargeOf(term, labels)));

/** The total weight at stake, against which rounding errors are judged. */
export const scaleOf = (terms) => sum(terms.map((term) => Math.abs(term.coefficient)));

export const labelsOf = ({ membership }) => Array.from(membership, (_, vertex) => membership.get(vertex));

/** The least cost over all partitions, by adding up each possible cluster's share. */
export function leastCost(terms, count) {
  const masks = terms.map((term) => sum(term.nodes.map((vertex) => 2 ** vertex)));
  const share = (cluster) => {
    let total = 0;
    masks.forEach((mask, index) => {
      // A term is charged to the cluster of its least vertex.
      if ((cluster & mask & -mask) === 0) return;
      const { coefficient } = terms[index];
      total += Math.max(0, (cluster & mask) === mask ? -coefficient : coefficient);
    });
    return total;
  };
  const shares = Array.from({ length: 2 ** count }, (_, cluster) => share(cluster));
  const least = [0];
  for (let set = 1; set < 2 ** count; set++) {
    least[set] = Infinity;
    for (let cluster = set; cluster > 0; cluster = (cluster - 1) & set) {
      least[set] = Math.min(least[set], shares[cluster] + least[set ^ cluster]);
    }
  }
  return least.at(-1);
}
