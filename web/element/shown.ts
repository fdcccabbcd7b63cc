// What the reader has chosen to see of an answer, and how that carries over to the next answer.
import { arrayOf, boolean, integerIn, isRecord, objectOf, oneOf, satisfying } from '../options/checks.js';
import type { NodeId } from '../types.js';

export type Cut = 'cut-edges' | 'cut-motifs';

export type Position = [id: NodeId, x: number, y: number];

/** Plain JSON. An index is a place in the result's `communities` or `cliques`. */
export interface Shown {
  /** The names that the reader gave, by index. */
  names?: Record<number, string>;
  /** The index of the selected community. */
  selected?: number;
  /** The vertex attribute that gives the colours. */
  colorBy?: string;
  /** Whether each community is drawn as one disc. */
  map?: boolean;
  /** Whether the answer is tested against chance, and what is doubtful is marked. */
  doubt?: boolean;
  cuts?: Cut[];
  /** The vertices that the reader has moved, in the units of the view's `positions`. */
  positions?: Position[];
}

type Groups = readonly (readonly NodeId[])[];

const isName = ([index, name]: [string, unknown]): boolean => /^\d+$/.test(index) && typeof name === 'string';

const isPosition = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 3 && value.slice(1).every(Number.isFinite);

/** Throws unless the value is a `Shown`. */
export function checkShown(value: unknown): Shown {
  return objectOf({
    names: satisfying<Record<number, string>>(
      'an object from indexes to names',
      (names) => isRecord(names) && Object.entries(names).every(isName),
    ),
    selected: integerIn(0, Number.MAX_SAFE_INTEGER),
    colorBy: satisfying<string>('the name of an attribute', (name) => typeof name === 'string'),
    map: boolean,
    doubt: boolean,
    cuts: arrayOf(oneOf('cut-edges', 'cut-motifs')),
    positions: arrayOf(satisfying<Position>('[id, x, y]', isPosition)),
  })(value, 'shown');
}

/** The group that is plainly the same community: more than half of all their vertices are in both. */
function successorOf(members: readonly NodeId[], groups: Groups): number | undefined {
  const own = new Set(members);
  let [best, bestShare]: [number | undefined, number] = [undefined, 0.5];
  groups.forEach((group, index) => {
    const shared = group.filter((id) => own.has(id)).length;
    const share = shared / (own.size + group.length - shared);
    if (share > bestShare) [best, bestShare] = [index, share];
  });
  return best;
}

/** Keeps the indexes of a `Shown` on their communities as one answer follows another. */
export class Display {
  shown: Shown = {};
  /** What the indexes refer to. Without it, they are meant for the next answer. */
  #groups: Groups | undefined;
  /** Names whose communities have dissolved, and may form again. */
  #homeless: { name: string; members: readonly NodeId[] }[] = [];

  constructor(shown: Shown = {}) {
    this.change(shown);
  }

  /** Whatever is undefined or empty is left out, so that links stay short. */
  change(changes: Shown): void {
    const isSet = ([, value]: [string, unknown]): boolean =>
      typeof value === 'object' ? Object.keys(value as object).length > 0 : value !== undefined;
    this.shown = Object.fromEntries(Object.entries({ ...this.shown, ...changes }).filter(isSet));
  }

  follow(groups: Groups): void {
    const earlier = this.#groups ?? groups;
    const { names: given = {}, selected = -1 } = this.shown;
    const placeOf = (members: readonly NodeId[] = []): number | undefined =>
      groups.includes(members) ? groups.indexOf(members) : successorOf(members, groups);

    const named = Object.entries(given).map(([index, name]) => ({
      name,
      members: earlier[Number(index)] ?? [],
    }));
    const names: Record<number, string> = {};
    this.#homeless = [...named, ...this.#homeless].filter(({ name, members }) => {
      const index = placeOf(members);
      if (index === undefined) return true;
      names[index] ??= name;
      return false;
    });
    // Other communities are laid out anew.
    const isSame = JSON.stringify(earlier) === JSON.stringify(groups);
    this.#groups = groups;
    this.change({ names, selected: placeOf(earlier[selected]), ...(!isSame && { positions: undefined }) });
  }
}
