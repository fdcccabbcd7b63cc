import type { NodeId } from '../types.js';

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

export interface CountMotifsOptions {
  /** By default, as in `cluster`, only edges of positive weight form motifs. False counts every edge. */
  edgeWeights?: boolean;
  /** Rejects the call at once, with the signal's reason. */
  signal?: AbortSignal;
}

export interface ListMotifsOptions extends CountMotifsOptions {
  /** Stop after this many occurrences. Without it, more than a million are refused. */
  limit?: number;
}
