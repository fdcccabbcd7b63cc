// Communities against a grouping that came with the graph.
import type { NodeId } from '../types.js';
import type { KnownGrouping } from './columns.js';

/** How many of the members have each label, the commonest first. */
export function mixOf(members: readonly NodeId[], known: KnownGrouping): [label: string, count: number][] {
  const counts = new Map<string, number>();
  for (const label of members.flatMap((id) => known.get(id) ?? [])) {
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export interface Match {
  /** The commonest label, if any member has one, and how many have it. */
  label: string | undefined;
  count: number;
  /** The labelled members that lack it, and match no other community of theirs either. */
  mismatched: NodeId[];
}

export function matchesOf(groups: readonly NodeId[][], known: KnownGrouping): Match[] {
  const commonest = groups.map((members) => mixOf(members, known)[0]);
  const matched = new Set(
    groups.flatMap((members, index) =>
      members.filter((id) => known.get(id)?.some((label) => label === commonest[index]?.[0])),
    ),
  );
  return groups.map((members, index) => ({
    label: commonest[index]?.[0],
    count: commonest[index]?.[1] ?? 0,
    mismatched: members.filter((id) => known.has(id) && !matched.has(id)),
  }));
}
