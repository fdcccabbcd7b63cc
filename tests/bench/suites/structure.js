// Whether `structure` and `assess` tell noise from communities, and what `assess` takes beside `highs`.
import { assess, cluster } from 'motif-clustering';
import { corpus, corpusNames, range, seededRandom } from '../../web/support/graphs.js';
import { erdosRenyi, heavyTailed, withClique } from '../../web/support/noise.js';
import { duration, printTable, timed } from '../harness.js';
import { highsOn } from '../peers/linear-programs.js';

const FAMILIES = { 'Erdős–Rényi': erdosRenyi, 'heavy-tailed': heavyTailed };
const GRAPHS = 100;
const DEGREES = [3, 4, 6, 10];
/** The fewest that can give 0.05. */
const SAMPLES = 19;
/** Vertices, mean degree, and the clique's size. */
const CLIQUES = [
  [100, 4, 10],
  [200, 6, 12],
  [200, 6, 20],
  [200, 4, 50],
  [500, 6, 15],
  [1000, 8, 25],
];

const search = (graph) => cluster(graph, { method: 'search' });
const tally = (items, test) => `${items.filter(test).length} of ${items.length}`;

/** From 40 to 2,000 vertices: evenly on a logarithmic scale, or with a higher power mostly small. */
function* randomGraphs(generate, power) {
  for (const index of range(GRAPHS)) {
    const count = Math.round(40 * 50 ** ((index / (GRAPHS - 1)) ** power));
    yield generate(
      count,
      DEGREES[(GRAPHS - 1 - index) % DEGREES.length],
      seededRandom(power * GRAPHS + index),
    );
  }
}

async function noise() {
  const rows = [];
  for (const [name, generate] of Object.entries(FAMILIES)) {
    const [results, assessments] = [[], []];
    for (const graph of randomGraphs(generate, 1)) results.push(await search(graph));
    for (const graph of randomGraphs(generate, 12))
      assessments.push(await assess(graph, await search(graph), { samples: SAMPLES }));
    rows.push([
      name,
      tally(results, ({ structure }) => structure === 'none'),
      tally(assessments, ({ pValue }) => pValue <= 0.05),
      tally(assessments, ({ communities }) => communities.some(({ supported }) => supported)),
    ]);
  }
  printTable(['random graphs', "'none'", 'pValue ≤ 0.05', 'with a supported community'], rows);
}

async function realGraphs() {
  const names = { clear: [], faint: [], none: [], null: [] };
  for (const name of ['graphs', 'labelled', 'circles'].flatMap(corpusNames)) {
    const graph = corpus(name);
    if (graph.truth) names[(await search(graph)).structure].push(name.split('/')[1]);
  }
  printTable(
    ['structure', 'graphs with known groups'],
    Object.entries(names).map(([structure, list]) => [structure, list.join(', ')]),
  );
}

async function cliques() {
  const rows = [];
  for (const [count, degree, size] of CLIQUES) {
    const found = [];
    for (const seed of range(10)) {
      const graph = withClique(Object.values(FAMILIES)[seed % 2](count, degree, seededRandom(seed)), size);
      const result = await search(graph);
      const { communities } = await assess(graph, result, { samples: 1 });
      const holdsClique = (members) => members.filter((vertex) => vertex < size).length > size / 2;
      found.push(result.communities.filter((_, index) => communities[index].supported).map(holdsClique));
    }
    rows.push([
      count,
      degree,
      size,
      ...[true, false].map((kind) => tally(found, (one) => one.includes(kind))),
    ]);
  }
  printTable(['vertices', 'mean degree', 'planted clique', 'its community is supported', 'another is'], rows);
}

async function times() {
  const highs = await highsOn('graphs/polbooks');
  const rows = [];
  for (const [name, goal] of Object.entries({ football: 3, email: 10 })) {
    const graph = corpus(`graphs/${name}`);
    const result = await search(graph);
    const run = await timed(() => assess(graph, result));
    const { settings, pValue } = run.result;
    rows.push([
      name,
      settings.samples,
      pValue.toFixed(3),
      duration(run),
      (run.ms / highs.ms).toFixed(1),
      goal,
    ]);
  }
  printTable(
    ['graph', 'samples', 'pValue', '`assess`', `over \`highs\` on polbooks, ${duration(highs)}`, 'goal'],
    rows,
  );
}

export default async function structure() {
  await noise();
  await realGraphs();
  await cliques();
  await times();
}
