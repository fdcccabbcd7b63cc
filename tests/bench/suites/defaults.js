// `cluster(graph)` with no options: what a first call costs, and what it proves.
import { corpus } from '../../web/support/graphs.js';
import { duration, printTable } from '../harness.js';
import { measure, verdict } from '../solver.js';

export default async function defaults() {
  const rows = [];
  for (const graph of ['karate', 'football', 'jazz', 'celegans', 'email', 'polblogs', 'grqc', 'facebook']) {
    const { nodes, edges } = corpus(`graphs/${graph}`);
    const ours = await measure(`graphs/${graph}`, {});
    rows.push([graph, nodes.length, edges.length, verdict(ours), duration(ours), `${ours.peakMb} MB`]);
  }
  printTable(['graph', 'vertices', 'edges', 'gap', 'time', 'memory'], rows);
}
