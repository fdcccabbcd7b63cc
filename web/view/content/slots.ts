import type { Vertex } from './network.js';

/** Whose colours are taken after. */
export interface Slotted {
  of(vertex: Vertex): readonly { slot: number }[];
}

/**
 * A community keeps the colour of the earlier one that it shares most with, so that a small change of
 * settings makes a small change of picture. The rest take the first free colours.
 */
export function chooseSlots(memberLists: readonly (readonly Vertex[])[], earlier?: Slotted): number[] {
  const claims = memberLists.flatMap((members, index) => {
    const shared = new Map<number, number>();
    for (const vertex of members) {
      for (const { slot } of earlier?.of(vertex) ?? []) shared.set(slot, (shared.get(slot) ?? 0) + 1);
    }
    return Array.from(shared, ([slot, count]) => ({ index, slot, count }));
  });
  claims.sort((a, b) => b.count - a.count);

  const slots = new Map<number, number>();
  const taken = new Set<number>();
  for (const { index, slot } of claims) {
    // A high slot would repeat a colour while better ones lie unused.
    if (slots.has(index) || taken.has(slot) || slot > memberLists.length) continue;
    slots.set(index, slot);
    taken.add(slot);
  }
  let free = 0;
  return memberLists.map((_, index) => {
    while (taken.has(free)) free++;
    return slots.get(index) ?? free++;
  });
}
