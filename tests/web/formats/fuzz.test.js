import { MotifClusteringError, readGraph } from 'motif-clustering';
import { expect, test } from 'vitest';
import { seededRandom } from '../support/graphs.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 600);

const SAMPLES = [
  ['csv', 'Title\n# note\nSource;Target;Type;Weight\n"a";b;Directed;1,5\nb;"c ""d""";Undirected;2\nc;;;\n'],
  ['edgelist', "% bip\n3 4\n1 2 {'weight': 2}\n2\t3 1.5 9\n3 1\n1 1\n"],
  ['matrix', ',a,b,c\na,0,1,2\nb,1,0,0\nc,2,,0\n'],
  ['matrix', '0 1 0\n1 0 1\n0 1 0\n'],
  ['adjlist', 'a b c\nb c\nc\nd: a, b\n'],
  ['metis', '3 2 011 1\n9 2 5 3 7\n9 1 5\n9 1 7\n'],
  ['dimacs', 'c x\np edge 3 2\ne 1 2\na 2 3 4\n'],
  [
    'gml',
    'graph [ directed 1\nnode [ id 1 label "a &#233;" g [ x 1 ] ]\nnode [ id 2 v w ]\nedge [ source 1 target 2 value 1.5 ] ]',
  ],
  [
    'graphml',
    '<graphml><key id="w" attr.name="weight" attr.type="double"><default>2</default></key><graph edgedefault="directed"><node id="a"><graph><node id="b"/></graph></node><edge source="a" target="b"><data key="w">3</data></edge></graph></graphml>',
  ],
  [
    'gexf',
    '<gexf><graph><attributes class="node"><attribute id="0" title="t" type="long"/></attributes><nodes><node id="a"><attvalues><attvalue for="0" value="1"/></attvalues></node></nodes><edges><edge source="a" target="a" weight="2"/></edges></graph></gexf>',
  ],
  [
    'pajek',
    '*Vertices 3 1\n1 "a b" 0.1 0.2 box ic Red\n*Arcs :1\n1 2 2\n*Edgeslist\n2 3 1\n*Matrix\n1 0\n*Partition p\n*Vertices 3\n1\n1\n2\n',
  ],
  ['dl', 'dl n=2 nm=1 format=fullmatrix diagonal present\nlabels embedded\ndata:\na b\na 0 1\nb 2 0\n'],
  ['dl', 'dl nr=2, nc=2 format=nodelist1b\nrow labels:\n"a b",c\ndata:\n1 2\n2 1 2\n'],
  ['mtx', '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 2 -1\n'],
  ['mtx', '%%MatrixMarket matrix array real general\n2 2\n0\n1\n2\n0\n'],
  [
    'dot',
    'strict digraph g { node [c=1] a:p -> { b "c"+"d" } [weight=2]; subgraph cluster { e [label=<<b>x</b>>] } /* x */ }',
  ],
  [
    'json',
    '{"directed":true,"nodes":[{"id":1,"g":[1]},{"id":"b"}],"links":[{"source":1,"target":"b","value":2}],"adjacency":[[{"id":1}],[]]}',
  ],
  ['json', '{"elements":[{"data":{"id":"a"}},{"data":{"source":"a","target":"a"}},[1,2,3]]}'],
  ['sif', 'z\na pp b c\nb pd c\n'],
  ['sif', 'source\tkind\ttarget\tnote\na b\tpp\tc\t1\nd\n'],
  [
    'gdf',
    "nodedef>name VARCHAR,n INT default 2\na,1\n'b,c',\nedgedef>node1,node2,directed,weight DOUBLE\na,'b,c',true,2\n",
  ],
  [
    'vna',
    '*Node data\nID n\na 1\n"b c" x\n*Node properties\nID\tx\na\t2\n*Tie data\nfrom to p q\na "b c" 1 0\n',
  ],
  ['tgf', '1 a b\n2\n#\n1 2 3\n2 1\n'],
  [
    'xgmml',
    '<graph directed="1"><node id="a"><att name="l" type="list"><att type="real" value="1"/></att><att><graph><node id="b"/></graph></att></node><edge source="a" target="b" weight="2"/></graph>',
  ],
  ['pajek', '*Vertices 2\n1 a\n2 b\n*States\n5 1\n6 2\n*Links\n5 6 2\n*Intra\n1 1 2 3\n*Inter\n1 1 2\n'],
  ['pajek', '*Multilayer\n1 1 2 3 0.5\n*Bipartite 3\n1 3\n'],
];

const TOKENS = [
  ...'\n\t ,;"\'[]{}<>#%*\\:=-.0',
  '-1',
  '99',
  '4000000000',
  '1e999',
  'null',
  '[]',
  '{}',
  '__proto__',
  '\ud800',
];

function mutate(text, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const pieces = random() < 0.5 ? [...text] : (text.match(/"[^"]*"|\w+|\W/g) ?? []);
  const at = Math.floor(random() * pieces.length);
  const span = 1 + Math.floor(random() ** 3 * 12);
  const replacement = pick([
    [],
    [pick(TOKENS)],
    [pick(TOKENS), pieces[at]],
    [pick(pieces)],
    Array(2)
      .fill(pieces.slice(at, at + span))
      .flat(),
  ]);
  pieces.splice(at, span, ...replacement);
  return pieces.join('');
}

function isGraph({ nodes, edges, directed, warnings }) {
  const ids = new Set(nodes.map(({ id }) => id));
  return (
    new Set(nodes.map(({ id }) => String(id))).size === nodes.length &&
    nodes.every(({ id }) => typeof id === 'string' || Number.isFinite(id)) &&
    edges.every(
      ({ source, target, weight = 1 }) => ids.has(source) && ids.has(target) && Number.isFinite(weight),
    ) &&
    typeof directed === 'boolean' &&
    warnings.every((warning) => typeof warning === 'string')
  );
}

test.each(SAMPLES.map((sample, seed) => [...sample, seed]))(
  'a damaged %s file (%#) gives a graph or our own error',
  async (format, sample, seed) => {
    const random = seededRandom(seed);
    let graphCount = 0;
    for (let round = 0; round < ROUNDS; round++) {
      let text = sample;
      for (let count = 0; count <= round % 4; count++) text = mutate(text, random);
      const outcome = await readGraph(text, round % 3 ? { format } : {}).catch((error) => error);
      if (outcome instanceof MotifClusteringError) continue;
      if (outcome instanceof Error || !isGraph(outcome))
        expect.fail(`${JSON.stringify(text)} gave ${outcome.stack ?? JSON.stringify(outcome)}`);
      graphCount++;
    }
    expect(graphCount).toBeGreaterThan(0);
  },
);
