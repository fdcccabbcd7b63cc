import type { Group, Grouping } from './grouping.js';
import type { Network } from './network.js';

/** The edges of one sign between the residents of two communities. */
export interface Tie {
  source: Group;
  target: Group;
  weight: number;
}

export interface Ties {
  /** The strongest first. */
  all: Tie[];
  /** As many as a picture of all communities can hold, with the strongest of each community among them. */
  main: Tie[];
  edgeCount: number;
}

/** Above this many edges between communities, they are drawn as one band for each pair. */
export const MAX_LOOSE_EDGES = 400;
const TIES_PER_COMMUNITY = 2;
const [MIN_MAIN_TIES, MAX_MAIN_TIES] = [20, 70];

const known = new WeakMap<Grouping, Ties>();

function findTies({ links }: Network, grouping: Grouping): Ties {
  const { length } = grouping.groups;
  const byEnds = new Map<number, Tie>();
  let edgeCount = 0;
  for (const link of links) {
    const a = grouping.home(link.source);
    const b = grouping.home(link.target);
    if (!a || !b || a === b || link.weight === 0) continue;
    edgeCount++;
    const source = a.index < b.index ? a : b;
    const target = source === a ? b : a;
    const key = Math.sign(link.weight) * (source.index * length + target.index);
    const tie = byEnds.get(key);
    if (tie) tie.weight += link.weight;
    else byEnds.set(key, { source, target, weight: link.weight });
  }
  const all = [...byEnds.values()].sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const most = Math.max(MIN_MAIN_TIES, Math.min(MAX_MAIN_TIES, TIES_PER_COMMUNITY * length));
  const tied = new Set<Group>();
  const main = all.filter(({ source, target }, rank) => {
    const before = tied.size;
    return tied.add(source).add(target).size > before || rank < most;
  });
  return { all, main, edgeCount };
}

export function tiesOf(network: Network, grouping: Grouping): Ties {
  if (!known.has(grouping)) known.set(grouping, findTies(network, grouping));
  return known.get(grouping) as Ties;
}
