// `cluster(graph)` with no options: what a first call costs, and what it proves.
import { corpus } from '../../web/support/graphs.js';
import { duration, printTable } from '../harness.js';
import { highsOn } from '../peers/linear-programs.js';
import { measure, verdict } from '../solver.js';

export default async function defaults() {
  const { ms: unit } = await highsOn('graphs/polbooks');
  const rows = [];
  for (const graph of [
    'karate',
    'football',
    'jazz',
    'celegans',
    'email',
    'cora-networking',
    'polblogs',
    'grqc',
    'facebook',
  ]) {
    const { nodes, edges } = corpus(`graphs/${graph}`);
    const ours = await measure(`graphs/${graph}`, {});
    rows.push([
      graph,
      nodes.length,
      edges.length,
      verdict(ours),
      duration(ours),
      (ours.ms / unit).toFixed(2),
      `${ours.peakMb} MB`,
    ]);
  }
  printTable(
    ['graph', 'vertices', 'edges', 'gap', 'time', `U, of ${duration({ ms: unit })}`, 'memory'],
    rows,
  );
}
