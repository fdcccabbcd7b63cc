import { cluster } from 'motif-clustering';
import { expect, test } from 'vitest';
import { costOf, labelsOf, leastCost, sum, termsOf } from '../support/equation.js';
import { karate, randomGraph, range, seededRandom } from '../support/graphs.js';

const plain = { resolution: 1, motifs: {} };

test.each([
  ['degree', 0.4],
  ['directed', 0.25],
  ['bipartite', (u, v) => 0.6 * ((u + v) % 2)],
])(
  'under %s weights no partition has a modularity above the bound, even a poor one',
  async (weights, density) => {
    let loose = 0;
    for (const seed of range(40)) {
      const random = seededRandom(seed);
      const { edges, ...rest } = randomGraph(10, density, random, weights === 'directed');
      const graph = { ...rest, edges: edges.map(([u, v]) => [u, v, seed % 2 ? 1 : 1 + 9 * random()]) };
      const edgeRelevance = [1, 0.01, 30][seed % 3];
      const result = await cluster(graph, { ...plain, weights, edgeRelevance, method: 'lp-rounding' });
      const terms = termsOf(graph, { ...result.settings, edgeRelevance: 1 });
      const total = sum(graph.edges.map((edge) => edge[2]));
      const missed = costOf(terms, labelsOf(result)) - leastCost(terms, 10);
      expect(result.modularityBound, `seed ${seed}`).toBeGreaterThanOrEqual(
        result.modularity + missed / total - 1e-12,
      );
      expect(result.modularityBound - result.modularity).toBeCloseTo(
        (result.cost - result.lowerBound) / edgeRelevance / total,
        12,
      );
      loose += missed > 1e-9 ? 1 : 0;
    }
    expect(loose).toBeGreaterThan(3);
  },
);

test("it meets the karate club's greatest modularity", async () => {
  expect((await cluster(karate(), plain)).modularityBound).toBeCloseTo(0.41979, 5);
});

test.each([
  { ...plain, resolution: 1.1 },
  { resolution: 1 },
  { ...plain, edgeRelevance: 0 },
  { ...plain, method: 'search' },
  { ...plain, weights: 'paper' },
  { ...plain, tuples: [{ nodes: [1, 2], weight: 0 }] },
  { resolution: 1, motifs: { link: { edges: [[0, 1]] } } },
])('it is null under %j', async (options) => {
  expect((await cluster(karate(), options)).modularityBound).toBeNull();
});
