// The itemised cost of the hands-on widget. It is not exported, so its source runs here on the built core.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { evaluate } from 'motif-clustering';
import { expect, test, vi } from 'vitest';
import { billFor, pricesOf, totalOf } from '../../web/element/hands-on/prices.ts';
import { randomGraph, range, seededRandom } from './support/graphs.js';
import { familyNames, problem } from './support/problems.js';

vi.mock('built:glue', () => ({ default: undefined }));
vi.mock('built:worker', () => ({ default: readFileSync('dist/worker.js', 'utf8') }));
vi.mock('built:wasm', () => ({ default: gzipSync(readFileSync('build/wasm/core.wasm')).toString('base64') }));

const sum = (charges) => totalOf({ charges, fixed: 0 });
const expectClose = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-10 * expected);

/** Of a random partition, in which a lone vertex is in no community, as on a student's desk. */
async function itemised(graph, options, random) {
  const labels = new Map(graph.nodes.map((id) => [id, Math.floor(4 * random())]));
  const evaluation = await evaluate(graph, labels, options);
  const communities = evaluation.communities.filter(({ length }) => length > 1);
  return { evaluation, bill: billFor(communities, await pricesOf(graph, evaluation.settings)) };
}

test.each(familyNames)('the items add up to what evaluate charges: %s', async (family) => {
  for (const seed of range(15)) {
    const { graph, options } = problem(family, seed);
    for (const motif of Object.values(options.motifs ?? {}))
      if (motif.otherWeight < 0.5) motif.otherWeight = 0.5;
    const { evaluation, bill } = await itemised(graph, options, seededRandom(seed));
    expectClose(totalOf(bill), evaluation.cost);
  }
});

test.each(['degree', 'paper', 'classic', 'signed', 'directed', 'bipartite'])(
  'each kind of item adds up to its part of the breakdown, under %s weights',
  async (weights) => {
    for (const seed of range(10)) {
      const random = seededRandom(seed);
      const density = (u, v) => (weights === 'bipartite' && u % 2 === v % 2 ? 0 : 0.3);
      const graph = randomGraph(8 + 3 * seed, density, random, weights === 'directed');
      const edgeRelevance = seed % 3 ? undefined : random();
      const motifs = seed % 2 ? { triangle: 2 * random() } : undefined;
      const { evaluation, bill } = await itemised(graph, { weights, motifs, edgeRelevance }, random);
      const {
        splitEdges,
        nonEdgesInside,
        motifs: { triangle = 0 },
      } = evaluation.breakdown;
      const pairs = bill.charges.filter(({ ids }) => ids.length === 2);
      expectClose(sum(pairs.filter(({ isForCut }) => isForCut)), splitEdges);
      expectClose(sum(pairs.filter(({ isForCut }) => !isForCut)), nonEdgesInside);
      expectClose(sum(bill.charges.filter(({ ids }) => ids.length === 3)), triangle);
    }
  },
);

test('weights that put a price on every triple are refused', async () => {
  const settings = { weights: 'classic', motifs: { triangle: { otherWeight: 0.4 } } };
  await expect(pricesOf(randomGraph(8, 0.5, seededRandom(1)), settings)).rejects.toThrow(/otherWeight/);
});
