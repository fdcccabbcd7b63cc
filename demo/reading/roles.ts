// The roles that a table's columns can have, and the options that they amount to.
import type { Layout, ReadOptions } from 'motif-clustering';
import type { Preview } from './attempt.js';

export type Role = Preview['columns'][number]['role'];

const isMatrix = (layout: Layout | undefined): boolean => layout === 'matrix' || layout === 'two-mode';

export function roleTitles(layout: Layout | undefined): Partial<Record<Role, string>> {
  if (isMatrix(layout)) return { source: 'Names', entries: 'Entries', ignore: 'Not used' };
  if (layout === 'vertices') return { source: 'Id', ignore: 'Attribute' };
  if (layout === 'neighbours') return { source: 'Vertex', target: 'Neighbour', ignore: 'Not used' };
  return { source: 'Source', target: 'Target', weight: 'Weight', ignore: 'Not used' };
}

/** A role that only one column can have is taken from its holder. The two ends change places. */
export function withRole(roles: Role[], column: number, role: Role, layout: Layout | undefined): Role[] {
  const isSingle = role === 'source' || role === 'weight' || (role === 'target' && layout !== 'neighbours');
  const former = roles[column] ?? 'ignore';
  const isSwap = [former, role].every((one) => one === 'source' || one === 'target');
  return roles.map((held, at) => {
    if (at === column) return role;
    if (held !== role || !isSingle) return held;
    return isSwap ? former : 'ignore';
  });
}

/** A role that the layout needs, and no column has. */
export function missingRole(roles: Role[], layout: Layout | undefined): Role | undefined {
  const needed: Role[] = isMatrix(layout) ? ['entries'] : ['source', 'target'];
  return needed.find((role) => !roles.includes(role));
}

export function withoutColumns(options: ReadOptions): ReadOptions {
  const { source, target, weight, ignore, separator, ...rest } = options;
  return rest;
}

/** The user's options with these roles, in the table that `shown` frames. */
export function optionsFor(roles: Role[], given: ReadOptions, shown: ReadOptions): ReadOptions {
  const columns = (role: Role): number[] => roles.flatMap((held, at) => (held === role ? at + 1 : []));
  const { layout, skip, header } = shown;
  const [source = 0] = columns('source');
  const common: ReadOptions = { ...withoutColumns(given), skip, header, source: source || false };
  if (isMatrix(layout)) return { ...common, layout, ignore: columns('ignore') };
  const target = columns('target');
  if (layout === 'neighbours') {
    // Later rows of a list may be longer than those that were looked at.
    const isRestOfRow = !header && target.length === roles.length - source && target[0] === source + 1;
    return { ...common, layout, ...(!isRestOfRow && { target }) };
  }
  // Whether a row is an edge or only a pair depends on the column of weights.
  const weight = columns('weight')[0] ?? false;
  return { ...common, layout: weight === false ? undefined : given.layout, target: target[0], weight };
}
