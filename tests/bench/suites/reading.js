// Reading time against the number of rows, and the limits under a small heap.
// MOTIF_RELEASE names the folder of another built release, to time beside this one.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { cluster, readGraph } from 'motif-clustering';
import { workbook } from '../../web/formats/workbooks.js';
import { seededRandom } from '../../web/support/graphs.js';
import { duration, isolated, median, printTable } from '../harness.js';

function edges(count) {
  const random = seededRandom(1);
  const vertex = () => Math.floor((random() * count) / 10);
  return Array.from({ length: count }, () => [vertex(), vertex(), 1 + Math.floor(random() * 9)]);
}

const HEADER = ['source', 'target', 'weight'];
const text = (rows, delimiter) => Buffer.from(rows.map((row) => row.join(delimiter)).join('\n'));
const named = (count, name) => edges(count).map(([u, v, weight]) => [name(u), name(v), weight]);

/** The larger number of rows, and the file. */
const FILES = {
  'edge list': [
    1e6,
    (count) =>
      text(
        edges(count).map(([u, v]) => [u, v]),
        ' ',
      ),
  ],
  'CSV with quotes and weights': [2e5, (count) => text([HEADER, ...named(count, (v) => `"user ${v}"`)], ',')],
  'contact list': [
    2e5,
    (count) =>
      text(
        edges(count).map(([u, v], at) => [20 * at, u % 300, 300 - (v % 299)]),
        '\t',
      ),
  ],
  workbook: [1e5, (count) => workbook({ Edges: [HEADER, ...named(count, (v) => `user ${v}`)] })],
};

/** Processor time, which other work on the machine disturbs less than the clock's. */
export async function timeOf(name, count, release) {
  const reader = release
    ? (await import(pathToFileURL(join(release, 'dist/index.js')))).readGraph
    : readGraph;
  const file = FILES[name][1](count);
  const times = [];
  for (let run = 0; run < 3; run++) {
    const start = process.cpuUsage();
    const graph = await reader(file);
    const { user, system } = process.cpuUsage(start);
    if (graph.edges.length !== count) throw new Error(`${name} gave ${graph.edges.length} edges`);
    times.push((user + system) / 1000);
  }
  return { ms: median(times) };
}

/** Builds bytes piece by piece, so that the file itself takes none of the heap. */
function repeated(head, count, piece, tail = '') {
  const chunks = [Buffer.from(head)];
  for (let start = 0; start < count; start += 1e4) {
    chunks.push(
      Buffer.from(
        Array.from({ length: Math.min(1e4, count - start) }, (_, at) => piece(start + at)).join(''),
      ),
    );
  }
  return Buffer.concat([...chunks, Buffer.from(tail)]);
}

const series = (count, item) => Array.from({ length: count }, (_, at) => item(at)).join('');

const PAST_LIMITS = {
  bytes: () => Buffer.alloc(2 ** 27 + 1, 'a b\n'),
  'vertices, as edges': () => repeated('', 1_000_001, (at) => `${2 * at} ${2 * at + 1}\n`),
  'vertices, in GraphML': () =>
    repeated('<graphml><graph>', 2e6 + 1, (at) => `<node id="n${at}"/>`, '</graph></graphml>'),
  'vertices, in GML': () => repeated('graph [', 2e6 + 1, (at) => ` node [ id ${at} label "v${at}" ]`, ']'),
  'vertices, in DOT': () => repeated('graph { node [shape=box]\n', 2e6 + 1, (at) => `n${at}\n`, '}'),
  'vertices, in TGF': () =>
    new File([repeated('', 2e6 + 1, (at) => `${at} v${at}\n`, '#\n1 2')], 'large.tgf'),
  'edges, as neighbours': () =>
    repeated('', 40_001, (at) => `v${at}:${series(100, (step) => ` v${(at + step) % 40_001}`)}\n`),
  'edges, as a matrix': () => repeated('', 2900, () => `${'1 '.repeat(2900)}\n`),
  lines: () => Buffer.alloc(2 ** 27 - 3, 'a\r\n'),
  'characters on a line': () => Buffer.alloc(2 ** 27, 'a,'),
  'levels of nesting': () => Buffer.alloc(2 ** 27, '['),
  'edges, in GraphML': () => repeated('<graphml><graph>', 4e6 + 1, () => '<edge source="a" target="b"/>'),
  'edges, in JSON': () => repeated('[', 4e6, () => '[1,2],', '[1,2]]'),
  'edges, in DOT': () => repeated('graph {', 4e6 + 1, () => 'a--b ', '}'),
  'elements, in GraphML': () => repeated('<graphml><graph>', 5e6, () => '<data/>', '</graph></graphml>'),
  'elements, in GML': () => repeated('graph [', 5e6, () => ' x [ y 1 ]', ']'),
  'elements, in JSON': () => repeated('[', 3e6, () => '[[1]],', '[]]'),
  'attribute values, in DOT': () =>
    repeated(`graph { node [${series(100, (at) => `k${at}=1 `)}]\n`, 200_001, (at) => `v${at}\n`, '}'),
  cells: () => workbook({ S: Array(4200).fill(['a', 'b', { xml: '/><c r="XFD1"><v>1</v>' }]) }),
  files: () => Array(10_001).fill('a b'),
};

function* endless(make) {
  for (let at = 0; ; at++) yield make(at);
}

/** Graphs that go straight to a solver. Its error must name the first word. */
const GRAPHS_PAST_LIMITS = {
  'edges, in an array': () => Array(10_000_001).fill([1, 2]),
  'edges, from a generator': () => endless((at) => [`v${at % 9}`, 'w', 1]),
  'edges, in typed arrays': () => ({ sources: new Uint8Array(2e8), targets: new Uint8Array(2e8) }),
  'edges, in { matrix }': () => ({ matrix: Array(5000).fill(Array(5000).fill(1)) }),
  'rows, in { matrix }': () => ({ matrix: Array(1e6).fill(new Uint8Array(1e6)) }),
  'vertices, from a generator of edges': () => endless((at) => [String(2 * at), String(2 * at + 1)]),
  'vertices, from a generator': () => ({ nodes: endless((id) => ({ id })), edges: [] }),
};

export async function expectRefusal(name) {
  const graph = GRAPHS_PAST_LIMITS[name];
  const message = graph ? new RegExp(` ${name.split(',')[0]}`) : /limit|vertices/;
  await assert.rejects(graph ? cluster(graph()) : readGraph(PAST_LIMITS[name]()), {
    code: 'TOO_LARGE',
    message,
  });
  assert.equal((await cluster([[1, 2]])).communities.length, 1);
}

function isRefusedInSmallHeap(name) {
  const script = `await (await import(${JSON.stringify(import.meta.url)})).expectRefusal(${JSON.stringify(name)})`;
  const flags = ['--max-old-space-size=512', '--input-type=module', '-e', script];
  return spawnSync(process.execPath, flags, { stdio: 'inherit' }).status === 0;
}

/** What marks each reader and library, in a bundle of these exports. */
async function readersWith(names) {
  const stdin = {
    contents: `export { ${names} } from '../../../dist/index.js';`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    external: ['node:*'],
  });
  const marks = {
    tables: 'two-mode matrix',
    workbooks: 'xl/workbook.xml',
    fflate: 'invalid zip data',
    saxes: 'unclosed tag',
  };
  return (
    Object.keys(marks)
      .filter((name) => outputFiles[0].text.includes(marks[name]))
      .join(', ') || 'none'
  );
}

export default async function run() {
  const release = process.env.MOTIF_RELEASE;
  const rows = [];
  for (const [name, [count]] of Object.entries(FILES)) {
    const time = (...args) => isolated(import.meta.url, 'timeOf', [name, ...args]);
    const [small, large] = [await time(count / 10), await time(count)];
    const other = release && name === 'edge list' ? duration(await time(count, release)) : '';
    rows.push([name, count, duration(small), duration(large), (large.ms / small.ms).toFixed(1), other]);
  }
  printTable(['file', 'rows', 'a tenth of them', 'all', 'ratio', 'other release'], rows);
  printTable(
    ['a bundle of', 'has the readers'],
    await Promise.all(['cluster', 'readGraph'].map(async (name) => [name, await readersWith(name)])),
  );
  const names = Object.keys({ ...PAST_LIMITS, ...GRAPHS_PAST_LIMITS });
  const failed = names.filter((name) => !isRefusedInSmallHeap(name));
  printTable(
    ['past the limit on', 'in a heap of 512 MB'],
    names.map((name) => [name, failed.includes(name) ? 'failed' : 'TOO_LARGE']),
  );
  assert.deepEqual(failed, []);
}
