// clang-tidy spends nearly all its time in the standard headers, so it reads a folder's files as one.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { configure } from './cmake.mjs';
import { fail, root } from './shell.mjs';

/** The bindings compile only for wasm, so clang-tidy gets the flags that em++ would use. */
function wasmFlags() {
  const flags = execFileSync('em++', ['--cflags']).toString().trim().split(/\s+/);
  const sysroot = flags.find((flag) => flag.startsWith('--sysroot='))?.slice('--sysroot='.length) ?? '';
  const library = join(sysroot, 'include/c++/v1');
  const system = [library, join(dirname(dirname(library)), 'compat')].flatMap((path) => ['-isystem', path]);
  return ['-std=c++20', '-Icpp', '--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`, ...system];
}

/** @typedef {{ file: string, command: string }} CompileCommand */

/** What the native build compiles a file with. @param {string} source @param {CompileCommand[]} commands */
function nativeFlags(source, commands) {
  const compiled = commands.find(({ file }) => file.endsWith(`/${source}`));
  if (!compiled) fail(`${source} is in no target of the build`);
  const flags = compiled.command.match(/(?<= )(?:-isystem \S+|-[DIW]\S+|-std=\S+)/g) ?? [];
  return flags.flatMap((flag) => flag.split(' '));
}

/** @param {string[]} files @returns {string} a file that holds them all */
function joined(files) {
  const path = join(root, 'build/tidy', `${files[0]}.${files.length}.cpp`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, files.map((file) => readFileSync(join(root, file), 'utf8')).join('\n'));
  return path;
}

/** @param {string[]} files */
export async function tidy(files) {
  const commands = JSON.parse(readFileSync(join(configure('native'), 'compile_commands.json'), 'utf8'));
  const folders = [...new Set(files.map(dirname))];
  const queue = folders.map((folder) => files.filter((file) => dirname(file) === folder));
  /** @type {string[]} */
  const findings = [];
  const drain = async () => {
    for (let batch = queue.pop(); batch; batch = queue.pop()) {
      const [first = ''] = batch;
      const own = first.startsWith('cpp/bindings/') ? wasmFlags() : nativeFlags(first, commands);
      const args = ['--quiet', batch.length > 1 ? joined(batch) : first, '--', ...own];
      /** @type {string | null} */
      const finding = await new Promise((done) => {
        execFile('clang-tidy', args, { cwd: root, maxBuffer: 2 ** 26 }, (error, output) =>
          done(error && (output || error.message)),
        );
      });
      if (!finding) continue;
      // Two files may merely use one name, so only what a file shows alone is a finding.
      if (batch.length === 1) findings.push(finding);
      else
        queue.push(
          batch.filter((_, at) => at % 2 === 0),
          batch.filter((_, at) => at % 2 === 1),
        );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  if (findings.length > 0) fail(findings.join('\n'));
  console.log(`clang-tidy: ${files.length} files are clean`);
}
