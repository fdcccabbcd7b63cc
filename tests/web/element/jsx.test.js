import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

function typeErrors(file, ...flags) {
  const common = ['--ignoreConfig', '--strict', '--noEmit', '--module', 'nodenext', '--types', ''];
  const { stdout, status } = spawnSync(resolve('node_modules/.bin/tsc'), [...common, ...flags, file]);
  return { stdout: stdout.toString(), status };
}

test('the tag has types in React’s JSX', () => {
  expect(typeErrors('tests/web/element/usage.tsx', '--jsx', 'react-jsx')).toEqual({ stdout: '', status: 0 });
});

test('the declarations need no React', () => {
  const folder = mkdtempSync(join(tmpdir(), 'motif-types-'));
  try {
    cpSync('dist/types', folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    expect(typeErrors(join(folder, 'element/index.d.ts'))).toEqual({ stdout: '', status: 0 });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
