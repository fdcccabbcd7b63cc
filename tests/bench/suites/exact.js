// 'exact' on modularity beside igraph, and on instances with published optima.
import { corpus, corpusNames } from '../../web/support/graphs.js';
import { duration, median, printTable, speedUp } from '../harness.js';
import { igraphOptimum } from '../peers/igraph.js';
import { measure, verdict } from '../solver.js';

async function modularity() {
  const rows = [];
  for (const graph of ['karate', 'dolphins', 'lesmis', 'polbooks', 'football', 'jazz']) {
    const ours = await measure(
      `graphs/${graph}`,
      { method: 'exact', resolution: 1, motifs: {} },
      { runs: 5 },
    );
    const peer = igraphOptimum(corpus(`graphs/${graph}`), 60_000);
    const comparison = peer ? [duration(peer), speedUp(ours, peer)] : ['not installed', ''];
    rows.push([graph, `${ours.modularity.toFixed(5)}, ${verdict(ours)}`, duration(ours), ...comparison]);
  }
  printTable(['graph', 'modularity', "'exact'", 'igraph', 'ratio'], rows);
}

async function published(folder, weights) {
  const runs = [];
  for (const name of corpusNames(folder)) {
    const ours = await measure(name, { method: 'exact', weights, timeLimitMs: 10_000 });
    runs.push({ ...ours, optimum: corpus(name).optimum });
  }
  const count = (holds) => runs.filter(holds).length;
  const times = runs.map((run) => run.ms);
  return [
    folder,
    runs.length,
    count((run) => run.cost === run.optimum),
    count((run) => run.optimal),
    count((run) => run.lowerBound > run.optimum || (run.optimal && run.cost > run.optimum)),
    duration({ ms: median(times) }),
    duration({ ms: Math.max(...times) }),
  ];
}

export default async function exact() {
  await modularity();
  printTable(
    ['set', 'instances', 'optimum found', 'proved', 'wrong claims', 'median time', 'longest'],
    [await published('editing', 'classic'), await published('partitioning', 'signed')],
  );
}
