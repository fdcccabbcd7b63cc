/** Jaccard indexes are added as whole numbers of this unit, so that the order of the samples has no effect. */
const UNIT = 2 ** -32;

type Groups = readonly (readonly number[])[];

function groupsOfEach(groups: Groups, vertexCount: number): number[][] {
  const lists = Array.from({ length: vertexCount }, (): number[] => []);
  groups.forEach((members, group) => {
    for (const vertex of members) lists[vertex]?.push(group);
  });
  return lists;
}

/** The group with the greatest Jaccard index, the first of equals; −1 if none meets the members. */
function bestMatch(members: readonly number[], groups: Groups, groupsOf: Groups): [number, number] {
  const shared = new Map<number, number>();
  for (const vertex of members) {
    for (const group of groupsOf[vertex] ?? []) shared.set(group, (shared.get(group) ?? 0) + 1);
  }
  let best: [group: number, jaccard: number] = [-1, 0];
  for (const [group, count] of shared) {
    const jaccard = count / (members.length + (groups[group]?.length ?? 0) - count);
    if (jaccard > best[1]) best = [group, jaccard];
  }
  return best;
}

/** How well communities, which may overlap, come back in the solutions of resampled graphs. */
export class Stability {
  samples = 0;
  readonly #communities: Groups;
  readonly #communitiesOf: Groups;
  readonly #jaccards: Float64Array;
  /** By vertex: how often it was in the best match of a community of its own, or again in none. */
  readonly #stays: Float64Array;

  constructor(communities: Groups, vertexCount: number) {
    this.#communities = communities;
    this.#communitiesOf = groupsOfEach(communities, vertexCount);
    this.#jaccards = new Float64Array(communities.length);
    this.#stays = new Float64Array(vertexCount);
  }

  add(found: Groups): void {
    const foundOf = groupsOfEach(found, this.#stays.length);
    const matches = this.#communities.map((members, community) => {
      const [match, jaccard] = bestMatch(members, found, foundOf);
      this.#jaccards[community] = (this.#jaccards[community] as number) + Math.round(jaccard / UNIT);
      return match;
    });
    foundOf.forEach((now, vertex) => {
      const own = this.#communitiesOf[vertex] ?? [];
      const kept = own.filter((community) => now.includes(matches[community] as number)).length;
      this.#stays[vertex] =
        (this.#stays[vertex] as number) + (own.length > 0 ? kept : Number(now.length === 0));
    });
    this.samples++;
  }

  ofCommunity(community: number): number {
    return ((this.#jaccards[community] as number) * UNIT) / this.samples;
  }

  ofVertex(vertex: number): number {
    return (this.#stays[vertex] as number) / (this.samples * (this.#communitiesOf[vertex]?.length || 1));
  }
}
