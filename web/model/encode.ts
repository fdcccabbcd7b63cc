// The options that the partition functions share, on their way to the core and back.
import { describe } from '../error.js';
import { type EncodedGraph, encodeGraph } from '../graph/encode.js';
import {
  boolean,
  type Check,
  integerIn,
  invalidOption,
  isRecord,
  numberIn,
  objectOf,
  oneOf,
  orAuto,
  satisfying,
} from '../options/checks.js';
import type { WireGraph } from '../runtime/wire.js';
import { encodePattern, patternChecks, type WirePattern } from './pattern.js';
import { checkTuples, encodeTuples, MAX_RELEVANCE, type WireTuples } from './tuples.js';
import type { ModelOptions, ModelSettings, MotifOptions, Weights } from './types.js';

export const MAX_RESOLUTION = 1e12;
const MAX_MOTIFS = 64;
const PAPER_RESOLUTION = 0.25;

/** Null stands for 'auto'. */
interface WireModel {
  weights: Weights;
  resolution: number | null;
  edgeWeights: boolean;
  edgeRelevance: number;
  motifs: { pattern: WirePattern; relevance: number | null; weight: number; otherWeight: number }[];
  /** Whether nobody asked for the motifs and the edges count, so that the core may do without them. */
  motifsOptional: boolean;
  tuples: WireTuples;
}

/** What the core used. A motif that it left out has a relevance of NaN. */
export interface WireParameters {
  resolution: number;
  relevances: Float64Array;
}

export interface EncodedModel extends Omit<EncodedGraph, 'wire'> {
  request: { graph: WireGraph; model: WireModel };
  /** In the order of `request.model.motifs`. */
  motifs: [name: string, options: MotifOptions][];
  settings(used: WireParameters): ModelSettings;
}

function checkMotifs(value: unknown, name: string): Record<string, MotifOptions> {
  const isPlain = (motifs: unknown): boolean => isRecord(motifs) && !(Symbol.iterator in motifs);
  const given = satisfying<object>('an object such as { triangle: 1 }', isPlain)(value, name);
  const relevance = orAuto(numberIn(0, MAX_RELEVANCE));
  const options = objectOf({
    relevance,
    weight: numberIn(0, 1),
    otherWeight: numberIn(0, 1),
    ...patternChecks(),
  });
  const entries = Object.entries(given).filter(([, motif]) => motif !== undefined);
  if (entries.length > MAX_MOTIFS)
    throw invalidOption(`Option '${name}' takes at most ${MAX_MOTIFS} motifs.`);
  return Object.fromEntries(
    entries.map(([key, motif]) => {
      const path = `${name}.${key}`;
      return [key, isRecord(motif) ? options(motif, path) : { relevance: relevance(motif, path) }];
    }),
  );
}

type Checks<Options> = { [Key in keyof Options]-?: Check<Options[Key] & {}> };

/** The checks of `ModelOptions`, and of the search's effort. */
export function modelChecks(): Checks<ModelOptions & { restarts: number }> {
  return {
    weights: oneOf('degree', 'directed', 'bipartite', 'paper', 'classic', 'signed'),
    resolution: orAuto(numberIn(0, MAX_RESOLUTION)),
    motifs: checkMotifs,
    tuples: checkTuples,
    edgeWeights: boolean,
    edgeRelevance: numberIn(0, MAX_RELEVANCE),
    restarts: integerIn(1, 1_000_000),
  };
}

/** Whether pairs repel by their degrees, as in a modularity. */
export function repelsByDegree(weights: Weights): boolean {
  return weights === 'degree' || weights === 'directed' || weights === 'bipartite';
}

export function hasResolution(weights: Weights): boolean {
  return repelsByDegree(weights) || weights === 'paper';
}

export function requireResolution(weights: Weights, option: string): void {
  if (hasResolution(weights)) return;
  throw invalidOption(
    `Option '${option}' does not apply: ${describe(weights)} weights have no resolution. Use 'degree' or 'paper'.`,
  );
}

function defaultMotifs(weights: Weights): Record<string, MotifOptions> {
  if (repelsByDegree(weights)) return { triangle: { relevance: 'auto' } };
  return weights === 'paper' ? { triangle: { relevance: 1 } } : {};
}

const nullIfAuto = (value: number | 'auto'): number | null => (value === 'auto' ? null : value);

function motifSettings(motifs: EncodedModel['motifs'], relevances: Float64Array): ModelSettings['motifs'] {
  return Object.fromEntries(
    motifs.flatMap(([name, { relevance: _, ...rest }], index) => {
      const relevance = relevances[index] as number;
      if (Number.isNaN(relevance)) return [];
      return [[name, Object.keys(rest).length > 0 ? { relevance, ...rest } : relevance]];
    }),
  );
}

/** Fills in the defaults, which depend on the graph. The options have passed `modelChecks`. */
export function encodeModel(graph: unknown, options: ModelOptions): EncodedModel {
  const { edgeWeights = true, edgeRelevance, tuples } = options;
  const { wire, vertices, warnings } = encodeGraph(
    graph,
    tuples?.flatMap((tuple) => tuple.nodes),
  );
  const weights = options.weights ?? (edgeWeights && wire.weights.some((w) => w < 0) ? 'signed' : 'degree');
  if (options.resolution !== undefined) requireResolution(weights, 'resolution');
  const { resolution = repelsByDegree(weights) ? 'auto' : PAPER_RESOLUTION } = options;

  // Sorted, because the order in which coefficients add up can change their last digit.
  const motifs = Object.entries((options.motifs as Record<string, MotifOptions>) ?? defaultMotifs(weights));
  motifs.sort(([a], [b]) => (a < b ? -1 : 1));
  const model: WireModel = {
    weights,
    resolution: nullIfAuto(resolution),
    edgeWeights,
    edgeRelevance: edgeRelevance ?? 1,
    motifs: motifs.map(([name, { relevance = 1, weight = 1, otherWeight = 0.5, ...own }]) => ({
      pattern: encodePattern(name, own),
      // Without edges there is nothing to scale a motif to.
      relevance: nullIfAuto(relevance) ?? (edgeRelevance === 0 ? 1 : null),
      weight,
      otherWeight,
    })),
    motifsOptional: options.motifs === undefined && edgeRelevance !== 0,
    tuples: encodeTuples(tuples ?? [], vertices),
  };
  const settings = (used: WireParameters): ModelSettings => ({
    weights,
    ...(hasResolution(weights) && { resolution: used.resolution }),
    motifs: motifSettings(motifs, used.relevances),
    ...(tuples && { tuples: [...tuples] }),
    edgeWeights,
    ...(edgeRelevance !== undefined && { edgeRelevance }),
  });
  return { request: { graph: wire, model }, vertices, warnings, motifs, settings };
}
