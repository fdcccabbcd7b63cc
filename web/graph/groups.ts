import type { WireGroups, WireProgress } from '../runtime/wire.js';
import type { NodeId } from '../types.js';
import { vertexMap } from './vertex-map.js';

export function decodeGroups({ sizes, members }: WireGroups, ids: readonly NodeId[]): NodeId[][] {
  let next = 0;
  return Array.from(sizes, (size) => {
    const group: NodeId[] = [];
    while (group.length < size) group.push(ids[members[next++] as number] as NodeId);
    return group;
  });
}

export function encodeGroups(groups: readonly (readonly number[])[]): WireGroups {
  return {
    sizes: Uint32Array.from(groups, (group) => group.length),
    members: Uint32Array.from(groups.flat()),
  };
}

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
  return vertexMap(lists.map((list, vertex) => [ids[vertex] as NodeId, list]));
}

/** Makes the user's listener one for the core's reports, whose groups it gets under `field`. */
export function relayProgress<Progress>(
  onProgress: ((progress: Progress) => void) | undefined,
  field: keyof Progress,
  ids: readonly NodeId[],
): ((report: WireProgress) => void) | undefined {
  return (
    onProgress &&
    (({ groups, ...figures }) => onProgress({ ...figures, [field]: decodeGroups(groups, ids) } as Progress))
  );
}
