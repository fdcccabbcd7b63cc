// Sets of vertices.

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** For an index that is known to be in range. */
export const at = <T>(items: ArrayLike<T>, index: number): T => items[index] as T;

export const isWhole = (vertices: number[], labels: number[]): boolean =>
  vertices.every((vertex) => labels[vertex] === labels[at(vertices, 0)]);

/** Stands for a set of two or more vertices, in any order. */
export type Key = number | string;

export const pairsIn = (count: number): number => (count * (count - 1)) / 2;

/** Exact, and one to one on sets of two. */
export const pairKey = (u: number, v: number): number => (u < v ? pairsIn(v) + u : pairsIn(u) + v);

/** The vertices are distinct. */
export function keyOf(vertices: number[]): Key {
  if (vertices.length === 2) return pairKey(at(vertices, 0), at(vertices, 1));
  return vertices.toSorted((u, v) => u - v).join();
}

export function forEachPair(vertices: number[], visit: (u: number, v: number) => void): void {
  for (let i = 1; i < vertices.length; i++)
    for (let j = 0; j < i; j++) visit(at(vertices, j), at(vertices, i));
}

/** Disjoint sets, each known by one of its members. */
export class Groups {
  readonly #parents: number[];

  constructor(count: number) {
    this.#parents = range(count);
  }

  find(vertex: number): number {
    const parents = this.#parents;
    while (at(parents, vertex) !== vertex) vertex = parents[vertex] = at(parents, at(parents, vertex));
    return vertex;
  }

  /** The union is known as u's set was. False if they were one already. */
  join(u: number, v: number): boolean {
    const [kept, joined] = [this.find(u), this.find(v)];
    this.#parents[joined] = kept;
    return kept !== joined;
  }
}
