import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const read = (page) => readFileSync(page, 'utf8');

const examples = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```js\n(.*?)^```/gms), ([, code], at) => [page, at + 1, code]),
);

/** As GitHub makes them. */
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  test('has examples', () => expect(examples.length).toBeGreaterThan(10));

  test.each(examples)('%s: example %i runs', async (_page, _number, code) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [
      '--input-type=module',
      '-e',
      code,
    ]);
    expect(stderr).toBe('');
    expect(stdout).toMatch(/\S/);
    expect(stdout).not.toMatch(/undefined|NaN/);
  });

  test.each(pages)('%s links only to what exists', (page) => {
    const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g));
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
