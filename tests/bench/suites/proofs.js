// The `paper` weights: time to a proof, beside general LP solvers.
import { geometricMean, printTable, speedUp, withMemory } from '../harness.js';
import { glpkJsOn, highsOn } from '../peers/linear-programs.js';
import { measure, verdict } from '../solver.js';

const paper = { weights: 'paper' };

export default async function proofs() {
  const rows = [];
  const ratios = [];
  for (const graph of ['dolphins', 'lesmis', 'polbooks', 'football', 'jazz']) {
    const name = `graphs/${graph}`;
    const ours = await measure(name, paper, { runs: 5 });
    const rounding = await measure(name, { ...paper, method: 'lp-rounding', timeLimitMs: 60_000 });
    const highs = await highsOn(name);
    const glpk = await glpkJsOn(name);
    ratios.push(highs.ms / ours.ms);
    rows.push([
      graph,
      `${ours.cost.toFixed(4)}, ${verdict(ours)}`,
      withMemory(ours),
      withMemory({ ...rounding, ...(rounding.ms >= 60_000 && { ms: 60_000, timedOut: true }) }),
      withMemory(highs),
      glpk.aborted ? 'aborts' : withMemory(glpk),
      speedUp(ours, highs),
    ]);
  }
  printTable(['graph', 'cost', "'auto'", "'lp-rounding'", '`highs`', '`glpk.js`', "`highs` / 'auto'"], rows);
  console.log(`Geometric mean of the ratios: ${Math.round(geometricMean(ratios))}\n`);
}
