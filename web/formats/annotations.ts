// What a picture adds to a result: names, colours and places.
import { describe } from '../error.js';
import { isNodeId } from '../graph/vertex-table.js';
import { arrayOf, type Check, invalidOption, isRecord, satisfying } from '../options/checks.js';
import { groupsOf, listsOf } from './result.js';
import type { Annotations, Result } from './types.js';

const isPlace = ([id, point]: [unknown, unknown]): boolean =>
  isNodeId(id) && isRecord(point) && Number.isFinite(point.x) && Number.isFinite(point.y);

export const ANNOTATION_CHECKS = {
  names: arrayOf(satisfying<string>('a string', (name) => typeof name === 'string')),
  colors: arrayOf(
    satisfying<string>(
      "a colour such as '#2b83c6'",
      (color) => typeof color === 'string' && /^#[\da-f]{6}$/i.test(color),
    ),
  ),
  positions: satisfying(
    'a Map from ids to { x, y }',
    (places) => places instanceof Map && [...places].every(isPlace),
  ) as Check<NonNullable<Annotations['positions']>>,
};

/** Throws unless they are of this result. Gives them with its spelling of each id. */
export function fitted({ positions, ...lists }: Annotations, result: Result): Annotations {
  const count = listsOf(result).length;
  for (const [name, { length }] of Object.entries(lists)) {
    if (length !== count)
      throw invalidOption(`Option '${name}' needs an entry for each group: ${count}, not ${length}.`);
  }
  if (!positions) return lists;
  const ids = new Map(Array.from(groupsOf(result).keys(), (id) => [String(id), id]));
  const places = Array.from(positions, ([given, { x, y }]) => {
    const id = ids.get(String(given));
    if (id !== undefined) return [id, { x, y }] as const;
    throw invalidOption(`Option 'positions' has the vertex ${describe(given)}, which the result has not.`);
  });
  return { ...lists, positions: new Map(places) };
}
