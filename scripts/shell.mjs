import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const isWindows = process.platform === 'win32';

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * @param {string} command
 * @param {string} [folders] as in PATH
 * @returns {string | undefined} where the command is
 */
export function which(command, folders = process.env.PATH ?? '') {
  // On Windows a file with no extension is a script for other systems, as in Emscripten's folder.
  const extensions = isWindows ? (process.env.PATHEXT ?? '.com;.exe;.bat;.cmd').split(';') : [''];
  return folders
    .split(isWindows ? ';' : ':')
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .flatMap((folder) => extensions.map((extension) => join(folder, command + extension.toLowerCase())))
    .find(isProgram);
}

/**
 * Runs a command from the project's root, with the project's own tools on PATH.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function attempt(command, args, options = {}) {
  const PATH = [process.env.PATH, join(root, 'node_modules/.bin')].join(delimiter);
  const env = { ...process.env, PATH, ...options.env };
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const settings = { cwd: root, stdio: 'inherit', ...options, env };
  const path = isWindows ? which(command, PATH) : undefined;
  if (!path || !/\.(?:bat|cmd)$/.test(path)) return spawnSync(command, args, settings).status === 0;
  // npm, tsc and older Emscriptens are batch files there, which only a shell can start.
  const line = [path, ...args].map((word) => `"${word}"`).join(' ');
  return spawnSync(line, { ...settings, shell: true }).status === 0;
}

/**
 * Like `attempt`, but a failure ends the script.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(`Failed: ${command} ${args.join(' ')}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
