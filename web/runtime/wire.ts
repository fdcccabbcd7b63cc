// What passes between the page, the worker and cpp/bindings/.
import type { ErrorCode } from '../error.js';

export interface WireGraph {
  vertexCount: number;
  /** Source and target of each edge, in turn. */
  ends: Uint32Array;
  /** NaN for an edge without a weight; empty if none has one. */
  weights: Float64Array;
  directed: boolean;
  /** How long it took to make, which counts towards a time limit. */
  encodingMs?: number;
}

export interface WireGroups {
  sizes: Uint32Array;
  members: Uint32Array;
}

/** An operation adds its own figures. */
export interface WireProgress {
  phase: string;
  fraction: number;
  groups: WireGroups;
}

/** A flag that a stop sets, or two Blob URLs, of which a stop revokes the first. */
export type WireStop = { flag: Int32Array } | { untilStop: string; untilEnd: string };

export interface Call {
  /** The name that cpp/bindings/ exports. */
  operation: string;
  request: object;
  wantsProgress: boolean;
  stop?: WireStop | undefined;
}

export interface Success<Result> {
  result: Result;
  warnings: string[];
  /** In the core. */
  elapsedMs: number;
}

export interface Failure {
  error: { code: ErrorCode; message: string };
}

/** `spent` says that the instance should not be used again. */
export type Outcome = (Success<unknown> | Failure) & { spent: boolean };

export type ToEngine = { packedWasm: string } | Call;
/** `deaf` says that the engine cannot hear a stop. */
export type FromEngine = { progress: WireProgress } | { deaf: true } | Outcome;
