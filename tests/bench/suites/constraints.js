// Class groups against `highs`, and sizes on larger graphs, in units of U: the time of `highs` on polbooks.
import { cluster } from 'motif-clustering';
import { nominations } from '../../web/support/constraints.js';
import { corpus, karate, seededRandom } from '../../web/support/graphs.js';
import { duration, isolated, printTable, timed } from '../harness.js';
import { highsOn } from '../peers/linear-programs.js';
import { verdict } from '../solver.js';

const PEER = new URL('../peers/class-groups.js', import.meta.url);
const PEER_LIMIT_MS = 20_000;
const FOURS = { minSize: 4, maxSize: 4 };

async function classes() {
  const rows = [];
  for (const choices of [2, 3, 4, 5, 6]) {
    const graph = nominations(28, choices, seededRandom(choices));
    const plain = await timed(() => cluster(graph, { constraints: FOURS }));
    const ours = await timed(() => cluster(graph, { resolution: 1, motifs: {}, constraints: FOURS }));
    const row = [choices, ...[plain, ours].map((run) => `${duration(run)}, ${verdict(run.result)}`)];
    for (const formulation of ['pairs', 'groups']) {
      const peer = await isolated(PEER, 'solveAsMip', [formulation, graph, ours.result.settings], {
        limitMs: PEER_LIMIT_MS,
      });
      if (Math.abs(peer.cost - ours.result.cost) > 1e-4)
        throw new Error(`highs has the optimum ${peer.cost}`);
      row.push(duration(peer));
    }
    rows.push(row);
  }
  printTable(
    ['choices each', 'no other options', 'modularity', '`highs`, on pairs', '`highs`, on groups'],
    rows,
  );
}

async function largerGraphs(unit) {
  const randomClass = (pupils) => [`${pupils} pupils`, nominations(pupils, 3, seededRandom(pupils))];
  const rows = [];
  for (const [name, graph, constraints] of [
    [...randomClass(30), { count: 5, maxSize: 6 }],
    [...randomClass(60), FOURS],
    [...randomClass(100), { count: 4, maxSize: 25 }],
    [...randomClass(1000), { maxSize: 30 }],
    ['email', corpus('graphs/email'), { maxSize: 30 }],
  ]) {
    const { ms, result } = await timed(() => cluster(graph, { constraints }));
    const rules = Object.entries(constraints).map(([rule, value]) => `${rule} ${value}`);
    const sizes = `${result.communities.at(-1).length} to ${result.communities[0].length}`;
    rows.push([name, rules.join(', '), sizes, verdict(result), duration({ ms }), (ms / unit).toFixed(2)]);
  }
  printTable(['graph', 'constraints', 'sizes', 'gap', 'time', 'U'], rows);
}

export default async function constraints() {
  const { ms: unit } = await highsOn('graphs/polbooks');
  console.log(`U = ${duration({ ms: unit })}\n`);
  await cluster(karate());
  await classes();
  await largerGraphs(unit);
}
