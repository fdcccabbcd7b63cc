// The tools that npm cannot supply. They go by the names of their Debian packages.
import { attempt, fail, which } from './shell.mjs';

/** @type {Record<string, string>} The tools that Homebrew has too. */
const HOMEBREW = { emscripten: 'emscripten', cmake: 'cmake', 'ninja-build': 'ninja', git: 'git' };

/** @type {Record<string, string>} */
const WINGET = { cmake: 'Kitware.CMake', 'ninja-build': 'Ninja-build.Ninja', git: 'Git.Git' };

const EMSDK =
  'Install and activate the Emscripten SDK: https://emscripten.org/docs/getting_started/downloads.html';

/** @param {string[]} missing */
const aptInstall = (missing) => `apt-get install -y --no-install-recommends ${missing.join(' ')}`;

/**
 * @param {string[]} missing
 * @returns {string[]} what the user should do on this system
 */
function stepsFor(missing) {
  const onDebian = `sudo apt-get update && sudo ${aptInstall(missing)}`;
  const forDevelopers = missing.filter((name) => !(name in HOMEBREW));
  const rest =
    forDevelopers.length > 0 ? [`Test and lint on Debian, which has ${forDevelopers.join(', ')}.`] : [];
  if (process.platform === 'darwin') {
    const formulae = missing.flatMap((name) => HOMEBREW[name] ?? []);
    return formulae.length > 0 ? [`brew install ${formulae.join(' ')}`, ...rest] : rest;
  }
  if (process.platform === 'win32') {
    const commands = missing.flatMap((name) => (name in WINGET ? `winget install ${WINGET[name]}` : []));
    return [...commands, ...(missing.includes('emscripten') ? [EMSDK] : []), ...rest];
  }
  return which('apt-get') ? [onDebian] : ["Use your system's package manager. On Debian:", onDebian];
}

/**
 * @returns {string[] | undefined} what to put before a command that needs root, if we may run one
 */
function wayToRoot() {
  if (process.getuid?.() === 0) return [];
  // Whoever installs a dependency has not asked for their system to be changed.
  if (process.env.npm_lifecycle_event === 'prepare' || !which('sudo')) return undefined;
  return process.stdin.isTTY ? ['sudo'] : ['sudo', '-n'];
}

/**
 * Installs the packages, or ends the script with advice.
 * @param {string[]} missing
 */
export function installSystemPackages(missing) {
  if (missing.length === 0) return;
  const prefix = process.platform === 'linux' && which('apt-get') ? wayToRoot() : undefined;
  if (prefix) {
    console.log(`Installing Debian packages: ${missing.join(', ')}`);
    // One unreachable source fails the update, yet the install may well succeed.
    const script = `apt-get update; DEBIAN_FRONTEND=noninteractive ${aptInstall(missing)}`;
    const [command = '', ...args] = [...prefix, '/bin/sh', '-c', script];
    if (attempt(command, args)) return;
  }
  const steps = stepsFor(missing).map((step) => `  ${step}\n`);
  fail(`Missing: ${missing.join(', ')}. Install what is missing, then try again:\n\n${steps.join('')}`);
}
