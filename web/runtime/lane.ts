import packedWasm from 'built:wasm';
import { MotifClusteringError } from '../error.js';
import { type Channel, openChannel } from './channel.js';
import type { Job } from './job.js';
import { openStopLine, type StopLine } from './stop-line.js';
import type { FromEngine } from './wire.js';

const IDLE_MS = 10_000;

/** One engine, for one job at a time. It starts on demand, and is replaced when it must be. */
export class Lane {
  job: Job | undefined;
  readonly #onFree: () => void;
  #channel: Channel | undefined;
  #isOpening = false;
  #isDeaf = false;
  #stopLine: StopLine | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(onFree: () => void) {
    this.#onFree = onFree;
  }

  get isWarm(): boolean {
    return this.#channel !== undefined || this.#isOpening;
  }

  start(job: Job, workerUrl: string | URL | undefined): void {
    clearTimeout(this.#idleTimer);
    this.job = job;
    if (this.#channel) this.#dispatch(this.#channel);
    else if (!this.#isOpening) void this.#open(workerUrl);
  }

  /** Gives the job up. Its worker ends too, which interrupts the wasm at once. */
  interrupt(): void {
    this.close();
    this.#free();
  }

  close(): void {
    const channel = this.#channel;
    // First, for Deno reports a worker's exit from within the call that ends it.
    this.#channel = undefined;
    channel?.close();
  }

  async #open(workerUrl: string | URL | undefined): Promise<void> {
    this.#isOpening = true;
    // A closed channel may still deliver what it had sent.
    const channel: Channel = await openChannel(
      {
        onMessage: (message) => channel === this.#channel && this.#receive(message),
        onCrash: (cause) => channel === this.#channel && this.#crash(cause),
      },
      workerUrl,
    );
    this.#isOpening = false;
    this.#channel = channel;
    channel.send({ packedWasm });
    this.#dispatch(channel);
  }

  #dispatch(channel: Channel): void {
    channel.setBusy?.(this.job !== undefined);
    if (!this.job) return;
    const { call, stopSignal } = this.job;
    if (stopSignal && !this.#isDeaf) this.#stopLine = openStopLine(channel.sharesThread === true);
    stopSignal?.addEventListener('abort', this.#relayStop);
    channel.send({ ...call, stop: this.#stopLine?.wire });
    this.#relayStop();
  }

  readonly #relayStop = (): void => {
    const { job } = this;
    if (!job?.stopSignal?.aborted) return;
    this.#stopLine?.raise();
    if (!this.#isDeaf) return;
    this.interrupt();
    job.abandon();
  };

  #free(): void {
    this.job?.stopSignal?.removeEventListener('abort', this.#relayStop);
    this.#stopLine?.close();
    this.job = this.#stopLine = undefined;
    this.#channel?.setBusy?.(false);
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.close(), IDLE_MS);
    // Node's timers would keep it alive, and Deno's are numbers.
    this.#idleTimer.unref?.();
    (globalThis as { Deno?: { unrefTimer(timer: number): void } }).Deno?.unrefTimer(Number(this.#idleTimer));
    // One signal may cancel several jobs; let them all go before the next one starts.
    queueMicrotask(this.#onFree);
  }

  #receive(message: FromEngine): void {
    const { job } = this;
    if (!job) return;
    if ('deaf' in message) {
      this.#isDeaf = true;
      this.#relayStop();
    } else if ('progress' in message) {
      try {
        job.onProgress?.(message.progress);
      } catch (error) {
        if (this.job === job) this.interrupt();
        job.reject(error);
      }
    } else {
      if ('error' in message) {
        job.reject(new MotifClusteringError(message.error.code, message.error.message));
      } else {
        if (this.#channel?.warning) message.warnings.push(this.#channel.warning);
        job.resolve(message);
      }
      if (message.spent) this.close();
      this.#free();
    }
  }

  #crash(cause: unknown): void {
    const message = `The worker stopped unexpectedly (${cause}). Try again, with a smaller graph if it recurs.`;
    this.job?.reject(new MotifClusteringError('SOLVER_FAILED', message, { cause }));
    this.interrupt();
  }
}
