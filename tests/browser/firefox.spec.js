// Playwright drives only its own build of Firefox, so the system's is driven over WebDriver BiDi.
import puppeteer from 'puppeteer-core';
import { which } from '../../scripts/shell.mjs';
import { htmlPage } from './support/site.js';
import { expect, test } from './support/test.js';

function readWidget() {
  const widget = document.querySelector('motif-clustering');
  const { shadowRoot } = widget;
  const fills = [...shadowRoot.querySelectorAll('circle.vertex')].map((disc) => disc.getAttribute('fill'));
  return { cost: widget.result?.cost, warnings: widget.result?.warnings, colors: new Set(fills).size };
}

test('the demo and the widget work in Firefox ESR', async ({ site }) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: which('firefox-esr'),
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const expected = { cost: expect.closeTo(26.139037), warnings: [], colors: 3 };

    await page.goto(site.demo);
    await page.click('#presets button');
    await expect.poll(() => page.evaluate(readWidget)).toEqual(expected);

    await page.waitForSelector('#forget:not([hidden])');
    await page.reload();
    await expect.poll(() => page.evaluate(readWidget)).toEqual(expected);
    await page.evaluate(() => document.querySelector('motif-clustering').save('figure'));
    const readFigure = () =>
      document.querySelector('motif-clustering').shadowRoot.querySelector('.sheet').textContent;
    await expect.poll(() => page.evaluate(readFigure)).toContain('26.14');

    const headers = { 'Content-Security-Policy': "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'" };
    await page.goto(
      site.publish(htmlPage('<motif-clustering sample="karate" weights="paper"></motif-clustering>'), {
        headers,
      }),
    );
    await expect.poll(() => page.evaluate(readWidget)).toEqual(expected);
  } finally {
    await browser.close();
  }
});
