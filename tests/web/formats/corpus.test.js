import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readGraph } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { corpusFolder } from '../support/graphs.js';

const load = (name) => readFileSync(join(corpusFolder, 'formats', name));
const table = corpusFolder ? load('expected.tsv').toString().trim().split('\n').slice(1) : [];

describe.skipIf(!corpusFolder)('files as real tools wrote them', () => {
  test.each(table.map((row) => row.split('\t')))('%s', async (filename, nodes, edges, directed) => {
    const graph = await readGraph(load(filename), { filename });
    const pairs = graph.edges
      .filter(({ source, target }) => source !== target)
      .map(({ source, target }) => JSON.stringify([source, target].sort()));
    expect([graph.nodes.length, new Set(pairs).size]).toEqual([Number(nodes), Number(edges)]);
    if (directed !== 'unstated') expect(graph.directed).toBe(directed !== 'no');
    expect(await readGraph(gzipSync(load(filename)))).toEqual(graph);
  });
});
