// How well the call with no options finds known groups, by adjusted mutual information, beside Louvain.
import { cluster, compare } from 'motif-clustering';
import { corpus, corpusNames } from '../../web/support/graphs.js';
import { lfrGraph } from '../../web/support/lfr.js';
import { duration, median, printTable, timed } from '../harness.js';
import { runLouvain, toGraphology } from '../peers/louvain.js';

const SEEDS = [1, 2, 3, 4, 5];
const MIXINGS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
const LFR_FAMILIES = [
  { meanDegree: 20, groupSizes: [10, 50] },
  { meanDegree: 20, groupSizes: [20, 100] },
  { meanDegree: 10, groupSizes: [20, 100] },
];
const COLUMNS = ['no options', 'without triangles', 'Louvain', 'against Louvain'];

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

/** The default's result and time, and the AMI of each contender; Louvain's is a median over seeds, without weights. */
async function contest(graph) {
  const ami = async (grouping) => (await compare(grouping, graph.truth, { nodes: graph.truth.flat() })).ami;
  const { ms, result } = await timed(() => cluster(graph));
  const peer = toGraphology(graph);
  const louvain = await Promise.all(SEEDS.map((seed) => ami(runLouvain(peer, seed).communities)));
  return {
    ms,
    result,
    scores: [await ami(result), await ami(await cluster(graph, { motifs: {} })), median(louvain)],
  };
}

function cells(contests) {
  const scores = [0, 1, 2].map((column) => mean(contests.map((one) => one.scores[column])));
  const lead = scores[0] - scores[2];
  const verdict =
    Math.abs(lead) < 1e-9 ? 'tie' : `${lead > 0 ? 'win' : 'loss'} by ${Math.abs(lead).toFixed(3)}`;
  return [...scores.map((score) => score.toFixed(3)), verdict];
}

async function realGraphs() {
  const contests = [];
  const rows = [];
  for (const name of ['graphs', 'labelled'].flatMap(corpusNames)) {
    const graph = corpus(name);
    // Louvain takes no negative edges.
    if (!graph.truth || graph.edges.some((edge) => edge[2] < 0)) continue;
    const one = await contest(graph);
    const { settings, communities } = one.result;
    contests.push(one);
    const groups = `${communities.length} of ${graph.truth.length}`;
    rows.push([name.split('/')[1], ...cells([one]), settings.resolution, groups, duration(one)]);
  }
  rows.push(['mean', ...cells(contests), '', '', '']);
  printTable(['graph', ...COLUMNS, 'resolution', 'groups found', 'time, with the bound'], rows);
}

async function generatedGraphs() {
  const rows = [];
  for (const family of LFR_FAMILIES) {
    for (const mixing of MIXINGS) {
      const one = await contest(lfrGraph({ ...family, mixing }));
      rows.push([family.meanDegree, family.groupSizes.join(' to '), mixing, ...cells([one])]);
    }
  }
  printTable(['LFR, 1,000 vertices: mean degree', 'group sizes', 'mixing', ...COLUMNS], rows);
}

export default async function quality() {
  await realGraphs();
  await generatedGraphs();
}
