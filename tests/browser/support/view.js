import { drawn } from './test.js';

/** A page with one view, `window.view`. What it reports to each callback is listed in `window.heard`. */
export async function openView(page, host, { style = 'width: 800px; height: 500px', ...options } = {}) {
  await host(`<div id="box" style="${style}"></div>`, '');
  await page.evaluate(async (options) => {
    const { GraphView } = await import('/dist/view.js');
    window.heard = { onSelect: [], onSelectCommunity: [], onPress: [], onMove: [] };
    for (const [name, list] of Object.entries(window.heard)) options[name] = (value) => list.push(value);
    window.view = new GraphView(document.querySelector('#box'), options);
  }, options);
}

/** The graph stays in `window.graph`. */
export async function show(page, graph, result) {
  await page.evaluate(
    ([graph, result]) => window.view.show(Object.assign(window, { graph }).graph, result),
    [graph, result],
  );
  await drawn(page);
}

/** Runs a function of the view and an argument in the page, and waits for the picture. */
export async function withView(page, act, argument) {
  const value = await (await page.evaluateHandle(() => window.view)).evaluate(act, argument);
  await drawn(page);
  return value;
}

export const heard = (page, name) => page.evaluate((name) => window.heard[name], name);

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function dragTo(page, locator, { x, y }) {
  const from = await centreOf(locator);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
  await drawn(page);
}

/** Each vertex's value of an attribute of its disc, by id. */
export const discs = (page, name) =>
  page
    .locator('circle.vertex')
    .evaluateAll(
      (all, name) => Object.fromEntries(all.map((disc) => [disc.dataset.id, disc.getAttribute(name)])),
      name,
    );

/** The ids of the vertices inside each outline. */
export const enclosed = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('.stage .outline')].map((outline) =>
      [...document.querySelectorAll('.vertex')]
        .filter(({ cx, cy }) => outline.isPointInFill(new DOMPoint(cx.baseVal.value, cy.baseVal.value)))
        .map(({ dataset }) => dataset.id),
    ),
  );

/** Cliques of one size, and for each `[a, b, count]` that many edges between clique `a` and clique `b`. */
export function linkedCliques(count, size, links) {
  const communities = Array.from({ length: count }, (_, group) =>
    Array.from({ length: size }, (_, at) => `v${group}-${at}`),
  );
  const inside = communities.flatMap((ids) => ids.flatMap((a, at) => ids.slice(at + 1).map((b) => [a, b])));
  const across = links.flatMap(([a, b, edges]) =>
    Array.from({ length: edges }, (_, at) => [
      communities[a][at % size],
      communities[b][Math.floor(at / size)],
    ]),
  );
  return { edges: [...inside, ...across], communities };
}
