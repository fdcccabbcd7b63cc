import { relayProgress } from '../../graph/groups.js';
import { MAX_VERTICES } from '../../graph/vertex-table.js';
import { encodeModel, modelChecks, requireResolution, type WireParameters } from '../../model/encode.js';
import {
  decodeBreakdown,
  decodeMargins,
  decodePartition,
  type WireBreakdown,
} from '../../model/partition.js';
import { boolean, integerIn, invalidOption, objectOf, oneOf } from '../../options/checks.js';
import { runChecks, runSettings } from '../../options/run.js';
import { runInCore } from '../../runtime/run.js';
import type { WireGroups } from '../../runtime/wire.js';
import type { GraphInput } from '../../types.js';
import { decodeTrace, describeChoice, type WireTrace } from './explain.js';
import type { ClusterOptions, ClusterProgress, ClusterResult } from './types.js';

interface WireClustering
  extends Pick<ClusterResult, 'cost' | 'lowerBound' | 'optimal' | 'objective' | 'modularity' | 'stoppedBy'> {
  groups: WireGroups;
  parameters: WireParameters;
  restarts: number;
  breakdown: WireBreakdown;
  /** NaN where there is none. */
  margins: Float64Array;
  trace?: WireTrace;
}

function checkOptions(given: unknown): ClusterOptions {
  const options = objectOf({
    ...modelChecks(),
    communities: integerIn(1, MAX_VERTICES),
    method: oneOf('auto', 'exact', 'search', 'lp-rounding', 'pivot'),
    trace: boolean,
    ...runChecks<ClusterProgress>(),
  })(given);
  if (options.trace && options.method !== 'lp-rounding') {
    throw invalidOption("Option 'trace' records the rounding of the LP. Use it with method 'lp-rounding'.");
  }
  if (options.communities !== undefined && typeof options.resolution === 'number') {
    throw invalidOption("Option 'communities' searches for a 'resolution'. Give one of them, not both.");
  }
  return options;
}

function gapOf(cost: number, lowerBound: number | null): number | null {
  if (lowerBound === null) return null;
  return cost > 0 ? (cost - lowerBound) / cost : 0;
}

/** Partitions a graph into communities that keep its edges and motifs whole, and says how good they are. */
export async function cluster(graph: GraphInput, options: ClusterOptions = {}): Promise<ClusterResult> {
  const checked = checkOptions(options);
  const { communities, method = 'auto', restarts, trace = false, signal, onProgress } = checked;
  const model = encodeModel(graph, checked);
  if (communities !== undefined) requireResolution(model.request.model.weights, 'communities');
  const { ids } = model.vertices;
  const run = runSettings(checked);

  const { result, warnings } = await runInCore<WireClustering>(
    'cluster',
    { ...model.request, communities, method, restarts, trace, ...run },
    {
      signal,
      onProgress: relayProgress(onProgress, 'communities', ids),
    },
  );
  const { cost, lowerBound, optimal, objective, modularity, parameters, stoppedBy } = result;
  return {
    ...decodePartition(result.groups, ids),
    cost,
    lowerBound,
    gap: gapOf(cost, lowerBound),
    optimal,
    objective,
    modularity,
    breakdown: decodeBreakdown(result.breakdown, model, parameters),
    margins: decodeMargins(result.margins, ids),
    chosen: describeChoice(model, parameters, communities),
    ...(result.trace && { trace: decodeTrace(result.trace, ids) }),
    stoppedBy,
    warnings: [...model.warnings, ...warnings],
    settings: {
      ...model.settings(parameters),
      method,
      restarts: result.restarts,
      ...(trace && { trace }),
      ...run,
    },
  };
}
