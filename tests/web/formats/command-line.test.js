import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cluster, readGraph, readResult } from 'motif-clustering';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../../scripts/shell.mjs';
import { karate } from '../support/graphs.js';

const cwd = mkdtempSync(join(tmpdir(), 'motif-cli-'));
const edges = karate().join('\n');
const bowTie = 'a b\nb c\nc a\nc d\nd e\ne c\n';
writeFileSync(join(cwd, 'karate.csv'), edges);
afterAll(() => rmSync(cwd, { recursive: true }));

function command(line, input = '', nodeArgs = []) {
  const args = [...nodeArgs, join(root, 'dist/cli.js'), ...line.split(' ').filter(Boolean)];
  return spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm' },
  });
}

test('summarises a partition, and saves it', async () => {
  const { status, stdout, stderr } = command('karate.csv --weights paper -o saved.json');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/34 vertices and 78 edges\n3 communities.*\nCost 26.139, proved optimal/);
  expect((await readResult(readFileSync(join(cwd, 'saved.json')))).result.cost).toBeCloseTo(26.139037);
});

test('--json prints what the API gives for the same options', async () => {
  const { stdout } = command(
    'cluster karate.csv --json --resolution=1.5 --motifs triangle=0.2 --seed 3 --method search --time-limit 60',
  );
  const options = {
    resolution: 1.5,
    motifs: { triangle: 0.2 },
    seed: 3,
    method: 'search',
    timeLimitMs: 60_000,
  };
  const { communities, membership, settings } = await cluster(await readGraph(edges), options);
  expect(JSON.parse(stdout)).toMatchObject({
    communities,
    settings,
    membership: Object.fromEntries(membership),
  });
});

test('overlap and cover read standard input', () => {
  expect(command('overlap - --communities 2', bowTie).stdout).toMatch('1 vertex in several');
  expect(command('cover -', bowTie).stdout).toMatch('2 cliques, proved optimal');
  expect(command('cover - -o -', 'a b').stdout).toBe('id,clique\na,0\nb,0\n');
});

test('a terminal gets progress, and no control characters from the file', () => {
  const pretend = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const { stdout, stderr } = command('-', `${edges}\n1,\x1b[2Jx`, pretend);
  expect(stderr).toMatch(/\d+% \w+/);
  expect(stdout).not.toMatch('\x1b');
});

test('--help and --version succeed', () => {
  expect(command('overlap --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/allow-unassigned/),
  });
  expect(command('--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});

test.each([
  ['', 2, /Name the file/],
  ['overlp karate.csv', 2, /mean 'overlap'/],
  ['karate.csv --sede 2', 2, /mean '--seed'/],
  ['karate.csv --seed', 2, /needs a value/],
  ['cover karate.csv --resolution 1', 2, /option of cluster/],
  ['karate.csv --resolution high', 2, /--resolution must be/],
  ['karate.csv --motifs=', 2, /--motifs must be/],
  ['karate.csv --time-limit -1', 2, /--time-limit must be/],
  ['karate.csv -o out.xlsx', 2, /graphml/],
  ['karate.csv -o ./karate.csv', 2, /overwrite/],
  ['karate.csv -o nowhere/out.csv', 1, /Cannot write nowhere/],
  ['missing.csv', 1, /Cannot read missing.csv: no such file/],
  ['-', 1, /Line 1.*--decimal/],
])('`%s` exits with %i', (line, status, message) => {
  expect(command(line, 'a;b;1,234')).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
