import { overlap } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFolder, karate, randomGraph, range, seededRandom } from '../support/graphs.js';
import {
  bestKnownScores,
  bestScore,
  costOf,
  pairsAndTriples,
  scoreOf,
  scoreTerms,
  similarityTerms,
} from './oracle.js';

const club = { nodes: range(34).map((index) => index + 1), edges: karate() };

function expectRecount(result, terms, similarity) {
  const { membership, strengths, score } = result;
  expect(score).toBeCloseTo(scoreOf(terms, membership, similarity), 12);
  for (const [node, own] of membership) {
    own.forEach((community, rank) => {
      expect(result.communities[community]).toContain(node);
      const without = new Map(membership).set(node, own.toSpliced(rank, 1));
      expect(strengths.get(node)[rank]).toBeCloseTo(score - scoreOf(terms, without, similarity), 12);
    });
  }
}

function randomSimilarities(count, random) {
  const weight = () => [0, 1, random(), random()][Math.floor(4 * random())];
  const { nodes, edges } = randomGraph(count, 0.3, random);
  const tuples = [...pairsAndTriples(nodes)]
    .filter((tuple) => random() < (tuple.length === 2 ? 0.5 : 0.15))
    .map((tuple) => ({ nodes: tuple.toReversed(), weight: weight(), relevance: 0.5 + random() }));
  return { graph: { nodes, edges: edges.map((edge) => [...edge, weight()]) }, tuples };
}

describe("the paper's score", () => {
  test('karate has only vertex 3 in both communities', async () => {
    const result = await overlap(club, { communities: 2 });
    expect(result.score).toBeCloseTo(0.803072, 6);
    expect(club.nodes.filter((node) => result.membership.get(node).length !== 1)).toEqual([3]);
    expect(result.communities[1]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22]);
    expect(result).toMatchObject({
      unassigned: [],
      cost: null,
      curve: null,
      stoppedBy: 'converged',
      warnings: [],
    });
  });

  test('karate leaves five vertices out when it may', async () => {
    const { score, unassigned } = await overlap(club, { communities: 2, allowUnassigned: true });
    expect(score).toBeCloseTo(0.824008, 6);
    expect(unassigned).toHaveLength(5);
  });

  test.each(range(48))('reaches the brute-force optimum, case %i', async (seed) => {
    const random = seededRandom(seed);
    const communities = [1, 2, 2, 3][seed % 4];
    const graph = randomGraph([9, 7, 6, 5][seed % 4], 0.25 + 0.5 * random(), random);
    const aim = [{}, { motifs: 'edges' }, { rewards: { nonEdge: 2 * random(), triangle: random() } }][
      seed % 3
    ];
    const options = { communities, allowUnassigned: seed >= 24, ...aim };
    const { score } = await overlap(graph, options);
    expect(score).toBeCloseTo(bestScore(graph.nodes, scoreTerms(graph, aim), options), 10);
  });

  test.each([
    { communities: 5 },
    { communities: 70, motifs: 'edges', allowUnassigned: true },
    { communities: 7, method: 'paper', rewards: { edge: 3, nonTriangle: 0.5 } },
    { communities: 66, method: 'paper', rounds: 3 },
  ])('the score and the strengths equal a recount with %j', async (options) => {
    const graph = randomGraph(options.communities > 64 ? 11 : 15, 0.5, seededRandom(options.communities));
    expectRecount(await overlap(graph, options), scoreTerms(graph, options));
  });

  test('enough communities represent the graph exactly, and that is a proof', async () => {
    const result = await overlap(club, { communities: 1452 });
    expect(result).toMatchObject({ score: 1, stoppedBy: 'proved' });
    expect(scoreOf(scoreTerms(club), result.membership)).toBe(1);
  });

  test.runIf(corpusFolder).each(Object.entries(bestKnownScores))(
    '%s reaches its best known scores',
    async (name, [communities, ...scores]) => {
      for (const [index, known] of scores.entries()) {
        const { score } = await overlap(corpus(`graphs/${name}`), {
          communities,
          allowUnassigned: index === 1,
        });
        expect(score).toBeGreaterThan(known - 5e-7);
      }
    },
  );
});

describe("the method 'paper'", () => {
  const scoresAt = async (options) => {
    const runs = range(9).map((seed) => overlap(club, { communities: 2, method: 'paper', seed, ...options }));
    return (await Promise.all(runs)).map(({ score }) => score).sort();
  };

  test('takes n·ln n rounds and μ = M', async () => {
    const { settings } = await overlap(club, { communities: 3, method: 'paper' });
    expect(settings).toMatchObject({ rounds: 120, mu: 3 });
  });

  test("needs many more rounds to reach the paper's result", async () => {
    expect((await scoresAt({}))[4]).toBeLessThan(0.79);
    expect((await scoresAt({ rounds: 12_000 }))[8]).toBeCloseTo(0.803072, 6);
  });

  test('wanders when μ is small', async () => {
    expect((await scoresAt({ rounds: 2000, mu: 1e-6 }))[8]).toBeLessThan(0.75);
  });
});

describe.each(['intersection', 'jaccard'])('given similarities, under %s', (similarity) => {
  test.each(range(16))('reach the brute-force optimum, case %i', async (seed) => {
    const communities = 2 + (seed % 2);
    const { graph, tuples } = randomSimilarities(8 - communities, seededRandom(seed));
    const otherPairs = seed & 2 ? 'ignored' : 'dissimilar';
    const options = { communities, tuples, similarity, otherPairs, allowUnassigned: seed >= 8 };
    const { score } = await overlap(graph, options);
    expect(score).toBeCloseTo(bestScore(graph.nodes, similarityTerms(graph, options), options), 10);
  });

  test.each([4, 70])('have a cost and strengths that equal a recount, with M = %i', async (communities) => {
    const { graph, tuples } = randomSimilarities(10, seededRandom(communities));
    const result = await overlap(graph, { communities, tuples, similarity, restarts: 2 });
    const terms = similarityTerms(graph, { tuples });
    expect(result.cost).toBeCloseTo(costOf(terms, result.membership, similarity), 10);
    expectRecount(result, terms, similarity);
  });

  test('give back the sets that they came from, and their number, with no edges at all', async () => {
    const sets = [[0], [1], [2], [3], [0, 1], [2, 3], [1, 2]];
    const truth = new Map(range(28).map((node) => [node, sets[node % sets.length]]));
    const tuples = [...pairsAndTriples(range(28))]
      .filter((nodes) => nodes.length === 2)
      .map((nodes) => ({ nodes, weight: costOf([{ nodes, weight: 0 }], truth, similarity) }));
    const result = await overlap([], { tuples, similarity });
    expect(result).toMatchObject({ cost: 0, score: 1, stoppedBy: 'proved', settings: { communities: 4 } });
    expect(result.communities.map((community) => community.length)).toEqual([12, 12, 8, 8]);
  });
});

test('repeats of a tuple are merged, with a warning', async () => {
  const tuples = [
    { nodes: ['a', 'b'], weight: 1, relevance: 3 },
    { nodes: ['b', 'a'], weight: 0 },
  ];
  const { communities, cost, warnings } = await overlap([], { communities: 2, tuples });
  expect({ communities, cost }).toEqual({ communities: [['a', 'b']], cost: 1 });
  expect(warnings).toEqual([expect.stringContaining('1 repeated tuple')]);
});
