import { compare, overlap } from 'motif-clustering';
import { bestKnownScores, plantedOverlap } from '../../web/overlap/oracle.js';
import { corpus, range, seededRandom } from '../../web/support/graphs.js';
import { duration, isolated, median, printTable, timed } from '../harness.js';
import { chooseByHeldOutEdges } from '../peers/held-out.js';
import { highsOn } from '../peers/linear-programs.js';
import { runLouvain, toGraphology } from '../peers/louvain.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function bestKnown() {
  const rows = [];
  for (const [name, [communities, ...known]] of Object.entries(bestKnownScores)) {
    const graph = corpus(`graphs/${name}`);
    for (const [index, target] of known.entries()) {
      const allowUnassigned = index === 1;
      const { ms, results } = await timed(
        (run) => overlap(graph, { communities, allowUnassigned, seed: run + 1 }),
        10,
      );
      const scores = results.map(({ score }) => score);
      const reached = scores.filter((score) => score > target - 5e-7).length;
      const figures = [target, median(scores), Math.max(...scores)].map((score) => score.toFixed(6));
      rows.push([name, communities, allowUnassigned, ...figures, `${reached} of 10`, duration({ ms })]);
    }
  }
  printTable(
    ['graph', 'M', 'allowUnassigned', 'best known', 'median', 'best', 'seeds that reach it', 'time'],
    rows,
  );
}

/** The whole call, at the least doubling of `restarts` that passes the score. */
async function timeToPass(graph, options, target) {
  for (let restarts = 1; restarts <= 1024; restarts *= 2) {
    const { ms, result } = await timed(() => overlap(graph, { ...options, restarts }), 5);
    if (result.score >= target) return { ms, score: result.score };
  }
  return { ms: Infinity, score: Number.NaN };
}

async function againstThePaper() {
  const rows = [];
  for (const name of ['polbooks', 'football']) {
    const graph = corpus(`graphs/${name}`);
    const [communities] = bestKnownScores[name];
    const rounds = Math.ceil(100 * graph.nodes.length * Math.log(graph.nodes.length));
    const runs = [];
    for (const seed of [1, 2, 3, 4, 5]) {
      const paper = await timed(() => overlap(graph, { communities, seed, method: 'paper', rounds }));
      const ours = await timeToPass(graph, { communities, seed }, paper.result.score);
      runs.push([paper.result.score, paper.ms, ours.score, ours.ms, paper.ms / ours.ms]);
    }
    const [theirScore, theirMs, score, ms, ratio] = range(5).map((column) =>
      median(runs.map((run) => run[column])),
    );
    const cells = [theirScore.toFixed(6), duration({ ms: theirMs }), score.toFixed(6), duration({ ms })];
    rows.push([name, communities, ...cells, `${ratio.toFixed(0)}×`]);
  }
  printTable(
    ['graph', 'M', "'paper', 100·n·ln n rounds", 'time', "'auto'", 'time to pass it', 'speed-up'],
    rows,
  );
}

export async function overlapOn(name, communities) {
  const graph = corpus(name);
  const { ms, result } = await timed(() => overlap(graph, { communities }));
  return { ms, score: result.score, count: result.settings.communities };
}

async function atScale() {
  const rows = [];
  for (const [name, communities] of [
    ['email', 42],
    ['email', 'auto'],
    ['facebook', 30],
    ['grqc', 'auto'],
  ]) {
    const run = await isolated(import.meta.url, 'overlapOn', [`graphs/${name}`, communities]);
    const count = communities === 'auto' ? `${run.count} (chosen)` : run.count;
    rows.push([name, count, run.score.toFixed(4), duration(run), `${run.peakMb} MB`]);
  }
  const highs = await highsOn('graphs/polbooks');
  rows.push(['polbooks, the partition LP by `highs`', '', '', duration(highs), '']);
  printTable(['graph', 'M', 'score', 'time', 'peak memory of the process'], rows);
}

async function circles() {
  const egos = [414, 686, 698].map((ego) => corpus(`circles/ego-${ego}`));
  const given = (options) => (graph, seed) =>
    overlap(graph, { communities: graph.truth.length, seed, ...options });
  const methods = {
    Louvain: (graph, seed) => runLouvain(toGraphology(graph), seed).communities,
    'M given': given({}),
    'M given, `allowUnassigned`': given({ allowUnassigned: true }),
    'M chosen, `allowUnassigned`': given({ allowUnassigned: true, communities: 'auto' }),
  };
  const rows = [];
  for (const [name, find] of Object.entries(methods)) {
    const values = [];
    for (const graph of egos) {
      const measure = async (run) => compare(await find(graph, run + 1), graph.truth, { nodes: graph.nodes });
      values.push(mean((await timed(measure, 5)).results.map(({ overlappingNmi }) => overlappingNmi)));
    }
    rows.push([name, ...[...values, mean(values)].map((value) => value.toFixed(3))]);
  }
  printTable(['overlapping NMI, mean of 5 seeds', 'ego 414', 'ego 686', 'ego 698', 'mean'], rows);
}

async function plantedCounts() {
  const families = [
    { size: 15, inside: 0.7, between: 0.02, overlapping: 0.2 },
    { size: 25, inside: 0.4, between: 0.02, overlapping: 0.15 },
    { size: 40, inside: 0.25, between: 0.01, overlapping: 0.1 },
    { size: 20, inside: 0.5, between: 0.04, overlapping: 0.3 },
  ];
  const counts = [2, 3, 4, 5, 6, 7, 8, 10, 13, 17];
  const rows = [];
  const criteria = {
    "'auto'": async (graph) => (await overlap(graph)).settings.communities,
    'held-out edges': (graph) => chooseByHeldOutEdges(graph, 24),
  };
  for (const family of families) {
    const graphs = counts.map((count, run) => plantedOverlap({ ...family, count }, seededRandom(100 + run)));
    for (const [name, choose] of Object.entries(criteria)) {
      const { ms, results } = await timed((run) => choose(graphs[run]), counts.length);
      const near = results.filter((count, run) => Math.abs(count - counts[run]) <= 1).length;
      const outcome = [results.join(' '), `${near} of ${counts.length}`, duration({ ms })];
      rows.push([...Object.values(family), name, ...outcome]);
    }
  }
  const header = ['size', 'density inside', 'between', 'share in two', 'criterion'];
  printTable([...header, `M chosen for ${counts.join(' ')}`, 'within one', 'time'], rows);
}

export default async function run() {
  await bestKnown();
  await againstThePaper();
  await atScale();
  await circles();
  await plantedCounts();
}
