// Random graphs, written as people lay them out. The reader may ask, but must never give another graph.
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../support/graphs.js';
import { readTwice } from './support.js';

const SEEDS = Number(process.env.MOTIF_SEEDS ?? 12);
const FIRST =
  'Ann Bo Cy Di Ed Flo Gil Hal Ivy Jo Kit Lu Max Ned Oz Pam Quin Rae Sol Tim Uma Vi Wes Xia'.split(' ');
const NAMINGS = {
  words: (v) => FIRST[v],
  fullNames: (v) => `${FIRST[v]} ${FIRST[(7 * v + 3) % 24]}son`,
  codes: (v) => `P${v + 1}`,
  fromOne: (v) => String(v + 1),
  badges: (v) => String(1100 + 13 * v + (v % 3)),
};
const TEXT = ['words', 'fullNames', 'codes'];
const ALL = Object.keys(NAMINGS);

/** A ring with chords, so that every vertex has an edge. */
function network(random, naming) {
  const size = 7 + Math.floor(random() * 17);
  const names = Array.from({ length: size }, (_, v) => NAMINGS[naming](v));
  const weights = names.map(() => names.map(() => 0));
  const edges = [];
  for (let u = 0; u < size; u++) {
    for (let v = u + 1; v < size; v++) {
      if (v !== u + 1 && random() > 2.5 / size) continue;
      weights[u][v] = weights[v][u] = 1 + Math.floor(random() * 6);
      edges.push([names[u], names[v], weights[u][v]]);
    }
  }
  const pick = (items) => items[Math.floor(random() * items.length)];
  const friends = names.map((_, u) => names.filter((_, v) => weights[u][v]));
  const pairs = names.flatMap((a, u) => names.map((b, v) => [a, b, weights[u][v]]));
  return { names, weights, edges, friends, pairs, pick, random };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const classOf = (name) => ['1A', '2B', 'Staff'][sum([...name].map((letter) => letter.charCodeAt(0))) % 3];
const day = (at) => `2024-03-${String(1 + (at % 28)).padStart(2, '0')}`;
const contacts = ({ edges }) => [...edges, ...edges, ...edges];
const padded = ({ friends }, u, filler) =>
  Array.from(
    { length: Math.max(...friends.map(({ length }) => length)) },
    (_, at) => friends[u][at] ?? filler,
  );
const series = (g, word) => padded(g, 0, '').map((_, at) => `${word}${at + 1}`);
const named = ({ names, weights }) => weights.map((row, u) => [names[u], ...row]);

/** The name, the namings it suits, whether it keeps the weights, and its rows. */
const LAYOUTS = [
  ['bare edges', ALL, true, (g) => g.edges],
  [
    'a count and a time after the ends',
    ALL,
    true,
    (g) => g.edges.map((edge, at) => [...edge, 1.6e9 + at * 999]),
  ],
  ['t i j', ALL, false, (g) => contacts(g).map(([a, b], at) => [140 + 20 * (at >> 1), a, b])],
  [
    't i j at any second',
    ALL,
    false,
    (g) => contacts(g).map(([a, b], at) => [5000 + 7 * at + (at % 3), a, b]),
  ],
  [
    't i j Ci Cj',
    ALL,
    false,
    (g) => contacts(g).map(([a, b], at) => [1.3e9 + 20 * at, a, b, classOf(a), classOf(b)]),
  ],
  [
    'a date first',
    ALL,
    false,
    (g) => [['when', 'caller', 'callee'], ...g.edges.map(([a, b], at) => [day(at), a, b])],
  ],
  [
    'numbered rows',
    ALL,
    false,
    (g) => [['loan', 'lender', 'borrower'], ...g.edges.map(([a, b], at) => [at + 1, a, b])],
  ],
  [
    'ends far apart',
    TEXT,
    false,
    (g) => [
      ['Giver', 'Dept', 'Gift', 'Taker', 'Year'],
      ...g.edges.map(([a, b]) => [a, classOf(a), g.pick(['pen', 'mug', 'tea']), b, 2020]),
    ],
  ],
  ['years', ALL, false, (g) => g.edges.map(([a, b]) => [a, b, g.pick([1998, 2005, 2021])])],
  ['dates', ALL, false, (g) => g.edges.map(([a, b], at) => [a, b, day(at).replaceAll('-', '')])],
  [
    'a total',
    ALL,
    true,
    (g) => [['From', 'To', 'Weight'], ...g.edges, ['Grand Total', '', sum(g.edges.map((edge) => edge[2]))]],
  ],
  [
    'all pairs with 0 or 1',
    ALL,
    false,
    (g) => [['i', 'j', 'talks'], ...g.pairs.map(([a, b, w]) => [a, b, Number(w > 0)])],
  ],
  [
    'all pairs with yes or no',
    ALL,
    false,
    (g) => [
      ['Rater', 'Rated', 'Likes'],
      ...g.pairs.filter(([a, b]) => a !== b).map(([a, b, w]) => [a, b, w ? 'Yes' : 'No']),
    ],
  ],
  ['each pair once, with a count', ALL, true, (g) => [['a', 'b', 'n'], ...g.pairs.filter(([a, b]) => a < b)]],
  ['all pairs with no header', ALL, true, (g) => g.pairs],
  [
    'nominations',
    ALL,
    false,
    (g) => [
      ['Pupil', 'Age', ...series(g, 'Friend ')],
      ...g.names.map((name, u) => [name, g.pick([9, 10]), ...padded(g, u, '')]),
    ],
  ],
  [
    'nominations from a form',
    ALL,
    false,
    (g) => [
      ['Timestamp', 'Who are you?', ...series(g, 'Q')],
      ...g.names.map((name, u) => [`${day(u)} 10:00`, name, ...padded(g, u, 'NA')]),
    ],
  ],
  ['an adjacency list', ALL, false, (g) => g.names.map((name, u) => [name, ...g.friends[u]])],
  [
    'names in a cell',
    ALL,
    false,
    (g) => {
      const separator = g.pick([', ', ';', ' | ', '\n']);
      return [
        ['Name', 'Team', 'Works with'],
        ...g.names.map((name, u) => [name, classOf(name), g.friends[u].join(separator)]),
      ];
    },
  ],
  ['a matrix', ALL, true, (g) => [[g.pick(['', 'Name']), ...g.names], ...named(g)]],
  ['a matrix with no corner', ALL, true, (g) => [g.names, ...named(g)]],
  ['a matrix with names on top', [...TEXT, 'fromOne'], true, (g) => [g.names, ...g.weights]],
  [
    'a matrix with names last',
    ALL,
    true,
    (g) => [[...g.names, 'who'], ...g.weights.map((row, u) => [...row, g.names[u]])],
  ],
  [
    'a matrix with numbered columns',
    TEXT,
    true,
    (g) => [['', ...g.names.map((_, v) => `V${v + 1}`)], ...named(g)],
  ],
  [
    'a matrix with totals',
    ALL,
    true,
    (g) => [
      ['', ...g.names, 'Sum'],
      ...named(g).map((row, u) => [...row, sum(g.weights[u])]),
      ['Sum', ...g.weights.map(sum), sum(g.weights.flat())],
    ],
  ],
  [
    'a matrix with remarks',
    ALL,
    true,
    (g) => [
      ['', 'Class', ...g.names, 'Remarks'],
      ...g.weights.map((row, u) => [g.names[u], classOf(g.names[u]), ...row, u % 3 ? '' : 'left early']),
    ],
  ],
  [
    'a matrix with groups under the names',
    ALL,
    true,
    (g) => [['', ...g.names], [g.pick(['', 'Class']), ...g.names.map(classOf)], ...named(g)],
  ],
  [
    'a matrix with groups over the names',
    ALL,
    true,
    (g) => [['', ...g.names.map(classOf)], ['', ...g.names], ...named(g)],
  ],
  [
    'a matrix with its columns reversed',
    ALL,
    true,
    (g) => [['', ...g.names.toReversed()], ...g.weights.map((row, u) => [g.names[u], ...row.toReversed()])],
  ],
  [
    'a matrix of ticks',
    ALL,
    false,
    (g) => [['', ...g.names], ...g.weights.map((row, u) => [g.names[u], ...row.map((w) => (w ? 'x' : ''))])],
  ],
];

function textOf(rows, { pick }) {
  const hasGaps = rows.some((row) => row.includes(''));
  const delimiter = pick([',', ';', '\t', ...(hasGaps || rows.flat().join().includes('\n') ? [] : [' '])]);
  const quoted = (cell) => (String(cell).includes(delimiter) || /\n/.test(cell) ? `"${cell}"` : cell);
  return rows.map((row) => row.map(quoted).join(delimiter)).join('\n');
}

const tiesOf = (edges) =>
  [...new Set(edges.map(([a, b, weight = 1]) => `${[a, b].sort()}:${weight}`))].sort();

/** 'right' or 'asked'; a wrong graph fails the test. */
async function outcomeOf(text, expected) {
  const graph = await readTwice(text).catch((error) => error);
  if (graph.code === 'AMBIGUOUS_FILE') return process.env.WHY ? graph.message + text.slice(0, 80) : 'asked';
  expect(graph.message, text.slice(0, 200)).toBeUndefined();
  const found = graph.edges.map(({ source, target, weight }) => [source, target, weight]);
  expect(tiesOf(found), `${JSON.stringify(graph.reading)} of ${text.slice(0, 120)}`).toEqual(
    tiesOf(expected),
  );
  return 'right';
}

describe('a network is read as it was meant from', () => {
  test.each(LAYOUTS)('%s', async (_, namings, isWeighted, rowsOf) => {
    const outcomes = [];
    for (let seed = 0; seed < SEEDS; seed++) {
      const g = network(seededRandom(seed + 1), namings[seed % namings.length]);
      const expected = g.edges.map(([a, b, weight]) => [a, b, isWeighted ? weight : 1]);
      outcomes.push(await outcomeOf(textOf(rowsOf(g), g), expected));
    }
    const asked = outcomes.filter((outcome) => outcome !== 'right');
    expect(asked.length, `${asked.length} ${asked[0]}`).toBeLessThanOrEqual(process.env.WHY ? 0 : SEEDS / 4);
  });

  const CLUBS = ['Chess', 'Choir', 'Drama', 'Rowing'];
  test.each([
    [
      'ticks',
      (g, has) => [
        ['Member', ...CLUBS],
        ...g.names.map((name, u) => [name, ...CLUBS.map((_, c) => (has(u, c) ? '✓' : ''))]),
      ],
    ],
    [
      "R's form",
      (g, has) => [CLUBS, ...g.names.map((name, u) => [name, ...CLUBS.map((_, c) => Number(has(u, c)))])],
    ],
    [
      'totals and notes',
      (g, has) => [
        ['Name', ...CLUBS, 'Total', 'Notes'],
        ...g.names.map((name, u) => {
          const row = CLUBS.map((_, c) => Number(has(u, c)));
          return [name, ...row, sum(row), u % 4 ? '' : 'new'];
        }),
        ['Total', ...CLUBS.map((_, c) => g.names.filter((_, u) => has(u, c)).length)],
      ],
    ],
    [
      'a row for each membership',
      (g, has) => [
        ['Person', 'Club'],
        ...g.names.flatMap((name, u) => CLUBS.filter((_, c) => has(u, c)).map((club) => [name, club])),
      ],
    ],
  ])('a two-mode sheet with %s', async (_, rowsOf) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const g = network(seededRandom(seed + 1), ALL[seed % ALL.length]);
      const has = (u, c) => u % 4 === c || g.weights[u][c] > 0;
      const expected = g.names.flatMap((name, u) =>
        CLUBS.filter((_, c) => has(u, c)).map((club) => [name, club]),
      );
      expect(await outcomeOf(textOf(rowsOf(g, has), g), expected)).toBe('right');
    }
  });
});

test.each([
  [
    'id, name and group',
    (g) => [['id', 'name', 'group'], ...g.names.map((name, u) => [u + 1, name, g.pick([1, 2, 3])])],
  ],
  [
    'attributes',
    (g) => [
      ['Student', 'Sex', 'Born', 'Floor'],
      ...g.names.map((name) => [name, g.pick(['F', 'M']), g.pick([2001, 2002]), g.pick([1, 2, 3])]),
    ],
  ],
  [
    'measures',
    (g) => [
      ['node', 'indegree', 'outdegree'],
      ...g.names.map((name) => [name, g.pick([1, 2, 3, 4]), g.pick([1, 2, 3, 4])]),
    ],
  ],
  ['one class', (g) => [['Who', 'Unit'], ...g.names.map((name) => [name, classOf(name)])]],
  [
    'places',
    (g) => [
      ['Name', 'Born in', 'Lives in'],
      ...g.names.map((name) => [name, g.pick(['Rome', 'Oslo', 'Bern']), g.pick(['Rome', 'Oslo', 'Bern'])]),
    ],
  ],
])('a table of vertices with %s is refused as such', async (_, rowsOf) => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const g = network(seededRandom(seed + 1), ALL[seed % ALL.length]);
    const text = textOf(rowsOf(g), g);
    const outcome = await readTwice(text).catch((error) => error);
    expect(
      `${outcome.code} ${outcome.message}`,
      `${JSON.stringify(outcome.reading)} ${text.slice(0, 150)}`,
    ).toMatch(/^AMBIGUOUS_FILE.*table of vertices/);
  }
});
