import type { Call, Success, WireProgress } from './wire.js';

/** A call, from its submission to its outcome. */
export interface Job {
  call: Call;
  stopSignal: AbortSignal | undefined;
  onProgress: ((progress: WireProgress) => void) | undefined;
  resolve(success: Success<unknown>): void;
  reject(reason: unknown): void;
  /** Called in place of the other two, if the job was stopped on an engine that cannot hear a stop. */
  abandon(): void;
}
