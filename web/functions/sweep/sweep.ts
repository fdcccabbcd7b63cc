import { describe } from '../../error.js';
import { relayProgress } from '../../graph/groups.js';
import {
  type EncodedModel,
  encodeModel,
  hasResolution,
  MAX_RESOLUTION,
  modelChecks,
  repelsByDegree,
  type WireParameters,
} from '../../model/encode.js';
import { decodePartition } from '../../model/partition.js';
import { MAX_RELEVANCE } from '../../model/tuples.js';
import {
  arrayOf,
  integerIn,
  invalidOption,
  isRecord,
  numberIn,
  objectOf,
  oneOf,
  satisfying,
} from '../../options/checks.js';
import { runChecks, runSettings } from '../../options/run.js';
import { runInCore } from '../../runtime/run.js';
import type { WireGroups } from '../../runtime/wire.js';
import type { GraphInput, StoppedBy } from '../../types.js';
import type { SweepInterval, SweepOptions, SweepParameter, SweepProgress, SweepResult } from './types.js';

interface WireSweep {
  intervals: (Omit<SweepInterval, 'communities' | 'membership'> & { groups: WireGroups })[];
  parameters: WireParameters;
  from: number;
  to: number;
  restarts: number;
  maxSolves: number;
  stoppedBy: StoppedBy;
}

function checkOptions(given: unknown): SweepOptions & { parameter: SweepParameter } {
  if (isRecord(given) && given.constraints !== undefined) {
    throw invalidOption(
      "A sweep does not take 'constraints'. Leave them out, or call `cluster` with them at each resolution.",
    );
  }
  const options = objectOf({
    ...modelChecks(),
    parameter: oneOf('resolution', 'relevance'),
    motif: satisfying<string>("a motif's name", (value) => typeof value === 'string'),
    range: arrayOf(numberIn(0, MAX_RELEVANCE)),
    method: oneOf('search', 'auto', 'exact'),
    maxSolves: integerIn(2, 10_000),
    ...runChecks<SweepProgress>(),
  })(given);
  const { motif, parameter = motif === undefined ? 'resolution' : 'relevance', range } = options;
  if (range && !(range.length === 2 && (range[0] as number) < (range[1] as number))) {
    throw invalidOption("Option 'range' must be [from, to], with from below to.");
  }
  if (parameter === 'resolution') {
    if (motif !== undefined) throw invalidOption("Option 'motif' applies only to parameter 'relevance'.");
    if (options.resolution !== undefined) {
      throw invalidOption("Option 'resolution' is what this sweep varies. Give its values as 'range'.");
    }
    if (range) numberIn(0, MAX_RESOLUTION)(range[1], 'range[1]');
  }
  return { ...options, parameter };
}

function sweptMotif({ motifs }: EncodedModel, name: string | undefined): string {
  const names = motifs.map(([known]) => known);
  const swept = name ?? (names.length === 1 ? names[0] : undefined);
  if (swept !== undefined && names.includes(swept)) return swept;
  const remedy = names.length > 0 ? `Name one of: ${names.join(', ')}.` : "Add one to 'motifs'.";
  throw invalidOption(
    `Option 'motif' must name the motif whose relevance varies, not ${describe(name)}. ${remedy}`,
  );
}

/** The distinct partitions along a range of resolution or relevance, each with the interval where it wins. */
export async function sweep(graph: GraphInput, options: SweepOptions = {}): Promise<SweepResult> {
  const checked = checkOptions(options);
  const {
    parameter,
    range,
    method = 'search',
    restarts,
    maxSolves,
    signal,
    stopSignal,
    onProgress,
  } = checked;
  const model = encodeModel(graph, checked);
  const { weights } = model.request.model;
  if (parameter === 'resolution' && !hasResolution(weights)) {
    const remedy = "Set 'parameter' to 'relevance' and give 'motifs', or use 'degree' or 'paper'.";
    throw invalidOption(`${describe(weights)} weights have no resolution to sweep. ${remedy}`);
  }
  if (parameter === 'relevance' && checked.edgeRelevance === 0 && repelsByDegree(weights)) {
    throw invalidOption(
      "With 'edgeRelevance' 0 the repulsion follows the motifs' relevances, so they cannot be swept. Sweep the " +
        "resolution, or raise 'edgeRelevance'.",
    );
  }
  const motif = parameter === 'relevance' ? sweptMotif(model, checked.motif) : undefined;
  const motifIndex = motif === undefined ? null : model.motifs.findIndex(([name]) => name === motif);
  // The core may not do without the very motif that is swept.
  if (motif !== undefined) model.request.model.motifsOptional = false;
  const { ids } = model.vertices;
  const run = runSettings(checked);

  const { result, warnings } = await runInCore<WireSweep>(
    'sweep',
    { ...model.request, motifIndex, from: range?.[0], to: range?.[1], method, restarts, maxSolves, ...run },
    {
      signal,
      stopSignal,
      ids,
      onProgress: relayProgress(onProgress, 'communities', ids),
    },
  );
  const fixed = model.settings(result.parameters);
  if (parameter === 'resolution') delete fixed.resolution;
  return {
    partitions: result.intervals.map(({ groups, ...rest }) => ({ ...rest, ...decodePartition(groups, ids) })),
    stoppedBy: result.stoppedBy,
    warnings: [...model.warnings, ...warnings],
    settings: {
      ...fixed,
      parameter,
      ...(motif !== undefined && { motif }),
      range: [result.from, result.to],
      method,
      restarts: result.restarts,
      maxSolves: result.maxSolves,
      ...run,
    },
  };
}
