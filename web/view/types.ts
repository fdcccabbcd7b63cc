import type { NodeId } from '../types.js';

type Groups = readonly (readonly NodeId[])[];

/** A result or a progress report of any solver, or communities of your own. */
export type Drawable =
  | {
      readonly communities: Groups;
      readonly margins?: ReadonlyMap<NodeId, number | null>;
      readonly strengths?: ReadonlyMap<NodeId, readonly number[]>;
    }
  | { readonly cliques: Groups };

export interface Highlight {
  /** Stresses the edges that lie in no community. */
  cutEdges?: boolean;
  /** Occurrences of motifs; those that lie in no community are shaded. */
  cutMotifs?: Groups;
  /** Fades every other vertex. */
  focus?: readonly NodeId[];
  /** Drawn as if in no community, without moving. */
  blank?: readonly NodeId[];
  /** Drawn with a ring. */
  ringed?: readonly NodeId[];
}

export interface ViewOptions {
  /** Default 'auto': SVG for small graphs, canvas for large ones. */
  renderer?: 'auto' | 'svg' | 'canvas';
  /** Whether to show the search box and the zoom buttons. Default true. */
  toolbar?: boolean;
  /** Called when the reader selects a vertex, or with null when they clear the selection. */
  onSelect?: (id: NodeId | null) => void;
}
