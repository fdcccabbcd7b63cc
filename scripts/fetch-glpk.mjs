import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, fail, root, which } from './shell.mjs';

const archive = join(root, 'build/glpk-5.0.tar.gz');
const expectedHash = readFileSync(join(root, 'cmake/glpk.sha256'), 'utf8').trim();
const gnuAddress = 'https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz';

/** @param {Uint8Array | undefined} bytes */
const isGlpk = (bytes) => bytes && createHash('sha256').update(bytes).digest('hex') === expectedHash;

/** @param {string} path */
const readIfPresent = (path) => (existsSync(path) ? readFileSync(path) : undefined);

/**
 * Writes a `deb-src` twin of each of the system's Debian sources.
 * @param {string} folder
 */
function writeSourceLists(folder) {
  const parts = '/etc/apt/sources.list.d';
  const lists = existsSync(parts) ? readdirSync(parts).map((name) => join(parts, name)) : [];
  for (const [index, path] of ['/etc/apt/sources.list', ...lists].entries()) {
    const extension = path.match(/\.(list|sources)$/)?.[0];
    const text = extension && readIfPresent(path)?.toString();
    if (!text || !/debian|ubuntu/.test(text)) continue;
    const twin = text.replace(/^deb-src .*/gm, '').replace(/^deb /gm, 'deb-src ');
    writeFileSync(join(folder, `${index}${extension}`), twin.replace(/^Types:.*/gm, 'Types: deb-src'));
  }
}

/** Uses private lists, so it needs no root and leaves the system's alone. */
function downloadFromDebian() {
  if (!which('apt-get')) return undefined;
  const cwd = mkdtempSync(join(tmpdir(), 'glpk-source-'));
  try {
    for (const folder of ['sources', 'lists/partial', 'cache'])
      mkdirSync(join(cwd, folder), { recursive: true });
    writeSourceLists(join(cwd, 'sources'));
    const options = [
      'Dir::Etc::sourcelist=/dev/null',
      `Dir::Etc::sourceparts=${cwd}/sources`,
      `Dir::State::lists=${cwd}/lists`,
      `Dir::Cache=${cwd}/cache`,
    ].flatMap((option) => ['-o', option]);
    attempt('apt-get', [...options, 'update'], { cwd, stdio: 'ignore' });
    attempt('apt-get', [...options, 'source', '--download-only', 'glpk'], { cwd, stdio: 'ignore' });
    return readIfPresent(join(cwd, 'glpk_5.0.orig.tar.gz'));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function downloadFromGnu() {
  return fetch(gnuAddress, { signal: AbortSignal.timeout(60_000) })
    .then(async (response) => new Uint8Array(await response.arrayBuffer()))
    .catch(() => undefined);
}

/** Puts GLPK's verified source archive where CMake expects it. */
export async function fetchGlpk() {
  if (isGlpk(readIfPresent(archive))) return;
  const given = process.env.GLPK_ARCHIVE;
  console.log(`Fetching the source of GLPK 5.0${given ? ` from ${given}` : ''}`);
  for (const source of given ? [() => readIfPresent(given)] : [downloadFromDebian, downloadFromGnu]) {
    const bytes = await source();
    if (!bytes || !isGlpk(bytes)) continue;
    mkdirSync(join(root, 'build'), { recursive: true });
    writeFileSync(archive, bytes);
    return;
  }
  fail(
    `Could not get GLPK 5.0 with SHA-256 ${expectedHash}. Download ${gnuAddress}, ` +
      "set the environment variable GLPK_ARCHIVE to the file's full path, and try again.",
  );
}
