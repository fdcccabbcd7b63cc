import type { ClusterOptions } from '../cluster/types.js';
import type { CoverOptions } from '../cover/types.js';
import type { OverlapOptions } from '../overlap/types.js';

export interface OptionsByMode {
  partition: ClusterOptions;
  overlap: OverlapOptions;
  cover: CoverOptions;
}

/** Which solver runs: `cluster`, `overlap` or `cover`. */
export type Mode = keyof OptionsByMode;

export type SolverOptions = OptionsByMode[Mode];
