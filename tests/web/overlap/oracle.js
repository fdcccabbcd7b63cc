// The definitions, term by term, with no code in common with the product.
import { randomGraph, range } from '../support/graphs.js';

export function* pairsAndTriples(nodes) {
  for (const [i, u] of nodes.entries()) {
    for (let j = i + 1; j < nodes.length; j++) {
      yield [u, nodes[j]];
      for (const w of nodes.slice(j + 1)) yield [u, nodes[j], w];
    }
  }
}

export function cliqueTest({ edges }) {
  const adjacent = new Set(edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  return (vertices) => vertices.every((u) => vertices.every((v) => u === v || adjacent.has(`${u} ${v}`)));
}

/** The paper's score as terms `{ nodes, weight, relevance }`, each of which loses relevance·|H − weight|. */
export function scoreTerms(graph, { motifs, rewards = {} } = {}) {
  const isClique = cliqueTest(graph);
  const classes = { edge: [], nonEdge: [], triangle: [], nonTriangle: [] };
  for (const tuple of pairsAndTriples(graph.nodes)) {
    if (tuple.length === 2) classes[isClique(tuple) ? 'edge' : 'nonEdge'].push(tuple);
    else if (motifs !== 'edges') classes[isClique(tuple) ? 'triangle' : 'nonTriangle'].push(tuple);
  }
  return Object.entries(classes).flatMap(([name, tuples]) =>
    tuples.map((nodes) => ({
      nodes,
      weight: name.startsWith('non') ? 0 : 1,
      relevance: rewards[name] ?? classes.edge.length / tuples.length,
    })),
  );
}

export function similarityTerms(graph, { tuples, otherPairs }) {
  const key = (nodes) => nodes.toSorted().join(' ');
  const terms = new Map();
  for (const nodes of otherPairs === 'ignored' ? [] : pairsAndTriples(graph.nodes)) {
    if (nodes.length === 2) terms.set(key(nodes), { nodes, weight: 0 });
  }
  for (const [u, v, weight = 1] of graph.edges) terms.set(key([u, v]), { nodes: [u, v], weight });
  for (const tuple of tuples) terms.set(key(tuple.nodes), tuple);
  return [...terms.values()];
}

export function costOf(terms, membership, similarity = 'intersection') {
  let cost = 0;
  for (const { nodes, weight, relevance = 1 } of terms) {
    const sets = nodes.map((node) => membership.get(node));
    const common = sets[0].filter((feature) => sets.every((set) => set.includes(feature))).length;
    const h =
      common > 0 && similarity === 'jaccard' ? common / new Set(sets.flat()).size : Math.min(common, 1);
    cost += relevance * Math.abs(h - weight);
  }
  return cost;
}

export function scoreOf(terms, membership, similarity) {
  const most = terms.reduce((sum, { relevance = 1 }) => sum + relevance, 0);
  return most > 0 ? 1 - costOf(terms, membership, similarity) / most : 1;
}

export function bestScore(nodes, terms, { communities, allowUnassigned, similarity }) {
  const subsets = range(2 ** communities).map((mask) =>
    range(communities).filter((bit) => (mask >> bit) & 1),
  );
  const membership = new Map();
  const bestFrom = ([node, ...rest]) => {
    if (node === undefined) return scoreOf(terms, membership, similarity);
    const isIsolated = !terms.some((term) => term.weight > 0 && term.nodes.includes(node));
    const choices = isIsolated ? [[]] : subsets.slice(allowUnassigned ? 0 : 1);
    return Math.max(...choices.map((subset) => membership.set(node, subset) && bestFrom(rest)));
  };
  return bestFrom(nodes);
}

/** `count` communities of about `size` vertices; a share `overlapping` of the vertices is in a second one. */
export function plantedOverlap({ count, size, inside, between, overlapping }, random) {
  const features = range(count * size).map((vertex) => {
    const first = vertex % count;
    return random() < overlapping
      ? [first, (first + 1 + Math.floor(random() * (count - 1))) % count]
      : [first];
  });
  const density = (u, v) => (features[u].some((feature) => features[v].includes(feature)) ? inside : between);
  const graph = randomGraph(count * size, density, random);
  const truth = range(count).map((feature) => graph.nodes.filter((node) => features[node].includes(feature)));
  return { ...graph, truth };
}

export const fromCliques = (...cliques) => ({
  nodes: [...new Set(cliques.flat())],
  edges: cliques.flatMap((clique) => clique.flatMap((u, i) => clique.slice(i + 1).map((v) => [u, v]))),
});

/** From the corpus's table: M, then the score by default and with `allowUnassigned`. Not proved optimal. */
export const bestKnownScores = {
  karate: [2, 0.803072, 0.824008],
  dolphins: [4, 0.8928, 0.911684],
  lesmis: [6, 0.9491, 0.956101],
  polbooks: [3, 0.871493, 0.876527],
  football: [12, 0.936291, 0.936517],
};
