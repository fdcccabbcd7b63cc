import { compare, overlap } from 'motif-clustering';
import { plantedCover } from '../../web/overlap/planted.js';
import { corpus } from '../../web/support/graphs.js';
import { lfrGraph } from '../../web/support/lfr.js';
import { duration, printTable, timed } from '../harness.js';
import { maximalCliques, percolate } from '../peers/clique-percolation.js';
import { runLouvain, toGraphology } from '../peers/louvain.js';

const byDegree = (graph, options) => overlap(graph, { weights: 'degree', ...options });
const percent = (part, whole) => `${((100 * part) / whole).toFixed(0)} %`;
const agreement = async (found, { truth, nodes }) => (await compare(found, truth, { nodes })).overlappingNmi;

function sharedIn(groups) {
  const seen = new Set();
  return new Set(groups.flat().filter((vertex) => seen.has(vertex) || !seen.add(vertex))).size;
}

/** With the k from 3 to 8 that agrees best with the truth, which flatters it. */
async function bestPercolation(graph) {
  const cliques = maximalCliques(graph);
  if (!cliques) return Number.NaN;
  const values = [];
  for (let k = 3; k <= 8; k++) values.push(await agreement(percolate(cliques, k), graph));
  return Math.max(...values);
}

/** `graphs` are pairs of a name and a graph with its `truth`. */
async function againstPeers(title, graphs, { hasMean = false } = {}) {
  const rows = [];
  const sums = [0, 0, 0, 0];
  for (const [name, graph] of graphs) {
    const { ms, result } = await timed(() => byDegree(graph));
    const values = [
      await agreement(result, graph),
      await agreement(await byDegree(graph, { motifs: 'edges+triangles', restarts: 1 }), graph),
      await agreement(runLouvain(toGraphology(graph), 1).communities, graph),
      await bestPercolation(graph),
    ];
    for (const [column, value] of values.entries()) sums[column] += value;
    const both = (measure) => [result.communities, graph.truth].map(measure).join(' / ');
    rows.push([
      name,
      ...values.map((value) => (Number.isNaN(value) ? 'too many cliques' : value.toFixed(3))),
      both((groups) => groups.length),
      both((groups) => percent(sharedIn(groups), graph.nodes.length)),
      duration({ ms }),
    ]);
  }
  const means = sums.map((sum) => (Number.isNaN(sum) ? '' : (sum / graphs.length).toFixed(3)));
  if (hasMean) rows.push(['mean', ...means, '', '', '']);
  const methods = ["'degree'", 'with triangles', 'Louvain', 'clique percolation'];
  printTable([title, ...methods, 'M, found / true', 'shared, found / true', 'time'], rows);
}

const PLANTED = {
  'as described': {},
  '50 % in two': { shared: 0.5 },
  '90 % in two, mixing 0.1': { shared: 0.9, mixing: 0.1 },
  '20 % in three': { memberships: 3 },
  'degrees 5 to 30': { degrees: [5, 30] },
  'degrees 20 to 60, 500 vertices': { degrees: [20, 60], sizes: [40, 100], count: 500 },
  'sizes 10 to 30, degrees 8 to 20': { sizes: [10, 30], degrees: [8, 20] },
  'sizes 100 to 300': { sizes: [100, 300] },
  'mixing 0.4': { mixing: 0.4 },
  'mixing 0.5': { mixing: 0.5 },
  '20 % in five': { memberships: 5 },
  'degrees 3 to 15': { degrees: [3, 15] },
};

async function speed() {
  const email = corpus('graphs/email');
  const [small, large] = [1000, 10_000].map((count) => plantedCover({ count }));
  const rows = [];
  for (const [name, graph, options] of [
    ['email', email, { weights: 'paper' }],
    ['email', email, {}],
    ['planted', small, {}],
    ['planted', small, { restarts: 1 }],
    ['planted', large, {}],
  ]) {
    const { ms, result } = await timed(() => byDegree(graph, options));
    const { weights, restarts, communities } = result.settings;
    rows.push([name, graph.edges.length, weights, restarts, communities, duration({ ms })]);
  }
  printTable(['graph', 'edges', 'weights', 'restarts', 'M', 'time'], rows);
}

export default async function run() {
  const stored = (folder, names) => names.map((name) => [name, corpus(`${folder}/${name}`)]);
  await againstPeers('planted cover', [
    ...stored('overlapping', ['lfr-10-0.3', 'lfr-30-0.1']),
    ...Object.entries(PLANTED).map(([name, kind], index) => [
      name,
      plantedCover({ ...kind, seed: 101 + index }),
    ]),
  ]);
  await againstPeers('partition', [
    ...stored('graphs', ['football', 'polbooks']),
    ['LFR, mixing 0.4', lfrGraph({ mixing: 0.4 })],
  ]);
  const egos = [
    ...stored('circles', ['ego-414', 'ego-686', 'ego-698']),
    ...stored('overlapping', ['ego-1684']),
  ];
  await againstPeers('circles', egos, { hasMean: true });
  await againstPeers('circles', stored('circles', ['ego-0', 'ego-3980']));
  await speed();
}
