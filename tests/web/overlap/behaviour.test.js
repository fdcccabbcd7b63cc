import { compare, overlap } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { karate, randomGraph, range, seededRandom, shuffled } from '../support/graphs.js';
import { fromCliques, plantedOverlap } from './oracle.js';

const planted = (count, seed = count) =>
  plantedOverlap({ count, size: 20, inside: 0.5, between: 0.02, overlapping: 0.15 }, seededRandom(seed));

describe('choosing the number of communities', () => {
  test.each([2, 3, 5, 7, 11])('finds %i planted ones', async (count) => {
    const graph = planted(count);
    const result = await overlap(graph, { restarts: 2 });
    expect(result.settings.communities).toBe(count);
    const tight = await overlap(graph, {
      communities: count,
      motifs: 'edges',
      rewards: { nonEdge: 0.2 },
      restarts: 2,
    });
    expect((await compare(tight, graph.truth)).f1).toBeGreaterThan(0.95);
  });

  test('returns the curve, whose least criterion is the choice', async () => {
    const { curve, settings } = await overlap(karate());
    expect(settings.communities).toBe(2);
    expect(curve.slice(0, 3).map((point) => point.communities)).toEqual([1, 2, 3]);
    expect(curve[1].criterion).toBe(Math.min(...curve.map((point) => point.criterion)));
    expect(curve[1].score).toBeCloseTo(0.803072, 2);
  });

  test('separates cliques that share a vertex', async () => {
    const cliques = [
      [1, 2, 3],
      [3, 4, 5],
    ];
    expect(await overlap(fromCliques(...cliques))).toMatchObject({
      communities: cliques,
      score: 1,
      warnings: [],
    });
  });

  test('finds nothing in noise', async () => {
    const { settings } = await overlap(randomGraph(100, 0.2, seededRandom(1)), { restarts: 1 });
    expect(settings.communities).toBe(1);
  });
});

describe.each([
  {},
  { communities: 3 },
  { communities: 3, method: 'paper', rounds: 3000, mu: 50 },
  { similarity: 'jaccard' },
])('with %j', (options) => {
  test('graphs without edges leave every vertex unassigned', async () => {
    for (const nodes of [[], ['a'], ['a', 'b', 'c']]) {
      const result = await overlap({ nodes, edges: [] }, options);
      expect(result).toMatchObject({ communities: [], unassigned: nodes, score: 1, stoppedBy: 'proved' });
      expect([...result.membership.keys()]).toEqual(nodes);
    }
  });

  test.each([2, 6])('a complete graph on %i vertices scores 1', async (count) => {
    expect((await overlap(fromCliques(range(count)), options)).score).toBe(1);
  });

  test('components are communities, and an isolated vertex is in none', async () => {
    const result = await overlap(fromCliques([1, 2, 3, 4], [5, 6, 7], [8]), options);
    expect(result).toMatchObject({ score: 1, unassigned: [8] });
    expect(result.communities[0]).toEqual([1, 2, 3, 4]);
  });

  test('the order of the input has no effect, and the settings repeat the result', async () => {
    const { curve, ...first } = await overlap(karate(), { ...options, seed: 7 });
    const edges = shuffled(karate(), seededRandom(1)).map(([u, v]) => [v, u]);
    const settings = JSON.parse(JSON.stringify(first.settings));
    expect(await overlap(edges, { ...settings, onProgress() {} })).toEqual({ ...first, curve: null });
  });
});

test('a graph without triangles drops their class from the score', async () => {
  const { score, settings } = await overlap(fromCliques([1, 2], [2, 3], [3, 4]), { communities: 1 });
  expect(settings.rewards).toEqual({ edge: 1, nonEdge: 1, triangle: 0, nonTriangle: 0.75 });
  expect(score).toBeCloseTo(1 / 3, 12);
});

test('warns of a community that is not connected', async () => {
  const { warnings } = await overlap(fromCliques([1, 2, 3], [4, 5, 6], [7, 8, 9]), { communities: 2 });
  expect(warnings).toEqual([expect.stringMatching(/^Community 0 is not connected/)]);
});

test('warns that weights and directions are ignored', async () => {
  const { warnings } = await overlap({ edges: [[1, 2, -3]], directed: true });
  expect(warnings).toEqual([expect.stringContaining('negative'), expect.stringContaining('directions')]);
});

describe('long runs', () => {
  const graph = planted(10);
  const endless = [
    { communities: 10, restarts: 1e6 },
    { communities: 10, method: 'paper', rounds: 1e9 },
  ];

  test.each(endless)('%j returns its best at the time limit, and reports on the way', async (options) => {
    const reports = [];
    const result = await overlap(graph, {
      ...options,
      timeLimitMs: 400,
      onProgress: (report) => reports.push(report),
    });
    expect(result).toMatchObject({ stoppedBy: 'time', unassigned: [] });
    const scores = reports.map(({ score }) => score);
    expect(scores.slice(0, -1)).toEqual(scores.slice(0, -1).toSorted());
    expect(reports.some(({ temperature }) => temperature > 0)).toBe(true);
    expect(reports.at(-1)).toMatchObject({
      fraction: 1,
      score: result.score,
      communities: result.communities,
    });
    // The running score is a sum of changes, and the final one a recount.
    expect(result.score).toBeGreaterThan(scores.at(-2) - 1e-9);
  });

  test.each(['auto', 10])(
    'no time at all still assigns every vertex, with communities: %s',
    async (communities) => {
      const result = await overlap(graph, { communities, timeLimitMs: 1e-6 });
      expect(result).toMatchObject({ stoppedBy: 'time', unassigned: [] });
    },
  );

  test('an abort rejects, and the next call works', async () => {
    const controller = new AbortController();
    const run = overlap(graph, {
      ...endless[0],
      signal: controller.signal,
      onProgress: () => controller.abort('enough'),
    });
    await expect(run).rejects.toBe('enough');
    expect((await overlap([[1, 2]])).communities).toEqual([[1, 2]]);
  });
});

describe('refusals', () => {
  const pair = { nodes: [1, 2], weight: 1 };

  test.each([
    [{ comunities: 2 }, "Did you mean 'communities'"],
    [{ communities: 0 }, "'communities'"],
    [{ communities: 2.5 }, "'communities'"],
    [{ communities: Number.NaN }, "'communities'"],
    [{ motifs: { triangle: 1 } }, "'motifs'"],
    [{ rewards: { edge: -1 } }, "'rewards.edge'"],
    [{ rewards: { edges: 1 } }, "'rewards.edges'"],
    [{ motifs: 'edges', rewards: { triangle: 1 } }, "'rewards'"],
    [{ allowUnassigned: 'yes' }, "'allowUnassigned'"],
    [{ rounds: 10 }, "'rounds' needs the method 'paper'"],
    [{ method: 'paper', mu: 0 }, "'mu'"],
    [{ method: 'paper', restarts: 2 }, "'restarts'"],
    [{ method: 'paper', tuples: [pair] }, "'tuples'"],
    [{ tuples: [pair], rewards: {} }, "'rewards'"],
    [{ tuples: [pair, { nodes: [1, 2, 3, 4], weight: 1 }] }, "'tuples[1].nodes'"],
    [{ tuples: [{ ...pair, weight: 2 }] }, "'tuples[0].weight'"],
    [{ otherPairs: 'ignored' }, "'otherPairs'"],
  ])('%j', async (options, words) => {
    const error = await overlap(karate(), options).catch((caught) => caught);
    expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(words) });
  });

  test('an edge weight that is no similarity', async () => {
    await expect(overlap([[1, 2, 5]], { similarity: 'jaccard' })).rejects.toMatchObject({
      code: 'INVALID_GRAPH',
    });
  });

  const path = (count) => range(count - 1).map((node) => [node, node + 1]);

  test.each([
    ['200000', () => overlap({ nodes: range(200_001), edges: [] })],
    ['2000', () => overlap(path(2001), { method: 'paper' })],
    ['5000', () => overlap(path(5001), { similarity: 'jaccard' })],
    ['4096', () => overlap(path(3000), { communities: 4097 })],
    ['5000000 triangles', () => overlap(fromCliques(range(320)))],
  ])('past the limit of %s', async (limit, run) => {
    await expect(run()).rejects.toMatchObject({ code: 'TOO_LARGE', message: expect.stringContaining(limit) });
  });
});
