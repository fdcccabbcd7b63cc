// Checks all code, or with --fix formats it. C++ files given as arguments limit clang-tidy to those.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { configure } from './cmake.mjs';
import { fail, root, run } from './shell.mjs';

const cppFiles = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.cpp', '*.hpp'], {
  cwd: root,
})
  .toString()
  .split('\n')
  .filter((file) => file && existsSync(join(root, file)));

/** The bindings compile only for wasm, so clang-tidy gets the flags that em++ would use. */
function wasmFlags() {
  const flags = execFileSync('em++', ['--cflags']).toString().trim().split(/\s+/);
  const sysroot = flags.find((flag) => flag.startsWith('--sysroot='))?.slice('--sysroot='.length) ?? '';
  const library = join(sysroot, 'include/c++/v1');
  const system = [library, join(dirname(dirname(library)), 'compat')].flatMap((path) => ['-isystem', path]);
  return ['-std=c++20', '-Icpp', '--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`, ...system];
}

/** @param {string[]} files */
async function tidy(files) {
  const nativeArgs = ['-p', configure('native')];
  const wasmArgs = ['--', ...wasmFlags()];
  const queue = [...files];
  /** @type {string[]} */
  const findings = [];
  const drain = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      const args = ['--quiet', file, ...(file.startsWith('cpp/bindings/') ? wasmArgs : nativeArgs)];
      await new Promise((done) => {
        execFile('clang-tidy', args, { cwd: root }, (error, output) => {
          done(error && findings.push(output || error.message));
        });
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  if (findings.length > 0) fail(findings.join('\n'));
  console.log(`clang-tidy: ${files.length} files are clean`);
}

const args = process.argv.slice(2);
if (args.includes('--fix')) {
  run('clang-format', ['-i', ...cppFiles]);
  run('biome', ['check', '--write']);
} else {
  run('clang-format', ['--dry-run', '--Werror', ...cppFiles]);
  run('biome', ['ci', '--error-on-warnings']);
  run('tsc', ['-p', 'tsconfig.json']);
  await tidy(args.length > 0 ? args : cppFiles.filter((file) => file.endsWith('.cpp')));
}
