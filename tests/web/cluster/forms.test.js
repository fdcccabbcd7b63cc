// Graphs as other libraries hold them. The stand-ins have the shapes of Cytoscape 3, ngraph.graph 20 and vis-data 8.
import Graphology from 'graphology';
import { cluster, cover, overlap, readResult, sweep, writeResult } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { vertexAttributes } from '../../../web/graph/attributes.ts';
import { toNetwork } from '../../../web/view/content/network.ts';
import { sketch } from '../formats/support.js';
import { karate } from '../support/graphs.js';

/** The graph that the solvers see, by way of a saved result. */
async function seen(graph) {
  const result = await cluster(graph);
  const saved = await readResult(await writeResult(result, { format: 'json', graph }));
  return { sketch: sketch(saved.graph), warnings: result.warnings };
}

const people = ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id.toUpperCase(), team: id < 'c' ? 1 : 2 }));
const ties = [
  { source: 'a', target: 'b', weight: 2 },
  { source: 'b', target: 'c', weight: 0.5 },
];
const triples = ties.map(Object.values);
const wrapped = (items) => items.map((data) => ({ data }));

const element = (data) => ({
  id: () => data.id,
  data: () => data,
  source() {},
  isEdge: () => 'source' in data,
  group: () => ('source' in data ? 'edges' : 'nodes'),
});
const collection = (items) => ({
  jsons: () => wrapped(items),
  toArray: () => items.map(element),
  nodes() {},
  edges() {},
  [Symbol.iterator]: () => items.map(element).values(),
});
const dataSet = (items) => ({
  length: items.length,
  get: () => items,
  getIds: () => items.map(({ id }) => id),
});
const visEdges = ties.map(({ source, target, weight }) => ({ from: source, to: target, value: weight }));

/** Like ngraph's own, a visit ends when the visitor returns anything true. */
const ngraph = {
  forEachNode: (visit) => people.some(({ id, ...data }) => visit({ id, data, links: new Set() })),
  forEachLink: (visit) => triples.some(([fromId, toId, weight]) => visit({ fromId, toId, data: { weight } })),
};

function graphology(type) {
  const graph = new Graphology({ type });
  for (const { id, ...attributes } of people) graph.addNode(id, attributes);
  for (const { source, target, weight } of ties) graph.addEdge(source, target, { weight });
  return graph;
}

describe.each([
  [
    'a Cytoscape instance',
    () => ({ elements: () => collection([...people, ...ties]), nodes() {}, edges() {} }),
  ],
  ['a Cytoscape collection', () => collection([...ties, ...people])],
  ['two collections', () => ({ nodes: collection(people), edges: collection(ties) })],
  ['an array of its elements', () => collection([...people, ...ties]).toArray()],
  ['its JSON', () => ({ elements: { nodes: wrapped(people), edges: wrapped(ties) }, data: {}, zoom: 1 })],
  ['its flat JSON', () => ({ elements: wrapped([...people, ...ties]) })],
  ["its elements' JSON", () => wrapped([...people, ...ties])],
  ['its two lists', () => ({ nodes: wrapped(people), edges: wrapped(ties) })],
  ['ngraph', () => ngraph],
  ['graphology', () => graphology('undirected')],
  ["graphology's export", () => graphology('undirected').export()],
  ['vis', () => ({ nodes: people, edges: visEdges })],
  ["vis's data sets", () => ({ nodes: dataSet(people), edges: dataSet(visEdges) })],
  [
    'rows of two tables',
    () => ({
      nodes: people.map(({ id, ...rest }) => ({ Id: id, ...rest })),
      links: triples.map(([u, v, weight]) => ({ '\ufeffSource': u, ' Target': v, WEIGHT: ` ${weight}` })),
    }),
  ],
  ['sets', () => ({ nodes: new Set(people), edges: new Set(ties) })],
  ['iterators', () => ({ nodes: people.values(), edges: triples.values() })],
  ['columns', () => ({ nodes: people, sources: ['a', 'b'], targets: ['b', 'c'], weights: [2, 0.5] })],
  [
    'typed columns of positions',
    () => ({
      nodes: people,
      sources: Uint8Array.of(0, 1),
      targets: [1, 2],
      weights: Float32Array.of(2, 0.5),
    }),
  ],
  [
    'a matrix',
    () => ({ nodes: people, matrix: [[0, 2, 0, 0], [2, 0, 0.5, 0], [0, 0.5, 0, 0], new Float64Array(4)] }),
  ],
])('%s', (_, make) => {
  test('is solved and written', async () => {
    expect(await seen(make())).toEqual({ sketch: 'A-B:2 B-C:0.5 | D', warnings: [] });
  });

  test('gives its attributes, and is then drawn', () => {
    const graph = make();
    expect([...vertexAttributes(graph)]).toEqual(people.map(({ id, ...rest }) => [id, rest]));
    const links = toNetwork(graph).links.map(({ source, target, weight }) => [
      source.name,
      target.name,
      weight,
    ]);
    expect(links.join(' ')).toBe('A,B,2 B,C,0.5');
  });
});

const square = (text) => text.split(' ').map((row) => [...row].map(Number));

test.each([
  [graphology('directed').export(), 'A>B:2 B>C:0.5 | D'],
  [
    [
      { from: 1, to: 2, arrows: 'to' },
      { from: 2, to: 3, arrows: { from: { enabled: true } } },
    ],
    '1>2 3>2',
  ],
  [
    [
      { from: 1, to: 2, arrows: 'to' },
      { from: 2, to: 3, value: 4 },
    ],
    '1>2 2>3:2 3>2:2',
  ],
  [[{ from: 1, to: 2, arrows: 'to, from' }], '1-2'],
  [{ edges: [{ from: 1, to: 2, arrows: 'to' }], directed: false }, '1-2'],
  [[{ Source: 'a', Target: 'b', Type: 'Directed' }], 'a>b'],
  [[{ source: 'a', target: 'b', Weight: '3' }], 'a-b:3'],
  [{ matrix: square('011 100 100') }, '0-1 0-2'],
  [{ matrix: square('000 200 030') }, '1-0:2 2-1:3'],
  [{ matrix: square('010 001 100') }, '0>1 1>2 2>0'],
  [{ matrix: square('01 10'), directed: true }, '0>1 1>0'],
  [{ sources: [5], targets: [7] }, '5-7'],
  [new Map([['a', 'b']]), 'a-b'],
  [dataSet(visEdges), 'a-b:2 b-c:0.5'],
])('%j is %s', async (graph, expected) => {
  expect((await seen(graph)).sketch).toBe(expected);
});

test('a mixed graphology graph and its export are the same arcs', async () => {
  const graph = graphology('mixed');
  graph.addUndirectedEdge('c', 'd', { weight: 3 });
  for (const form of [graph, graph.export()])
    expect((await seen(form)).sketch).toBe('A>B:2 B>C:0.5 C>D:1.5 D>C:1.5');
});

test.each([
  [{ Id: '1', Source: '1', Target: '2', Calls: '4' }, /"Calls" was not read/],
  [{ Source: 'a', Target: '' }, /Blank ends/],
])('the row %j gets a warning', async (row, warning) => {
  expect((await cluster([row])).warnings).toEqual([expect.stringMatching(warning)]);
});

test('a blank weight among others gets a warning', async () => {
  const rows = [
    { Source: 'a', Target: 'b', Weight: '2' },
    { Source: 'b', Target: 'c', Weight: '' },
  ];
  expect(await seen(rows)).toEqual({
    sketch: 'a-b:2 b-c',
    warnings: [expect.stringMatching(/^1 .*blank weight/)],
  });
});

test.each([
  ['011 101 110', true],
  ['023 204 340', true],
  ['012 304 560', true],
  ['015 123 021', false],
])('the bare array %s warns that it may be a matrix: %s', async (rows, warns) => {
  const doubts = async (graph) => (await cluster(graph)).warnings.some((text) => text.includes('{ matrix }'));
  expect(await doubts(square(rows))).toBe(warns);
  expect(await doubts({ edges: square(rows) })).toBe(false);
});

test.each([
  [square('0111 1011 1101 1110'), /\{ matrix \}/],
  [{ matrix: square('01 1') }, /Row 1 .* 1 entries, not 2/],
  [
    {
      matrix: [
        [0, null],
        [1, 0],
      ],
    },
    /null at \[0\]\[1\]/,
  ],
  [{ matrix: square('01 10'), nodes: ['a'] }, /1 `nodes`.* 2 rows/],
  [{ sources: [1, 2], targets: [2, 3], weights: [1] }, /2 `sources` but 1 `weights`/],
  [{ sources: [1] }, /`targets` is undefined/],
  [[{ Source: 'a', Target: 'b', Weight: '1,5' }], /weight "1,5"/],
  [[{ left: 'a', right: 'b' }], /source undefined/],
  ['a b', /The graph is "a b"/],
])('%j is refused', async (graph, message) => {
  await expect(cluster(graph)).rejects.toMatchObject({
    code: 'INVALID_GRAPH',
    message: expect.stringMatching(message),
  });
});

describe('a generator', () => {
  function* generate(edges) {
    yield* edges;
  }

  test('gives the same graph to every call', async () => {
    const weighted = karate().map((edge, index) => (index % 3 ? [...edge, index] : edge));
    const edges = generate(weighted);
    const expected = await cluster(weighted);
    expect(await cluster(edges)).toEqual(expected);
    expect(await cluster({ edges })).toEqual(expected);
  });

  test('that was refused is not taken for an empty graph afterwards', async () => {
    const edges = generate([[1, 2], [3]]);
    await expect(cluster(edges)).rejects.toThrow(/Edge 1/);
    await expect(cluster(edges)).rejects.toThrow(/Edge 1/);
  });
});

// The reading benchmark tries these and the slower limits in a small heap.
test.each([
  ['edges', () => ({ sources: new Uint8Array(2e8), targets: new Uint8Array(2e8) })],
  ['rows', () => ({ matrix: Array(1e6).fill(new Uint8Array(1e6)) })],
])('too many %s are refused', async (what, make) => {
  await expect(cluster(make())).rejects.toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining(` ${what}`),
  });
  expect((await cluster([[1, 2]])).communities).toHaveLength(1);
});

test.each([
  ['cluster', cluster, ['margins', 'membership']],
  ['overlap', (graph) => overlap(graph, { communities: 2 }), ['membership']],
  ['cover', cover, ['features']],
  ['sweep', sweep, ['membership']],
])('JSON.stringify keeps every Map of a result of %s', async (name, solve, expected) => {
  const graph = [...karate(), [1, '__proto__']];
  const result = await solve(graph);
  const results = [result];
  if (name !== 'sweep')
    results.push((await readResult(await writeResult(result, { format: 'json', graph }))).result);
  for (const each of results) {
    const found = [];
    const compare = (value, printed, key) => {
      if (value instanceof Map) {
        found.push(key);
        expect(Object.keys(printed)).toHaveLength(35);
        for (const [id, entry] of value) expect(printed[id]).toEqual(entry);
      } else if (typeof value === 'object' && value !== null) {
        for (const [field, inner] of Object.entries(value)) compare(inner, printed[field], field);
      }
    };
    compare(each, JSON.parse(JSON.stringify(each)));
    expect(found).toEqual(expect.arrayContaining(expected));
  }
});
