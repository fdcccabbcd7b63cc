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
