// The graph as the settings read it, and the occurrences of its motifs.
import type { WireGraph } from '../runtime/wire.js';
import { type Budget, need } from './checks.js';
import { bitsOf, times } from './exact.js';
import { at, range } from './sets.js';
import type { Motif, Settings } from './settings.js';

/** How one vertex stands to a neighbour. */
export interface Link {
  /** Whether an arc leads to it. In an undirected graph one always does. */
  arc: boolean;
  /** A(u, v), which is the same both ways, and under 'directed' weights the part of it that leads this way. */
  weight: bigint;
  sent: bigint;
}

export interface Network {
  links: Map<number, Link>[];
  /** The integer that stands for a weight of 1. */
  one: bigint;
  /** Whether the weights take the two arcs of a pair apart. */
  readsArcs: boolean;
}

export function networkOf({ vertexCount, ends, weights, directed }: WireGraph, settings: Settings): Network {
  const one = 1n << bitsOf([...weights].filter((weight) => !Number.isNaN(weight)));
  const readsArcs = directed && settings.weights === 'directed';
  // Repeats without a weight count once, and those with one add up. Loops are dropped.
  const given = range(vertexCount).map(() => new Map<number, { arc: boolean; plain: bigint; sum: bigint }>());
  const mention = (u: number, v: number, arc: boolean, weight: number): void => {
    const entry = at(given, u).get(v) ?? { arc: false, plain: 0n, sum: 0n };
    at(given, u).set(v, entry);
    entry.arc ||= arc;
    if (readsArcs && !arc) return;
    if (Number.isNaN(weight)) entry.plain = one;
    else entry.sum += times(one, weight);
  };
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [u, v, weight] = [at(ends, 2 * edge), at(ends, 2 * edge + 1), weights[edge] ?? Number.NaN];
    if (u === v) continue;
    mention(u, v, true, weight);
    mention(v, u, !directed, weight);
  }

  const read = (u: number, v: number): bigint => {
    const { arc, plain, sum } = at(given, u).get(v) ?? { arc: false, plain: 0n, sum: 0n };
    const weight = plain + sum;
    if (settings.weights === 'signed')
      return settings.edgeWeights ? weight : BigInt(Math.sign(Number(weight))) * one;
    if (!settings.edgeWeights) return arc || !readsArcs ? one : 0n;
    need(weight >= 0n, "The graph has an edge of negative weight, which only 'signed' weights take.");
    return settings.weights === 'paper' || settings.weights === 'classic' ? one : weight;
  };
  const links = given.map((entries, u) => {
    const own = new Map<number, Link>();
    for (const [v, { arc }] of entries) {
      const sent = read(u, v);
      const weight = readsArcs ? sent + read(v, u) : sent;
      if (weight !== 0n) own.set(v, { arc, weight, sent });
    }
    return own;
  });
  return { links, one, readsArcs };
}

/** Each vertex's side: the edges join opposite sides, and the first vertex of a component is on side 0. */
export function sidesOf({ links }: Network): number[] {
  const sides = links.map(() => -1);
  for (const first of links.keys()) {
    if (sides[first] !== -1) continue;
    sides[first] = 0;
    const reached = [first];
    for (const u of reached) {
      for (const v of at(links, u).keys()) {
        need(sides[v] !== sides[u], "The graph has an odd cycle, so 'bipartite' weights do not apply.");
        if (sides[v] === -1) reached.push(v);
        sides[v] = 1 - at(sides, u);
      }
    }
  }
  return sides;
}

/** Visits, at least once, each set of vertices on which the edges of positive weight have the motif's shape. */
export function forEachOccurrence(
  { links }: Network,
  { size, edges, directed }: Motif,
  budget: Budget,
  visit: (vertices: number[]) => void,
): void {
  const leads = (i: number, j: number): boolean =>
    edges.some(([a, b]) => (a === i && b === j) || (!directed && a === j && b === i));
  // The motif's vertices, each after one of its neighbours.
  const order = [0];
  for (const i of order)
    order.push(...range(size).filter((j) => !order.includes(j) && (leads(i, j) || leads(j, i))));
  need(order.length === size, 'A motif is not connected.');
  const wanted = order.map((i) => order.map((j) => leads(i, j)));
  const wants = (i: number, j: number): boolean => at(at(wanted, i), j);
  const has = (u: number, v: number): boolean => {
    const link = at(links, u).get(v);
    return link !== undefined && link.weight > 0n && (link.arc || !directed);
  };
  // If swapping two places leaves the motif as it is, their vertices may as well ascend.
  const swaps = (i: number, j: number): boolean =>
    wants(i, j) === wants(j, i) &&
    range(size).every(
      (k) => k === i || k === j || (wants(i, k) === wants(j, k) && wants(k, i) === wants(k, j)),
    );
  const ascends = range(size).map((i) => range(size).map((j) => swaps(i, j)));

  const extend = (placed: number[]): void => {
    const next = placed.length;
    const anchor = at(links, placed.find((_, i) => wants(i, next) || wants(next, i)) as number);
    budget.spend(anchor.size);
    for (const v of anchor.keys()) {
      const fits = (u: number, i: number): boolean =>
        (at(at(ascends, i), next) ? u < v : u !== v) &&
        has(u, v) === wants(i, next) &&
        (!directed || has(v, u) === wants(next, i));
      if (placed.every(fits)) (next + 1 < size ? extend : visit)([...placed, v]);
    }
  };
  for (const first of links.keys()) extend([first]);
}
