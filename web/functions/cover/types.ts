import type { CoveredMotifs } from '../../model/types.js';
import type { NodeId, RunOptions, RunResult, RunSettings } from '../../types.js';

export type CoverMethod = 'exact' | 'greedy' | 'random';

export interface CoverProgress {
  phase: 'greedy' | 'reduce' | 'search' | 'branch' | 'sample';
  fraction: number;
  /** The smallest cover so far; empty until there is one. */
  cliques: NodeId[][];
  lowerBound: number;
}

export interface CoverOptions extends RunOptions<CoverProgress> {
  /** What must lie inside a clique. Default 'edges+triangles'. */
  motifs?: CoveredMotifs | 'triangles';
  /** Default 'exact'; 'random' is the construction that proves the paper's Theorem 4. */
  method?: CoverMethod;
}

export interface CoverSettings extends RunSettings {
  motifs: CoveredMotifs | 'triangles';
  method: CoverMethod;
}

export interface CoverResult extends RunResult<CoverSettings> {
  /** Largest first. */
  cliques: NodeId[][];
  /**
   * Each vertex's indexes in `cliques`, ascending. Two vertices share one exactly if they are adjacent; under
   * 'triangles', three share one exactly if they form a triangle.
   */
  features: Map<NodeId, number[]>;
  /** No cover has fewer cliques. */
  lowerBound: number;
  /** Whether `lowerBound` equals the number of cliques. */
  optimal: boolean;
}

/** Upper bounds on the cover numbers. Each is null where its theorem does not apply. */
export interface CoverBounds {
  /** ⌊n²/4⌋ cliques cover the edges. */
  erdosGoodmanPosa: number;
  /** About n³/27 cliques cover the edges and triangles. Needs n ≥ 7. */
  theorem2: number | null;
  /** So do ⌈3e³(d + 1)³ ln n⌉, where d is n less the least degree. Needs n ≥ 2. */
  theorem4: number | null;
}
