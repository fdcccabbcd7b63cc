import { sweep } from 'motif-clustering';
import { expect, test } from 'vitest';
import { costOf, labelsOf, leastCost, scaleOf, termsOf } from '../support/equation.js';
import { karate, randomGraph, range, seededRandom } from '../support/graphs.js';
import { problem } from '../support/problems.js';

const intervalAt = ({ partitions }, value) => partitions.find(({ from, to }) => from <= value && value <= to);
const sizes = ({ communities }) => communities.map((community) => community.length);

function expectTiling({ partitions, settings }) {
  const [from, to] = settings.range;
  expect([...partitions.map((part) => part.from), to]).toEqual([from, ...partitions.map((part) => part.to)]);
  expect(partitions.filter((part) => !(part.from < part.to))).toEqual([]);
  expect(new Set(partitions.map((part) => JSON.stringify(part.communities))).size).toBe(partitions.length);
}

function settingsAt({ motif, ...settings }, value) {
  if (!motif) return { ...settings, resolution: value };
  return {
    ...settings,
    motifs: { ...settings.motifs, [motif]: { ...settings.motifs[motif], relevance: value } },
  };
}

test.each(['resolution', 'relevance'])(
  'each partition is optimal throughout its interval of %s',
  async (parameter) => {
    let changes = 0;
    for (const seed of range(25)) {
      const { graph, options } = problem('mixed motifs and tuples', seed);
      const { motifs, tuples } = options;
      const fixed = parameter === 'relevance' && { resolution: 0.5, motif: Object.keys(motifs)[0] };
      const weights = seed % 2 ? 'degree' : 'paper';
      const result = await sweep(graph, { weights, motifs, tuples, ...fixed, method: 'exact' });
      expectTiling(result);
      expect(result.stoppedBy).toBe('proved');
      for (const partition of result.partitions) {
        for (const value of [partition.from, partition.to]) {
          const terms = termsOf(graph, settingsAt(result.settings, value));
          const excess = costOf(terms, labelsOf(partition)) - leastCost(terms, graph.nodes.length);
          expect(excess, `seed ${seed} at ${value}`).toBeLessThanOrEqual(1e-6 * scaleOf(terms));
        }
      }
      changes += result.partitions.length - 1;
    }
    expect(changes).toBeGreaterThan(10);
  },
);

test.each(['directed weights', 'bipartite weights', 'edge relevances'])(
  'so it is under %s',
  async (family) => {
    const proved = [];
    for (const seed of range(25)) {
      const { graph, options } = problem(family, seed);
      const { resolution, ...fixed } = options;
      if (resolution === undefined) continue;
      const result = await sweep(graph, { ...fixed, method: 'exact' });
      expectTiling(result);
      for (const partition of result.partitions) {
        const terms = termsOf(graph, settingsAt(result.settings, (partition.from + partition.to) / 2));
        const excess = costOf(terms, labelsOf(partition)) - leastCost(terms, graph.nodes.length);
        expect(excess, `seed ${seed}`).toBeLessThanOrEqual(1e-6 * scaleOf(terms));
        proved.push(partition.optimal);
      }
    }
    // A proof is relative to the cost, which on a small graph may fall to 0 within an interval.
    expect(proved.filter(Boolean).length).toBeGreaterThan(0.8 * proved.length);
  },
);

test('an interval in which the cost falls to 0 is proved', async () => {
  const edges = [
    [1, 2],
    [2, 3],
    [1, 3],
    [3, 4],
    [4, 5],
    [5, 6],
    [4, 6],
  ];
  const { partitions, warnings } = await sweep(edges, { range: [0.1, 3], motifs: {}, method: 'exact' });
  expect(partitions.map(({ communities }) => communities.length).slice(0, 2)).toEqual([1, 2]);
  expect([partitions.every(({ optimal }) => optimal), warnings]).toEqual([true, []]);
});

test("finds the paper's partitions of karate", async () => {
  const byResolution = await sweep(karate(), { weights: 'paper', range: [0.1, 0.5] });
  expect(sizes(intervalAt(byResolution, 0.2))).toEqual([17, 17]);
  expect(sizes(intervalAt(byResolution, 0.25))).toEqual([17, 16, 1]);
  const byRelevance = await sweep(karate(), {
    weights: 'paper',
    resolution: 0.2,
    parameter: 'relevance',
    range: [0, 50],
  });
  expect(sizes(intervalAt(byRelevance, 1))).toEqual([17, 17]);
  expect(sizes(intervalAt(byRelevance, 4))).toEqual([33, 1]);
  expect(byRelevance.partitions.some((partition) => partition.optimal)).toBe(false);
});

test.each([{}, { parameter: 'relevance' }])('the settings of %j give the same sweep', async (options) => {
  const result = await sweep(karate(), options);
  expectTiling(result);
  expect(await sweep(karate(), JSON.parse(JSON.stringify(result.settings)))).toEqual(result);
});

test('says when it stopped early, and reports only its own progress', async () => {
  const phases = new Set();
  const capped = await sweep(karate(), { maxSolves: 3, onProgress: ({ phase }) => phases.add(phase) });
  expect(capped.warnings).toEqual([expect.stringContaining('3 solves')]);
  expect([...phases]).toEqual(['sweep']);
  const hurried = await sweep(randomGraph(400, 0.05, seededRandom(1)), { timeLimitMs: 5 });
  expectTiling(hurried);
  expect(hurried.stoppedBy).toBe('time');
});

test('an empty graph has one partition throughout', async () => {
  expect((await sweep([])).partitions).toMatchObject([{ communities: [] }]);
});

test.each([
  [{ range: [2, 1] }, /'range'/],
  [{ resolution: 1 }, /'resolution' is what this sweep varies/],
  [{ weights: 'classic' }, /no resolution/],
  [{ weights: 'paper', range: [0, 9] }, /too high/],
  [{ motif: 'wedge' }, /Name one of: triangle/],
  [{ method: 'pivot' }, /'method'/],
])('the options %j are refused by name', async (options, message) => {
  await expect(sweep(karate(), options)).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringMatching(message),
  });
});

test('signed weights have no resolution, and the refusal says what can be swept', async () => {
  const edges = [
    [1, 2, -1],
    [2, 3, 1],
  ];
  await expect(sweep(edges)).rejects.toThrow(/no resolution to sweep. Set 'parameter' to 'relevance'/);
  const { partitions } = await sweep(edges, { parameter: 'relevance', motifs: { wedge: 1 } });
  expect(partitions[0].communities).toEqual([[2, 3], [1]]);
});

test('constraints are refused, with a remedy', async () => {
  await expect(sweep([[1, 2]], { constraints: { count: 2 } })).rejects.toThrow(
    /not take 'constraints'.*`cluster`/,
  );
});
