import type { Grouping } from '../../graph/grouping.js';
import type { Constraints } from '../../model/constraints.js';
import type { ModelOptions, ModelSettings, PartitionAccount, Structure } from '../../model/types.js';
import type { NodeId, RunOptions, RunResult, RunSettings } from '../../types.js';
import type { Certificate } from '../../verify/types.js';

export type ClusterMethod = 'auto' | 'exact' | 'search' | 'lp-rounding' | 'pivot';

export interface ClusterProgress {
  phase: 'choose' | 'search' | 'bound' | 'branch' | 'relax' | 'round';
  fraction: number;
  /** The best partition so far, and its cost. During 'choose' the weights, and so the costs, still vary. */
  communities: NodeId[][];
  cost: number;
  lowerBound: number | null;
}

export interface ClusterOptions extends ModelOptions, RunOptions<ClusterProgress> {
  /** Searches the resolution for this many communities. */
  communities?: number;
  /** Hard rules. The bound and `optimal` are then of the partitions that keep them. */
  constraints?: Constraints;
  /** Default 'auto'. */
  method?: ClusterMethod;
  /** The effort of the search; 1 is the quickest. The default suits the graph's size. */
  restarts?: number;
  /** A partition to improve on: the result costs no more. For 'auto', 'exact' and 'search'. */
  start?: Grouping;
  /** With 'lp-rounding', also return the LP's distances and each step of the rounding. */
  trace?: boolean;
  /** With 'auto' and 'exact', also return a proof of the bound that `verify` can check. */
  certificate?: boolean;
}

export interface ClusterSettings extends ModelSettings, RunSettings {
  method: ClusterMethod;
  restarts: number;
  start?: NodeId[][];
  constraints?: Constraints;
  certificate?: boolean;
  trace?: boolean;
}

/** Which weights were picked for the user. Their values are in `settings`. */
export interface Choice {
  /** For example `['resolution', 'motifs.triangle']`. */
  options: string[];
  /** A sentence to show: the values, the criterion, and what a proof then means. */
  note: string;
}

/** One pivot of the paper's Algorithm 1. */
export interface RoundingStep {
  pivot: NodeId;
  /** The other unclustered vertices within `radius` of the pivot. */
  ball: NodeId[];
  /** The ball joins the pivot if the sum of its distances is at most the threshold. */
  distanceSum: number;
  threshold: number;
  accepted: boolean;
}

export interface RoundingTrace {
  nodes: NodeId[];
  /** The LP's distance between `nodes[i]` and `nodes[j]`. */
  distances: number[][];
  radius: number;
  steps: RoundingStep[];
}

export interface ClusterResult extends PartitionAccount, RunResult<ClusterSettings> {
  /** No partition costs less, under the weights in `settings`. Null if no bound was computed. */
  lowerBound: number | null;
  /** (cost − lowerBound) / cost. */
  gap: number | null;
  /** True only if the bound proves it, to a relative 1e-6. */
  optimal: boolean;
  /** No partition has a greater modularity. Null without a bound, or unless the weights are plain modularity's. */
  modularityBound: number | null;
  /** Whether the communities are more than chance. Null where that has no meaning, or too small to tell. */
  structure: Structure | null;
  /** Null if the options fixed every weight. */
  chosen: Choice | null;
  /** Only with the option `trace`. */
  trace?: RoundingTrace;
  /** Only with the option `certificate`. */
  certificate?: Certificate;
}

export interface Evaluation extends PartitionAccount {
  warnings: string[];
  /** The weights that the cost is under. `cluster` takes them. */
  settings: ModelSettings & RunSettings;
}
