// The `paper` weights on larger graphs: time to a small gap, beside `highs` on small graphs.
import { duration, printTable, withMemory } from '../harness.js';
import { highsOn } from '../peers/linear-programs.js';
import { measure, verdict } from '../solver.js';

export default async function gaps() {
  const polbooks = (await highsOn('graphs/polbooks')).ms;
  const football = (await highsOn('graphs/football')).ms;
  const rows = [];
  for (const [graph, untilGap, allowedMs] of [
    ['email', 0.001, polbooks],
    ['polblogs', 0.001, polbooks],
    ['grqc', 0.01, 2 * football],
  ]) {
    const ours = await measure(
      `graphs/${graph}`,
      { weights: 'paper', method: 'exact', timeLimitMs: 2 * football },
      { untilGap },
    );
    const goal = `${100 * untilGap} % in ${duration({ ms: allowedMs })}`;
    rows.push([
      graph,
      goal,
      ours.cost.toFixed(2),
      ours.lowerBound.toFixed(2),
      verdict(ours),
      withMemory(ours),
    ]);
  }
  printTable(['graph', 'goal', 'cost', 'bound', 'gap', "'exact'"], rows);
}
