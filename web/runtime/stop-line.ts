// How a stop reaches a worker that is busy in wasm, and so reads no messages.
import type { WireStop } from './wire.js';

/** A look at a Blob URL is a request, so short calls make none, and long ones few. */
const FIRST_LOOK_MS = 200;
const LOOK_MS = 100;

export interface StopLine {
  wire: WireStop;
  raise(): void;
  close(): void;
}

/** Shared memory where there is any. Pages seldom have it, but a worker can see that a Blob URL is revoked. */
export function openStopLine(sharesThread: boolean): StopLine {
  const canShare = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  if (sharesThread || canShare) {
    const flag = new Int32Array(sharesThread ? new ArrayBuffer(4) : new SharedArrayBuffer(4));
    return { wire: { flag }, raise: () => void Atomics.store(flag, 0, 1), close() {} };
  }
  const untilStop = URL.createObjectURL(new Blob());
  const untilEnd = URL.createObjectURL(new Blob());
  return {
    wire: { untilStop, untilEnd },
    raise: () => URL.revokeObjectURL(untilStop),
    close: () => [untilStop, untilEnd].forEach(URL.revokeObjectURL),
  };
}

function isReachable(url: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** The engine's end. `onDeaf` is called if the page's policy forbids the look, which is then not tried again. */
export function listenForStop(wire: WireStop, onDeaf: () => void): () => boolean {
  if ('flag' in wire) return () => Atomics.load(wire.flag, 0) !== 0;
  let isStopped = false;
  let nextLook = performance.now() + FIRST_LOOK_MS;
  return () => {
    if (performance.now() < nextLook) return isStopped;
    const isGone = !isReachable(wire.untilStop);
    nextLook = isGone ? Infinity : performance.now() + LOOK_MS;
    isStopped = isGone && isReachable(wire.untilEnd);
    if (isGone && !isStopped) onDeaf();
    return isStopped;
  };
}
