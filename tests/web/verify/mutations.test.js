// An adversary changes certificates at random, and keeps each change that does not lower the verified bound.
// The partition is a dear one: `verify` never reports more than its cost, which would hide an error.
import { verify } from 'motif-clustering/verify';
import { expect, test } from 'vitest';
import { CONSTRAINT_KINDS, keeps, partitions } from '../support/constraints.js';
import { costOf, termsOf } from '../support/equation.js';
import { range, seededRandom, shuffled } from '../support/graphs.js';
import { familyNames, problem } from '../support/problems.js';
import { certify, communitiesOf, constrainedProblem, extremes, seeds } from './support.js';

const ROW_KINDS = ['triangle', 'cut', 'whole', 'split', 'maxSize', 'minSize', 'forest', 'crowd'];
const JUNK = [
  null,
  undefined,
  -1,
  0,
  0.5,
  1e308,
  5e-324,
  2 ** 53,
  Number.NaN,
  Infinity,
  '1',
  true,
  [],
  {},
  [[]],
];

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** Well formed, but for the odd repeated vertex. */
function randomRow(kind, multiplier, size, random) {
  const length = kind === 'triangle' ? 3 : 1 + Math.floor(random() * size);
  const vertices = shuffled(range(size), random).slice(0, length);
  if (random() < 0.2) vertices[length - 1] = vertices[0];
  if (kind === 'forest') return [multiplier, ...range(2 * length).map(() => pick(range(size), random))];
  return [multiplier, ...(kind === 'cut' ? [pick(range(length + 2), random)] : []), ...vertices];
}

function* placesIn(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const key of Object.keys(value)) {
    yield [value, key];
    yield* placesIn(value[key]);
  }
}

/** True if it changed a place at random, after which the certificate may have any shape. */
function mutate(certificate, graph, random) {
  if (certificate.parts.length === 0) {
    certificate.parts.push({ nodes: graph.nodes, merges: [], tree: [{ step: 0, rows: {} }] });
  }
  const part = pick(certificate.parts, random);
  const size = part.nodes.length;
  const place = Math.floor(random() * part.tree.length);
  const node = part.tree[place];
  const vertex = () => pick(range(size), random);
  const amount = () => certificate.cost * 10 ** (-3 * random());
  const anywhere = (root, change) => {
    const [holder, key] = pick([...placesIn(root)], random) ?? [[], 0];
    change(holder, key);
  };
  const addRow = () => {
    const kind = pick(ROW_KINDS.slice(0, certificate.settings.constraints ? 8 : 5), random);
    node.step ||= certificate.cost / 2 ** 20;
    node.rows ??= {};
    node.rows[kind] ??= [];
    node.rows[kind].push(
      randomRow(kind, Math.round(amount() / node.step) * pick([1, 1, 1, -1], random), size, random),
    );
  };
  const addBranch = () => part.tree.splice(place, 0, { branch: [vertex(), vertex()] }, structuredClone(node));
  const addMerge = () =>
    part.merges.push([
      vertex(),
      vertex(),
      ...pick(
        [
          [1, 1],
          [0, 1],
          [random(), random()],
        ],
        random,
      ),
    ]);
  const changes = [
    addRow,
    addRow,
    addBranch,
    addMerge,
    addMerge,
    () => Object.assign(part, { unit: pick([amount(), 2 * part.unit, 1], random) }),
    () =>
      Object.assign(node, {
        prices: range(size + 1).map(
          (at) => (node.prices?.[at] ?? 0) + (random() < 0.3) * amount() * (random() - 0.4),
        ),
      }),
    () => certificate.parts.push(structuredClone(part)),
    () => part.nodes.push(...(random() < 0.5 ? part.nodes.splice(vertex(), 1) : [pick(graph.nodes, random)])),
    () =>
      anywhere(part, (holder, key) =>
        Object.assign(holder, { [key]: pick([vertex(), 2 * holder[key], -holder[key]], random) }),
      ),
    () =>
      anywhere(part, (holder, key) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key])),
    () =>
      anywhere(certificate, (holder, key) =>
        Object.assign(holder, { [key]: structuredClone(pick(JUNK, random)) }),
      ),
  ];
  const change = pick(changes, random);
  change();
  return changes.indexOf(change) >= changes.length - 3;
}

async function attack({ graph, options }, seed, tally) {
  const random = seededRandom(seed);
  const honest = (await certify(graph, options)).certificate;
  const { least, dear } = extremes(graph, honest.settings);
  let [best, highest] = [{ ...honest, ...dear }, 0];
  for (const round of range(60)) {
    const mutant = structuredClone(best);
    const isJunk = mutate(mutant, graph, random);
    const { valid, reason, lowerBound, settings } = await verify(graph, mutant);
    tally[valid ? 'valid' : 'refused']++;
    if (!valid) expect(reason).toMatch(/^[A-Z'].*\.$/);
    // A bound under other settings speaks of another problem.
    if (!valid || JSON.stringify(settings) !== JSON.stringify(honest.settings)) continue;
    expect(lowerBound, `seed ${seed}, round ${round}`).toBeLessThanOrEqual(least + 1e-12 * dear.cost);
    if (lowerBound >= 0.999 * highest && !isJunk) [best, highest] = [mutant, lowerBound];
  }
}

test.each([...familyNames, ...CONSTRAINT_KINDS])(
  'no mutation lifts a bound above the optimum: %s',
  async (kind) => {
    const tally = { valid: 0, refused: 0 };
    for (const seed of seeds(0.1)) {
      const kinds = [kind, ...shuffled(CONSTRAINT_KINDS, seededRandom(seed)).slice(0, seed % 2)];
      await attack(
        familyNames.includes(kind) ? problem(kind, seed) : constrainedProblem(seed, kinds),
        seed,
        tally,
      );
    }
    expect(Math.min(tally.valid, tally.refused)).toBeGreaterThan(10 * seeds(0.1).length);
  },
);

// The planted partition costs 0, and a small multiplier leaves it the least. So the bound is above 0 just if
// the planted partition breaks the row.
test.each(ROW_KINDS)('every partition keeps every %s row', async (kind) => {
  const nodes = range(6);
  const all = Array.from(partitions(6), (labels) => [...labels]);
  let accepted = 0;
  for (const seed of seeds(2)) {
    const random = seededRandom(seed);
    const planted = pick(all, random);
    const sizes = communitiesOf(planted).map(({ length }) => length);
    const constraints = { minSize: Math.min(...sizes), maxSize: Math.max(...sizes), count: sizes.length };
    const edges = nodes.flatMap((u) => range(u).map((v) => [u, v, planted[u] === planted[v] ? 100 : -100]));
    const row = randomRow(kind, 1, 6, random);
    const members = [...new Set(row.slice(1))];
    const weight = Number(members.every((vertex) => planted[vertex] === planted[members[0]]));
    const tuples =
      ['whole', 'split'].includes(kind) && members.length > 2
        ? [{ nodes: members, weight, relevance: 100 }]
        : [];
    const settings = { weights: 'signed', motifs: {}, edgeWeights: true, tuples, constraints };
    const other = pick(
      all.filter((labels) => keeps(constraints, labels)),
      random,
    );
    const { valid, lowerBound } = await verify(edges, {
      format: 'motif-clustering-certificate',
      version: 1,
      settings,
      communities: communitiesOf(other),
      cost: costOf(termsOf({ nodes, edges }, settings), other),
      parts: [{ nodes, merges: [], tree: [{ step: 1, rows: { [kind]: [row] } }] }],
    });
    if (valid) expect(lowerBound, `seed ${seed}`).toBe(0);
    if (valid) accepted++;
  }
  expect(accepted).toBeGreaterThan(seeds(0.3).length);
});
