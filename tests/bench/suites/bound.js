// The `paper` weights: time to a proof or a small gap, beside general LP solvers.
import { duration, geometricMean, printTable } from '../harness.js';
import { glpkJsOn, highsOn } from '../peers/linear-programs.js';
import { measure, verdict } from '../solver.js';

const paper = { weights: 'paper' };
const withMemory = (run) => (run.timedOut ? duration(run) : `${duration(run)}, ${run.peakMb} MB`);

async function proofs() {
  const rows = [];
  const ratios = [];
  for (const graph of ['dolphins', 'lesmis', 'polbooks', 'football', 'jazz']) {
    const name = `graphs/${graph}`;
    const ours = await measure(name, paper, { runs: 5 });
    const rounding = await measure(name, { ...paper, method: 'lp-rounding', timeLimitMs: 60_000 });
    const highs = await highsOn(name);
    ratios.push(highs.ms / ours.ms);
    rows.push([
      graph,
      `${ours.cost.toFixed(4)}, ${verdict(ours)}`,
      withMemory(ours),
      withMemory({ ...rounding, ...(rounding.ms >= 60_000 && { ms: 60_000, timedOut: true }) }),
      withMemory(highs),
      withMemory(await glpkJsOn(name)),
      Math.round(ratios.at(-1)),
    ]);
  }
  printTable(['graph', 'cost', "'auto'", "'lp-rounding'", '`highs`', '`glpk.js`', "`highs` / 'auto'"], rows);
  console.log(`Geometric mean of the ratios: ${Math.round(geometricMean(ratios))}\n`);
}

async function gaps() {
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
      { ...paper, method: 'exact', timeLimitMs: 2 * football },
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

export default async function bound() {
  await proofs();
  await gaps();
}
