import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

/** @typedef {'wasm' | 'native'} Platform */

// Debian's emcc looks for its optimiser's `acorn` where only Debian's own Node finds it.
const env = { NODE_PATH: join(root, 'node_modules') };

/**
 * Configures build/wasm (the release) or build/native (sanitised tests), unless that is done.
 * @param {Platform} platform
 * @returns {string} the build folder
 */
export function configure(platform) {
  const folder = join(root, 'build', platform);
  if (existsSync(join(folder, 'build.ninja'))) return folder;
  const common = ['-G', 'Ninja', '-S', root, '-B', folder];
  if (platform === 'wasm') {
    run('emcmake', ['cmake', ...common, '-DCMAKE_BUILD_TYPE=Release'], { env });
  } else {
    run('cmake', [...common, '-DMOTIF_SANITIZE=ON']);
  }
  return folder;
}

/**
 * @param {Platform} platform
 * @returns {string} the build folder
 */
export function compile(platform) {
  const folder = configure(platform);
  run('cmake', ['--build', folder], { env });
  return folder;
}
