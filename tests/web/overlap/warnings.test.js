// Under the paper's score.
import { overlap } from 'motif-clustering';
import { expect, test } from 'vitest';
import { karate, randomGraph, range, seededRandom } from '../support/graphs.js';
import { fromCliques } from './oracle.js';
import { plantedCover } from './planted.js';

const warningsOf = async (graph, options) => (await overlap(graph, { restarts: 1, ...options })).warnings;
const sparse = plantedCover({ count: 300, sizes: [15, 25], degrees: [8, 16], shared: 0, mixing: 0.3 });

test('swollen communities name the remedy, and true overlap does not', async () => {
  const swollen = expect.stringMatching(/swollen.*weights: 'degree'/);
  expect(await warningsOf(sparse, { communities: sparse.truth.length })).toEqual([swollen]);
  expect(await warningsOf(karate(), { communities: 2 })).toEqual([]);
  expect(await warningsOf(fromCliques(range(9), [0, 9, 10], [1, 11, 12]), { communities: 3 })).toEqual([]);
});

test('one community is no evidence of structure, unless it was asked for', async () => {
  const noise = randomGraph(100, 0.2, seededRandom(1));
  expect(await warningsOf(noise)).toEqual([expect.stringContaining('no evidence of structure')]);
  expect(await warningsOf(noise, { communities: 1 })).toEqual([]);
});

test('a giant community at the time limit is blamed on the time', async () => {
  const result = await overlap(sparse, { timeLimitMs: 1e-6 });
  expect(result.communities).toHaveLength(1);
  // On a busy machine the call also says that it overran.
  expect(result.warnings.filter((warning) => !warning.startsWith('Took'))).toEqual([
    expect.stringMatching(/time limit.*300 of the 300 vertices/),
  ]);
});

test('a community in pieces gets only the remedies that are open', async () => {
  const graph = fromCliques(range(8), [8, 9, 10, 11, 12, 13], [14, 15]);
  const [given] = await warningsOf(graph, { communities: 2 });
  expect(given).toMatch(/not connected: 2 members.*More `communities`.*allowUnassigned/);

  const ego = [...sparse.edges, [300, 301], [302, 303]];
  const chosen = (await warningsOf(ego)).find((warning) => warning.includes('not connected'));
  expect(chosen).toMatch(/4 members.*weights: 'degree'/);
  expect(chosen).not.toContain('More');
  expect(await warningsOf(ego, { weights: 'degree' })).toEqual([]);
});
