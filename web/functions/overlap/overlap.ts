import { encodeGraph } from '../../graph/encode.js';
import { decodeGroups, perVertex, relayProgress } from '../../graph/groups.js';
import type { VertexTable } from '../../graph/vertex-table.js';
import { encodeTuples } from '../../model/tuples.js';
import { runSettings } from '../../options/run.js';
import { runInCore } from '../../runtime/run.js';
import type { WireGroups } from '../../runtime/wire.js';
import type { GraphInput, StoppedBy } from '../../types.js';
import { checkOptions, usesSimilarities } from './options.js';
import type { CurvePoint, OverlapOptions, OverlapResult, OverlapSettings } from './types.js';

interface WireOverlap {
  groups: WireGroups;
  /** One for each member of each group. */
  strengths: Float64Array;
  score: number;
  cost: number;
  curve: CurvePoint[];
  /** The options that the core may have filled in. */
  resolved: Pick<OverlapSettings, 'communities' | 'sharingCharge' | 'rewards' | 'restarts' | 'rounds' | 'mu'>;
  stoppedBy: StoppedBy;
}

/** What is to be optimised, as the core takes it and as `settings` records it. */
function encodeAim(
  options: OverlapOptions,
  vertices: VertexTable,
): { request: object; settings: Partial<OverlapSettings> } {
  if (usesSimilarities(options)) {
    const { tuples = [], similarity = 'intersection', otherPairs = 'dissimilar' } = options;
    return {
      request: { tuples: encodeTuples(tuples, vertices), similarity, otherPairs },
      settings: { tuples: [...tuples], similarity, otherPairs },
    };
  }
  const { weights = 'paper', motifs = weights === 'degree' ? 'edges' : 'edges+triangles' } = options;
  // Unless they are asked away, triples count in the score even where they play no part in the search.
  const { triangle, nonTriangle } = options.rewards ?? {};
  const withoutTriples = options.motifs === 'edges' && {
    triangle: triangle ?? 0,
    nonTriangle: nonTriangle ?? 0,
  };
  const rewards = { ...options.rewards, ...withoutTriples };
  const sharingCharge = options.sharingCharge === 'auto' ? undefined : options.sharingCharge;
  return { request: { weights, motifs, rewards, sharingCharge }, settings: { weights, motifs } };
}

/** Finds communities that may share vertices. `weights: 'degree'` comes nearest to real groups. */
export async function overlap(graph: GraphInput, options: OverlapOptions = {}): Promise<OverlapResult> {
  const checked = checkOptions(options);
  const { communities = 'auto', allowUnassigned = false, method = 'auto' } = checked;
  const { restarts, rounds, mu, signal, stopSignal, onProgress } = checked;
  const encoded = encodeGraph(
    graph,
    checked.tuples?.flatMap((tuple) => tuple.nodes),
  );
  const { ids } = encoded.vertices;
  const aim = encodeAim(checked, encoded.vertices);
  const common = { allowUnassigned, method, ...runSettings(checked) };
  const count = communities === 'auto' ? undefined : communities;

  const { result, warnings } = await runInCore<WireOverlap>(
    'overlap',
    { graph: encoded.wire, communities: count, restarts, rounds, mu, ...aim.request, ...common },
    {
      signal,
      stopSignal,
      onProgress: relayProgress(onProgress, 'communities', ids),
    },
  );
  const membership = perVertex(result.groups, ids, (community) => community);
  return {
    communities: decodeGroups(result.groups, ids),
    membership,
    strengths: perVertex(result.groups, ids, (_community, position) => result.strengths[position] as number),
    unassigned: ids.filter((id) => membership.get(id)?.length === 0),
    score: result.score,
    cost: usesSimilarities(checked) ? result.cost : null,
    curve: communities === 'auto' ? result.curve : null,
    stoppedBy: result.stoppedBy,
    warnings: [...encoded.warnings, ...warnings],
    settings: { ...aim.settings, ...result.resolved, ...common },
  };
}
