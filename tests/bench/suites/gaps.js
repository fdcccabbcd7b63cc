// Bounds on large and on hard graphs, in units of U: the time of `highs` on polbooks.
import { corpus } from '../../web/support/graphs.js';
import { duration, printTable, withMemory } from '../harness.js';
import { highsOn } from '../peers/linear-programs.js';
import { measure, verdict } from '../solver.js';

const MODELS = {
  paper: { weights: 'paper' },
  classic: { weights: 'classic' },
  signed: { weights: 'signed' },
  modularity: { resolution: 1, motifs: {} },
};

async function timeToGap(unit) {
  const rows = [];
  for (const [name, model, percent] of [
    ['graphs/email', 'paper', 0.1],
    ['graphs/polblogs', 'paper', 0.1],
    ['graphs/grqc', 'paper', 1],
    ['graphs/grqc', 'classic', 1],
    ['hard/condmat', 'classic', 3],
    ['graphs/facebook', 'classic', 5],
    ['graphs/email', 'modularity', 1.5],
    ['graphs/polblogs', 'modularity', 0.3],
    ['graphs/news-5', 'modularity', 2],
  ]) {
    const options = { ...MODELS[model], method: 'exact', timeLimitMs: 8 * unit };
    const ours = await measure(name, options, { untilGap: percent / 100 });
    const figures = [ours.cost.toFixed(2), ours.lowerBound.toFixed(2), verdict(ours)];
    rows.push([
      name.split('/')[1],
      model,
      `${percent} %`,
      ...figures,
      withMemory(ours),
      (ours.ms / unit).toFixed(1),
    ]);
  }
  printTable(['graph', 'weights', 'goal', 'cost', 'bound', 'gap', "'exact'", 'U'], rows);
}

async function openProofs(unit) {
  const rows = [];
  for (const [name, model] of [
    ['ce50-40', 'signed'],
    ['neg-c-00', 'signed'],
    ['CPn45-1', 'signed'],
    ['adjnoun', 'modularity'],
  ]) {
    const ours = await measure(`hard/${name}`, { ...MODELS[model], method: 'exact', timeLimitMs: 25 * unit });
    const gapAt = (units) =>
      units * unit < ours.ms ? verdict(ours.history.findLast(({ ms }) => ms <= units * unit)) : '';
    rows.push([name, gapAt(1), gapAt(8), verdict(ours), withMemory(ours), (ours.ms / unit).toFixed(1)]);
  }
  printTable(['instance', 'gap at 1 U', 'at 8 U', 'at the end', "'exact'", 'U'], rows);
}

async function denseSearch(unit) {
  const rows = [];
  for (const name of ['rand100-100', 'rand300-100', 'p500-100-1']) {
    const { edges, bestKnown } = corpus(`hard/${name}`);
    // The literature counts the weight inside the clusters.
    const record = edges.reduce((sum, [, , weight]) => sum + Math.max(0, weight), -bestKnown.cost);
    const ours = await measure(`hard/${name}`, { weights: 'signed', method: 'search' });
    const shortfall = ((100 * (ours.cost - bestKnown.cost)) / record).toFixed(3);
    rows.push([name, record, `${shortfall} %`, duration(ours), (ours.ms / unit).toFixed(1)]);
  }
  printTable(['instance', 'record', 'below it', "'search'", 'U'], rows);
}

export default async function gaps() {
  const { ms: unit } = await highsOn('graphs/polbooks');
  console.log(`U = ${duration({ ms: unit })}\n`);
  await timeToGap(unit);
  await openProofs(unit);
  await denseSearch(unit);
}
