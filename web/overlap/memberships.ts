import type { WireGroups } from '../runtime/wire.js';
import type { NodeId } from '../types.js';

/**
 * For each vertex, a value for each group that holds it, in the order of the groups.
 * `position` counts through the members of all groups.
 */
export function perVertex(
  { sizes, members }: WireGroups,
  ids: readonly NodeId[],
  pick: (group: number, position: number) => number,
): Map<NodeId, number[]> {
  const lists = ids.map((): number[] => []);
  let position = 0;
  sizes.forEach((size, group) => {
    for (const end = position + size; position < end; position++) {
      lists[members[position] as number]?.push(pick(group, position));
    }
  });
  return new Map(lists.map((list, vertex) => [ids[vertex] as NodeId, list]));
}
