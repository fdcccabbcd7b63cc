/** Comes back as it was given. `1` and `"1"` name the same vertex. */
export type NodeId = string | number;

/** The first half takes interfaces, and the second literals with more fields. */
type WithOwnFields<Known> = Known | (Known & { readonly [field: string]: unknown });

/** An id, or a node object such as D3's force layout puts in its place. */
type NodeReference = NodeId | WithOwnFields<{ readonly id: NodeId }>;

export type Edge =
  | readonly [NodeId, NodeId, (number | null)?]
  | WithOwnFields<{
      readonly source: NodeReference;
      readonly target: NodeReference;
      readonly weight?: number | null;
      /** D3's name for the weight. */
      readonly value?: number;
    }>
  // What TypeScript infers for `[[1, 2], [2, 3]]`.
  | readonly NodeId[];

/** The part of a graphology instance that we read. */
export interface GraphologyGraph {
  readonly directedSize: number;
  readonly undirectedSize: number;
  nodes(): string[];
  forEachEdge(
    visit: (
      edge: string,
      attributes: object & { readonly weight?: unknown },
      source: string,
      target: string,
      sourceAttributes: unknown,
      targetAttributes: unknown,
      undirected: boolean,
    ) => void,
  ): void;
}

export type GraphInput =
  | readonly Edge[]
  | {
      readonly nodes?: readonly NodeReference[];
      readonly edges: readonly Edge[];
      readonly directed?: boolean;
    }
  | {
      /** Nodes without an `id` are named by their position, as in D3. */
      readonly nodes?: readonly (NodeId | object)[];
      readonly links: readonly (
        | Edge
        | { readonly source: NodeId | object; readonly target: NodeId | object }
      )[];
      readonly directed?: boolean;
    }
  | GraphologyGraph;

/** What every solver takes. */
export interface RunOptions<Progress> {
  /** A whole number; the same graph and seed give the same result. Default 1. */
  seed?: number;
  /** After this much solving, return the best so far. */
  timeLimitMs?: number;
  /** Rejects the call at once, with the signal's reason. */
  signal?: AbortSignal;
  /** If it throws, the call stops and rejects with that error. */
  onProgress?: (progress: Progress) => void;
}

/** The part of `RunOptions` that a result's `settings` records. */
export interface RunSettings {
  seed: number;
  timeLimitMs?: number;
}

export type StoppedBy = 'proved' | 'converged' | 'time';

/** What every solver returns. */
export interface RunResult<Settings> {
  stoppedBy: StoppedBy;
  warnings: string[];
  /** The resolved options, as plain JSON: passing them back gives the same result. */
  settings: Settings;
}
