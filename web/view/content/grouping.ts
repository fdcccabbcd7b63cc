import type { Drawable } from '../types.js';
import type { Network, Vertex } from './network.js';
import { colorOfSlot } from './palette.js';

export interface Group {
  /** Its place in the result. */
  readonly index: number;
  readonly members: readonly Vertex[];
  readonly slot: number;
  readonly color: string;
}

/**
 * A community keeps the colour of the earlier one that it shares most with, so that a small change of
 * settings makes a small change of picture. The rest take the first free colours.
 */
function chooseSlots(memberLists: readonly (readonly Vertex[])[], earlier?: Grouping): number[] {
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

/** The communities or cliques of a result, on the vertices of a network. */
export class Grouping {
  readonly groups: readonly Group[];
  readonly isCover: boolean;
  /** The mean number of groups that a vertex is in. */
  readonly depth: number;
  readonly #groupsOf: Group[][];
  /** Whose colours the next grouping takes after. */
  readonly #model: Grouping | undefined;

  constructor(
    network: Network,
    readonly result?: Drawable,
    earlier?: Grouping,
  ) {
    this.isCover = result !== undefined && 'cliques' in result;
    const lists = result ? ('cliques' in result ? result.cliques : result.communities) : [];
    const memberLists = lists.map(network.pick);
    const model = earlier ? earlier.#model : undefined;
    // Which reports of progress arrive depends on timing, so they must not decide later colours.
    this.#model = result && 'phase' in result ? model : this.isCover ? undefined : this;
    const slots = chooseSlots(memberLists, this.isCover ? undefined : model);
    this.groups = memberLists.map((members, index) => {
      const slot = slots[index] as number;
      return { index, members, slot, color: colorOfSlot(slot) };
    });
    this.depth = memberLists.flat().length / network.vertices.length;
    this.#groupsOf = network.vertices.map(() => []);
    for (const group of this.groups) {
      for (const { index } of group.members) this.#groupsOf[index]?.push(group);
    }
  }

  of(vertex: Vertex): readonly Group[] {
    return this.#groupsOf[vertex.index] ?? [];
  }

  /** The first group that holds all these vertices. */
  holding(first: Vertex, ...others: Vertex[]): Group | undefined {
    return this.of(first).find((group) => others.every((vertex) => this.of(vertex).includes(group)));
  }
}
