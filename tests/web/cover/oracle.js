import loadHighs from 'highs';
import { cliqueTest, pairsAndTriples } from '../overlap/oracle.js';
import { randomGraph } from '../support/graphs.js';

/** From the definition: what is wrong with a cover, or nothing. */
export function faultsOf({ cliques, features, settings }, graph) {
  const neighbors = new Map(graph.nodes.map((node) => [node, new Set()]));
  for (const [u, v] of graph.edges) {
    neighbors.get(u).add(v);
    neighbors.get(v).add(u);
  }
  const faults = [];
  const holders = new Map(graph.nodes.map((node) => [node, new Set()]));
  cliques.forEach((clique, index) => {
    if (!clique.every((u) => clique.every((v) => u === v || neighbors.get(u).has(v))))
      faults.push(`${clique} is no clique`);
    for (const node of clique) holders.get(node).add(index);
  });
  for (const [node, own] of holders) {
    if (String(features.get(node)) !== String([...own])) faults.push(`${node} has the wrong features`);
  }
  for (const [u, v] of graph.edges) {
    const shared = features.get(u).filter((index) => holders.get(v).has(index));
    if (shared.length === 0 && settings.motifs !== 'triangles') faults.push(`${u},${v} is not covered`);
    for (const w of settings.motifs === 'edges' ? [] : neighbors.get(u)) {
      const isOpen = neighbors.get(v).has(w) && !shared.some((index) => holders.get(w).has(index));
      if (isOpen) faults.push(`${u},${v},${w} is not covered`);
    }
  }
  return faults;
}

const highs = loadHighs();

/** The cover number of a small graph, by npm `highs` over cliques found by trying every extension. */
export async function coverNumber(graph, motifs) {
  const isClique = cliqueTest(graph);
  const maximal = [];
  const extend = (clique, candidates) => {
    if (candidates.length === 0) maximal.push(clique);
    for (const next of candidates.filter((node) => clique.every((member) => member < node))) {
      extend(
        [...clique, next],
        candidates.filter((node) => node !== next && isClique([node, next])),
      );
    }
  };
  extend([], graph.nodes);
  const names = maximal.map((_, index) => `x${index}`);
  const rows = [...pairsAndTriples(graph.nodes)]
    .filter((tuple) => isClique(tuple) && motifs !== (tuple.length === 2 ? 'triangles' : 'edges'))
    .map((tuple) => names.filter((_, index) => tuple.every((node) => maximal[index].includes(node))))
    .map((holders) => `${holders.join(' + ')} >= 1`);
  if (rows.length === 0) return 0;
  const program = ['Minimize', names.join(' + '), 'Subject To', ...rows, 'Binary', ...names, 'End'];
  return Math.round((await highs).solve(program.join('\n')).ObjectiveValue);
}

/** T(count, parts): all edges between parts of nearly equal size. */
export const turan = (count, parts) =>
  randomGraph(
    count,
    (u, v) => Number(u % parts !== v % parts),
    () => 0.5,
  );

/** From the corpus's table: the edge cover number, then the edge-triangle one. */
export const coverNumbers = {
  karate: [35, 36],
  dolphins: [80, 84],
  lesmis: [53, 59],
  polbooks: [139, 185],
  football: [195, 240],
  jazz: [151, 390],
  celegans: [758, 1302],
  netscience: [612, 613],
  grqc: [3737, 3898],
};

export const coveredMotifs = ['edges', 'edges+triangles'];
