import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from '../../scripts/shell.mjs';
import { expect, solved, test } from './support/test.js';

test('the demo’s server prints its address, on another port if its own is taken', async ({ page, site }) => {
  const taken = new URL(site.origin).port;
  const server = spawn(process.execPath, ['scripts/serve.mjs'], {
    cwd: root,
    env: { ...process.env, PORT: taken },
  });
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
    expect(new URL(address).port).not.toBe(taken);
    await page.goto(address);
    await solved(page);
    expect((await page.request.get(`${address}..%2f..%2fpackage.json`)).status()).toBe(404);
  } finally {
    server.kill();
  }
});
