import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, which } from './shell.mjs';

/** @typedef {'wasm' | 'native'} Platform */

const env = {
  // Debian's emcc looks for its optimiser's `acorn` where only Debian's own Node finds it.
  NODE_PATH: join(root, 'node_modules'),
  // Checkouts share one cache, so the test that installs from a git URL does not compile everything again.
  CCACHE_BASEDIR: root,
  CCACHE_NOHASHDIR: 'true',
  CCACHE_DEPEND: 'true',
};

/**
 * Configures build/wasm (the release) or build/native (sanitised tests), unless that is done.
 * @param {Platform} platform
 * @returns {string} the build folder
 */
export function configure(platform) {
  const folder = join(root, 'build', platform);
  if (existsSync(join(folder, 'build.ninja'))) return folder;
  const common = ['-G', 'Ninja', '-S', root, '-B', folder];
  if (which('ccache')) common.push(...['C', 'CXX'].map((name) => `-DCMAKE_${name}_COMPILER_LAUNCHER=ccache`));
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
