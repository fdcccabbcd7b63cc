// Where motifs and the null models help to find known groups, by adjusted mutual information.
import { cluster, compare } from 'motif-clustering';
import { termsOf } from '../../web/support/equation.js';
import { corpus, corpusNames, randomGraph, range, seededRandom } from '../../web/support/graphs.js';
import { lfrGraph } from '../../web/support/lfr.js';
import { plantedArcs, plantedTriangles, plantedTwoMode } from '../../web/support/planted.js';
import { wholeLpValue } from '../../web/support/whole-lp.js';
import { duration, printTable, timed } from '../harness.js';

const SEEDS = [1, 2];
const TWO_MODE = ['southern-women', 'senate-bills'];

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
const noMotifs = { motifs: {} };
/** An automatic relevance is about a tenth of the edges' weight, so this makes the two about equal. */
const strong = (motif) => ({ motifs: { [motif]: 'auto' }, edgeRelevance: 0.1 });
const alone = (motif) => ({ motifs: { [motif]: 'auto' }, edgeRelevance: 0 });
const under = (weights, columns) =>
  Object.fromEntries(Object.entries(columns).map(([name, options]) => [name, { ...options, weights }]));

/** NaN where the motif has too many occurrences to list. */
async function scoreOf(draw, options) {
  const scores = [];
  for (const seed of SEEDS) {
    const graph = draw(seededRandom(seed), seed);
    try {
      const result = await cluster(graph, { ...options, method: 'search', seed });
      scores.push((await compare(result, graph.truth, { nodes: graph.truth.flat() })).ami);
    } catch (error) {
      if (error.code !== 'TOO_LARGE') throw error;
      return Number.NaN;
    }
  }
  return mean(scores);
}

async function printScores(title, graphs, columns, { withMean = false } = {}) {
  const rows = [];
  for (const [name, draw] of graphs) {
    const scores = [];
    for (const options of Object.values(columns)) scores.push(await scoreOf(draw, options));
    rows.push([name, scores]);
  }
  if (withMean) rows.push(['mean', rows[0][1].map((_, column) => mean(rows.map((row) => row[1][column])))]);
  const cell = (score) => (Number.isNaN(score) ? 'too many' : score.toFixed(2));
  printTable(
    [title, ...Object.keys(columns)],
    rows.map(([name, scores]) => [name, ...scores.map(cell)]),
  );
}

function realGraphs(test) {
  return ['graphs', 'labelled']
    .flatMap(corpusNames)
    .map((path) => [path.split('/')[1], corpus(path)])
    .filter(([name, graph]) => graph.truth && !graph.edges.some((edge) => edge[2] < 0) && test(name, graph))
    .map(([name, graph]) => [name, () => graph]);
}

function independentEdges(random) {
  const graph = randomGraph(600, (u, v) => (u % 4 === v % 4 ? 7 / 150 : 3 / 450), random);
  return { ...graph, truth: range(4).map((group) => graph.nodes.filter((vertex) => vertex % 4 === group)) };
}

async function triangles() {
  const columns = {
    'no motifs': noMotifs,
    default: {},
    'strong triangles': strong('triangle'),
    'triangles alone': alone('triangle'),
  };
  const real = realGraphs((name, graph) => !graph.directed && !TWO_MODE.includes(name));
  await printScores('undirected', real, columns, { withMean: true });
  const inNoise = (noise) => (random) =>
    plantedTriangles({ count: 600, groups: 12, triangles: 2, noise }, random);
  const generated = [
    ['triangles among 6 random edges a vertex', inNoise(6)],
    ['triangles among 12', inNoise(12)],
    ['LFR, mixing 0.6', (_, seed) => lfrGraph({ mixing: 0.6, seed })],
    ['sparse groups of independent edges', independentEdges],
  ];
  await printScores('generated', generated, columns);
}

async function arcs() {
  const motifs = ['triangle', 'feed-forward', 'cycle', 'mutual-triangle', 'fan-in', 'fan-out'];
  const columns = {
    "'degree'": noMotifs,
    ...under('directed', {
      "'directed'": noMotifs,
      ...Object.fromEntries(motifs.map((name) => [name, strong(name)])),
    }),
  };
  const planted = (random) => plantedArcs({ count: 200, groups: 4, outDegree: 5, mixing: 0.35 }, random);
  const graphs = [...realGraphs((_, graph) => graph.directed), ['generated', planted]];
  await printScores('directed', graphs, columns, { withMean: true });
}

async function twoModes() {
  const columns = {
    "'degree'": noMotifs,
    ...under('bipartite', {
      "'bipartite'": noMotifs,
      'strong 4-cycles': strong('4-cycle'),
      '4-cycles alone': alone('4-cycle'),
    }),
  };
  const planted = (people, events) => (random) =>
    plantedTwoMode({ people, events, groups: 4, degree: 6, mixing: 0.35 }, random);
  const generated = [
    ['generated, 200 by 200', planted(200, 200)],
    ['generated, 400 by 48', planted(400, 48)],
  ];
  await printScores('two-mode', [...realGraphs((name) => TWO_MODE.includes(name)), ...generated], columns);
}

async function southernWomen() {
  const graph = corpus('labelled/southern-women');
  const ours = await timed(() => cluster(graph, { weights: 'bipartite', resolution: 1, ...noMotifs }));
  const { cost, modularity, optimal, settings } = ours.result;
  const peer = await timed(() => wholeLpValue(termsOf(graph, settings), graph.nodes, { integral: true }));
  printTable(
    ["southern women: Barber's modularity", 'proved', 'cost', 'time', "HiGHS's cost", "HiGHS's time"],
    [
      [
        modularity.toFixed(5),
        optimal,
        cost.toFixed(6),
        duration(ours),
        peer.result.toFixed(6),
        duration(peer),
      ],
    ],
  );
}

export default async function motifs() {
  await triangles();
  await arcs();
  await twoModes();
  await southernWomen();
}
