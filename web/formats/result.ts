// What the results of the three solvers have in common.
import { isRecord } from '../options/checks.js';
import type { NodeId } from '../types.js';
import type { Result, SavedResult } from './types.js';

/** Undefined for anything that is not a result. */
export function solverOf(result: unknown): SavedResult['solver'] | undefined {
  if (!isRecord(result) || !isRecord(result.settings)) return undefined;
  if (Array.isArray(result.cliques) && result.features instanceof Map) return 'cover';
  if (!Array.isArray(result.communities) || !(result.membership instanceof Map)) return undefined;
  return 'unassigned' in result ? 'overlap' : 'cluster';
}

/** The communities, or the cliques. */
export const listsOf = (result: Result): NodeId[][] =>
  'cliques' in result ? result.cliques : result.communities;

/** Each vertex's communities, or its cliques. */
export function groupsOf(result: Result): Map<NodeId, number[]> {
  const entries: Iterable<[NodeId, number | number[]]> =
    'features' in result ? result.features : result.membership;
  return new Map(Array.from(entries, ([id, groups]) => [id, [groups].flat()]));
}
