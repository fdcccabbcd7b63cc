import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { karate } from '../web/support/graphs.js';

/** The optimum of karate under the paper's weights, as HiGHS and GLPK both find it. */
export const KARATE_ANSWER = '3 communities, cost 26.139';

/** An expression for a promise of that answer, given `cluster`. */
export const solveKarate = `cluster(${JSON.stringify(karate())}, { weights: 'paper' })
  .then(({ communities, cost }) => communities.length + ' communities, cost ' + cost.toFixed(3))`;

/** What `npm test` passes down of the checkout, which a user's shell would not have. */
const OF_THE_CHECKOUT = /^npm_(?:package|lifecycle|config_local_prefix)|^NODE_(?:ENV|PATH)$/;

/** Resolves with the standard output. */
export async function run(cwd, command, args, moreEnv = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name));
  const env = { ...Object.fromEntries(inherited), ...moreEnv };
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch(
    (error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    },
  );
  return stdout.trim();
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A user's empty project, outside the checkout. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'motif-user-'));
  writeFiles(folder, { 'package.json': '{ "name": "user", "private": true }' });
  return folder;
}

export const install = (project, what, env) =>
  run(project, 'npm', ['install', '--no-audit', '--no-fund', what], env);

export function clusterInNode(project) {
  const script = `import { cluster } from 'motif-clustering'; console.log(await ${solveKarate});`;
  return run(project, 'node', ['--input-type=module', '-e', script]);
}
