import type { NodeId } from '../../types.js';

/** Names a community. Null and undefined name none. */
export type CommunityLabel = string | number | boolean | null | undefined;

type Labels = CommunityLabel | readonly CommunityLabel[] | ReadonlySet<CommunityLabel>;
type Community = readonly NodeId[] | ReadonlySet<NodeId>;

/** A partition or a cover. */
export type Grouping =
  | readonly Community[]
  /** A result of `cluster` or `overlap`. */
  | { readonly communities: readonly Community[]; readonly unassigned?: readonly NodeId[] }
  /** A result of `cover`. */
  | { readonly cliques: readonly Community[] }
  /** Each vertex's label, or labels. */
  | ReadonlyMap<NodeId, Labels>
  | Readonly<Record<string, Labels>>
  /** The labels of the vertices 0, 1, 2 and so on. */
  | readonly CommunityLabel[]
  | (ArrayBufferView & ArrayLike<number>);

export interface CompareOptions {
  /** The vertices to compare on; others are ignored. Default: all that either side names. */
  nodes?: readonly NodeId[];
  /** Rejects the call at once, with the signal's reason. */
  signal?: AbortSignal;
}

/** Each measure is symmetric, and 1 for equal groupings. */
export interface Comparison {
  /** Normalised mutual information. This and the next two are null unless both sides are partitions. */
  nmi: number | null;
  /** Adjusted mutual information: 0 is what chance gives. */
  ami: number | null;
  /** Adjusted Rand index: 0 is what chance gives. */
  ari: number | null;
  /** McDaid, Greene and Hurley's, over the greater entropy. */
  overlappingNmi: number;
  /** The omega index, which equals `ari` on partitions. */
  omega: number;
  /** The mean F1 of each community with its best match, averaged over the two sides. */
  f1: number;
  warnings: string[];
}
