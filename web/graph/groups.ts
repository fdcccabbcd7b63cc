import type { WireGroups } from '../runtime/wire.js';
import type { NodeId } from '../types.js';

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
