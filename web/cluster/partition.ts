import { decodeGroups } from '../graph/groups.js';
import type { WireGroups } from '../runtime/wire.js';
import type { NodeId } from '../types.js';

export function decodePartition(
  groups: WireGroups,
  ids: readonly NodeId[],
): { communities: NodeId[][]; membership: Map<NodeId, number> } {
  const communities = decodeGroups(groups, ids);
  const membership = new Map<NodeId, number>();
  communities.forEach((community, index) => {
    for (const id of community) membership.set(id, index);
  });
  return { communities, membership };
}
