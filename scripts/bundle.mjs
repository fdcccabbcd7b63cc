// Turns web/ and the compiled core into dist/.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root, run } from './shell.mjs';

/**
 * Provides the modules that web/runtime/built.d.ts declares.
 * @param {Record<string, string>} sources module name → its code
 * @returns {import('esbuild').Plugin}
 */
function builtModules(sources) {
  return {
    name: 'built-modules',
    setup(bundler) {
      bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'built' }));
      bundler.onLoad({ filter: /./, namespace: 'built' }, ({ path }) => ({ contents: sources[path] }));
    },
  };
}

/** @param {string} text */
const exportText = (text) => `export default ${JSON.stringify(text)};`;

export async function bundle() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const glue = readFileSync(join(root, 'build/wasm/core.mjs'), 'utf8');
  const wasm = gzipSync(readFileSync(join(root, 'build/wasm/core.wasm')), { level: 9 }).toString('base64');
  const shared = { absWorkingDir: root, bundle: true, target: 'es2022' };

  await build({
    ...shared,
    entryPoints: ['web/runtime/worker.ts'],
    outfile: 'dist/worker.js',
    minify: true,
    plugins: [builtModules({ glue })],
  });
  const worker = readFileSync(join(root, 'dist/worker.js'), 'utf8');
  const plugins = [builtModules({ glue, wasm: exportText(wasm), worker: exportText(worker) })];

  await build({ ...shared, entryPoints: ['web/index.ts'], outdir: 'dist', format: 'esm', plugins });
  run('tsc', ['-p', 'tsconfig.types.json']);
}
