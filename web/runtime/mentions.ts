// The core knows vertices only by number, so its messages leave marks: cpp/support/mention.hpp.
import { MotifClusteringError } from '../error.js';
import type { NodeId } from '../types.js';

export function withIds(message: string, ids: readonly NodeId[] = []): string {
  return message.replace(/\{vertex (\d+)\}/g, (mark, vertex) => (vertex in ids ? String(ids[vertex]) : mark));
}

/** An error that mentions no vertex stays the same object, since it may be a signal's reason. */
export function errorWithIds(error: unknown, ids?: readonly NodeId[]): unknown {
  if (!(error instanceof MotifClusteringError)) return error;
  const message = withIds(error.message, ids);
  return message === error.message ? error : new MotifClusteringError(error.code, message);
}
