// Turns web/ and the compiled core into dist/.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipAsync } from '@gfx/zopfli';
import { build } from 'esbuild';
import { datasetsModule } from './datasets.mjs';
import { thirdPartyNotices } from './notices.mjs';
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

const BANNER =
  '/*! motif-clustering, with GLPK. GPL-3.0-or-later; see THIRD-PARTY-NOTICES.md beside this file. */';

const shared = { absWorkingDir: root, bundle: true, target: 'es2022' };

/** @param {string} path */
const read = (path) => readFileSync(join(root, path));

/** Builds dist/worker.js, and returns the plugin that inlines it, the core and the samples. */
async function bundleWorker() {
  // The loader works out an address for core.wasm, though it is handed the bytes. A classic script has no
  // `import.meta`, and a user's bundler would look for the file.
  const glue = read('build/wasm/core.mjs').toString().replaceAll('import.meta.url', '"file:///"');
  await build({
    ...shared,
    entryPoints: ['web/runtime/worker.ts'],
    outfile: 'dist/worker.js',
    minify: true,
    plugins: [builtModules({ glue })],
  });
  writeFileSync(join(root, 'dist/worker.d.ts'), 'export {};\n');
  // Zopfli writes ordinary gzip, some 5 % smaller than zlib's best.
  const packed = await gzipAsync(read('build/wasm/core.wasm'), { numiterations: 3 });
  const wasm = exportText(Buffer.from(packed).toString('base64'));
  const worker = exportText(read('dist/worker.js').toString());
  return builtModules({ glue, wasm, worker, datasets: datasetsModule() });
}

/**
 * The entries share chunks, so a page has one core, one scheduler and one error class.
 * @param {import('esbuild').Plugin} core
 */
function bundleModules(core) {
  return build({
    ...shared,
    entryPoints: {
      index: 'web/index.ts',
      view: 'web/view/index.ts',
      element: 'web/element/index.ts',
      cli: 'web/cli/main.ts',
      // Not public. As an entry it gets a chunk of its own, which a user's bundler can drop whole.
      formats: 'web/formats/index.ts',
    },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    external: ['node:*'],
    metafile: true,
    plugins: [core],
  });
}

/** @param {import('esbuild').Plugin} core */
function bundleClassicScript(core) {
  return build({
    ...shared,
    entryPoints: ['web/classic.ts'],
    outfile: 'dist/motif-clustering.js',
    banner: { js: BANNER },
    minify: true,
    plugins: [core],
  });
}

/**
 * Mirrors the modules and their types in dist/cjs/, for loaders that cannot `require` an ES module.
 * @param {string[]} modules
 */
async function mirrorAsCommonJs(modules) {
  await build({
    ...shared,
    bundle: false,
    entryPoints: modules,
    outdir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
  });
  for (const name of ['types', 'worker.js', 'worker.d.ts']) {
    cpSync(join(root, 'dist', name), join(root, 'dist/cjs', name), { recursive: true });
  }
  writeFileSync(join(root, 'dist/cjs/package.json'), '{ "type": "commonjs" }\n');
}

export async function bundle() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const core = await bundleWorker();
  const { metafile } = await bundleModules(core);
  await bundleClassicScript(core);
  writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.md'), thirdPartyNotices(Object.keys(metafile.inputs)));
  run('tsc', ['-p', 'tsconfig.types.json']);
  await mirrorAsCommonJs(Object.keys(metafile.outputs).filter((path) => path !== 'dist/cli.js'));
}
