import { cluster } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFolder, corpusNames } from '../support/graphs.js';

describe.runIf(corpusFolder)("'exact' proves the published optimum", () => {
  const instances = (folder, weights) =>
    corpusFolder ? corpusNames(folder).map((name) => [name, weights]) : [];

  test.each([...instances('editing', 'classic'), ...instances('partitioning', 'signed')])(
    'of %s',
    async (name, weights) => {
      const graph = corpus(name);
      // After a single restart the search is often wrong, which the bound then has to expose.
      const result = await cluster(graph, { weights, method: 'exact', restarts: 1 });
      expect(result).toMatchObject({ cost: graph.optimum, lowerBound: graph.optimum, optimal: true });
    },
  );

  test.each([
    ['karate', 0.41979],
    ['dolphins', 0.52852],
    ['lesmis', 0.56001],
    ['polbooks', 0.52724],
    ['football', 0.60457],
    ['jazz', 0.44514],
  ])('modularity of %s', async (name, modularity) => {
    const result = await cluster(corpus(`graphs/${name}`), { method: 'exact', resolution: 1, motifs: {} });
    expect(result.optimal).toBe(true);
    expect(result.modularity).toBeCloseTo(modularity, 5);
  });
});
