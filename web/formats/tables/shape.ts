// What graph two columns would give as the ends of edges.
import { holdsNumbers, sharedCount, type TypedColumn } from './columns.js';

export interface Shape {
  /** The share of all the names that both columns have. */
  overlap: number;
  /** The share of the rows whose ends are the same. */
  loops: number;
}

export function overlapOf(first: Set<string>, second: Set<string>): number {
  const shared = sharedCount(first, second);
  return shared && shared / (first.size + second.size - shared);
}

export function shapeOf(source: TypedColumn, target: TypedColumn): Shape {
  const loops = source.cells.filter((cell, row) => cell !== '' && cell === target.cells[row]).length;
  return { overlap: overlapOf(source.values, target.values), loops: loops / (source.cells.length || 1) };
}

/** Points for drawing on the same names. Words are hardly shared by chance, but small numbers are. */
export function sharingScore(source: TypedColumn, { overlap, loops }: Shape): number {
  if (overlap === 0) return 0;
  const points = holdsNumbers(source) ? (loops > 0 ? 2 : 3) * overlap : 3 + 2 * overlap;
  return Math.max(points - 10 * loops, 0);
}

/** Whether the rows list nearly every pair: of all the vertices, or of each group that they connect. */
export function listsAllPairs(source: TypedColumn, target: TypedColumn): boolean {
  const neighbours = new Map<string, Set<string>>();
  const link = (from: string, to: string): unknown =>
    neighbours.set(from, (neighbours.get(from) ?? new Set()).add(to));
  const ordered = new Set<string>();
  for (const [row, from] of source.cells.entries()) {
    const to = target.cells[row];
    if (!from || !to || from === to) continue;
    link(from, to);
    link(to, from);
    ordered.add(`${from}\0${to}`);
  }
  // Every source with every target is also how the start of a long table of all pairs looks.
  const [sources, targets] = [source.values.size, target.values.size];
  const isProduct = ordered.size >= 0.9 * (sources * targets - sharedCount(source.values, target.values));
  if (isProduct && (Math.min(sources, targets) > 1 ? ordered.size > 5 : ordered.size > 1000)) return true;

  let [ends, possibleEnds] = [0, 0];
  const seen = new Set<string>();
  for (const start of neighbours.keys()) {
    if (seen.has(start)) continue;
    const group = new Set([start]);
    for (const vertex of group) {
      seen.add(vertex);
      for (const next of neighbours.get(vertex) ?? []) group.add(next);
      ends += neighbours.get(vertex)?.size ?? 0;
    }
    possibleEnds += group.size * (group.size - 1);
  }
  const isLargeEnough = ends >= 3 * seen.size || (ends >= 2 * seen.size && ordered.size >= ends);
  return ends > 0 && isLargeEnough && ends >= 0.85 * possibleEnds;
}
