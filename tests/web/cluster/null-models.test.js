// Weights 'directed' and 'bipartite'. properties.test.js compares their costs and bounds with brute force.
import { assess, cluster, compare, evaluate, readResult, sweep, writeResult } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { labelsOf, modularityOf } from '../support/equation.js';
import {
  corpus,
  corpusFolder,
  karate,
  randomGraph,
  range,
  seededRandom,
  shuffled,
} from '../support/graphs.js';
import { plantedArcs, plantedTwoMode } from '../support/planted.js';

const plain = { resolution: 1, motifs: {} };
const ring = (count) => range(count).map((vertex) => [vertex, (vertex + 1) % count]);
/** Of four groups; a mixing of 0.75 is chance. */
const planted = {
  directed: (mixing, random) =>
    plantedArcs({ count: 80, groups: 4, outDegree: 7, mixing, replies: 0.6 }, random),
  bipartite: (mixing, random) =>
    plantedTwoMode({ people: 64, events: 48, groups: 4, degree: 8, mixing }, random),
};

describe.each(['directed', 'bipartite'])('%s weights', (weights) => {
  const options = { weights, method: 'search' };

  test('find planted groups unaided, which are significant and supported', async () => {
    const graph = planted[weights](0.08, seededRandom(1));
    const result = await cluster(graph, options);
    expect((await compare(result, graph.truth)).ami).toBeGreaterThan(0.95);
    expect(result).toMatchObject({
      structure: 'clear',
      chosen: { options: expect.arrayContaining(['resolution']) },
    });
    const { pValue, communities } = await assess(graph, result, { samples: 4 });
    expect(pValue).toBe(0.2);
    expect(communities).toEqual(Array(4).fill({ stability: expect.closeTo(1, 1), supported: true }));
  });

  test('find no structure in chance, and rank it evenly among its rewirings', async () => {
    let total = 0;
    for (const seed of range(16)) {
      const graph = planted[weights](0.75, seededRandom(seed));
      const result = await cluster(graph, { ...options, restarts: 1, ...(seed > 3 && plain) });
      expect(result.structure).toBe('none');
      if (seed <= 3) continue;
      const { pValue, communities } = await assess(graph, result, { samples: 9 });
      expect(communities.filter(({ supported }) => supported)).toEqual([]);
      total += pValue;
    }
    // Uniform on 0.1 to 1, its mean over 12 is 0.55 ± 0.08.
    expect(Math.abs(total / 12 - 0.55)).toBeLessThan(0.22);
  });

  test('results do not depend on the order of the input, repeat from their settings, and can be saved', async () => {
    const random = seededRandom(2);
    const graph = planted[weights](0.3, random);
    const result = await cluster(graph, options);
    const turned = graph.edges.map(([u, v]) => (graph.directed || random() < 0.5 ? [u, v] : [v, u]));
    const reordered = { ...graph, nodes: shuffled(graph.nodes, random), edges: shuffled(turned, random) };
    expect(await cluster(reordered, options)).toEqual(result);
    expect(await cluster(graph, result.settings)).toEqual({ ...result, chosen: null });
    expect((await readResult(await writeResult(result, { format: 'json', graph }))).result).toEqual(result);
  });
});

describe('directed weights', () => {
  const weights = 'directed';
  const costApart = async (edges, options) =>
    (await evaluate({ directed: true, edges }, { a: 0, b: 1 }, { weights, resolution: 0, ...options })).cost;

  test('count opposite arcs each, and merge repeats within a direction', async () => {
    const [ab, ba] = [
      ['a', 'b'],
      ['b', 'a'],
    ];
    expect(await costApart([ab, ba])).toBe(2);
    expect(await costApart([ab, ab, ba, ['a', 'a']])).toBe(2);
    expect(await costApart([[...ab, 2], [...ab, 3], ba])).toBe(6);
    expect(
      await costApart(
        [
          [...ab, 2],
          [...ba, -3],
        ],
        { edgeWeights: false },
      ),
    ).toBe(2);
  });

  test('refuse a negative arc that its opposite outweighs', async () => {
    await expect(
      costApart([
        ['a', 'b', 3],
        ['b', 'a', -1],
      ]),
    ).rejects.toThrow(/negative weight/);
  });

  test('are degree weights on an undirected graph, with a warning', async () => {
    const { communities, cost, modularity } = await cluster(karate());
    expect(await cluster(karate(), { weights })).toMatchObject({
      ...{ communities, cost, modularity },
      warnings: [expect.stringContaining('undirected')],
    });
  });
});

describe('bipartite weights', () => {
  const weights = 'bipartite';

  test('refuse an odd cycle by naming its vertices, in order', async () => {
    let refused = 0;
    for (const seed of range(30)) {
      const sample = randomGraph(14, (u, v) => ((u + v) % 2 ? 0.3 : 0.02), seededRandom(seed));
      const edges = sample.edges.map((edge) => edge.map((vertex) => `v${vertex}`));
      const solve = [cluster, sweep][seed % 2];
      const error = await solve(edges, { weights, motifs: {} }).then(
        () => null,
        (thrown) => thrown,
      );
      if (!error) continue;
      const cycle = error.message.match(/v\d+/g);
      expect([error.code, cycle.length % 2, new Set(cycle).size]).toEqual([
        'INVALID_OPTION',
        1,
        cycle.length,
      ]);
      for (const [place, id] of cycle.entries())
        expect(edges.some((edge) => edge.includes(id) && edge.includes(cycle.at(place - 1)))).toBe(true);
      refused++;
    }
    expect(refused).toBeGreaterThan(5);
    await expect(cluster(ring(1001), { weights })).rejects.toThrow(
      /of 1001 vertices: (\d+, ){8}\d+ and 992 more/,
    );
  });

  test('take an edge of weight 0 for none, even inside a side', async () => {
    const edges = [...ring(6), [0, 2, 0]];
    const result = await cluster(edges, { weights, ...plain });
    expect(result.cost).toBe((await cluster(ring(6), result.settings)).cost);
    expect((await assess(edges, result, { samples: 5 })).pValue).toBeGreaterThan(0);
    await expect(cluster(edges, { weights, edgeWeights: false })).rejects.toThrow(/odd cycle/);
  });

  test('leave a complete graph whole, though chance explains all its edges', async () => {
    const complete = randomGraph(7, (u, v) => (u + v) % 2, seededRandom(1));
    expect((await cluster(complete, { weights })).communities).toEqual([range(7)]);
  });

  test('put the least id of each component on one side', async () => {
    const edges = [
      ['b', 'a'],
      ['c', 'd'],
    ];
    const joined = async (...groups) =>
      (await evaluate(edges, groups, { weights, ...plain })).breakdown.nonEdgesInside;
    expect(await joined(['a', 'c'], ['b', 'd'])).toBe(0);
    expect(await joined(['a', 'd'], ['b', 'c'])).toBe(1);
  });

  test('are pointed to on a two-mode graph, but not on a tree or a ring', async () => {
    const points = async (graph, options) =>
      (await cluster(graph, { method: 'search', ...options })).warnings.some((text) =>
        text.includes("'bipartite'"),
      );
    const graph = planted.bipartite(0.1, seededRandom(1));
    expect(await points(graph)).toBe(true);
    expect(await points(graph, { weights })).toBe(false);
    const star = range(9).map((leaf) => ['hub', leaf]);
    for (const other of [ring(9).slice(1), star, ring(8), karate()]) expect(await points(other)).toBe(false);
  });

  test.runIf(corpusFolder)("prove the southern women's greatest modularity", async () => {
    const graph = corpus('labelled/southern-women');
    const result = await cluster(graph, { weights, ...plain });
    expect(result.optimal).toBe(true);
    expect(result.modularityBound).toBeCloseTo(0.34554, 5);
    expect(modularityOf(graph, result.settings, labelsOf(result))).toBeCloseTo(0.34554, 5);
  });
});
