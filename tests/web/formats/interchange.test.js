// The formats of Cytoscape, GUESS, NetDraw, yEd and Infomap, and what other tools add to the common ones.
import { cluster, readGraph, writeResult } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { read, refusal, sketch } from './support.js';

const attributesOf = async (text, options) =>
  (await readGraph(text, options)).nodes.map((node) => node.attributes);

function reads(filename, cases) {
  test.each(cases)('%j is %s', async (text, expected, warning) => {
    const graph = await readGraph(text, { filename });
    expect(sketch(graph)).toBe(expected);
    expect(graph.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
}

function refuses(filename, cases) {
  test.each(cases)('%j is refused', async (text, message) => {
    expect(await refusal(readGraph(text, { filename }))).toMatch(message);
  });
}

describe('SIF', () => {
  reads('genes.sif', [
    ['z\na binds b c\nb binds c\n', 'a-b a-c b-c | z'],
    ['New York\troad to\tSan Jose\t\nOslo\t\t\nRome\troad to\n', 'New York-San Jose | Oslo Rome'],
    ['1 pp 2\n2 pd 3 4\n', '1-2 2-3 2-4', /2 kinds/],
    ['source\tinteraction\ttarget\na\tpp\tb\n', 'a-b'],
    [
      'PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tPUBMED\na\tpp\tb\t17\n\nPARTICIPANT\tPARTICIPANT_TYPE\tNAME\na\tProtein\tA\n',
      'a-b',
      /after the third/,
    ],
  ]);
  refuses('genes.sif', [
    ['a b\nb c\n', /^AMBIGUOUS_FILE Line 1.*'edgelist'/],
    ['a pp b 0.9\nb pp c 1\n', /^AMBIGUOUS_FILE Line 1: "0.9"/],
    ['a b 3\nb c 1\n', /^AMBIGUOUS_FILE Line 1: "3"/],
  ]);
  reads(undefined, [['a pp b c\nb pp c\nz', 'a-b a-c b-c | z']]);
});

describe('GDF', () => {
  reads(undefined, [
    ['nodedef>name\na\n#tag\nz\nedgedef>node1,node2\na,#tag\n', 'a-#tag | z'],
    [
      `nodedef> name VARCHAR(32), label VARCHAR\n1,'Lee, O'Ann'\n2, "say ""hi"""\n3,'t Hooft\nedgedef> node1,node2\n1,2\n2,3`,
      `Lee, O'Ann-say "hi" say "hi"-'t Hooft`,
    ],
    [
      "edgedef>node1,node2,color,directed BOOLEAN,weight DOUBLE default 4\na,b,'1,2,3',true,2\nb,c,,true,",
      'a>b:2 b>c:4',
    ],
    ['edgedef>id,node2,node1,directed\ne,a,b,true', 'b>a'],
    ['nodedef>name,team\na,x,y\nedgedef>node1,node2\na,a', 'a-a', /Line 2.*shifted/],
  ]);
  refuses(undefined, [
    ['edgedef>node1,node2,weight\nLee, Ann,b,2', /^INVALID_FILE Line 2.*quotes/],
    ['nodedef>name\na', /edgedef>/],
    ['edgedef>node1,node2\na', /Line 2.*two vertices/],
  ]);

  test('attributes have their declared types', async () => {
    const text =
      "nodedef>name,zip VARCHAR,home town VARCHAR default 'Oslo',age TINYINT,on BOOLEAN\na,007,,3,false\nedgedef>node1,node2\na,a";
    expect(await attributesOf(text)).toEqual([{ zip: '007', 'home town': 'Oslo', age: 3, on: false }]);
  });
});

describe('VNA', () => {
  const relations = '*Tie data\nfrom to talk trust\na b 1 0\nb c 0 2\nc d 0 0\n';
  reads(undefined, [
    [
      '*tie data\nFROM TO talk strength\n"a b" c 1 3\nc d 1 0\n*Tie properties\nFROM TO size\nc e 9',
      'a b>c:3 | d',
    ],
    ['*Tie data\nfrom\tto\tcalls\nAnn Lee\tBo\t2', 'Ann Lee>Bo:2', /"calls"/],
    [relations, 'a>b b>c | d', /"talk", "trust"/],
  ]);
  refuses(undefined, [
    ['*Tie data\nfrom to\nAnn Lee Bo', /Line 3.*quotes/],
    ['*Node data\nID\na\nb\n*Tie data\na b\nb a', /no header/],
  ]);

  test('`weight` picks a relation, or none', async () => {
    expect(await read(relations, { weight: 'trust' })).toBe('b>c:2 | a d');
    expect(await read('*Tie data\nfrom to strength\na b 2\nb c 0', { weight: false })).toBe('a>b | c');
    expect(await refusal(readGraph(relations, { weight: 'love' }))).toMatch(/^INVALID_OPTION.*"love"/);
  });

  test('data and properties are merged', async () => {
    const text =
      '*Node data\n"ID", "age", "zip"\n"1" "31" 007\n*Node properties\nID x shortlabel\n1 0.5 "Ann Lee"\n*Tie data\nfrom to\n1 1';
    expect((await readGraph(text)).nodes).toEqual([
      { id: '1', label: 'Ann Lee', attributes: { age: 31, zip: '007', x: 0.5 } },
    ]);
  });
});

describe('TGF', () => {
  reads(undefined, [
    ['1 Ann Lee\n2 Bo\n3\n#\n1 2 works with\n', 'Ann Lee-Bo | 3'],
    ['1 a\n2 b\n#\n1 2 0.5\n', 'a-b:0.5', /labels were read as weights/],
  ]);
  refuses('graph.tgf', [
    ['1 2\n2 3', /no line with only `#`/],
    ['1\n#\n1', /Line 3.*two vertices/],
  ]);

  test('an edge list with an empty comment is not TGF', async () => {
    expect(await read('1 2\n2 3\n3 1\n#\n1 3')).toBe('1-2 2-3 3-1 1-3');
  });
});

describe('XGMML', () => {
  const graph = (body, own = '') => `<graph ${own} xmlns="http://www.cs.rpi.edu/XGMML">${body}</graph>`;
  const nodes = '<node id="1" label="a"/><node id="2" label="b"/>';
  reads(undefined, [
    [graph(`${nodes}<edge source="1" target="2" weight="2"/>`), 'a-b:2'],
    [
      graph(`${nodes}<edge source="1" target="2"><att name="Weight" value="3"/></edge>`, 'directed="1"'),
      'a>b:3',
    ],
    [graph(`${nodes}<edge source="1" target="2" cy:directed="0"/>`, 'directed="1"'), 'a-b'],
    [graph(`<att><graph>${nodes}<node xlink:href="#1"/><edge source="1" target="2"/></graph></att>`), 'a-b'],
  ]);

  test('attributes, lists and groups', async () => {
    const member = `<node id="2"><att name="p" type="real" value="0.5"/><att name="__x" value="1" cy:hidden="1"/>
      <att name="go" type="list"><att type="integer" value="4"/></att><graphics><att name="Z" value="1"/></graphics></node>`;
    expect(await attributesOf(graph(`<node id="1"><att><graph>${member}</graph></att></node>`))).toEqual([
      undefined,
      { parent: '1', p: 0.5, go: '[4]' },
    ]);
  });
});

describe('Infomap', () => {
  const people = '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n';
  reads(undefined, [
    [`${people}*Bipartite 3\n1 3 2\n2 3 1`, 'a-c:2 b-c:1'],
    [`${people}*Intra\n# layer from to weight\n3 1 2 5\n1 2 3 4`, 'a-b:5 b-c:4', /2 layers/],
    [`${people}*Intra\n1 1 2\n*Inter\n1 3 2 0.5`, 'a-b | c', /another layer/],
    [`${people}*States\n7 1 "x"\n8 3 "y"\n*Links\n7 8 2`, 'a-c:2 | b', /states/],
    ['*Multilayer\n1 10 2 30 0.5', '10-30:0.5', /2 layers/],
    ['*Links\n0 5\n5 9', '0-5 5-9'],
  ]);
  refuses(undefined, [
    [`${people}*Paths\n1 2 3 1`, /Line 5.*"\*paths"/],
    [`${people}*States\n7 1\n*Links\n7 1`, /Line 8.*no state "1"/],
    ['1:1 0.5 "a" 1\n*Links undirected\n*Links root 0 0 1 2\n1 2 0.1', /tree of modules/],
  ]);

  test('a link from a vertex to itself in another layer is no loop', async () => {
    expect(await read(`${people}*Multilayer\n1 1 2 1 9\n2 1 2 3 4`)).toBe('a-c:4 | b');
  });
});

describe('dialects', () => {
  const visEdges = (...edges) => JSON.stringify({ edges });
  reads(undefined, [
    ['dl n=2 format=edgelist1\nlabels:\na=b\ndata:\n1 2', 'a>b'],
    ['strict graph { a -- b [weight=2]; edge [weight=7]; b -- a; b -- c; b -- c [weight=3] }', 'a-b:2 b-c:3'],
    [visEdges({ from: 1, to: 2, arrows: 'to' }, { from: 2, to: 3, arrows: { from: true } }), '1>2 3>2'],
    [visEdges({ from: 1, to: 2, arrows: 'to' }, { from: 2, to: 3 }), '1>2 2>3 3>2', /two arcs/],
    [
      '<graphml><key id="w" for="edge" attr.name="Edge Weight"/><graph><edge source="a" target="b"><data key="w">3</data></edge></graph></graphml>',
      'a-b:3',
    ],
    [
      '<gexf><graph><attributes class="edge"><attribute id="weight" title="Poids"/></attributes><edges><edge source="a" target="b"><attvalues><attvalue for="weight" value="3"/></attvalues></edge></edges></graph></gexf>',
      'a-b:3',
    ],
  ]);

  test.each([
    ['graph [ node [ id 1 age NaN size NAN nick Nan say "NaN" ] ]', [{ nick: 'Nan', say: 'NaN' }]],
    [
      'graph { subgraph s { a; cluster=true; b } subgraph t { c } }',
      [{ cluster: 's' }, { cluster: 's' }, undefined],
    ],
    [
      '<gexf><graph><attributes><attribute id="p" type="bigdecimal"/></attributes><nodes><node id="a"><attvalues><attvalue for="p" value="0.5"/></attvalues></node></nodes></graph></gexf>',
      [{ p: 0.5 }],
    ],
  ])('the attributes of %s', async (text, expected) => {
    expect(await attributesOf(text)).toEqual(expected);
  });
});

test.each(['graphml', 'gml'])('written %s gives every edge a weight if any has one', async (format) => {
  const written = async (graph) => readGraph(await writeResult(await cluster(graph), { format, graph }));
  const graph = [
    [1, 2, 3],
    [2, 3],
    [3, 4],
    [4, 3],
  ];
  const back = await written(graph);
  expect(sketch(back)).toBe('1-2:3 2-3:1 3-4:0.5 4-3:0.5');
  expect((await cluster(back)).cost).toBe((await cluster(graph)).cost);
  expect(sketch(await written(graph.slice(1)))).toBe('2-3 3-4 4-3');
});
