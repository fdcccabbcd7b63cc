import type { NodeId } from '../types.js';

function toJSON(this: Map<NodeId, unknown>): object {
  return Object.fromEntries(this);
}

/**
 * A Map for a result: `JSON.stringify` prints it as an object by id, and not as `{}`.
 * It is no subclass, so it still equals a plain Map in a user's tests.
 */
export function vertexMap<Value>(entries?: Iterable<readonly [NodeId, Value]>): Map<NodeId, Value> {
  return Object.defineProperty(new Map(entries), 'toJSON', { value: toJSON });
}
