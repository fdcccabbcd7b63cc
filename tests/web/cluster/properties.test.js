import { cluster } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { costOf, labelsOf, leastCost, modularityOf, scaleOf, sum, termsOf } from '../support/equation.js';
import { range } from '../support/graphs.js';
import { familyNames, problem } from '../support/problems.js';
import { wholeLpValue } from '../support/whole-lp.js';

const SEEDS = range(Number(process.env.MOTIF_SEEDS ?? 90));
const METHODS = ['auto', 'exact', 'search', 'lp-rounding', 'pivot'];

function expectNear(actual, expected, slack, what) {
  expect(Math.abs(actual - expected), `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(slack);
}

function expectRecount(result, terms, slack, where) {
  const labels = labelsOf(result);
  const paid = (source, sign = 0) =>
    costOf(
      terms.filter((term) => term.source === source && term.coefficient * sign >= 0),
      labels,
    );
  const { splitEdges, nonEdgesInside, motifs, tuples } = result.breakdown;
  expectNear(result.cost, costOf(terms, labels), slack, `${where}, cost`);
  expectNear(splitEdges, paid('pairs', 1), slack, `${where}, splitEdges`);
  expectNear(nonEdgesInside, paid('pairs', -1), slack, `${where}, nonEdgesInside`);
  expectNear(tuples, paid('tuples'), slack, `${where}, tuples`);
  expect(Object.keys(motifs)).toEqual(Object.keys(result.settings.motifs));
  for (const name in motifs) expectNear(motifs[name], paid(`motif ${name}`), slack, `${where}, ${name}`);

  if (['paper', 'classic'].includes(result.settings.weights)) {
    const constant = sum(terms.map((term) => term.constant));
    expectNear(result.objective, result.cost + constant, 1e-9, `${where}, objective`);
  } else {
    expect(result.objective).toBeNull();
  }
}

function expectMargins(result, terms, slack, where) {
  const labels = labelsOf(result);
  const cost = costOf(terms, labels);
  for (const [vertex, own] of labels.entries()) {
    const places = range(result.communities.length + (result.communities[own].length > 1 ? 1 : 0));
    const costs = places
      .filter((place) => place !== own)
      .map((place) => costOf(terms, labels.with(vertex, place)));
    expectNear(result.margins.get(vertex), Math.min(...costs) - cost, slack, `${where}, margin of ${vertex}`);
  }
}

function expectCertificate(result, least, slack, where) {
  const { cost, lowerBound, gap, optimal, stoppedBy } = result;
  expect(cost, where).toBeGreaterThanOrEqual(least - slack);
  if (optimal) expectNear(cost, least, slack + 1e-6 * cost, `${where}, called optimal`);
  expect(stoppedBy === 'proved', where).toBe(optimal);
  if (lowerBound === null) {
    expect([gap, optimal], where).toEqual([null, false]);
  } else {
    expect(lowerBound, `${where}, lowerBound`).toBeLessThanOrEqual(Math.min(cost, least + slack));
    expectNear(gap * cost, cost - lowerBound, slack, `${where}, gap`);
  }
}

describe.each(familyNames)('%s', (family) => {
  test('every method agrees with a recount and with brute force', async () => {
    for (const seed of SEEDS) {
      const { graph, options } = problem(family, seed);
      const results = await Promise.all(
        METHODS.map((method) => cluster(graph, { ...options, method, seed })),
      );
      const terms = termsOf(graph, results[0].settings);
      const slack = 1e-11 * scaleOf(terms);
      const least = leastCost(terms, graph.nodes.length);
      for (const result of results) {
        const { method } = result.settings;
        const where = `seed ${seed}, ${method}`;
        expect(
          result.communities.flat().sort((a, b) => a - b),
          where,
        ).toEqual(graph.nodes);
        expectRecount(result, terms, slack, where);
        expectCertificate(result, least, slack, where);
        expect(result.lowerBound === null, where).toBe(method === 'search' || method === 'pivot');
        if (method === 'exact') expect(result.optimal, where).toBe(true);
        if (method === 'pivot') expectMargins(result, terms, slack, where);
        if (result.modularity === null) continue;
        const modularity = modularityOf(graph, result.settings, labelsOf(result));
        expectNear(result.modularity, modularity, 1e-9, `${where}, modularity`);
      }
    }
  });

  // HiGHS works to absolute tolerances.
  test.skipIf(family === 'extreme scales')("the LP value is that of the paper's whole LP", async () => {
    for (const seed of SEEDS.slice(0, SEEDS.length / 4)) {
      const { graph, options } = problem(family, seed);
      const { lowerBound, settings } = await cluster(graph, { ...options, method: 'lp-rounding' });
      const terms = termsOf(graph, settings);
      expectNear(lowerBound, wholeLpValue(terms, graph.nodes), 1e-7 * scaleOf(terms), `seed ${seed}`);
    }
  });
});

test('a tiny cost is proved, until it is too small to scale and gets a warning', async () => {
  const path = (weight) => range(3).map((vertex) => [vertex, vertex + 1, weight]);
  const options = { resolution: 1, motifs: {}, method: 'exact' };
  expect(await cluster(path(1e-250), options)).toMatchObject({ optimal: true, warnings: [] });
  const { optimal, lowerBound, warnings } = await cluster(path(1e-300), options);
  expect([optimal, lowerBound]).toEqual([false, 0]);
  expect(warnings.join()).toMatch(/too near 0/);
});

test('rounding stays within 9 times the LP value, for probability weights on pairs and triples', async () => {
  let rounded = 0;
  for (const seed of range(400)) {
    const { graph, options } = problem('edges and triangles', seed);
    if (options.weights === 'degree') continue;
    const { objective, cost, lowerBound } = await cluster(graph, { ...options, method: 'lp-rounding', seed });
    expect(objective, `seed ${seed}`).toBeLessThanOrEqual(9 * (objective - cost + lowerBound) + 1e-9);
    if (cost > lowerBound + 1e-6) rounded++;
  }
  expect(rounded).toBeGreaterThan(20);
});
