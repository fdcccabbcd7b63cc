import { readFile } from 'node:fs/promises';
import { verify } from 'motif-clustering/verify';
import { expectNoViolations } from './support/axe.js';
import { BARBELL, cliqueEdges, LEFT, RIGHT, tangle } from './support/graphs.js';
import {
  asClasses,
  colorClasses,
  expect,
  lastResult,
  resultOf,
  solved,
  test,
  verdict,
} from './support/test.js';

const team = (letter, size) => Array.from({ length: size }, (_, at) => `${letter}${at + 1}`);
const [SALES, LEGAL, OTHERS] = [team('s', 14), team('l', 12), team('o', 10)];
const MARKUP = '<img src=x onerror=alert(1)>';

/** Three cliques, with three edges from sales to legal and one to the others, who have no unit in common. */
const FIRM = {
  nodes: [
    ...SALES.map((id, age) => ({ id, unit: id === 's14' ? 'Legal' : 'Sales', age: age + 20.5 })),
    ...LEGAL.map((id) => ({ id, unit: 'Legal' })),
    ...OTHERS.map((id, at) => ({ id, unit: `unit ${at % 5}`, ...(at === 0 && { label: MARKUP }) })),
  ],
  edges: [
    ...[SALES, LEGAL, OTHERS].flatMap(cliqueEdges),
    ...['l1', 'l2', 'l3'].map((id) => ['s5', id]),
    ['s7', 'o2'],
  ],
};

const widget = (page) => page.locator('motif-clustering');
const shown = (page) => widget(page).evaluate((element) => element.shown);
const button = (scope, name) => scope.getByRole('button', { name });
const row = (page, number) => button(page.locator('.details'), new RegExp(`^community ${number}\\b`));
const aside = (page) => page.locator('[part=aside]');
const fact = (scope, name) => scope.locator('.row', { hasText: name }).locator('dd');
const setOptions = (page, options) =>
  resultOf(page, () =>
    widget(page).evaluate((element, options) => Object.assign(element, { options }), options),
  );

async function open({ page, host }, graph, attributes = 'controls="all"') {
  await host(`<motif-clustering ${attributes}></motif-clustering>`);
  await widget(page).evaluate((element, graph) => Object.assign(element, { graph }), graph);
  await solved(page);
}

test('the verdict tells structure from noise, and a test marks what is doubtful', async ({ page, host }) => {
  // The last vertex is torn between two teams.
  const torn = ['l5', 'l6', 'o5', 'o6'].map((id) => ['torn', id]);
  await open({ page, host }, [...FIRM.edges, ...torn]);
  await expect(verdict(page)).toContainText(/3 communities clear structure.*proved optimal/);
  await button(page, 'Test against chance').click();
  await expect(page.locator('.chance')).toContainText(/^1 doubtful vertex .* Every community is supported/);
  await expect(verdict(page)).toContainText(/clear structure.*p\s=\s0\.01/);
  await expect(page.locator('.view-key')).toContainText('Doubtful vertex');

  await open({ page, host }, tangle(40, 160), 'controls="assess" method="search" resolution="1"');
  await expect(verdict(page)).toContainText('no sign of structure');
  await button(page, 'Test against chance').press('Enter');
  const { length } = (await lastResult(page)).communities;
  await expect(page.locator('.chance')).toContainText(`${length} unsupported communities`);
  await expect(verdict(page)).toContainText('Random graphs split as well');
  await expectNoViolations(page);
});

for (const [colorScheme, width, height] of [
  ['light', 1440, 900],
  ['dark', 390, 844],
]) {
  test.describe(`${colorScheme}, ${width} pixels wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test('a row leads to a profile in sight, and its links to the next', async ({ page, host }) => {
      await open({ page, host }, FIRM);
      await expect(page.locator('.communities tbody th')).toHaveText([
        /1 Sales$/,
        /2 Legal$/,
        /3 Around <img/,
      ]);
      expect((await page.locator('.communities td').last().boundingBox()).width).toBeGreaterThan(250);
      await expect(fact(page, '4 edges cut')).toHaveText(/^cost \d/);

      await row(page, 1).press('Enter');
      await expect(aside(page)).toBeFocused();
      await expect(page.locator('[part=picture]')).toBeInViewport({ ratio: 0.99 });
      await expect(page.getByLabel('Name', { exact: true })).toBeInViewport();
      await expect(aside(page)).toContainText('14 vertices · 91 edges inside, 4 out');
      await expect(aside(page).locator('.part', { hasText: 'Bridges' }).getByRole('button')).toHaveText([
        's5',
        's7',
      ]);
      await expect(aside(page).getByRole('listitem')).toHaveText([
        /Sales93/,
        /Legal7/,
        /2 Legal3$/,
        /3 Around .*1$/,
      ]);
      await expectNoViolations(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

      await button(aside(page), 'community 3').press('Enter');
      await expect(button(aside(page), MARKUP)).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(aside(page)).toHaveCount(0);
      await expect(page.getByRole('application')).toBeFocused();
    });
  });
}

test('a class is put in groups of four, and a clash can be mended', async ({ page, host }) => {
  await open({ page, host }, [...BARBELL, ['Jo', 'Ann'], ['Kit', 'Jo'], ['Lee', 'Kit']]);
  await page.getByText('Rules', { exact: true }).click();
  for (const name of ['Min. size', 'Max. size']) {
    await page.getByLabel(name).fill('4');
    await resultOf(page, () => page.keyboard.press('Enter'));
  }
  const sizes = ({ communities }) => communities.map(({ length }) => length);
  expect(sizes(await lastResult(page))).toEqual([4, 4, 4]);

  const box = page.getByLabel('Vertex to pin');
  await button(page, 'Keep apart').press('Enter');
  await box.fill('Nobody');
  await box.press('Enter');
  await expect(page.getByText('No vertex is called “Nobody”.')).toBeVisible();
  for (const name of ['gus', 'Iv']) {
    await box.fill(name);
    await box.press('Enter');
  }
  await expectNoViolations(page);
  const ruled = await resultOf(page, () => button(page, 'Pin apart').press('Enter'));
  expect(ruled.membership.Gus).not.toBe(ruled.membership.Ivy);
  expect(sizes(ruled)).toEqual([4, 4, 4]);
  const free = await widget(page).evaluate(({ graph, result: { settings } }) => {
    const { resolution, motifs } = settings;
    return MotifClustering.cluster(graph, { resolution, motifs }).then(({ cost }) => cost);
  });
  await expect(page.locator('.price b')).toHaveText(
    `The rules cost ${Number((ruled.cost - free).toPrecision(3))}`,
  );

  await button(page, 'Keep together').click();
  for (const id of ['Gus', 'Ivy']) await page.locator(`circle.vertex[data-id=${id}]`).click({ force: true });
  await button(page, 'Pin together').click();
  await expect(page.getByRole('alert')).toContainText(/Gus.*Ivy.*together and apart/);
  await expectNoViolations(page);
  const mended = await resultOf(page, () => button(page, /^Unpin .* apart/).click());
  expect(mended.settings.constraints).toEqual({ minSize: 4, maxSize: 4, together: [['Gus', 'Ivy']] });
  await expect(page.getByRole('alert')).toBeEmpty();
});

test('a name follows its community, even through an answer that dissolves it', async ({ page, host }) => {
  await open({ page, host }, FIRM);
  await page.locator('.stage').getByText('Around').click({ force: true });
  await page.getByLabel('Name', { exact: true }).fill(`Our ${MARKUP}`);
  await page.keyboard.press('Enter');
  await expect(row(page, 3)).toContainText(`Our ${MARKUP}`);

  // Together, sales and legal come first, and the others second.
  await setOptions(page, { resolution: 1, constraints: { together: [[...SALES, ...LEGAL]] } });
  expect(await shown(page)).toEqual({ names: { 1: `Our ${MARKUP}` }, selected: 1 });
  await setOptions(page, { resolution: 0 });
  expect(await shown(page)).toEqual({});
  await setOptions(page, {});
  await expect(row(page, 3)).toContainText(`Our ${MARKUP}`);

  await row(page, 3).click();
  await page.getByLabel('Name', { exact: true }).clear();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue(`Around ${MARKUP}`);
});

test('a community is clustered inside, and the way back finds all as it was', async ({ page, host }) => {
  await open(
    { page, host },
    [...BARBELL, ...cliqueEdges(OTHERS)],
    'controls="profile table" resolution="0.05"',
  );
  const whole = await lastResult(page);
  await row(page, 2).click();
  const inside = await resultOf(page, () => button(page, 'Cluster inside this one').press('Enter'));
  expect(asClasses(inside.communities)).toEqual([LEFT, RIGHT]);
  expect(await colorClasses(page)).toEqual([LEFT, RIGHT]);
  await expect(page.locator('.trail')).toContainText('Inside 2 · Around Ed');

  await expect(button(page, 'Back to the whole graph')).toBeFocused();
  expect(await resultOf(page, () => page.keyboard.press('Enter'))).toEqual(whole);
  expect(await widget(page).evaluate(({ options }) => options)).toEqual({ resolution: 0.05 });
  await expect(page.getByRole('region', { name: 'Community 2' })).toBeVisible();
});

test('an attribute gives the colours, and a grouping is compared', async ({ page, host }) => {
  await open({ page, host }, FIRM);
  await page.getByLabel('Colour by').selectOption('unit');
  await expect.poll(() => colorClasses(page)).toContainEqual(asClasses([[...LEGAL, 's14']])[0]);
  await expect(aside(page).locator('tbody tr').first()).toHaveText(
    /13.of.14 in “Sales”Others: s14.in.“Legal”$/,
  );
  await expect(fact(aside(page), 'Mismatches')).toHaveText('9');
  const cost = await widget(page).evaluate(async ({ graph, result }) => {
    const units = new Map(graph.nodes.map(({ id, unit }) => [id, unit]));
    return (await MotifClustering.evaluate(graph, units, result.settings)).cost;
  });
  await expect(fact(aside(page), 'Cost of that grouping')).toHaveText(String(Number(cost.toPrecision(4))));
  await expectNoViolations(page);

  await page.getByLabel('Colour by').selectOption('age');
  await expect(aside(page)).toHaveCount(0);
  await page.getByLabel('Map of communities').check();
  expect(await shown(page)).toEqual({ colorBy: 'age', map: true });
  await expect(page.locator('circle.vertex')).toHaveCount(0);
});

test('the matrix steps through a cover, and leads to an overlap’s profile', async ({ page, host }) => {
  await open({ page, host }, BARBELL, 'controls="all" mode="cover"');
  await button(aside(page), 'clique 1').press('Enter');
  await expect(aside(page)).toContainText('Clique 1 holds Ann, Bo, Cy, Di and Ed.');
  for (const _ of [2, 3]) await page.keyboard.press('ArrowDown');
  await expect(aside(page)).toContainText('Clique 3 holds Ed and Flo.');
  await expect(button(aside(page), 'clique 3')).toBeFocused();
  await expectNoViolations(page);

  const bowTie = [...cliqueEdges(LEFT), ...cliqueEdges(['Ed', ...RIGHT])];
  await open({ page, host }, bowTie, 'controls="all" mode="overlap" communities="2"');
  await expectNoViolations(page);
  await button(aside(page), 'community 2').click();
  await expect(aside(page).locator('.part', { hasText: 'Shared' }).getByRole('button')).toHaveText(['Ed']);
});

test('no panel shows without its word', async ({ page, host }) => {
  await open({ page, host }, FIRM, 'controls="table"');
  await page.getByRole('cell', { name: /^l1, / }).click();
  expect(await shown(page)).toEqual({ selected: 1 });
  await expect(aside(page)).toHaveCount(0);
  await expect(page.getByRole('button')).toHaveCount(3);
});

test('weights are offered where they apply', async ({ page, host }) => {
  const ring = (size) => Array.from({ length: size }, (_, at) => [at, (at + 1) % size]);
  const special = page.getByLabel('Weights').locator('option', { hasText: /Directed|Two-mode/ });
  await open({ page, host }, { edges: ring(7), directed: true }, 'controls="more"');
  await expect(special).toHaveText(['Directed']);
  await resultOf(page, () =>
    widget(page).evaluate((element, graph) => Object.assign(element, { graph }), ring(8)),
  );
  await expect(special).toHaveText(['Two-mode']);

  await page.getByText('More options').click();
  await resultOf(page, () => page.getByLabel('Weights').selectOption('Two-mode'));
  await page.getByLabel('Edge relevance').fill('0.5');
  const { settings } = await resultOf(page, () => page.keyboard.press('Enter'));
  expect(settings).toMatchObject({ weights: 'bipartite', edgeRelevance: 0.5 });
});

test('the proof is checked, and its certificate holds outside the page', async ({ page, host }) => {
  const graph = tangle(14, 30);
  await open({ page, host }, graph, `controls="proof" constraints='{ "count": 3 }'`);
  const { cost } = await lastResult(page);
  await button(page, 'Check the proof').press('Enter');
  const claim = `no partition that keeps the rules costs less than this one’s ${Number(cost.toPrecision(4))}.`;
  await expect(page.locator('.proof')).toContainText(claim);
  await expectNoViolations(page);

  const download = page.waitForEvent('download');
  await button(page, 'Download the certificate').press('Enter');
  const certificate = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(await verify(graph, certificate)).toMatchObject({ optimal: true, cost: expect.closeTo(cost) });

  await setOptions(page, { method: 'search' });
  await expect(page.getByText(/Check the|Checked/)).toHaveCount(0);
});
