import type { NodeId } from '../types.js';

export type Weights = 'degree' | 'paper' | 'classic' | 'signed' | 'directed' | 'bipartite';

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

/** What a partition pays for. */
export interface ModelOptions {
  /** Default 'degree', or 'signed' if an edge is negative. */
  weights?: Weights;
  /**
   * γ under 'degree', 'directed' and 'bipartite' (default 'auto'), δ under 'paper' (default 0.25). Higher gives
   * smaller communities.
   */
  resolution?: number | 'auto';
  /** A motif's name, to its relevance or its options; `{}` for none. */
  motifs?: Readonly<Record<string, number | 'auto' | MotifOptions>>;
  tuples?: readonly Tuple[];
  /** False treats every edge as of weight 1, or ±1 under 'signed'. Default true. */
  edgeWeights?: boolean;
  /** The λ of pairs, which scales the terms of edges and non-edges. Default 1; 0 clusters by motifs alone. */
  edgeRelevance?: number;
}

/** `ModelOptions` with every default and 'auto' resolved. */
export interface ModelSettings {
  weights: Weights;
  /** Absent under 'classic' and 'signed'. */
  resolution?: number;
  motifs: Record<string, number | MotifOptions>;
  tuples?: Tuple[];
  edgeWeights: boolean;
  /** Absent, and 1, unless it was given. */
  edgeRelevance?: number;
}

/** What the cost was paid for. The parts add up to it. */
export interface CostBreakdown {
  splitEdges: number;
  /** Pairs inside a community that repel: non-edges, and edges with a negative coefficient. */
  nonEdgesInside: number;
  motifs: Record<string, number>;
  tuples: number;
}

/** A partition, and what it pays. */
export interface PartitionAccount {
  /** Largest first. */
  communities: NodeId[][];
  /** Each vertex's index in `communities`. */
  membership: Map<NodeId, number>;
  cost: number;
  /** The paper's equation (1). Null unless the weights are probabilities. */
  objective: number | null;
  /**
   * At resolution 1: Leicht and Newman's under 'directed', Barber's under 'bipartite', and else Newman's. Null if
   * there are no edges or some are negative.
   */
  modularity: number | null;
  breakdown: CostBreakdown;
  /** What the cost would rise by if the vertex alone took its best other place. Null if it has none. */
  margins: Map<NodeId, number | null>;
}

/** How well communities describe the edges: amply, just enough to pay for stating them, or like chance. */
export type Structure = 'clear' | 'faint' | 'none';

/** A connected graph on two to five vertices. Its occurrences are the induced subgraphs of that shape. */
export interface MotifPattern {
  edges: readonly (readonly NodeId[])[];
  /** Whether `edges` are arcs. Default false. */
  directed?: boolean;
}

export interface CatalogueMotif extends MotifPattern {
  readonly name: string;
  /** Other names for it, such as a triad's census code. */
  readonly aliases: readonly string[];
  /** The number of vertices. `edges` numbers them from 0. */
  readonly size: number;
  readonly edges: readonly (readonly [number, number])[];
  readonly directed: boolean;
}

/** What a community of `overlap`, or a clique of `cover`, is to hold. */
export type CoveredMotifs = 'edges+triangles' | 'edges';
