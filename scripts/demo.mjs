// Turns demo/ and the built package into build/demo/, a folder that any static host can serve.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { root } from './shell.mjs';

export const demoFolder = join(root, 'build/demo');

export async function buildDemo() {
  rmSync(demoFolder, { recursive: true, force: true });
  const assets = readdirSync(join(root, 'demo'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.ts'))
    .map((entry) => relative(join(root, 'demo'), join(entry.parentPath, entry.name)));
  for (const asset of assets) cpSync(join(root, 'demo', asset), join(demoFolder, asset));
  for (const name of ['motif-clustering.js', 'worker.js'])
    cpSync(join(root, 'dist', name), join(demoFolder, name));
  await build({
    entryPoints: [join(root, 'demo/main.ts')],
    outfile: join(demoFolder, 'demo.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
    // Without the project's path aliases, the imports go through the package's exports as a user's would.
    tsconfigRaw: {},
  });
}
