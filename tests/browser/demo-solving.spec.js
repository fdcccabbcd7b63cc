import { BARBELL, edgeList, LEFT, RIGHT, tangle } from './support/graphs.js';
import {
  asClasses,
  colorClasses,
  expect,
  lastResult,
  resultOf,
  solved,
  test,
  upload,
  verdict,
  vertices,
} from './support/test.js';

const preset = (page, name) => resultOf(page, () => page.getByRole('button', { name }).click());
const switchTo = (page, name) => resultOf(page, () => page.getByRole('radio', { name, exact: true }).check());
const sample = (page, name) =>
  resultOf(page, () => page.getByLabel('Graph', { exact: true }).selectOption(name));

test('opens with the karate club solved, and asks for nothing outside its folder', async ({ page, site }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(site.demo);
  await solved(page);
  await expect(page.getByText('34 vertices, 78 edges')).toBeVisible();
  await expect(verdict(page)).toContainText('proved optimal');
  expect(await colorClasses(page)).toEqual(asClasses((await lastResult(page)).communities));
  expect(requests.filter((url) => !url.startsWith(site.demo) && !url.startsWith('blob:'))).toEqual([]);
});

test('runs every method on an uploaded file, and draws the answers', async ({ demo }) => {
  const partition = await resultOf(demo, () => upload(demo, 'friends.txt', edgeList(BARBELL)));
  await expect(demo.locator('#summary')).toHaveText('9 vertices, 17 edges');
  expect(await colorClasses(demo)).toEqual([LEFT, RIGHT]);
  await expect(demo.locator('path.outline')).toHaveCount(2);
  await expect(verdict(demo)).toContainText(`Cost ${Number(partition.cost.toPrecision(4))} · lower bound`);
  await expect(demo.getByRole('row').nth(1)).toContainText('Ann, Bo, Cy, Di and Ed');

  await demo.getByText('More options').click();
  const rounded = await resultOf(demo, () => demo.getByLabel('Method').selectOption('Round the LP'));
  expect(rounded.settings.method).toBe('lp-rounding');
  expect(await colorClasses(demo)).toEqual([LEFT, RIGHT]);

  expect((await switchTo(demo, 'Overlap')).settings.weights).toBe('degree');
  expect((await switchTo(demo, 'The paper’s score')).settings.weights).toBe('paper');
  await demo.getByRole('slider', { name: 'Communities' }).fill('4');
  await resultOf(demo, () => demo.getByRole('slider', { name: 'Communities' }).fill('3'));
  await expect(verdict(demo)).toContainText(/3 communities .*2 vertices shared/);
  await expect(demo.locator('path.slice')).toHaveCount(2);

  await switchTo(demo, 'Cover');
  await expect(verdict(demo)).toContainText('3 cliques proved optimal');
});

test('the presets repeat the paper’s experiments', async ({ demo }) => {
  expect((await preset(demo, 'Member 10 stands alone')).communities.at(-1)).toEqual([10]);
  await expect(verdict(demo)).toContainText('Cost 26.14 · lower bound 26.14');
  expect((await preset(demo, 'The two factions')).cost).toBeCloseTo(23.345455);
  expect((await preset(demo, 'Triangles take over')).communities.at(-1)).toEqual([12]);
  expect((await preset(demo, 'Member 3 is in both')).score).toBeCloseTo(0.803072, 5);
  await expect(demo.locator('path.slice')).toHaveCount(1);
  await expect(demo.getByRole('button', { name: 'Member 3 is in both', pressed: true })).toBeVisible();
});

test('every sample is drawn as its kind of graph', async ({ demo }) => {
  await sample(demo, 'florentine');
  await expect(demo.locator('.labels').getByText('Medici', { exact: true })).toBeVisible();
  await sample(demo, 'lesmis');
  await expect(vertices(demo)).toHaveCount(77);
  expect((await sample(demo, 'overlap')).settings).toMatchObject({ weights: 'degree', communities: 4 });
  await expect(demo.locator('path.slice')).toHaveCount(6);
  await sample(demo, 'layered');
  await expect(demo.locator('path.arrows').first()).toBeVisible();
  await expect(demo.locator('.row', { hasText: 'Adjusted Rand index' }).locator('dd')).toHaveText('1');
  await sample(demo, 'signed');
  await expect(demo.locator('path.negative-edges')).toHaveAttribute('stroke-dasharray', /\d/);
  await sample(demo, 'turan');
  await expect(verdict(demo)).toContainText('27 cliques proved optimal');
  await expect(demo.locator('.row', { hasText: 'Theorem 2' }).locator('dd')).toHaveText('27');
});

test('motifs are picked from pictures, and their cuts can be shown', async ({ demo }) => {
  await preset(demo, 'The two factions');
  await demo.getByLabel('Cut motifs').check();
  await expect(demo.locator('path.motif')).toHaveCount(2);
  await demo.getByLabel('Cut edges').check();
  await expect(demo.locator('path.cut-edges')).toHaveAttribute('d', /^(M[^M]+){10}$/);

  await expect(demo.getByRole('button', { name: 'triangle 45', pressed: true })).toBeVisible();
  expect((await preset(demo, '4-clique 11')).settings.motifs).toEqual({ triangle: 1, '4-clique': 1 });
  expect((await preset(demo, 'triangle 45')).settings.motifs).toEqual({ '4-clique': 1 });
});

test('the sweep strip leads to the partitions that it names', async ({ demo }) => {
  const segments = demo.getByRole('slider', { name: 'Distinct partitions' }).getByText(/^\d+$/);
  for (const segment of [segments.first(), segments.last()]) {
    const count = Number(await segment.textContent());
    const { communities } = await resultOf(demo, () => segment.click());
    expect(communities).toHaveLength(count);
    await expect(segment).toHaveClass('current');
  }
});

test('a row of the table singles out its community', async ({ demo }) => {
  const { communities } = await lastResult(demo);
  await demo.getByRole('button', { name: 'community 2' }).click();
  await expect(vertices(demo).and(demo.locator('[fill-opacity="1"]'))).toHaveCount(communities[1].length);
});

test('replays Algorithm 1 pivot by pivot', async ({ demo }) => {
  await preset(demo, 'Member 10 stands alone');
  await demo.getByText('How it works').click();
  const walk = demo.locator('.walk');
  await expect(walk).toContainText('its value of 26.14');
  await expect(walk.getByRole('img', { name: /Heat map/ })).toBeVisible();
  const ballSizes = [];
  for (const pivot of [1, 2, 3]) {
    await walk.getByRole('button', { name: 'Next' }).click();
    await expect(walk).toContainText(`Pivot ${pivot} of 3`);
    ballSizes.push(await walk.locator('.heat-map circle').count());
  }
  expect(ballSizes.sort((a, b) => a - b)).toEqual([0, 15, 16]);
  await walk.getByRole('button', { name: 'Next' }).click();
  await expect(walk).toContainText('3 communities is 26.14, which meets the LP’s value');
});

test.describe('during a run that does not end', () => {
  test.beforeEach(async ({ demo }) => {
    await upload(demo, 'tangle.txt', edgeList(tangle(200, 1200)));
    await expect(demo.locator('#summary')).toContainText('200 vertices');
    await demo.locator('motif-clustering').evaluate((widget) => {
      widget.options = { method: 'exact', resolution: 1 };
    });
    await expect(demo.locator('.running')).toContainText('lower bound');
  });

  test('the page answers, the plot is live, and Stop keeps the best so far', async ({ demo }) => {
    await demo.getByLabel('Find a vertex').fill('17');
    await expect(demo.locator('.note strong')).toHaveText('17');
    await expect(demo.locator('.plot path.other')).toHaveAttribute('d', /^M/);
    await expect(demo.getByRole('progressbar')).toBeVisible();

    await demo.getByRole('button', { name: 'Stop' }).click();
    await expect(verdict(demo)).toContainText(/\d+ communities .*within .*Cost \d.*stopped early/);
    await solved(demo);
    expect((await colorClasses(demo)).length).toBeGreaterThan(1);
    await expect(demo.getByRole('button', { name: 'Solve again' })).toBeFocused();
    const result = await demo
      .locator('motif-clustering')
      .evaluate(({ result }) => [result.stoppedBy, result.margins.size]);
    expect(result).toEqual(['stop', expect.any(Number)]);
  });

  test('a moved slider cancels it', async ({ demo }) => {
    const result = await resultOf(demo, () => demo.getByRole('slider', { name: 'Resolution' }).press('Home'));
    expect(result.settings.resolution).toBe(0.1);
    expect(result.communities).toHaveLength(1);
  });
});
