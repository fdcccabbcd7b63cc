// Writes large JSON without holding up the page.
import { isRecord } from '../options/checks.js';
import { type Steps, unlessAborted } from '../slices.js';

/** Making a Blob of much more text than this is a long task itself. */
const BLOB_LENGTH = 200_000;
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

function* written(value: unknown): Steps<Blob> {
  const blobs: Blob[] = [];
  let text = '';
  for (const piece of piecesOf(value)) {
    text += piece;
    if (text.length < BLOB_LENGTH) continue;
    blobs.push(new Blob([text]));
    text = '';
    yield;
  }
  return new Blob([...blobs, text], { type: 'application/json' });
}

/** The same text as `JSON.stringify` gives for plain JSON, written in short tasks. */
export const jsonFile = (value: unknown, signal: AbortSignal): Promise<Blob> =>
  unlessAborted(written(value), signal);
