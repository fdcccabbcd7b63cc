// The options of `cluster`, which `evaluate` takes too, on their way to the core.
import { describe } from '../../error.js';
import type { Grouping } from '../../graph/grouping.js';
import { relayProgress } from '../../graph/groups.js';
import { placePartition } from '../../graph/placed-grouping.js';
import { MAX_VERTICES } from '../../graph/vertex-table.js';
import { checkConstraints, encodeConstraints } from '../../model/constraints.js';
import { type EncodedModel, encodeModel, modelChecks, requireResolution } from '../../model/encode.js';
import type { ModelSettings } from '../../model/types.js';
import { boolean, integerIn, invalidOption, objectOf, oneOf } from '../../options/checks.js';
import { runChecks, runSettings } from '../../options/run.js';
import type { Controls } from '../../runtime/run.js';
import type { WireProgress } from '../../runtime/wire.js';
import type { NodeId } from '../../types.js';
import type { ClusterOptions, ClusterProgress, ClusterSettings } from './types.js';

export interface ClusterCall {
  model: EncodedModel;
  request: object;
  isConstrained: boolean;
  controls: Controls;
  warnings: string[];
  /** All the settings that are known before the core has run. */
  settings: Omit<ClusterSettings, keyof ModelSettings | 'restarts'>;
}

export function checkOptions(given: unknown): ClusterOptions {
  const options = objectOf({
    ...modelChecks(),
    communities: integerIn(1, MAX_VERTICES),
    constraints: checkConstraints,
    method: oneOf('auto', 'exact', 'search', 'lp-rounding', 'pivot'),
    // Checked when the graph's vertices are known.
    start: (grouping) => grouping as Grouping,
    trace: boolean,
    certificate: boolean,
    ...runChecks<ClusterProgress>(),
  })(given);
  if (options.trace && options.method !== 'lp-rounding') {
    throw invalidOption("Option 'trace' records the rounding of the LP. Use it with method 'lp-rounding'.");
  }
  if (options.certificate && !['auto', 'exact', undefined].includes(options.method)) {
    throw invalidOption(`Option 'certificate' needs method 'auto' or 'exact', not '${options.method}'.`);
  }
  for (const name of ['start', 'constraints'] as const) {
    if (options[name] === undefined || (options.method !== 'lp-rounding' && options.method !== 'pivot'))
      continue;
    throw invalidOption(
      `Option '${name}' needs a method that searches: 'auto', 'exact' or 'search', not '${options.method}'.`,
    );
  }
  if (options.communities !== undefined && options.constraints?.count !== undefined) {
    throw invalidOption(
      "Option 'constraints.count' fixes what 'communities' searches for. Give one of them, not both.",
    );
  }
  if (options.communities !== undefined && typeof options.resolution === 'number') {
    throw invalidOption("Option 'communities' searches for a 'resolution'. Give one of them, not both.");
  }
  return options;
}

function encodeStart(
  start: Grouping,
  { vertices }: EncodedModel,
): { labels: Uint32Array; communities: NodeId[][]; warnings: string[] } {
  const { labels, leftOut } = placePartition(start, 'start', vertices);
  const communities: NodeId[][] = [];
  for (const [vertex, label] of labels.entries()) {
    communities[label] ??= [];
    communities[label].push(vertices.ids[vertex] as NodeId);
  }
  const warnings = leftOut.slice(0, 1).map((vertex) => {
    const fault = `The start leaves out ${leftOut.length} of ${labels.length} vertices`;
    return `${fault}, such as ${describe(vertices.ids[vertex])}. Each starts alone.`;
  });
  return { labels, communities: communities.filter(Boolean), warnings };
}

function startFrom({ groups: { sizes, members } }: WireProgress): { start: Uint32Array } {
  const start = new Uint32Array(members.length);
  let next = 0;
  for (const [community, size] of sizes.entries()) {
    for (const vertex of members.subarray(next, next + size)) start[vertex] = community;
    next += size;
  }
  return { start };
}

/** The options have passed `checkOptions`. */
export function encodeCall(graph: unknown, options: ClusterOptions): ClusterCall {
  const { communities, method = 'auto', restarts, trace = false, signal, stopSignal, onProgress } = options;
  const model = encodeModel(graph, options);
  if (communities !== undefined) requireResolution(model.request.model.weights, 'communities');
  const start = options.start === undefined ? undefined : encodeStart(options.start, model);
  const { constraints, certificate = false } = options;
  const rules = constraints && encodeConstraints(constraints, model.vertices);
  const run = runSettings(options);
  return {
    model,
    request: {
      ...model.request,
      communities,
      method,
      restarts,
      trace,
      certificate,
      start: start?.labels,
      constraints: rules,
      ...run,
    },
    isConstrained: rules !== undefined,
    controls: {
      signal,
      stopSignal,
      ids: model.vertices.ids,
      resume: startFrom,
      onProgress: relayProgress(onProgress, 'communities', model.vertices.ids),
    },
    warnings: [...model.warnings, ...(start?.warnings ?? [])],
    settings: {
      method,
      ...(trace && { trace }),
      ...(certificate && { certificate }),
      ...(start && { start: start.communities }),
      ...(constraints && { constraints }),
      ...run,
    },
  };
}
