// What an assessment casts doubt on.
import type { Assessment, NodeId } from '../index.js';

/** A vertex is doubtful if it stays with its community in less than this share of the resampled graphs. */
const FIRM_SHARE = 0.8;

export interface Doubts {
  doubtful: NodeId[];
  unsupported: number[];
}

export function doubtsOf({ stability, communities }: Assessment): Doubts {
  return {
    doubtful: [...stability].flatMap(([id, share]) => (share < FIRM_SHARE ? [id] : [])),
    unsupported: communities.flatMap(({ supported }, index) => (supported === false ? [index] : [])),
  };
}
