import { assess, cluster, cover, evaluate, overlap, readResult, writeResult } from 'motif-clustering';
import { expect, test } from 'vitest';
import { karate, randomGraph, range, seededRandom, shuffled } from '../support/graphs.js';
import { erdosRenyi, heavyTailed, withClique } from '../support/noise.js';

const QUICK = { method: 'search', resolution: 1, restarts: 1 };
const planted = (directed) =>
  randomGraph(60, (u, v) => (u % 3 === v % 3 ? 0.6 : 0.03), seededRandom(1), directed);
const solveAndAssess = async (graph, options, samples) =>
  assess(graph, await cluster(graph, options), { samples });
const cliqueOn = (members) => members.flatMap((u) => members.filter((v) => u < v).map((v) => [u, v]));

test.each([
  [false, {}],
  [true, { motifs: { 'feed-forward': 'auto' } }],
])('planted groups are significant, stable and supported (directed: %s)', async (directed, options) => {
  const found = await solveAndAssess(planted(directed), { method: 'search', ...options }, 9);
  expect(found).toMatchObject({ pValue: 0.1, stoppedBy: 'converged', settings: { samples: 9, seed: 1 } });
  expect(found.communities).toEqual(Array(3).fill({ stability: 1, supported: true }));
  expect([...found.stability]).toEqual(range(60).map((vertex) => [vertex, 1]));
});

test('on random graphs the pValue is spread evenly, and communities are unstable and unsupported', async () => {
  const all = [];
  for (const seed of range(30)) {
    const graph = (seed % 2 ? erdosRenyi : heavyTailed)(60, 6, seededRandom(seed));
    all.push(await solveAndAssess(graph, QUICK, 9));
  }
  const mean = (values) => values.reduce((total, value) => total + value) / values.length;
  const communities = all.flatMap((one) => one.communities);
  // Uniform on 0.1 to 1, its mean over 30 is 0.55 ± 0.05.
  expect(Math.abs(mean(all.map(({ pValue }) => pValue)) - 0.55)).toBeLessThan(0.15);
  expect(mean(communities.map(({ stability }) => stability))).toBeLessThan(0.7);
  expect(communities.filter(({ supported }) => supported)).toEqual([]);
});

test('a graph that its degrees determine is no surprise', async () => {
  const threshold = randomGraph(30, (u, v) => Number(u + v > 28), seededRandom(1));
  expect((await solveAndAssess(threshold, { resolution: 0 }, 5)).pValue).toBe(1);
});

test('structure in the weights alone counts', async () => {
  const edges = erdosRenyi(60, 20, seededRandom(1)).edges.map(([u, v]) => [u, v, u % 3 === v % 3 ? 20 : 1]);
  const found = await solveAndAssess(edges, QUICK, 9);
  expect(found.pValue).toBe(0.1);
  expect(found.communities).toMatchObject(
    Array(3).fill({ stability: expect.closeTo(1, 1), supported: true }),
  );
});

test.each([
  [200, 6, 20],
  [150, 4, 40],
  [400, 8, 16],
])(
  'among %d vertices of degree %d, only a planted clique of %d is supported',
  async (count, degree, size) => {
    const graph = withClique(erdosRenyi(count, degree, seededRandom(count)), size);
    for (const result of [
      await cluster(graph, { method: 'search' }),
      await cluster(graph, QUICK),
      await evaluate(
        graph,
        graph.nodes.map((vertex) => vertex < size),
        QUICK,
      ),
    ]) {
      const { communities } = await assess(graph, result, { samples: 1 });
      expect(communities.map(({ supported }) => supported)).toEqual(
        result.communities.map((ids) => ids.includes(0)),
      );
    }
  },
);

test('a vertex that is torn between two groups is the unstable one', async () => {
  const edges = [
    ...cliqueOn(range(8)),
    ...cliqueOn(range(16).slice(8)),
    ...[0, 1, 8, 9].map((v) => [v, 'torn']),
  ];
  const { stability } = await solveAndAssess(edges, QUICK, 40);
  expect(stability.get('torn')).toBeGreaterThan(0.2);
  expect(stability.get('torn')).toBeLessThan(0.8);
  expect(Math.min(...range(16).map((vertex) => stability.get(vertex)))).toBeGreaterThan(0.9);
});

test.each(['paper', 'degree'])('it takes overlapping communities under %s weights', async (weights) => {
  const graph = { nodes: range(27), edges: [...cliqueOn(range(14)), ...cliqueOn(range(26).slice(12))] };
  const result = await overlap(graph, { weights, communities: 2, restarts: 1 });
  expect(result.membership.get(12)).toEqual([0, 1]);
  const found = await assess(graph, result, { samples: 4 });
  expect(found.pValue).toBe(0.2);
  expect(found.communities).toEqual(Array(2).fill({ stability: expect.closeTo(1, 1), supported: true }));
  for (const vertex of [12, 26]) expect(found.stability.get(vertex)).toBeGreaterThan(0.8);
});

test('the seed alone decides, not the order of the edges or a trip through a file', async () => {
  const result = await cluster(karate());
  const first = await assess(karate(), result, { samples: 6, seed: 3 });
  const saved = await readResult(await writeResult(result, { format: 'json', graph: karate() }));
  expect(await assess(shuffled(karate(), seededRandom(1)), saved.result, first.settings)).toEqual(first);
  expect((await assess(karate(), result, { samples: 6 })).stability).not.toEqual(first.stability);
});

test('with signed weights there is stability alone', async () => {
  const found = await solveAndAssess([...cliqueOn(range(6)), [0, 6, -1]], {}, 3);
  expect(found).toMatchObject({ pValue: null, warnings: [expect.stringContaining('no meaning')] });
  expect(found.communities).toEqual(Array(2).fill({ stability: 1, supported: null }));
});

test('progress, a time limit and an abort', async () => {
  const graph = planted();
  const result = await cluster(graph, QUICK);
  const fractions = [];
  await assess(graph, result, { samples: 5, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([fractions[0] < 1, fractions.at(-1)]).toEqual([true, 1]);

  const hurried = await assess(graph, result, { samples: 100_000, timeLimitMs: 1 });
  expect(hurried).toMatchObject({ stoppedBy: 'time', warnings: [expect.stringContaining('time limit')] });
  expect(hurried.communities).toMatchObject(Array(3).fill({ supported: true }));

  const stop = new AbortController();
  const endless = { samples: 100_000, signal: stop.signal };
  await expect(assess(graph, result, { ...endless, onProgress: () => stop.abort('enough') })).rejects.toBe(
    'enough',
  );
  const failing = { samples: 100_000, onProgress: () => JSON.parse('{') };
  await expect(assess(graph, result, failing)).rejects.toThrow(SyntaxError);
  expect((await assess(graph, result, { samples: 1 })).pValue).toBe(0.5);
});

test('it refuses what it cannot solve again', async () => {
  const result = await cluster(karate(), QUICK);
  for (const [graph, given, message] of [
    [karate(), result.communities, /pass what `evaluate` returns/],
    [karate(), await cover(karate()), /clique cover/],
    [[...karate(), [1, 99]], result, /lacks the vertex 99/],
    [[[1, 2]], result, /which the graph lacks/],
  ]) {
    await expect(assess(graph, given)).rejects.toMatchObject({
      code: 'INVALID_GROUPING',
      message: expect.stringMatching(message),
    });
  }
});

test('a constrained result is resampled under its constraints, and tested against chance without', async () => {
  const constraints = { together: [[0, 1]], count: 3 };
  const found = await solveAndAssess(planted(false), { ...QUICK, constraints }, 9);
  expect(found).toMatchObject({ pValue: 0.1, warnings: [expect.stringContaining('constraints')] });
  // Without them, one of the two would go back to its own group in every sample.
  expect(found.stability.get(0)).toBe(found.stability.get(1));
});
