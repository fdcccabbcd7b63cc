import packedWasm from 'built:wasm';
import { MotifClusteringError } from '../error.js';
import { type Channel, openChannel } from './channel.js';
import type { Call, FromEngine, Success, WireProgress } from './wire.js';

export interface Job {
  call: Call;
  onProgress: ((progress: WireProgress) => void) | undefined;
  resolve(success: Success<unknown>): void;
  reject(reason: unknown): void;
}

/** Runs jobs one after another on one engine, which it starts on demand and replaces when it must. */
export class Scheduler {
  workerUrl: string | URL | undefined;
  readonly #waiting: Job[] = [];
  #running: Job | undefined;
  #channel: Channel | undefined;
  #isOpening = false;

  submit(job: Job): void {
    this.#waiting.push(job);
    this.#advance();
  }

  cancel(job: Job, reason: unknown): void {
    if (job === this.#running) {
      // Without shared memory, the only way to interrupt wasm is to end its worker.
      this.#close();
      this.#running = undefined;
    } else if (this.#waiting.includes(job)) {
      this.#waiting.splice(this.#waiting.indexOf(job), 1);
    }
    job.reject(reason);
    // One signal may cancel several jobs; let them all go before the next one starts.
    queueMicrotask(() => this.#advance());
  }

  #advance(): void {
    if (this.#running || this.#isOpening) return;
    if (!this.#channel) {
      if (this.#waiting.length > 0) void this.#open();
      return;
    }
    this.#running = this.#waiting.shift();
    this.#channel.setBusy?.(this.#running !== undefined);
    if (this.#running) this.#channel.send(this.#running.call);
  }

  async #open(): Promise<void> {
    this.#isOpening = true;
    // A closed channel may still deliver what it had sent.
    const channel: Channel = await openChannel(
      {
        onMessage: (message) => channel === this.#channel && this.#receive(message),
        onCrash: (cause) => channel === this.#channel && this.#crash(cause),
      },
      this.workerUrl,
    );
    this.#isOpening = false;
    this.#channel = channel;
    channel.send({ packedWasm });
    this.#advance();
  }

  #close(): void {
    this.#channel?.close();
    this.#channel = undefined;
  }

  #receive(message: FromEngine): void {
    const job = this.#running;
    if (!job) return;
    if ('progress' in message) {
      try {
        job.onProgress?.(message.progress);
      } catch (error) {
        this.cancel(job, error);
      }
      return;
    }
    if ('error' in message) {
      job.reject(new MotifClusteringError(message.error.code, message.error.message));
    } else {
      if (this.#channel?.warning) message.warnings.push(this.#channel.warning);
      job.resolve(message);
    }
    if (message.spent) this.#close();
    this.#running = undefined;
    this.#advance();
  }

  #crash(cause: unknown): void {
    this.#close();
    if (!this.#running) return;
    const message = `The worker stopped unexpectedly (${cause}). Try again, with a smaller graph if it recurs.`;
    this.cancel(this.#running, new MotifClusteringError('SOLVER_FAILED', message, { cause }));
  }
}
