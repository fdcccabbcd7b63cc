import { expectNoViolations } from './support/axe.js';
import { BARBELL, cliqueEdges, LEFT, RIGHT, tangle } from './support/graphs.js';
import { colorClasses, drawn, expect, test, vertex, vertices } from './support/test.js';
import { centreOf, discs, enclosed, heard, linkedCliques, openView, show, withView } from './support/view.js';

test.beforeEach(({ page, host }) => openView(page, host));

const HALVES = { communities: [LEFT, RIGHT], names: ['<b>West</b>', 'East'] };
const key = (page) => page.getByRole('list', { name: 'Key' }).getByRole('listitem');
const label = (page, text) => page.locator('.stage text').getByText(text, { exact: true });
const unfaded = async (page) =>
  Object.entries(await discs(page, 'fill-opacity')).flatMap(([id, opacity]) => (opacity === '1' ? [id] : []));

async function clickOn(page, locator) {
  const { x, y } = await centreOf(locator);
  await page.mouse.click(x, y);
  await drawn(page);
}

test('a tag or an outline selects its community, which is zoomed to while the rest fades', async ({
  page,
}) => {
  const third = ['Jo', 'Kit', 'Lu', 'Max'];
  await show(page, [...BARBELL, ...cliqueEdges(third)], { ...HALVES, communities: [LEFT, RIGHT, third] });
  const gap = async () => {
    const [a, b] = [await centreOf(vertex(page, 'Gus')), await centreOf(vertex(page, 'Hal'))];
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  const before = await gap();
  await expect(label(page, '<b>West</b>')).toBeVisible();
  await clickOn(page, label(page, 'East'));
  expect(await gap()).toBeGreaterThan(1.2 * before);
  await page.keyboard.press('0');
  await expect(vertices(page)).toHaveCount(13);
  expect(await unfaded(page)).toEqual(RIGHT);
  await page.keyboard.press('+');

  await page.keyboard.press('Escape');
  await drawn(page);
  expect(await gap()).toBeCloseTo(before);
  await clickOn(page, page.locator('.outline').nth(1));
  await page.mouse.click(15, (await page.locator('.stage').boundingBox()).y + 5);
  expect(await heard(page, 'onSelectCommunity')).toEqual([1, null, 1, null]);
});

test('keys step through the communities, and those that the view uses stay in it', async ({ page }) => {
  await show(page, BARBELL, HALVES);
  await page.evaluate(() => {
    window.keys = [];
    addEventListener('keydown', ({ key }) => window.keys.push(key));
  });
  await page.locator('.stage').focus();
  for (const key of ['PageUp', 'PageDown', ']']) await page.keyboard.press(key);
  await expect(page.locator('.note')).toHaveText('Community 2 of 2, East: Flo, Gus, Hal and Ivy.');
  for (const key of ['Escape', 'ArrowRight', 'Enter', '+', 'Delete', 'Escape', 'Escape']) {
    await page.keyboard.press(key);
  }
  await page.getByLabel('Find a vertex').pressSequentially('Bo ');
  expect(await heard(page, 'onSelectCommunity')).toEqual([1, 0, 1, null, 0, null]);
  expect(await page.evaluate(() => window.keys)).toEqual(['Delete', 'Escape']);
});

test('a selection outlives a new name, but not new members', async ({ page }) => {
  await show(page, BARBELL, HALVES);
  await withView(page, (view) => view.selectCommunity(1));
  await withView(page, (view, result) => view.show(window.graph, result), { ...HALVES, names: ['a', 'b'] });
  expect(await unfaded(page)).toEqual(RIGHT);
  expect(await heard(page, 'onSelectCommunity')).toEqual([]);
  await withView(page, (view, communities) => view.show(window.graph, { communities }), [RIGHT, LEFT]);
  expect(await unfaded(page)).toHaveLength(9);
  expect(await heard(page, 'onSelectCommunity')).toEqual([null]);
});

test('on a canvas too, a dense community fades', async ({ page }) => {
  const { edges, communities } = linkedCliques(2, 70, [[0, 1, 3]]);
  await show(page, edges, { communities });
  const orangePixels = () =>
    page.locator('canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, at) => at % 4 === 0 && red - data[at + 2] > 110).length;
    });
  const before = await orangePixels();
  await withView(page, (view) => view.selectCommunity(0));
  await page.getByRole('button', { name: 'Fit to view' }).click();
  await drawn(page);
  expect(before).toBeGreaterThan(5000);
  expect(await orangePixels()).toBeLessThan(before / 20);
});

test('many edges between communities become bands by weight, and the map opens into vertices', async ({
  page,
}) => {
  const { edges, communities } = linkedCliques(3, 20, [
    [0, 1, 360],
    [1, 2, 90],
  ]);
  await show(page, edges, { communities });
  const [thin, thick] = await page
    .locator('.band')
    .evaluateAll((all) => all.map((band) => band.getAttribute('stroke-width')));
  expect(thick / thin).toBeCloseTo(4);
  const lines = await page.locator('.edges').evaluateAll((all) => all.map((path) => path.getAttribute('d')));
  expect(lines.join('').match(/M/g)).toHaveLength(3 * 190);
  await expect(key(page)).toHaveText(['Links, by weight']);

  await withView(page, (view) => view.highlight({ map: true }));
  await expect(vertices(page)).toHaveCount(0);
  await expect(page.locator('.community')).toHaveCount(3);
  await clickOn(page, page.locator('.community').nth(2));
  expect(Object.keys(await discs(page, 'r')).sort()).toEqual(communities[2].toSorted());
  await expect(page.locator('.band')).toHaveCount(1);
  // Its partner is named, in view or not.
  await expect(label(page, '2')).toBeVisible();
});

test('vertices are coloured by categories or numbers, and the outlines stay', async ({ page }) => {
  await show(page, BARBELL, HALVES);
  const colorBy = (name, pairs) =>
    withView(page, (view, [name, pairs]) => view.highlight({ colorBy: { name, values: new Map(pairs) } }), [
      name,
      pairs,
    ]);
  await colorBy(
    'team',
    [...LEFT, ...RIGHT].slice(1).map((id) => [id, id.length === 2 ? '<i>' : 'long']),
  );
  expect(await colorClasses(page)).toEqual([['Ann'], LEFT.slice(1), RIGHT]);
  await expect(key(page)).toHaveText(['team:', '<i>', 'long', 'no value']);
  expect(await enclosed(page)).toEqual([LEFT, RIGHT]);
  const swatch = await key(page).nth(2).locator('path').getAttribute('fill');
  await expect(vertex(page, 'Gus')).toHaveAttribute('fill', swatch);
  await expectNoViolations(page);
  const before = await discs(page, 'fill');
  await withView(page, (view, communities) => view.show(window.graph, { communities }), [
    ['Ann', 'Bo', 'Cy', 'Flo', 'Gus', 'Hal'],
    ['Di', 'Ed', 'Ivy'],
  ]);
  expect(await discs(page, 'fill')).toEqual(before);

  await colorBy('age', [
    ['Ann', 20],
    ['Bo', 70],
    ['Cy', 20],
    ['Di', 45],
    ['Ed', Number.NaN],
  ]);
  expect(await colorClasses(page)).toEqual([['Ann', 'Cy'], ['Bo'], ['Di'], ['Ed', ...RIGHT]]);
  await expect(key(page)).toHaveText(['age: 20', '70', 'no value']);
});

test('each mark is drawn where it belongs, and has its line in the key', async ({ page }) => {
  await show(page, [...BARBELL, ['Ann', 'Ivy', -1]], HALVES);
  await expect(key(page)).toHaveText(['Positive', 'Negative']);
  const marks = {
    doubtful: ['Ed'],
    mismatched: ['Flo'],
    unsupported: [1],
    together: [['Ann', 'Bo']],
    apart: [['Cy', 'Gus']],
  };
  await withView(page, (view, marks) => view.highlight(marks), marks);
  await expect(key(page)).toHaveCount(7);
  await expect(vertex(page, 'Ed')).toHaveAttribute('fill', 'rgb(255, 255, 255)');
  await expect(page.locator('.outline').first()).not.toHaveAttribute('stroke-dasharray');
  await expect(page.locator('.outline').last()).toHaveAttribute('stroke-dasharray');
  for (const [kind, ids] of [
    ['mismatch', ['Flo', 'Flo']],
    ['together', marks.together[0]],
    ['apart', marks.apart[0]],
  ]) {
    const [a, b] = await Promise.all(ids.map((id) => centreOf(vertex(page, id))));
    const { x, y } = await centreOf(page.locator(`.${kind}`));
    expect(Math.hypot(x - (a.x + b.x) / 2, y - (a.y + b.y) / 2)).toBeLessThan(2);
  }

  const refusal = await withView(page, (view) => {
    try {
      view.highlight({ colorBy: 'team' });
    } catch ({ code, message }) {
      return `${code} ${message}`;
    }
  });
  expect(refusal).toMatch(/^INVALID_OPTION Option 'colorBy' must be/);
  await expect(key(page)).toHaveCount(7);
});

test('noise gets neither islands nor outlines, unless its groups were asked for', async ({ page }) => {
  const communities = [0, 1].map((rest) => Array.from({ length: 20 }, (_, at) => 2 * at + rest));
  const graph = { nodes: communities.flat(), edges: tangle(40, 100) };
  const positions = () => withView(page, (view) => [...view.positions]);
  await show(page, graph);
  const plain = await positions();
  await show(page, graph, { communities, structure: 'none' });
  expect(await positions()).toEqual(plain);
  await expect(page.locator('.outline, .tag')).toHaveCount(0);
  await expect(key(page)).toHaveText([/^No structure/]);

  await show(page, graph, { communities, structure: 'none', settings: { constraints: { count: 2 } } });
  await expect(page.locator('.outline[stroke-dasharray]')).toHaveCount(2);
});

test('tangled communities keep clear of each other, and a selected one shows all its members', async ({
  page,
}) => {
  const { edges, communities: homes } = linkedCliques(5, 6, []);
  // Each also has a member of every other, tied to it by one edge.
  const guestsOf = (group) => homes.flatMap((ids, other) => (other === group ? [] : [ids[group]]));
  const ties = homes.flatMap((ids, group) => guestsOf(group).map((guest) => [guest, ids[5]]));
  const communities = homes.map((ids, group) => [...ids, ...guestsOf(group)]);
  await show(page, [...edges, ...ties], { communities });
  expect(await enclosed(page)).toEqual(homes);
  await withView(page, (view) => view.selectCommunity(2));
  expect(await unfaded(page)).toEqual(communities[2].toSorted());
  expect((await enclosed(page)).at(-1)).toEqual(guestsOf(2));
});

test('a cover is tiles coloured by size, and a tile selects its clique', async ({ page }) => {
  await show(page, BARBELL, { cliques: [LEFT, RIGHT, ['Ed', 'Flo']] });
  expect(await colorClasses(page)).toHaveLength(1);
  await expect(page.locator('.clique')).toHaveCount(2);
  await expect(key(page)).toHaveText(['Cliques of', '2', '4', '5']);
  await clickOn(page, page.locator('.clique').first());
  expect(await heard(page, 'onSelectCommunity')).toEqual([1]);
  expect(await unfaded(page)).toEqual(RIGHT);
});
