import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/shell.mjs';

/** A folder of programs that only note down how they were called. */
function fakeTools(names, status = 0) {
  const folder = mkdtempSync(join(tmpdir(), 'motif tools-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of names) {
    const script = `#!/bin/sh\necho "${name} $*" >> "${folder}/calls"\nexit ${status}\n`;
    writeFileSync(join(folder, name), script, { mode: 0o755 });
  }
  return folder;
}

/** Runs the code as this user of this system would, with nothing on PATH but the given folders. */
function runAs({ platform = 'linux', uid = 1000, ...env }, code) {
  const script = `Object.defineProperty(process, 'platform', { value: '${platform}' });
    process.getuid = () => ${uid};
    ${code}`;
  const options = { cwd: root, env, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', script],
    options,
  );
  const log = join(env.PATH, 'calls');
  return { status, stdout, stderr, calls: existsSync(log) ? readFileSync(log, 'utf8') : '' };
}

const SET_UP = "process.argv[2] = 'build'; await import('./scripts/setup.mjs');";
const INSTALL = "(await import('./scripts/system-packages.mjs')).installSystemPackages(['cmake']);";
const preparing = { npm_lifecycle_event: 'prepare' };

test('`prepare` never calls sudo, and prints the command', () => {
  const outcome = runAs({ ...preparing, PATH: fakeTools(['apt-get', 'sudo', 'cmake']) }, SET_UP);
  expect(outcome).toMatchObject({ status: 1, calls: '' });
  expect(outcome.stderr).toMatch('sudo apt-get install -y --no-install-recommends emscripten ninja-build\n');
});

test('`prepare` installs as root', () => {
  expect(runAs({ ...preparing, uid: 0, PATH: fakeTools(['apt-get', 'sudo']) }, INSTALL)).toMatchObject({
    status: 0,
    calls: 'apt-get update\napt-get install -y --no-install-recommends cmake\n',
  });
});

test('a command run in a checkout may use sudo, and gives advice if that fails', () => {
  const outcome = runAs({ npm_lifecycle_event: 'build', PATH: fakeTools(['apt-get', 'sudo'], 1) }, INSTALL);
  expect(outcome.calls).toMatch(/^sudo -n .*install.* cmake\n$/);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('sudo apt-get update') });
});

test.each([
  ['darwin', /^ {2}brew install emscripten cmake ninja$/m],
  ['win32', /winget install Kitware.CMake\n.*Ninja\n.*Emscripten SDK/],
])('%s gets its own advice', (platform, advice) => {
  const outcome = runAs({ ...preparing, platform, uid: 0, PATH: fakeTools(['apt-get', 'sudo']) }, SET_UP);
  expect(outcome).toMatchObject({ status: 1, calls: '', stderr: expect.stringMatching(advice) });
  expect(outcome.stderr).not.toMatch('apt-get');
});

const find = (system, ...names) =>
  JSON.parse(
    runAs(
      system,
      `const { which } = await import('./scripts/shell.mjs');
      console.log(JSON.stringify(${JSON.stringify(names)}.map((name) => which(name))));`,
    ).stdout,
  );

test('on Windows, `which` goes by PATHEXT', () => {
  const [first, second] = [fakeTools(['emcc', 'emcc.bat', 'ninja']), fakeTools(['cmake.exe'])];
  const system = { platform: 'win32', PATH: `${first};"${second}"`, PATHEXT: '.EXE;.BAT' };
  expect(find(system, 'emcc', 'cmake', 'ninja')).toEqual([
    join(first, 'emcc.bat'),
    join(second, 'cmake.exe'),
    null,
  ]);
});

test('`which` passes over folders, and files that cannot run', () => {
  const PATH = fakeTools(['ninja']);
  mkdirSync(join(PATH, 'cmake'));
  writeFileSync(join(PATH, 'emcc'), '');
  expect(find({ PATH }, 'cmake', 'emcc', 'ninja')).toEqual([null, null, join(PATH, 'ninja')]);
});
