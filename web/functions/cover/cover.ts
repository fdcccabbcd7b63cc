import { encodeGraph } from '../../graph/encode.js';
import { decodeGroups, perVertex, relayProgress } from '../../graph/groups.js';
import { objectOf, oneOf } from '../../options/checks.js';
import { runChecks, runSettings } from '../../options/run.js';
import { runInCore } from '../../runtime/run.js';
import type { WireGroups } from '../../runtime/wire.js';
import type { GraphInput } from '../../types.js';
import type { CoverBounds, CoverOptions, CoverProgress, CoverResult } from './types.js';

type WireCover = Pick<CoverResult, 'lowerBound' | 'stoppedBy'> & { groups: WireGroups };
/** Covers the edges and triangles with as few cliques as it can, and says how few there could be. */
export async function cover(graph: GraphInput, options: CoverOptions = {}): Promise<CoverResult> {
  const checked = objectOf({
    motifs: oneOf('edges+triangles', 'edges', 'triangles'),
    method: oneOf('exact', 'greedy', 'random'),
    ...runChecks<CoverProgress>(),
  })(options);
  const { motifs = 'edges+triangles', method = 'exact', signal, stopSignal, onProgress } = checked;
  const encoded = encodeGraph(graph);
  const { ids } = encoded.vertices;
  const settings = { motifs, method, ...runSettings(checked) };

  const { result, warnings } = await runInCore<WireCover>(
    'cover',
    { graph: encoded.wire, ...settings },
    {
      signal,
      stopSignal,
      onProgress: relayProgress(onProgress, 'cliques', ids),
    },
  );
  return {
    cliques: decodeGroups(result.groups, ids),
    features: perVertex(result.groups, ids, (clique) => clique),
    lowerBound: result.lowerBound,
    optimal: result.stoppedBy === 'proved',
    stoppedBy: result.stoppedBy,
    warnings: [...encoded.warnings, ...warnings],
    settings,
  };
}

/** What the theorems promise of a graph's cover numbers, from its order and least degree alone. */
export async function coverBounds(graph: GraphInput): Promise<CoverBounds> {
  const { result } = await runInCore<CoverBounds>('coverBounds', { graph: encodeGraph(graph).wire });
  return result;
}
