import { closest, distance } from 'fastest-levenshtein';
import { describe, MotifClusteringError } from '../error.js';

/** Returns the value with its type, or throws an error that names the option. */
export type Check<T> = (value: unknown, name: string) => T;

type Checked<Fields> = { [Key in keyof Fields]?: Fields[Key] extends Check<infer T> ? T : never };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function invalidOption(message: string): MotifClusteringError {
  return new MotifClusteringError('INVALID_OPTION', message);
}

/** " Did you mean …?" if `word` looks like a slip for one of `known`, or else nothing. */
export function suggestion(word: string, known: readonly string[]): string {
  if (known.length === 0 || word.length > 60) return '';
  const best = known.find((name) => word.length > 3 && name.startsWith(word)) ?? closest(word, known);
  const isNear = best.startsWith(word) || distance(word.toLowerCase(), best.toLowerCase()) <= 2;
  return isNear ? ` Did you mean '${best}'?` : '';
}

export function satisfying<T>(expected: string, test: (value: unknown) => boolean): Check<T> {
  return (value, name) => {
    if (test(value)) return value as T;
    throw invalidOption(`Option '${name}' must be ${expected}, not ${describe(value)}.`);
  };
}

export function numberIn(least: number, most: number): Check<number> {
  const expected = `a number from ${least} to ${most}`;
  return satisfying(expected, (value) => typeof value === 'number' && value >= least && value <= most);
}

export function integerIn(least: number, most: number): Check<number> {
  const isInRange = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
  return satisfying(`a whole number from ${least} to ${most}`, (value) => isInRange(value as number));
}

export const boolean: Check<boolean> = /* @__PURE__ */ satisfying(
  'true or false',
  (value) => typeof value === 'boolean',
);

export function oneOf<const Choice extends string>(...choices: Choice[]): Check<Choice> {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  return satisfying(expected, (value) => choices.includes(value as Choice));
}

export function orAuto<T>(check: Check<T>): Check<T | 'auto'> {
  return (value, name) => {
    if (value === 'auto') return value;
    try {
      return check(value, name);
    } catch (error) {
      throw invalidOption((error as Error).message.replace(' must be ', " must be 'auto' or "));
    }
  };
}

export function arrayOf<T>(check: Check<T>): Check<T[]> {
  const array = satisfying<unknown[]>('an array', Array.isArray);
  return (value, name) => Array.from(array(value, name), (item, index) => check(item, `${name}[${index}]`));
}

/** An object with no fields but these. A field that is undefined is left out. The top level has no name. */
export function objectOf<Fields extends Record<string, Check<unknown>>>(
  fields: Fields,
): (value: unknown, name?: string) => Checked<Fields> {
  return (value, name) => {
    if (!isRecord(value) || value instanceof Map) {
      const subject = name ? `Option '${name}'` : 'The options';
      throw invalidOption(`${subject} must be a plain object, not ${describe(value)}.`);
    }
    const known = Object.keys(fields);
    const checked: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(value)) {
      const path = name ? `${name}.${key}` : key;
      if (!known.includes(key)) {
        const hint = suggestion(key, known) || ` The options are: ${known.join(', ')}.`;
        throw invalidOption(`Unknown option '${path}'.${hint}`);
      }
      if (field !== undefined) checked[key] = fields[key]?.(field, path);
    }
    return checked as Checked<Fields>;
  };
}
