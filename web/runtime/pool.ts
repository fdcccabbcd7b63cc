import type { Job } from './job.js';
import { Lane } from './lane.js';

/** At least two, so that one long call holds up no other, and few, since each may take 2 GB. */
function defaultSize(): number {
  const cores =
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism();
  return Math.max(2, Math.min(4, cores ?? 2));
}

/** Runs jobs in the order of their coming, several at a time. */
export class Pool {
  workerUrl: string | URL | undefined;
  #size: number | undefined;
  readonly #waiting: Job[] = [];
  readonly #lanes: Lane[] = [];

  resize(size: number): void {
    this.#size = size;
    this.#advance();
  }

  submit(job: Job): void {
    this.#waiting.push(job);
    this.#advance();
  }

  cancel(job: Job, reason: unknown): void {
    this.#lanes.find((lane) => lane.job === job)?.interrupt();
    if (this.#waiting.includes(job)) this.#waiting.splice(this.#waiting.indexOf(job), 1);
    job.reject(reason);
  }

  #advance(): void {
    this.#size ??= defaultSize();
    while (this.#lanes.filter((lane) => lane.job).length < this.#size) {
      const job = this.#waiting.shift();
      if (!job) return;
      this.#freeLane().start(job, this.workerUrl);
    }
  }

  #freeLane(): Lane {
    const free = this.#lanes.filter((lane) => !lane.job);
    const lane = free.find(({ isWarm }) => isWarm) ?? free[0] ?? new Lane(() => this.#advance());
    if (free.length === 0) this.#lanes.push(lane);
    return lane;
  }
}
