import type { ModelOptions, ModelSettings } from '../../model/types.js';
import type { NodeId, RunOptions, RunResult, RunSettings } from '../../types.js';

export type SweepParameter = 'resolution' | 'relevance';
export type SweepMethod = 'search' | 'auto' | 'exact';

export interface SweepProgress {
  phase: 'sweep';
  fraction: number;
  /** The partition last solved for, and the parameter's value there. */
  communities: NodeId[][];
  value: number;
}

export interface SweepOptions extends ModelOptions, RunOptions<SweepProgress> {
  /** What varies. Default 'resolution', or 'relevance' if `motif` is given. */
  parameter?: SweepParameter;
  /** Whose relevance varies. Needed only if there are several motifs. */
  motif?: string;
  /** The least and greatest value. The default suits the weights and the graph. */
  range?: readonly number[];
  /** Default 'search'. The other two can prove each partition optimal throughout its interval. */
  method?: SweepMethod;
  restarts?: number;
  /** How many values to solve at, at most. The default suits the graph's size. */
  maxSolves?: number;
}

export interface SweepSettings extends ModelSettings, RunSettings {
  parameter: SweepParameter;
  motif?: string;
  range: [number, number];
  method: SweepMethod;
  restarts: number;
  maxSolves: number;
}

/** A partition, and the values at which it costs least of all that were found. */
export interface SweepInterval {
  from: number;
  to: number;
  /** Largest first. */
  communities: NodeId[][];
  membership: Map<NodeId, number>;
  modularity: number | null;
  /** True only if no partition costs less anywhere in the interval. */
  optimal: boolean;
}

export interface SweepResult extends RunResult<SweepSettings> {
  /** In ascending order; each `to` is the next one's `from`. */
  partitions: SweepInterval[];
}
