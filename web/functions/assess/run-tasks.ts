import { nextTask, SLICE_MS } from '../../slices.js';

export type Task = (signal: AbortSignal) => Promise<void>;

interface Controls {
  /** The most that are under way, or waiting for a worker, at a time. */
  width: number;
  timeLimitMs: number | undefined;
  signal: AbortSignal | undefined;
  stopSignal: AbortSignal | undefined;
  onFraction: (fraction: number) => void;
}

const REPORT_INTERVAL_MS = 40;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Tasks prepare their samples on the caller's thread. Each call resolves after the one before, and in a later
 * macrotask if the slice is used up.
 */
function turnTaker(): () => Promise<void> {
  let turn = Promise.resolve();
  let due = performance.now() + SLICE_MS;
  return () => {
    turn = turn.then(async () => {
      if (performance.now() < due) return;
      await nextTask();
      due = performance.now() + SLICE_MS;
    });
    return turn;
  };
}

/**
 * Starts the tasks in order, many at once. The time limit, either signal or the first failure cancels the rest.
 * Resolves to whether all were done in time.
 */
export async function runTasks(tasks: readonly Task[], controls: Controls): Promise<boolean> {
  const { width, timeLimitMs = Infinity, signal, stopSignal, onFraction } = controls;
  signal?.throwIfAborted();
  // One each, for Node warns of a signal with many listeners.
  const lanes = tasks.slice(0, width).map(() => new AbortController());
  const cancel = (): void => {
    for (const lane of lanes) lane.abort();
  };
  const waiting = tasks.values();
  const takeTurn = turnTaker();
  let done = 0;
  let nextReport = 0;
  const run = async (lane: AbortSignal): Promise<void> => {
    for (const task of waiting) {
      await takeTurn();
      if (lane.aborted) return;
      await task(lane).catch((error) => {
        if (!lane.aborted) throw error;
      });
      if (lane.aborted) return;
      if (++done === tasks.length || performance.now() < nextReport) continue;
      nextReport = performance.now() + REPORT_INTERVAL_MS;
      onFraction(done / tasks.length);
    }
  };

  const timer = timeLimitMs <= LONGEST_TIMER_MS ? setTimeout(cancel, timeLimitMs) : undefined;
  for (const ending of [signal, stopSignal]) ending?.addEventListener('abort', cancel);
  if (stopSignal?.aborted) cancel();
  try {
    await Promise.all(lanes.map((lane) => run(lane.signal)));
  } finally {
    cancel();
    clearTimeout(timer);
    for (const ending of [signal, stopSignal]) ending?.removeEventListener('abort', cancel);
  }
  signal?.throwIfAborted();
  onFraction(1);
  return done === tasks.length;
}
