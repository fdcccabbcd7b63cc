import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/shell.mjs';
import { clusterInNode, install, KARATE_ANSWER, newProject, run } from './support.js';

test('installing the last commit from a git URL builds the package', { timeout: 900_000 }, async () => {
  const project = newProject();
  onTestFinished(() => rmSync(project, { recursive: true }));
  const commit = await run(root, 'git', ['rev-parse', 'HEAD']);
  const GLPK_ARCHIVE = join(root, 'build/glpk-5.0.tar.gz');
  await install(project, `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`, { GLPK_ARCHIVE });
  expect(await clusterInNode(project)).toBe(KARATE_ANSWER);
});
