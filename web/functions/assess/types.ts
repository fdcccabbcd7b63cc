import type { NodeId, RunOptions, RunResult, RunSettings } from '../../types.js';

export interface AssessProgress {
  phase: 'sample';
  fraction: number;
}

export interface AssessOptions extends RunOptions<AssessProgress> {
  /** How many rewired graphs to solve, and how many resampled ones. The default suits the graph's size. */
  samples?: number;
}

export interface AssessSettings extends RunSettings {
  samples: number;
}

export interface CommunityAssessment {
  /** The mean Jaccard index with its best match in each resampled graph. Null if time allowed none. */
  stability: number | null;
  /** Whether it pays for its own description. Null where chance has no meaning. */
  supported: boolean | null;
}

export interface Assessment extends RunResult<AssessSettings> {
  /**
   * The chance that a random graph with the same degrees shows as much structure; at least 1 / (samples + 1).
   * Null where chance has no meaning, or if time allowed no sample.
   */
  pValue: number | null;
  /** The share of the resampled graphs in which the vertex stays with its community. Empty if there was none. */
  stability: Map<NodeId, number>;
  /** In the result's order. */
  communities: CommunityAssessment[];
}
