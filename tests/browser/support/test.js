import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { htmlPage, openSite } from './site.js';

export { expect };

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await openSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],

  /** Every test also fails on an uncaught error, and on an alert, which only injected markup could raise. */
  page: async ({ page }, use) => {
    const incidents = [];
    page.on('pageerror', (error) => incidents.push(error.stack));
    page.on('dialog', (dialog) => incidents.push(dialog.type()) && dialog.dismiss());
    await page.addInitScript(() => {
      window.results = [];
      addEventListener('result', (event) => window.results.push(event.detail));
    });
    await use(page);
    expect(incidents).toEqual([]);
  },

  /** The demo, once it has solved the karate club. */
  demo: async ({ page, site }, use) => {
    await page.goto(site.demo);
    await solved(page);
    await use(page);
  },

  /** Opens a page that has the classic script and this markup. */
  host: ({ page, site }, use) => use((body, head) => page.goto(site.publish(htmlPage(body, head)))),
});

export const verdict = (scope) => scope.locator('.verdict [role=status]');
export const vertices = (scope) => scope.locator('.stage').first().locator('circle.vertex');
export const vertex = (scope, id) => scope.locator(`circle.vertex[data-id="${id}"]`).first();

/** Waits until the picture has stopped moving. */
export const drawn = (scope) => expect(scope.locator('.stage').first()).toHaveAttribute('aria-busy', 'false');

/** Waits until no run is going on, and its answer is drawn. */
export async function solved(scope) {
  await expect(verdict(scope).and(scope.locator('[aria-busy=false]'))).toContainText(/communit|clique/);
  await drawn(scope);
}

/** Does something that starts a run, and returns that run's result. Maps come back empty. */
export async function resultOf(page, action) {
  const before = await page.evaluate(() => window.results.length);
  await action();
  await expect.poll(() => page.evaluate(() => window.results.length)).toBeGreaterThan(before);
  await solved(page);
  return lastResult(page);
}

export const lastResult = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.results.at(-1))));

/** The ids of the vertices in each colour, in order. */
export async function colorClasses(scope) {
  const pairs = await vertices(scope).evaluateAll((discs) =>
    discs.map((disc) => [disc.getAttribute('fill'), disc.dataset.id]),
  );
  const fills = [...new Set(pairs.map(([fill]) => fill))];
  return asClasses(fills.map((fill) => pairs.filter((pair) => pair[0] === fill).map(([, id]) => id)));
}

export const asClasses = (groups) => groups.map((group) => group.map(String).sort()).sort();

export const upload = (page, name, content) =>
  page
    .getByLabel('Open a file')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

/** Does something that saves a file, and returns its bytes. */
export async function downloaded(page, action) {
  const download = page.waitForEvent('download');
  await action();
  return readFile(await (await download).path());
}

/** Exports from the demo, and returns the file's bytes. 'SVG' and 'PNG' give the default figure. */
export async function exported(page, format) {
  const click = (name) => page.getByRole('button', { name }).click();
  const isFigure = format === 'SVG' || format === 'PNG';
  await click(/^Export$/);
  if (isFigure) await click(/^Figure… /);
  const bytes = await downloaded(page, () => click(isFigure ? `Save ${format}` : new RegExp(`^${format} `)));
  await page.keyboard.press('Escape');
  return bytes;
}

/** The text in the share dialog's box with this label. */
export async function shared(page, label) {
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
  const text = await page.getByLabel(label).inputValue();
  await page.keyboard.press('Escape');
  return text;
}
