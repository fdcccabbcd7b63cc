// What outlasts the page: in the browser's store, in links and in saved results.
import { verify } from '../../dist/verify.js';
import { BARBELL, edgeList, LEFT, RIGHT, tangle } from './support/graphs.js';
import {
  colorClasses,
  downloaded,
  expect,
  exported,
  lastResult,
  resultOf,
  shared,
  solved,
  test,
  upload,
  verdict,
  vertices,
} from './support/test.js';

const LONG = JSON.stringify({
  nodes: [...LEFT, ...RIGHT].map((id) => ({ id, essay: id.repeat(250_000) })),
  edges: BARBELL,
});

const widgetOf = (page) => page.locator('motif-clustering');
const stateOf = (page) => widgetOf(page).evaluate(({ mode, options, shown }) => ({ mode, options, shown }));
const assign = (page, fields) =>
  widgetOf(page).evaluate((widget, fields) => void Object.assign(widget, fields), fields);

/** Reads the stored state, or replaces it. */
const stored = (page, replacement) =>
  page.evaluate(async (replacement) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('motif-clustering'));
    const store = database.transaction('kept', 'readwrite').objectStore('kept');
    const state = await done(replacement ? store.put(replacement, 'state') : store.get('state'));
    database.close();
    return state;
  }, replacement);

async function reloadOnceKept(page) {
  const settings = await stateOf(page);
  await expect.poll(async () => (await stored(page))?.settings).toEqual(settings);
  await page.reload();
  await solved(page);
}

async function openBarbell(page) {
  await resultOf(page, () => upload(page, 'friends.txt', edgeList(BARBELL)));
  await expect.poll(async () => (await stored(page))?.name).toBe('friends.txt');
}

/** Names a community, and moves the vertex that an arrow key selects. */
async function annotate(page) {
  await assign(page, { shown: { names: { 1: 'The <band>' }, cuts: ['cut-edges'] } });
  for (const key of ['ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowLeft', 'Escape'])
    await page.locator('.stage').press(key);
  await expect.poll(async () => (await stateOf(page)).shown.positions).toHaveLength(1);
}

const placeOf = (page, id) => widgetOf(page).evaluate(({ view }, id) => view.positions.get(id), id);

async function expectAnnotations(page, { names, positions }) {
  expect((await stateOf(page)).shown.names).toEqual(names);
  const [[id, x, y]] = positions;
  await expect.poll(() => placeOf(page, id)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  await expect(page.locator('.stage')).toContainText('The <band>');
}

test.describe('a reload', () => {
  test('keeps the graph, the settings and what is shown, until they are forgotten', async ({ demo }) => {
    expect(await stored(demo)).toBeUndefined();
    await openBarbell(demo);
    await resultOf(demo, () => demo.getByRole('slider', { name: 'Resolution' }).press('ArrowLeft'));
    await annotate(demo);
    const state = await stateOf(demo);
    await reloadOnceKept(demo);
    expect(await stateOf(demo)).toEqual(state);
    await expectAnnotations(demo, state.shown);
    expect(await colorClasses(demo)).toEqual([LEFT, RIGHT]);
    await expect(demo.locator('#sample :checked')).toHaveText('friends.txt');

    await resultOf(demo, () => demo.getByRole('button', { name: 'Forget them' }).click());
    await expect(demo.getByText('This browser keeps')).toHaveCount(0);
    expect(await stored(demo)).toBeUndefined();
    await demo.reload();
    await expect(vertices(demo)).toHaveCount(34);
  });

  test('keeps a graph of more bytes than localStorage holds', async ({ demo }) => {
    await resultOf(demo, () => upload(demo, 'long.json', LONG));
    await reloadOnceKept(demo);
    expect(await widgetOf(demo).evaluate(({ graph }) => graph.nodes[0].attributes.essay.length)).toBe(
      750_000,
    );
  });

  test('keeps the answer of a run that was cut short', async ({ demo }) => {
    await upload(demo, 'tangle.txt', edgeList(tangle(150, 600)));
    await expect(demo.locator('#summary')).toContainText('600 edges');
    await assign(demo, { options: { method: 'exact', resolution: 1 } });
    await expect(demo.getByText(/so far/)).toBeVisible();
    const result = await resultOf(demo, () => demo.getByRole('button', { name: 'Stop' }).click());
    await assign(demo, { shown: { names: { 0: 'First' } } });
    await reloadOnceKept(demo);
    expect(await lastResult(demo)).toEqual(result);
  });

  test('from inside a community brings back the whole graph, and a link holds the community', async ({
    demo,
  }) => {
    await openBarbell(demo);
    await assign(demo, { shown: { selected: 1 } });
    await resultOf(demo, () => demo.getByRole('button', { name: /Cluster inside/ }).click());
    const link = await shared(demo, 'A link');
    await demo.reload();
    await expect(demo.locator('#summary')).toContainText('9 vertices');
    await demo.goto(link);
    await expect(demo.locator('#summary')).toHaveText('4 vertices, 6 edges');
  });

  test('gives way to a link, until the user changes what the link showed', async ({ demo, site }) => {
    await openBarbell(demo);
    await demo.goto('about:blank');
    await demo.goto(`${site.demo}#v=1&sample=florentine`);
    await solved(demo);
    await expect(vertices(demo)).toHaveCount(15);
    expect((await stored(demo)).name).toBe('friends.txt');

    await resultOf(demo, () => demo.getByRole('radio', { name: 'Cover' }).check());
    await reloadOnceKept(demo);
    await expect(verdict(demo)).toContainText('cliques');
    expect(demo.url()).toBe(site.demo);
  });

  test('reads a record of version 1, and passes over a later or damaged one', async ({ demo }) => {
    const record = {
      version: 1,
      name: 'turan',
      sample: 'turan',
      warnings: [],
      settings: { mode: 'cover', options: {}, shown: {} },
      fileId: 0.5,
    };
    for (const [changes, count] of [
      [{}, 9],
      [{ version: 2 }, 34],
      [{ sample: 'gone' }, 34],
      [{ settings: null }, 34],
    ]) {
      await stored(demo, { ...record, ...changes });
      await demo.reload();
      await solved(demo);
      await expect(vertices(demo)).toHaveCount(count);
    }
  });

  test('says so where the store is full, and brings back no earlier graph', async ({ page, site }) => {
    const browser = await page.context().newCDPSession(page);
    await browser.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize: 1_000_000 });
    await page.goto(site.demo);
    await solved(page);
    await openBarbell(page);
    await resultOf(page, () => upload(page, 'long.json', LONG));
    await expect(page.getByText('could not keep the graph')).toBeVisible();
    await page.reload();
    await expect(vertices(page)).toHaveCount(34);
  });

  test('breaks nothing where the store is forbidden', async ({ host, page, site }) => {
    await host(`<iframe sandbox="allow-scripts" width="1200" height="800" src="${site.demo}"></iframe>`, '');
    const frame = page.frameLocator('iframe');
    await solved(frame);
    await upload(frame, 'friends.txt', edgeList(BARBELL));
    await expect(frame.getByText('could not keep the graph')).toBeVisible();
    await expect(vertices(frame)).toHaveCount(9);
  });
});

test('a saved result keeps names and moved vertices, and a link all that is shown', async ({ demo }) => {
  await openBarbell(demo);
  await annotate(demo);
  const state = await stateOf(demo);
  const [saved, link] = [await exported(demo, 'JSON'), await shared(demo, 'A link')];

  await resultOf(demo, () => demo.getByRole('button', { name: 'Forget them' }).click());
  expect(JSON.parse(saved).positions.entries).toHaveLength(9);
  await resultOf(demo, () => upload(demo, 'saved.json', saved));
  await expectAnnotations(demo, state.shown);

  await demo.goto('about:blank');
  await demo.goto(link);
  await solved(demo);
  expect(await stateOf(demo)).toEqual(state);
  await expectAnnotations(demo, state.shown);
});

// Links are in people's mail for good: this must open in every later version.
test('a link with `shown` opens', async ({ page, site }) => {
  const shown = { names: { 0: 'Officers' }, selected: 0, cuts: ['cut-edges'], positions: [[1, 10, -20]] };
  await page.goto(
    `${site.demo}#v=1&sample=karate&mode=partition&options={}&shown=${encodeURIComponent(JSON.stringify(shown))}`,
  );
  await solved(page);
  expect((await stateOf(page)).shown).toEqual(shown);
  await expect(page.getByLabel('Cut edges')).toBeChecked();
});

const TWO_MODE = ['Ann x', 'Ann y', 'Bo x', 'Bo y', 'Cy y', 'Cy z', 'Di z'].join('\n');
const RULES = { together: [['Ed', 'Flo']], apart: [['Ann', 'Bo']], maxSize: 4, count: 3 };

for (const [attributes, settings, text = edgeList(BARBELL)] of [
  [`constraints='${JSON.stringify(RULES)}' edge-relevance="0.5"`, { constraints: RULES, edgeRelevance: 0.5 }],
  ['weights="directed"', { weights: 'directed' }, JSON.stringify({ directed: true, edges: BARBELL })],
  ['weights="bipartite"', { weights: 'bipartite' }, TWO_MODE],
  ['mode="cover" motifs="triangles"', { motifs: 'triangles' }],
]) {
  test(`${attributes.replace(/'.*'/, '…')} survives a saved result and a link`, async ({
    page,
    host,
    site,
  }) => {
    await host(`<motif-clustering ${attributes} graph='${text}'></motif-clustering>`);
    await solved(page);
    const result = await lastResult(page);
    expect(result.settings).toMatchObject(settings);
    const saved = await downloaded(page, () => widgetOf(page).evaluate((widget) => widget.save('json')));

    await page.goto(site.demo);
    await solved(page);
    expect(await resultOf(page, () => upload(page, 'saved.json', saved))).toEqual(result);

    const link = await shared(page, 'A link');
    const again = await resultOf(page, () => page.goto(link));
    expect(again).toMatchObject({ settings: result.settings, lowerBound: expect.closeTo(result.lowerBound) });
  });
}

test('a certificate is saved with its result, and a link asks for one', async ({ demo }) => {
  const verified = () =>
    widgetOf(demo)
      .evaluate(({ result }) => result.certificate)
      .then((certificate) => verify(BARBELL, certificate));
  await openBarbell(demo);
  await resultOf(demo, () => assign(demo, { options: { certificate: true } }));
  const [saved, link] = [await exported(demo, 'JSON'), await shared(demo, 'A link')];
  expect(link.length).toBeLessThan(600);

  for (const reopen of [() => upload(demo, 'saved.json', saved), () => demo.goto(link)]) {
    await resultOf(demo, () => demo.getByLabel('Graph', { exact: true }).selectOption('florentine'));
    await resultOf(demo, reopen);
    expect(await verified()).toMatchObject({ valid: true, optimal: true });
  }
});
