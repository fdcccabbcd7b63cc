import { objectOf, satisfying } from '../options/checks.js';
import { type Job, Scheduler } from './scheduler.js';
import type { Success, WireProgress } from './wire.js';

const scheduler = /* @__PURE__ */ new Scheduler();

interface Controls {
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: WireProgress) => void) | undefined;
}

/**
 * Runs one operation of cpp/bindings/ in the worker, after the calls before it.
 * The request is plain data; the core reads its `seed` and `timeLimitMs` for every operation.
 */
export async function runInCore<Result>(
  operation: string,
  request: object,
  { signal, onProgress }: Controls = {},
): Promise<Success<Result>> {
  signal?.throwIfAborted();
  let abort = (): void => {};
  try {
    return (await new Promise<Success<unknown>>((resolve, reject) => {
      const call = { operation, request, wantsProgress: onProgress !== undefined };
      const job: Job = { call, onProgress, resolve, reject };
      abort = () => scheduler.cancel(job, signal?.reason);
      signal?.addEventListener('abort', abort);
      scheduler.submit(job);
    })) as Success<Result>;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

export interface Configuration {
  /** Where the page serves this package's `dist/worker.js`. Used only if a Blob worker is forbidden. */
  workerUrl?: string | URL;
}

/** Needed only under a content security policy that forbids Blob workers. Call it before the first solver. */
export function configure(configuration: Configuration): void {
  const url = satisfying<string | URL>('a URL', (value) => typeof value === 'string' || value instanceof URL);
  scheduler.workerUrl = objectOf({ workerUrl: url })(configuration).workerUrl;
}
