import { cluster } from 'motif-clustering';
import { expect, test } from 'vitest';
import { costOf, labelsOf, leastCost, sum, termsOf } from '../support/equation.js';
import { karate, randomGraph, range, seededRandom } from '../support/graphs.js';

const plain = { resolution: 1, motifs: {} };

test('no partition has a modularity above the bound, even where the partition found is poor', async () => {
  let loose = 0;
  for (const seed of range(40)) {
    const random = seededRandom(seed);
    const { nodes, edges } = randomGraph(10, 0.4, random);
    const graph = { nodes, edges: edges.map(([u, v]) => [u, v, seed % 2 ? 1 : 1 + 9 * random()]) };
    const result = await cluster(graph, { ...plain, method: 'lp-rounding' });
    const terms = termsOf(graph, result.settings);
    const missed = costOf(terms, labelsOf(result)) - leastCost(terms, 10);
    const greatest = result.modularity + missed / sum(graph.edges.map((edge) => edge[2]));
    expect(result.modularityBound, `seed ${seed}`).toBeGreaterThanOrEqual(greatest - 1e-12);
    loose += missed > 1e-9 ? 1 : 0;
  }
  expect(loose).toBeGreaterThan(3);
});

test("it meets the karate club's greatest modularity", async () => {
  expect((await cluster(karate(), plain)).modularityBound).toBeCloseTo(0.41979, 5);
});

test.each([
  { ...plain, resolution: 1.1 },
  { resolution: 1 },
  { ...plain, method: 'search' },
  { ...plain, weights: 'paper' },
  { ...plain, tuples: [{ nodes: [1, 2], weight: 0 }] },
  { resolution: 1, motifs: { link: { edges: [[0, 1]] } } },
])('it is null under %j', async (options) => {
  expect((await cluster(karate(), options)).modularityBound).toBeNull();
});
