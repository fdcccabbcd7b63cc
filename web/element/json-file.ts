// Writes large JSON without holding up the page.
import { isRecord } from '../options/checks.js';

const SLICE_MS = 15;
/** The items of an array that are written in one piece, unless they are objects, which may be large. */
const BATCH = 1000;

function* piecesOf(value: unknown): Generator<string> {
  if (isRecord(value)) {
    yield '{';
    for (const [index, [key, field]] of Object.entries(value).entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* piecesOf(field);
    }
    yield '}';
  } else if (Array.isArray(value)) {
    yield '[';
    const step = isRecord(value[0]) ? 1 : BATCH;
    for (let at = 0; at < value.length; at += step) {
      if (at > 0) yield ',';
      yield* step === 1 ? piecesOf(value[at]) : [JSON.stringify(value.slice(at, at + step)).slice(1, -1)];
    }
    yield ']';
  } else {
    yield JSON.stringify(value);
  }
}

/** The same text as `JSON.stringify` gives for plain JSON, written in short tasks. */
export async function jsonFile(value: unknown, signal: AbortSignal): Promise<Blob> {
  const slices: Blob[] = [];
  let [text, pauseAt] = ['', 0];
  for (const piece of piecesOf(value)) {
    text += piece;
    if (performance.now() < pauseAt) continue;
    slices.push(new Blob([text]));
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    [text, pauseAt] = ['', performance.now() + SLICE_MS];
  }
  return new Blob([...slices, text], { type: 'application/json' });
}
