import { checkTuples, MAX_RELEVANCE } from '../../model/tuples.js';
import {
  boolean,
  integerIn,
  invalidOption,
  numberIn,
  objectOf,
  oneOf,
  orAuto,
  satisfying,
} from '../../options/checks.js';
import { runChecks } from '../../options/run.js';
import type { OverlapOptions, OverlapProgress } from './types.js';

export function usesSimilarities({ tuples, similarity }: OverlapOptions): boolean {
  return tuples !== undefined || similarity !== undefined;
}

function refuse(options: OverlapOptions, names: readonly (keyof OverlapOptions)[], reason: string): void {
  const name = names.find((key) => options[key] !== undefined);
  if (name) throw invalidOption(`Option '${name}' ${reason}.`);
}

function checkCombination(options: OverlapOptions): void {
  if (options.weights === 'degree' && options.method === 'paper') {
    throw invalidOption("Option 'method' cannot be 'paper' with weights: 'degree'. Drop one of them.");
  }
  if (options.weights !== 'degree') refuse(options, ['sharingCharge'], "needs the weights 'degree'");
  if (options.method === 'paper') {
    refuse(options, ['restarts', 'tuples', 'similarity'], "needs the method 'auto', not 'paper'");
  } else {
    refuse(options, ['rounds', 'mu'], "needs the method 'paper'");
  }
  if (usesSimilarities(options)) {
    refuse(
      options,
      ['weights', 'motifs', 'rewards'],
      "does not go with 'tuples' or 'similarity'. Give one or the other",
    );
  } else {
    refuse(options, ['otherPairs'], "needs 'tuples' or 'similarity'");
  }
  const rewardsTriples = options.rewards?.triangle || options.rewards?.nonTriangle;
  if (options.motifs === 'edges' && options.weights !== 'degree' && rewardsTriples) {
    throw invalidOption(
      "Option 'rewards' rewards triples, which motifs: 'edges' leaves out. Drop one of them.",
    );
  }
  const tooLong = options.tuples?.findIndex((tuple) => tuple.nodes.length > 3) ?? -1;
  if (tooLong >= 0) throw invalidOption(`Option 'tuples[${tooLong}].nodes' must list two or three vertices.`);
}

export function checkOptions(given: unknown): OverlapOptions {
  const reward = numberIn(0, MAX_RELEVANCE);
  const options = objectOf({
    weights: oneOf('paper', 'degree'),
    sharingCharge: orAuto(numberIn(0, 1000)),
    communities: orAuto(integerIn(1, 1_000_000)),
    motifs: oneOf('edges+triangles', 'edges'),
    rewards: objectOf({ edge: reward, nonEdge: reward, triangle: reward, nonTriangle: reward }),
    allowUnassigned: boolean,
    method: oneOf('auto', 'paper'),
    restarts: integerIn(1, 1_000_000),
    rounds: integerIn(1, 1_000_000_000),
    mu: satisfying<number>(
      'a finite number above 0',
      (value) => Number.isFinite(value) && (value as number) > 0,
    ),
    tuples: checkTuples,
    similarity: oneOf('intersection', 'jaccard'),
    otherPairs: oneOf('dissimilar', 'ignored'),
    ...runChecks<OverlapProgress>(),
  })(given);
  checkCombination(options);
  return options;
}
