// Long work on the caller's thread, done so that a page stays responsive.

export const SLICE_MS = 12;

/** Work that pauses now and then. */
export type Steps<Result> = Generator<void, Result>;

export const nextTask = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** Runs the steps a slice at a time, the first at once. Undefined if they are unwanted before they end. */
export async function inSlices<Result>(
  steps: Steps<Result>,
  isWanted: () => boolean,
): Promise<Result | undefined> {
  while (isWanted()) {
    for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    await nextTask();
  }
  return undefined;
}

/** As `inSlices`, but rejects on an abort. */
export async function unlessAborted<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  const result = await inSlices(steps, () => !signal?.aborted);
  signal?.throwIfAborted();
  return result as Result;
}
