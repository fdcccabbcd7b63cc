import type { NodeId, RunOptions, RunResult, RunSettings } from '../types.js';

export type Weights = 'degree' | 'paper' | 'classic' | 'signed';
export type ClusterMethod = 'auto' | 'exact' | 'search' | 'lp-rounding' | 'pivot';

export interface MotifOptions {
  /** λ. Default 1. */
  relevance?: number | 'auto';
  /** The similarity of an occurrence, from 0 to 1; below ½ it should be cut. Default 1. */
  weight?: number;
  /** The similarity of every other tuple of this size. Default ½, which is neutral. */
  otherWeight?: number;
  /** For a pattern of your own, under any name: its edges, on up to five vertices. */
  edges?: readonly (readonly NodeId[])[];
  /** Whether `edges` are arcs. Default false. */
  directed?: boolean;
}

/** A similarity that overrides whatever the graph says of these vertices. */
export interface Tuple {
  nodes: readonly NodeId[];
  /** From 0 (keep apart) to 1 (keep together). */
  weight: number;
  /** λ. Default 1. */
  relevance?: number;
}

export interface ClusterProgress {
  phase: 'choose' | 'search' | 'bound' | 'branch' | 'relax' | 'round';
  fraction: number;
  /** The best partition so far, and its cost. During 'choose' the weights, and so the costs, still vary. */
  communities: NodeId[][];
  cost: number;
  lowerBound: number | null;
}

/** What a partition pays for. */
export interface ModelOptions {
  /** Default 'degree', or 'signed' if an edge is negative. */
  weights?: Weights;
  /** γ under 'degree' (default 'auto'), δ under 'paper' (default 0.25). Higher gives smaller communities. */
  resolution?: number | 'auto';
  /** A motif's name, to its relevance or its options; `{}` for none. */
  motifs?: Readonly<Record<string, number | 'auto' | MotifOptions>>;
  tuples?: readonly Tuple[];
  /** False treats every edge as of weight 1, or ±1 under 'signed'. Default true. */
  edgeWeights?: boolean;
}

export interface ClusterOptions extends ModelOptions, RunOptions<ClusterProgress> {
  /** Searches the resolution for this many communities. */
  communities?: number;
  /** Default 'auto'. */
  method?: ClusterMethod;
  /** The effort of the search; 1 is the quickest. The default suits the graph's size. */
  restarts?: number;
  /** With 'lp-rounding', also return the LP's distances and each step of the rounding. */
  trace?: boolean;
}

/** `ModelOptions` with every default and 'auto' resolved. */
export interface ModelSettings {
  weights: Weights;
  /** Absent under 'classic' and 'signed'. */
  resolution?: number;
  motifs: Record<string, number | MotifOptions>;
  tuples?: Tuple[];
  edgeWeights: boolean;
}

export interface ClusterSettings extends ModelSettings, RunSettings {
  method: ClusterMethod;
  restarts: number;
  trace?: boolean;
}

/** What the cost was paid for. The parts add up to it. */
export interface CostBreakdown {
  splitEdges: number;
  /** Pairs inside a community that repel: non-edges, and edges with a negative coefficient. */
  nonEdgesInside: number;
  motifs: Record<string, number>;
  tuples: number;
}

/** Which weights were picked for the user. Their values are in `settings`. */
export interface Choice {
  /** For example `['resolution', 'motifs.triangle']`. */
  options: string[];
  /** A sentence to show: the values, the criterion, and what the certificate then means. */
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

export interface ClusterResult extends RunResult<ClusterSettings> {
  /** Largest first. */
  communities: NodeId[][];
  /** Each vertex's index in `communities`. */
  membership: Map<NodeId, number>;
  cost: number;
  /** No partition costs less, under the weights in `settings`. Null if no bound was computed. */
  lowerBound: number | null;
  /** (cost − lowerBound) / cost. */
  gap: number | null;
  /** True only if the bound proves it, to a relative 1e-6. */
  optimal: boolean;
  /** The paper's equation (1). Null unless the weights are probabilities. */
  objective: number | null;
  /** Newman's, at resolution 1. Null if there are no edges or some are negative. */
  modularity: number | null;
  breakdown: CostBreakdown;
  /** What the cost would rise by if the vertex alone took its best other place. Null if it has none. */
  margins: Map<NodeId, number | null>;
  /** Null if the options fixed every weight. */
  chosen: Choice | null;
  /** Only with the option `trace`. */
  trace?: RoundingTrace;
}
