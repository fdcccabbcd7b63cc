// 'search' with one restart beside graphology's Louvain, and how it scales.
import { cluster } from 'motif-clustering';
import { corpus, karate, range, seededRandom } from '../../web/support/graphs.js';
import { duration, isolated, median, printTable, timed } from '../harness.js';
import { runLouvain, toGraphology } from '../peers/louvain.js';

const quickest = { method: 'search', restarts: 1, resolution: 1 };
const RUNS = 21;

/** Ours starts from the edge list. Louvain is timed from there too, and on a graph that is already built. */
export async function race(name) {
  const graph = corpus(name);
  const built = toGraphology(graph);
  const summarise = ({ ms, results }) => ({
    ms,
    modularity: median(results.map((result) => result.modularity)),
  });
  // Both are compiled as they run, and take some twenty calls to reach full speed.
  await timed(() => runLouvain(built, 0), RUNS);
  await timed(() => cluster(graph, { ...quickest, motifs: {} }), RUNS);
  return {
    louvain: summarise(await timed((run) => runLouvain(built, run + 1), RUNS)),
    fromEdges: summarise(await timed((run) => runLouvain(toGraphology(graph), run + 1), RUNS)),
    ours: summarise(await timed((run) => cluster(graph, { ...quickest, motifs: {}, seed: run + 1 }), RUNS)),
    triangles: summarise(await timed((run) => cluster(graph, { ...quickest, seed: run + 1 }), 5)),
  };
}

/** Groups of 50 vertices, with a mean degree of 10 and a fifth of the edges between groups. */
export async function scale(edgeCount, motifs) {
  const random = seededRandom(1);
  const below = (bound) => Math.floor(random() * bound);
  const edges = range(edgeCount).map(() => {
    const source = below(edgeCount / 5);
    return [source, random() < 0.2 ? below(edgeCount / 5) : source - (source % 50) + below(50)];
  });
  await cluster(karate());
  const before = process.resourceUsage().maxRSS;
  const { ms } = await timed(() => cluster(edges, { ...quickest, motifs }), 3);
  return { ms, addedMb: Math.round((process.resourceUsage().maxRSS - before) / 1024) };
}

export default async function search() {
  const rows = [];
  for (const graph of ['email', 'polblogs', 'grqc', 'facebook']) {
    const { louvain, fromEdges, ours, triangles } = await isolated(import.meta.url, 'race', [
      `graphs/${graph}`,
    ]);
    const ratio = (run, peer) => (run.ms / peer.ms).toFixed(2);
    rows.push([
      graph,
      `${ours.modularity.toFixed(4)} / ${louvain.modularity.toFixed(4)}`,
      duration(ours),
      ...[fromEdges, louvain].map((peer) => `${duration(peer)} (${ratio(ours, peer)})`),
      `${duration(triangles)} (${ratio(triangles, louvain)})`,
    ]);
  }
  const peers = ['Louvain from the edge list', 'Louvain on a built graph'];
  printTable(['graph', 'modularity, ours / Louvain', "'search'", ...peers, 'with triangles'], rows);

  const sizes = [];
  for (const edgeCount of [100_000, 1_000_000]) {
    const cells = [];
    for (const motifs of [{}, { triangle: 1 }]) {
      const run = await isolated(import.meta.url, 'scale', [edgeCount, motifs]);
      cells.push(`${duration(run)}, ${run.addedMb} MB`);
    }
    sizes.push([edgeCount.toLocaleString('en'), ...cells]);
  }
  printTable(['edges', 'no motifs: time, added memory', 'with triangles'], sizes);
}
