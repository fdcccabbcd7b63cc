import type { ReadOptions } from 'motif-clustering';
import { type Contents, contentsOf } from './contents.js';

/** The bundle of worker.ts, which the build fills in. */
declare const READER_SOURCE: string;

/** Reads in a worker, which an abort ends; or on this thread, where the host forbids one. Undefined if aborted. */
export async function readInBackground(
  file: File,
  options: ReadOptions,
  signal: AbortSignal,
): Promise<Contents | undefined> {
  const url = URL.createObjectURL(new Blob([READER_SOURCE], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  const contents = await new Promise<Contents | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve(undefined));
    worker = new Worker(url);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage({ file, options });
  }).catch(() => contentsOf(file, options));
  worker?.terminate();
  URL.revokeObjectURL(url);
  // Taking in a large graph and showing it would make one long task.
  await new Promise((resume) => setTimeout(resume));
  return signal.aborted ? undefined : contents;
}
