const SLICE_MS = 12;

/** Work that pauses now and then. */
export type Steps<Result> = Generator<void, Result>;

/** Runs the steps a slice at a time, so that the page stays responsive. Undefined once they are unwanted. */
export async function inSlices<Result>(
  steps: Steps<Result>,
  isWanted: () => boolean,
): Promise<Result | undefined> {
  for (;;) {
    await new Promise((resume) => setTimeout(resume));
    if (!isWanted()) return undefined;
    for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}
