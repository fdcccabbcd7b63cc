import type { RunOptions, RunSettings } from '../types.js';
import { type Check, integerIn, isRecord, satisfying } from './checks.js';

type RunChecks<Progress> = { [Key in keyof RunOptions<Progress>]-?: Check<RunOptions<Progress>[Key] & {}> };

/** The checks of the options that every solver takes. */
export function runChecks<Progress>(): RunChecks<Progress> {
  const isSignal = (value: unknown): boolean => isRecord(value) && typeof value.throwIfAborted === 'function';
  const signal = satisfying<AbortSignal>('an AbortSignal', isSignal);
  return {
    seed: integerIn(0, Number.MAX_SAFE_INTEGER),
    timeLimitMs: satisfying('a number above 0', (value) => typeof value === 'number' && value > 0),
    signal,
    stopSignal: signal,
    onProgress: satisfying('a function', (value) => typeof value === 'function'),
  };
}

export function runSettings({ seed = 1, timeLimitMs = Infinity }: Partial<RunSettings>): RunSettings {
  return timeLimitMs === Infinity ? { seed } : { seed, timeLimitMs };
}
