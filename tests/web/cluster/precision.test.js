// At weights many orders apart a claim is true, or a warning stands in its place.
import { cluster, sweep } from 'motif-clustering';
import { expect, test } from 'vitest';
import { exactCosts } from '../support/exact.js';
import { randomGraph, range, seededRandom, shuffled } from '../support/graphs.js';

const SEEDS = range(Number(process.env.MOTIF_SEEDS ?? 400));
const labelsOf = ({ nodes }, { communities }) =>
  nodes.map((id) => communities.findIndex((group) => group.includes(id)));
const path = (...weights) => ({
  nodes: range(weights.length + 1),
  edges: weights.map((weight, vertex) => [vertex, vertex + 1, weight]),
});

/** Under 'bipartite' it is connected, with the even vertices on one side. */
function graphFor(weights, count, density, random) {
  if (weights !== 'bipartite') return randomGraph(count, density, random, weights === 'directed');
  return randomGraph(count, (u, v) => (v === u + 1 ? 1 : ((u + v) % 2) * density), random);
}

function wideProblem(seed) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(bound * random());
  const size = () => (1 + below(4)) * (random() < 0.3 ? 10 ** below(21) : 1);
  const weights = ['signed', 'degree', 'degree', 'directed', 'bipartite'][seed % 5];
  const { nodes, edges, directed } = graphFor(weights, 3 + below(4), 0.3 + 0.5 * random(), random);
  const sign = () => (weights === 'signed' && random() < 0.4 ? -1 : 1);
  const tuples = range(below(3)).map(() => ({
    nodes: shuffled(nodes, random).slice(0, 2 + below(3)),
    weight: below(2),
    relevance: size(),
  }));
  return {
    graph: { nodes, directed, edges: edges.map(([u, v]) => [u, v, sign() * size()]) },
    options: {
      weights,
      ...(weights !== 'signed' && { resolution: [0.7, 1, 2, 3 * random()][below(4)] }),
      motifs: random() < 0.3 ? { triangle: size() } : {},
      tuples,
    },
  };
}

function expectTrueSweep(graph, options, { partitions, warnings }, where) {
  for (const interval of partitions) {
    if (!interval.optimal) {
      expect(warnings.join(), where).toMatch(/too many orders apart/);
      continue;
    }
    const { from, to } = interval;
    const roundValues = [1, 1.9, 2, 3].filter((value) => from * 1.001 < value && value < to * 0.999);
    const inside = to - from > 1e-4 ? [0.001, 0.5, 0.999].map((share) => from + share * (to - from)) : [];
    for (const resolution of [...roundValues, ...inside]) {
      const { costOf, least } = exactCosts(graph, { ...options, resolution });
      expect(costOf(labelsOf(graph, interval)) * (1 - 1e-6), `${where} at ${resolution}`).toBeLessThanOrEqual(
        least,
      );
    }
  }
}

test('a bound found while the cost was huge does not outlive its precision', async () => {
  const edges =
    '0,3,3 3,4,3 4,7,6 5,7,6 4,8,3 6,8,12 5,9,15 7,9,-12 6,10,9 7,10,9 5,11,-9 6,11,-12 8,11,-9 10,11,6'
      .split(' ')
      .map((edge) => edge.split(',').map(Number));
  const tuples = [
    { nodes: [0, 1, 2, 3], weight: 0, relevance: 4e17 },
    { nodes: [0, 1, 2], weight: 1, relevance: 2e17 },
  ];
  const result = await cluster(edges, { restarts: 1, tuples });
  expect(result).toMatchObject({ cost: 15, optimal: true });
  expect(result.lowerBound).toBeLessThanOrEqual(15);
});

test('a heavy edge does not hide the light one from a sweep', async () => {
  const graph = path(1e11, 1);
  const options = { weights: 'degree', motifs: {} };
  const result = await sweep(graph, { ...options, range: [0, 4], method: 'exact' });
  expect(result.partitions.find(({ to }) => to > 1.9)).toMatchObject({ communities: [[0, 1], [2]] });
  expectTrueSweep(graph, options, result, 'the path');
});

test('a heavy neighbour does not change what a stranger costs', async () => {
  const result = await cluster(path(1, 1e15), { resolution: 0.7, motifs: {}, method: 'exact' });
  expect(result.cost).toBeCloseTo(0.35, 12);
  expect(result.breakdown.nonEdgesInside).toBeCloseTo(0.35, 12);
  expect(result.lowerBound).toBeLessThanOrEqual(0.35);
  expect(result.optimal).toBe(true);
});

test('repeated edges that cancel leave what is small', async () => {
  const edges = [1e20, 1, -1e20].map((weight) => ['a', 'b', weight]);
  expect((await cluster(edges)).communities).toEqual([['a', 'b']]);
});

test('a cost that underflows is not proved to be 0', async () => {
  const result = await cluster(path(1e-300, 1e30), { resolution: 1.5, motifs: {}, method: 'exact' });
  expect(result).toMatchObject({ optimal: false, lowerBound: 0, stoppedBy: 'converged' });
  expect(result.warnings.join()).toMatch(/too near 0/);
});

test.each(['signed', 'degree'])(
  'nor is one that a small edge relevance makes underflow, under %s weights',
  async (weights) => {
    const edges = [
      [0, 1, 1e-200],
      [1, 2, 1e-200],
      [0, 2, weights === 'signed' ? -1e-200 : 1e-201],
    ];
    const result = await cluster(edges, { weights, edgeRelevance: 1e-200, motifs: {}, method: 'exact' });
    expect(result).toMatchObject({ optimal: false, lowerBound: 0 });
  },
);

test('costs and bounds agree with exact arithmetic', async () => {
  for (const seed of SEEDS) {
    const { graph, options } = wideProblem(seed);
    const { costOf, least } = exactCosts(graph, options);
    for (const method of ['exact', 'lp-rounding']) {
      const where = `seed ${seed}, ${method}`;
      const result = await cluster(graph, { ...options, method, restarts: 1 });
      const cost = costOf(labelsOf(graph, result));
      expect(Math.abs(result.cost - cost), where).toBeLessThanOrEqual(1e-10 * cost);
      expect(result.lowerBound, where).toBeLessThanOrEqual(least * (1 + 1e-11));
      if (method === 'exact') expect(result.optimal, where).toBe(true);
    }
  }
});

test("a sweep's proved intervals agree with exact arithmetic", async () => {
  const proved = [];
  for (const seed of SEEDS.slice(0, SEEDS.length / 2)) {
    const { graph, options } = wideProblem(seed);
    if (options.weights === 'signed') continue;
    const { resolution: _, ...fixed } = options;
    const result = await sweep(graph, { ...fixed, range: [0, 4], method: 'exact' });
    expectTrueSweep(graph, fixed, result, `seed ${seed}`);
    proved.push(...result.partitions.map(({ optimal }) => optimal));
  }
  expect(proved.filter(Boolean).length).toBeGreaterThan(proved.length / 2);
});
