import { cluster } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFolder, karate, range } from '../support/graphs.js';

const members = range(34).map((index) => index + 1);
const without = (...excluded) => members.filter((member) => !excluded.flat().includes(member));
const A = [1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22];
const B = without(A, 10);

describe.each(['lp-rounding', 'auto'])("karate under the paper's weights, by %s", (method) => {
  test.each([
    [0.25, 1, [B, A, [10]], 26.139037, 3220.350267],
    [0.25, 4, [B, A, [10]], 32.139037, 12134.850267],
    [0.2, 1, [without(B), B], 23.345455, 3220.914439],
    [0.2, 4, [without(12), [12]], 26.082353, 12132.151337],
  ])('δ = %d, λ = %d', async (resolution, triangle, communities, cost, objective) => {
    const result = await cluster(karate(), { weights: 'paper', resolution, motifs: { triangle }, method });
    expect(result.communities).toEqual(communities);
    expect(result.cost).toBeCloseTo(cost, 5);
    expect(result.objective).toBeCloseTo(objective, 5);
    expect(result).toMatchObject({ optimal: true, stoppedBy: 'proved', chosen: null, warnings: [] });
  });
});

// With 10 in A, 12 can stand alone at the same cost.
test.each(['auto', 'lp-rounding'])(
  '%s picks the same one of two tied optima for every seed',
  async (method) => {
    for (const seed of range(10)) {
      const trace = method === 'lp-rounding';
      const result = await cluster(karate(), {
        weights: 'paper',
        motifs: { triangle: 2 },
        method,
        seed,
        trace,
      });
      expect(result.communities).toEqual([B, A, [10]]);
      if (trace)
        expect(result.trace.steps.filter(({ ball }) => ball.length === 0)).toMatchObject([{ pivot: 10 }]);
    }
  },
);

test("'degree' weights without motifs give karate's greatest modularity", async () => {
  const result = await cluster(karate(), { resolution: 1, motifs: {} });
  expect(result.modularity).toBeCloseTo(0.41979, 5);
  expect(result.optimal).toBe(true);
});

test("'classic' weights give karate's editing distance and its LP value", async () => {
  expect((await cluster(karate(), { weights: 'classic' })).cost).toBe(50);
  const { lowerBound } = await cluster(karate(), { weights: 'classic', method: 'lp-rounding' });
  expect(lowerBound).toBeCloseTo(38.5, 6);
});

test('the trace replays Algorithm 1', async () => {
  const { trace, communities } = await cluster(karate(), {
    weights: 'classic',
    method: 'lp-rounding',
    trace: true,
  });
  const distance = (u, v) => trace.distances[trace.nodes.indexOf(u)][trace.nodes.indexOf(v)];
  let left = members;
  const clusters = trace.steps.map(({ pivot, ball, distanceSum, threshold, accepted }) => {
    const near = left.filter((other) => other !== pivot && distance(pivot, other) <= trace.radius + 1e-9);
    expect(new Set(ball)).toEqual(new Set(near));
    expect(distanceSum).toBeCloseTo(
      ball.reduce((total, other) => total + distance(pivot, other), 0),
      9,
    );
    expect(accepted).toBe(distanceSum <= threshold + 1e-9);
    const taken = new Set(accepted ? [pivot, ...ball] : [pivot]);
    left = left.filter((other) => !taken.has(other));
    return taken;
  });
  expect(new Set(clusters)).toEqual(new Set(communities.map((community) => new Set(community))));
});

test.runIf(corpusFolder).each([
  ['dolphins', 40.3178],
  ['lesmis', 72.1869],
  ['polbooks', 114.3077],
  ['football', 191.5188],
])("'auto' proves the optimum of %s under the paper's weights", async (name, cost) => {
  const result = await cluster(corpus(`graphs/${name}`), { weights: 'paper' });
  expect(result.cost).toBeCloseTo(cost, 3);
  expect(result.optimal).toBe(true);
});
