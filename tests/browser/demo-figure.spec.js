// From a table of vertices and a table of edges to a captioned figure.
import { readGraph } from '../../dist/index.js';
import { expectNoViolations } from './support/axe.js';
import { BARBELL, LEFT, RIGHT } from './support/graphs.js';
import { htmlPage } from './support/site.js';
import { downloaded, expect, exported, resultOf, solved, test } from './support/test.js';

const csv = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
const PEOPLE = [...LEFT, ...RIGHT];
const idOf = (name) => `p${PEOPLE.indexOf(name)}`;
const TABLES = [
  csv('people.csv', [
    'Id,Label,Team',
    ...PEOPLE.map((name) => [idOf(name), name, LEFT.includes(name) ? 'Sales' : 'R&D <lab>']),
  ]),
  csv('ties.csv', ['Source,Target', ...BARBELL.map((edge) => edge.map(idOf))]),
];

const openTables = (page) => resultOf(page, () => page.getByLabel('Open a file').setInputFiles(TABLES));
const dialogOf = (page) => page.getByRole('dialog', { name: 'Figure' });

/** The words, the ground and the width of an SVG file. */
const inspect = (page, bytes) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const words = [...svg.querySelectorAll('text')].map(({ textContent }) => textContent).join(' ');
    const ink = document.createElement('canvas').getContext('2d');
    ink.fillStyle = svg.querySelector('rect').getAttribute('fill');
    return {
      words: words.replace(/\s+/g, ' '),
      ground: ink.fillStyle,
      width: Number(svg.getAttribute('width')),
    };
  }, bytes.toString());

for (const [width, height, colorScheme] of [
  [1440, 900, 'light'],
  [390, 844, 'dark'],
]) {
  test.describe(`at ${width} by ${height}, ${colorScheme}`, () => {
    test.use({ viewport: { width, height }, colorScheme });

    test('two tables become a captioned figure, by the keyboard', async ({ demo }) => {
      const { settings } = await openTables(demo);
      const press = async (...keys) => {
        for (const key of keys) await demo.keyboard.press(key);
      };
      await demo.getByRole('button', { name: 'Export', exact: true }).press('Enter');
      await expect(demo.getByRole('dialog', { name: 'Export' })).toContainText('number them from 0');
      await expectNoViolations(demo);
      await press('Enter');
      const dialog = dialogOf(demo);
      await expect(dialog.getByRole('img', { name: 'The figure' })).toContainText('Sales');
      await expectNoViolations(demo);
      expect(await dialog.evaluate((box) => box.scrollWidth <= box.clientWidth)).toBe(true);

      await press('Tab', 'ArrowLeft', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'Control+End');
      await demo.keyboard.type(' Our <own> data.');
      await expect(dialog.getByRole('img', { name: 'The figure' })).toContainText('<own>');
      const figure = await inspect(demo, await downloaded(demo, () => press('Tab', 'Enter')));
      expect(figure).toMatchObject({ width: 480, ground: '#ffffff' });
      const resolution = Number(settings.resolution.toPrecision(4));
      for (const words of [
        ...PEOPLE,
        'Sales',
        'R&D <lab>',
        '9 vertices and 17 edges',
        `resolution ${resolution},`,
        'chose the resolution',
        'Proved optimal',
        'Our <own> data.',
      ])
        expect(figure.words).toContain(words);
      const png = await downloaded(demo, () => press('Tab', 'Enter'));
      expect(png.readUInt32BE(16)).toBe(3 * 480);

      await press('Escape');
      await expect(dialog).toBeHidden();
      await expect(demo.getByRole('button', { name: 'Export', exact: true })).toBeFocused();
    });
  });
}

test('the files carry the names, and GEXF the picture’s places and colours', async ({ demo }) => {
  await openTables(demo);
  await demo.locator('motif-clustering').evaluate((widget) => {
    widget.shown = { names: { 1: 'Boffins' } };
  });
  const rows = (await exported(demo, 'CSV')).toString().split('\n');
  expect([rows[0], rows[1], rows[9]]).toEqual([
    'id,label,community,community_name',
    'p0,Ann,0,Sales',
    'p8,Ivy,1,Boffins',
  ]);

  const gexf = (await exported(demo, 'GEXF')).toString();
  expect((await readGraph(gexf)).nodes[8].attributes).toMatchObject({
    community: 1,
    community_name: 'Boffins',
  });
  const [{ x, y }, fill] = await demo
    .locator('motif-clustering')
    .evaluate(({ view, shadowRoot }) => [
      view.positions.get('p8'),
      shadowRoot.querySelector('[data-id=p8]').getAttribute('fill'),
    ]);
  const [r, g, b] = Buffer.from(fill.slice(1), 'hex');
  expect(gexf.match(/<node id="p8".*/)[0]).toContain(
    `<viz:color r="${r}" g="${g}" b="${b}"/><viz:position x="${x}" y="${-y}"`,
  );
});

test('a widget offers the figure of each mode, under a strict policy too', async ({ page, site }) => {
  const headers = {
    'Content-Security-Policy': "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
  };
  for (const [attributes, words] of [
    [
      'weights="paper" resolution="0.2" motifs="triangle:4"',
      'the paper’s weights, resolution 0.2, triangle relevance 4, seed 1).',
    ],
    [
      `constraints='{ "count": 2, "minSize": 17, "maxSize": 17, "apart": [[1, 34]] }'`,
      'Constraints: exactly 2 communities; sizes of 17; 1 and 34 apart.',
    ],
    ['mode="overlap" communities="2"', 'counting edges and triangles, at most 2 communities, seed 1'],
    [
      'mode="cover" motifs="edges"',
      'in 35 cliques. Proved optimal: lower bound 35. Method: clique cover (covering the edges,',
    ],
  ]) {
    const tag = `<motif-clustering sample="karate" controls="figure" ${attributes}></motif-clustering>`;
    await page.goto(site.publish(htmlPage(tag), { headers }));
    await solved(page);
    await page.getByRole('button', { name: 'Figure' }).click();
    expect(await page.getByLabel('Caption').inputValue()).toContain(words);
    await expect(dialogOf(page).locator('circle.vertex')).toHaveCount(34);
  }
});

test('a graph too large to draw gets no figure, and keeps its answer', async ({ page, host }) => {
  await host('<motif-clustering controls="figure"></motif-clustering>');
  await resultOf(page, () =>
    page.locator('motif-clustering').evaluate((widget) => {
      widget.graph = { nodes: [...Array(20_001).keys()], edges: [[0, 1]] };
    }),
  );
  await page.getByRole('button', { name: 'Figure' }).click();
  await expect(page.getByRole('alert')).toContainText('picture');
  await expect(dialogOf(page)).toBeHidden();
  await expect(page.getByText('No answer')).toHaveCount(0);
});
