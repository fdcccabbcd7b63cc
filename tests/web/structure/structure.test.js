import { cluster } from 'motif-clustering';
import { expect, test } from 'vitest';
import {
  corpus,
  corpusFolder,
  corpusNames,
  karate,
  randomGraph,
  range,
  seededRandom,
} from '../support/graphs.js';
import { erdosRenyi, heavyTailed } from '../support/noise.js';

const search = (graph, options) => cluster(graph, { method: 'search', ...options });
const planted = (inside, between) =>
  randomGraph(120, (u, v) => (u % 4 === v % 4 ? inside : between), seededRandom(1));

test.each([erdosRenyi, heavyTailed])(
  'random graphs have none, and a warning says so (%#)',
  async (generate) => {
    for (const seed of range(8)) {
      const { structure, warnings } = await search(generate(40 + 20 * seed, 3 + seed, seededRandom(seed)));
      expect([structure, warnings]).toEqual(['none', [expect.stringContaining('chance')]]);
    }
  },
);

test('a few heavy edges do not pass for structure, but weights that follow groups do', async () => {
  const random = seededRandom(1);
  const { edges } = erdosRenyi(150, 20, random);
  const weighted = (weight) => edges.map(([u, v]) => [u, v, weight(u, v)]);
  expect((await search(weighted(() => random() ** -0.7))).structure).toBe('none');
  expect((await search(weighted((u, v) => (u % 3 === v % 3 ? 20 : 1)))).structure).toBe('clear');
});

test('planted groups are clear or faint by their contrast', async () => {
  expect(await search(planted(0.5, 0.03))).toMatchObject({ structure: 'clear', warnings: [] });
  expect(await search(planted(0.3, 0.06))).toMatchObject({ structure: 'faint', warnings: [] });
});

test('it judges the communities that are returned', async () => {
  expect((await search(planted(0.5, 0.03), { resolution: 30 })).structure).toBe('none');
  expect((await search(planted(0.5, 0.03), { communities: 1 })).warnings).toEqual([
    expect.stringContaining('One community'),
  ]);
});

test.each([
  ['a small graph', karate(), {}],
  ['no edges', { nodes: range(50), edges: [] }, {}],
  ['signed weights', planted(0.5, 0.03), { weights: 'signed' }],
  ['cluster editing', planted(0.5, 0.03), { weights: 'classic' }],
  ['tuples', planted(0.5, 0.03), { tuples: [{ nodes: [1, 2], weight: 1 }] }],
])('it is null for %s', async (_name, graph, options) => {
  expect(await search(graph, options)).toMatchObject({ structure: null, warnings: [] });
});

test.runIf(corpusFolder)('every real graph of over 40 vertices with known groups has some', async () => {
  const names = ['graphs', 'labelled', 'circles'].flatMap(corpusNames);
  for (const name of names) {
    const graph = corpus(name);
    if (graph.truth && graph.nodes.length > 40)
      expect((await search(graph)).structure, name).toMatch(/clear|faint/);
  }
});
