import { readGraph } from 'motif-clustering';
import { describe, expect, test } from 'vitest';
import { read, refusal } from './support.js';

function reads(cases) {
  test.each(cases)('%j is %s', async (text, expected) => {
    expect(await read(text)).toBe(expected);
  });
}

function refuses(cases) {
  test.each(cases)('%j is refused', async (text, message) => {
    const said = await refusal(readGraph(text));
    expect(said).toMatch(/^INVALID_FILE/);
    expect(said).toMatch(message);
  });
}

const nodesOf = async (text) => (await readGraph(text)).nodes;

describe('GML', () => {
  const pair = 'node [ id 1 ] node [ id 2 ]';
  reads([
    [`Creator "me"\ngraph\n[\n${pair} node [ id 3 ] edge [ source 1 target 2 value 2.5 ] ]`, '1-2:2.5 | 3'],
    [`# note\ngraph[directed 1 edge[source 2 target 1 weight -1.E2 value 9]${pair}]`, '2>1:-100'],
    [`graph [ ${pair} edge [ source 1 target 2 directed 1 value "strong" ] ]`, '1>2'],
    ['graph [ node [ id a label Ann ] node [ id b label "Bo" ] edge [ source a target "Bo" ] ]', 'Ann-Bo'],
    ['graph [ node [ id 1 label "Z&uuml;rich &#38; &#x4EAC; &x; # [" ] ]', '| Zürich & 京 &x; # ['],
    ['graph [ node [ id 1 label "a \\"b\\" c"\n path "C:\\"\n ] ]', '| a "b" c'],
    ['graph [ node [ id 1 LabelGraphics [ text "Ann" ] ] ]', '| Ann'],
    [
      'graph [ node [ id 9007199254740993 ] node [ id 9007199254740992 ] ]',
      '| 9007199254740993 9007199254740992',
    ],
  ]);
  refuses([
    ['graph [\n node [ id 1 ]', /Line 1.*never closed/],
    ['graph [\n edge [ source 1 ] ]', /Line 2.*no target/],
    ['graph [ node [\n id 1\n label Ann Lee\n value x\n ] ]', /Line 3.*quotes/],
  ]);
  test('keeps attributes', async () => {
    expect(await nodesOf('graph [ node [ id 0 label "A" value c size 2 graphics [ x 1 ] ] ]')).toEqual([
      { id: '0', label: 'A', attributes: { value: 'c', size: 2 } },
    ]);
  });
});

describe('GraphML', () => {
  const file = (keys, body, kind = 'undirected') =>
    `<?xml version="1.0"?>\n<graphml>${keys}<graph edgedefault="${kind}">${body}</graph></graphml>`;
  const key = (domain, rest = '') =>
    `<key id="k" for="${domain}" attr.name="weight" attr.type="double">${rest}</key>`;
  const pair = '<node id="a"/><node id="b"/>';
  const weighted = '<edge source="a" target="b"><data key="k"> 2.5 </data></edge>';
  reads([
    [file(key('edge'), weighted + pair, 'directed'), 'a>b:2.5'],
    [`\n  ${file(key('node'), pair + weighted)}`, 'a-b:2.5'],
    [file(key('all', '<default>3</default>'), `${pair}<edge source="a" target="b"/>`), 'a-b:3'],
    [
      file(key('edge'), `${pair + weighted}<edge source="b" target="b" directed="true"/>`),
      'a>b:1.25 b>a:1.25 b>b',
    ],
    [
      file(
        '',
        '<node id="g"><graph><node id="a"/><edge source="a" target="b"/></graph></node><node id="b"/>',
      ),
      'a-b | g',
    ],
    [
      file(
        '<key id="d" for="node" yfiles.type="nodegraphics"/>',
        '<node id="n0"><data key="d"><y:Shape><y:NodeLabel>A &amp; B<y:Model/></y:NodeLabel></y:Shape></data></node>',
      ),
      '| A & B',
    ],
  ]);
  refuses([
    [file('', '<node id="a">'), /Line 2.*damaged/],
    [file('', '\n<edge source="a"/>'), /Line 3.*no target/],
    [`<!DOCTYPE g [<!ENTITY e "ha">]><graphml><graph><node id="&e;"/></graph></graphml>`, /never expanded/],
    ['<!DOCTYPE html><html><body>', /web page/],
  ]);
  test('keeps typed attributes and their defaults', async () => {
    const keys = `<key id="c" for="node" attr.name="club" attr.type="string"><default>none</default></key>
      <key id="n" for="node" attr.name="__proto__" attr.type="int"/><key id="b" attr.name="old" attr.type="boolean"/>`;
    const body =
      '<node id="a"><data key="c"><![CDATA[<07>]]></data><data key="n">7</data></node><node id="b"><data key="b">True</data></node>';
    expect(JSON.stringify(await nodesOf(file(keys, body)))).toBe(
      '[{"id":"a","attributes":{"club":"<07>","__proto__":7}},{"id":"b","attributes":{"club":"none","old":true}}]',
    );
  });
  test('says what it skipped or added', async () => {
    const { warnings } = await readGraph(file('', `${pair}<hyperedge/><edge source="a" target="z"/>`));
    expect(warnings).toEqual([expect.stringMatching(/hyperedges/), expect.stringMatching(/"z"/)]);
  });
});

describe('GEXF', () => {
  const file = (options, declarations, nodes, edges) =>
    `<gexf><graph ${options}>${declarations}<nodes>${nodes}</nodes><edges>${edges}</edges></graph></gexf>`;
  const pair = '<node id="0" label="a"/><node id="1" label="b"/>';
  const declared = (kind, title, type) =>
    `<attributes class="${kind}"><attribute id="x" title="${title}" type="${type}"><default>4</default></attribute></attributes>`;
  const value = '<attvalues><attvalue for="x" value="2"/></attvalues>';
  reads([
    [file('', '', pair, '<edge source="0" target="1" weight="2.0"/>'), 'a-b:2'],
    [file('defaultedgetype="directed"', '', pair, '<edge source="0" target="1"/>'), 'a>b'],
    [
      file(
        '',
        '',
        pair,
        '<edge source="0" target="1" type="directed"/><edge source="1" target="0" type="mutual"/>',
      ),
      'a>b b>a a>b',
    ],
    [
      file(
        '',
        declared('edge', 'Weight', 'float'),
        pair,
        `<edge source="0" target="1">${value}</edge><edge source="1" target="0"/>`,
      ),
      'a-b:2 b-a:4',
    ],
  ]);
  test('keeps attributes and hierarchy', async () => {
    const nodes = `<node id="g">${value}<nodes><node id="a" label=""/></nodes></node>`;
    expect(await nodesOf(file('', declared('node', 'class', 'integer'), nodes, ''))).toEqual([
      { id: 'g', attributes: { class: 2 } },
      { id: 'a', attributes: { class: 4, parent: 'g' } },
    ]);
  });
});

describe('Pajek', () => {
  reads([
    ['*Vertices 3\n*Arcs\n*Edges\n1 2 3', '1-2:3 | 3'],
    [
      '% x\n*Network n\n*vertices 3\n1 "Ann Lee" 0.1 0.2\n2 ""\n3 Cy Doe\n*arcs :1 "a"\n1 2\n*Arcs :2\n2 3 -1 c Red',
      'Ann Lee>2 2>Cy Doe:-1',
    ],
    ['*Vertices 2\n1 "say "hi""\n2 "b"\n*Edges\n1 2 c Blue', 'say "hi"-b'],
    ['*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3', '1>2 1>3 2>3 3>2'],
    ['*Vertices 2\n*Matrix\n0 2\n0 0', '1>2:2'],
    ['*Vertices 3 1\n*Matrix\n1 0', '1-2 | 3'],
    ['*Vertices 2\n0 a\n1 b\n*Edges 1\n0 1 1,5', 'a-b:1.5'],
    ['*Vertices 2\n1 a\n2 b\n*Edges\na b\n2: 2 1 3 [1-5]', 'a-b b-a:3'],
  ]);
  refuses([
    ['*Vertices 2\n*Edges\n1 3', /Line 3.*no vertex "3"/],
    ['*Vertices 2\n*Matrix\n0 1\n1', /Line 2.*2 × 2/],
  ]);
  test('keeps parameters and the partitions of a project', async () => {
    const text =
      '*Network\n*Vertices 1\n1 "a" 0.5 0.25 box ic Red\n*Edges\n1 1\n*Partition party\n*Vertices 1\n7';
    expect(await nodesOf(text)).toEqual([
      { id: '1', label: 'a', attributes: { x: 0.5, y: 0.25, shape: 'box', ic: 'Red', party: 7 } },
    ]);
  });
});

describe('UCINET DL', () => {
  reads([
    ['DL N = 3\nData:\n0 1 0 1\n0 1 0 1 0', '1-2 2-3'],
    ['dl n=2, format=fullmatrix\nlabels:\n"Ann Lee",bo\ndata:\n0 2\n3 0', 'Ann Lee>bo:2 bo>Ann Lee:3'],
    ['dl n=2\nlabels embedded\ndata:\nann bo\nAnn 0 1\nBO 1 0', 'ann-bo'],
    ['DL\nN=3\nFORMAT = LOWERHALF DIAGONAL ABSENT\nDATA:\n2\n0 1E38', '2-1:2 | 3'],
    ['dl n 2 format uh\ndata:\n0 5\n0', '1-2:5'],
    [
      'DL\nN=2 NM=2\nROW LABELS:\na\nb\nCOLUMN LABELS:\na\nb\nLEVEL LABELS:\nx\ny\nDATA:\n0 1 1 0\n0 2 2 0',
      'a-b a-b:2',
    ],
    ['dl n=3 format=edgelist1\nlabels:\na b c\ndata:\n1 2 0.5\n2 3 0', 'a>b:0.5 | c'],
    ['dl n=3 format=nodelist1 labels embedded: data:\na b c', 'a>b a>c'],
    ['dl n=2 format=nodelist1b\ndata:\n1 2\n0', '1>2'],
    ['dl nr=1, nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n1 0', 'a-x | y'],
    ['dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 2', '1-3 2-4'],
  ]);
  refuses([
    ['dl n=2\ndata:\n0 1\n1', /Line 4.*too short/],
    ['dl n=2\ndata:\n0 1\n1 0\n1', /Line 5.*too long/],
    ['dl nr=1 nc=2 nm=4000000000 format=lh diagonal absent data:', /too short/],
    ['dl n=2 format=blockmatrix\ndata:\nrows 1', /"blockmatrix" is not supported/],
  ]);
});

describe('Matrix Market', () => {
  const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n% note\n${body}`;
  reads([
    [file('coordinate pattern symmetric', '3 3 1\n2 1'), '2-1 | 3'],
    [file('coordinate real general', '2 2 2\n1 2 -.5D1\n2 1 0'), '1>2:-5'],
    [file('coordinate integer skew-symmetric', '2 2 1\n2 1 3'), '2>1:3 1>2:-3'],
    [file('coordinate complex Hermitian', '2 2 1\n2 1 3 4'), '2-1'],
    [file('coordinate pattern general', '1 2 1\n1 1'), '1-2 | 3'],
    [file('array real general', '2 2\n0\n7\n0\n0'), '2>1:7'],
    [file('array real symmetric', '3 3\n0\n0\n4\n0\n0\n0'), '3-1:4 | 2'],
  ]);
  refuses([
    [file('coordinate pattern general', '2 2 2\n1 2'), /declares 2 entries, but has 1/],
    [file('coordinate pattern general', '2 2 1\n0 1'), /Line 4.*no vertex 0/],
  ]);
});

describe('DOT', () => {
  reads([
    ['graph { 007 -- 7 -- -1.5; é }', '007-7 7--1.5 | é'],
    ['/* a */\n# 1\nSTRICT DiGraph "g" { a->b [weight=1] a->b [weight=2]; b->a // c\n }', 'a>b:2 b>a'],
    ['digraph { a -> { b c } -> subgraph s { d -> e } }', 'd>e a>b a>c b>d b>e c>d c>e'],
    ['graph { a:p:n, b -- "c" + "d" [x=1][weight="3"; y] }', 'a-cd:3 b-cd:3'],
    ['graph { edge [weight=2] { edge [weight=5] a -- b } b -- c; rankdir = LR }', 'a-b:5 b-c:2'],
    [
      'graph { node [label="\\N"] a [label="Ann\\nLee"]; b [label=<<b>Bo</b> &amp; co>]; "q\\"" ; nodes -- "node" }',
      'nodes-node | Ann Lee Bo & co q"',
    ],
  ]);
  refuses([
    ['graph {\n a -- ;\n}', /Line 2.*Expected a vertex/],
    ['graph {\n my-name -- b }', /Line 2/],
    ['graph { a -- b', /end of the file/],
  ]);
  test('keeps attributes, defaults and clusters', async () => {
    expect(await nodesOf('graph { a; node [color=red] subgraph cluster_x { a; b [group=1] } }')).toEqual([
      { id: 'a', attributes: { cluster: 'cluster_x' } },
      { id: 'b', attributes: { color: 'red', cluster: 'cluster_x', group: '1' } },
    ]);
  });
});

describe('JSON', () => {
  const ab = [{ id: 'a' }, { id: 'b' }];
  const link = { source: 'a', target: 'b', weight: 2 };
  test.each([
    ['edges', [['a', 'b', 2]]],
    ['D3', { nodes: ab, links: [{ source: 'a', target: 'b', value: 2 }] }],
    [
      'D3 by position',
      { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 0, target: 1, value: 2 }] },
    ],
    ['D3 by name', { nodes: [{ name: 'a' }, { name: 'b' }], links: [link] }],
    [
      'D3 by name, with ids',
      {
        nodes: [
          { id: 7, name: 'a' },
          { id: 8, name: 'b' },
        ],
        links: [link],
      },
    ],
    ['D3 after a layout', { nodes: ab, links: [{ source: ab[0], target: ab[1], value: 2 }] }],
    ['networkx 1', { graph: [], nodes: ab, links: [{ source: 0, target: 1, weight: 2 }] }],
    ['networkx', { directed: false, graph: {}, nodes: ab, edges: [link] }],
    ['networkx adjacency', { nodes: ab, adjacency: [[{ id: 'b', weight: 2 }], [{ id: 'a', weight: 2 }]] }],
    ['a dictionary', { a: { b: { weight: 2 } }, b: { a: { weight: 2 } } }],
    ['Cytoscape', { data: {}, elements: { nodes: ab.map((data) => ({ data })), edges: [{ data: link }] } }],
    ['Cytoscape.js', [link, ...ab].map((data) => ({ data }))],
    [
      'graphology',
      {
        options: { type: 'undirected' },
        nodes: [{ key: 'a' }, { key: 'b' }],
        edges: [{ source: 'a', target: 'b', attributes: { weight: 2 } }],
      },
    ],
    [
      'vis',
      {
        nodes: [
          { id: 1, label: 'a' },
          { id: 2, label: 'b' },
        ],
        edges: [{ from: '1', to: 2, value: '2' }],
      },
    ],
    ['graphlib', { nodes: [{ v: 'a' }, { v: 'b' }], edges: [{ v: 'a', w: 'b', value: { weight: 2 } }] }],
    [
      'JSON Graph Format',
      {
        graphs: [{ nodes: { a: {}, b: {} }, edges: [{ source: 'a', target: 'b', metadata: { weight: 2 } }] }],
      },
    ],
  ])('from %s', async (_, value) => {
    expect(await read(JSON.stringify(value))).toBe('a-b:2');
  });
  reads([
    [
      '{"directed":true,"nodes":[{"id":[0,1],"x":NaN}],"links":[{"source":[0,1],"target":[0,1]}]}',
      '[0,1]>[0,1]',
    ],
    [
      '[[1234567890123456789,1234567890123456788,0.12345678901234567]]',
      '1234567890123456789-1234567890123456788:0.12345678901234566',
    ],
    ['[[0,1,0],[1,0,1],[0,1,0]]', '0-1 1-2'],
    ['// note\n[[0,1],[1,"//2"],\n]', '0-1 1-//2'],
    ['{"__proto__":["NaN"],"NaN":["__proto__"],"c":[]}', '__proto__-NaN | c'],
  ]);
  refuses([
    ['{"nodes":[],\n"links":[]\n"a"}', /Line 3.*damaged/],
    ['{"nodes":[{},{}],"links":[{"source":1,"target":2}]}', /position from 0/],
    ['{"name":"package"}', /no graph/],
    ['{"edges":[{"source":"a","target":null}]}', /target of edge 0/],
  ]);
  test('keeps ids as they are, and attributes', async () => {
    expect(await nodesOf('{"nodes":[{"id":1,"name":"Ann","group":2,"tags":["x"]}],"links":[]}')).toEqual([
      { id: 1, label: 'Ann', attributes: { name: 'Ann', group: 2, tags: '["x"]' } },
    ]);
  });
});
