import { checkLimit } from '../limits.js';
import { lineAt } from '../lines.js';
import { invalidFile } from '../problems.js';

/** The index just past the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\') at++;
  }
  return text.length;
}

/**
 * Checks the limits before anything is built, and mends what `JSON.parse` would refuse or round: comments,
 * trailing commas, Python's NaN and Infinity, and ids with more digits than a number holds.
 */
function prepare(text: string): string {
  const token = /["[\]{}]|\/\/.*|,(?=\s*[\]}])|NaN|-?Infinity|(?<![\d.eE+-])-?\d{16}[\d.eE+-]*/g;
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  let count = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    if (word === '"') {
      token.lastIndex = endOfString(text, match.index);
    } else if (word === '[' || word === '{') {
      checkLimit('levels of nesting', ++depth);
      checkLimit('elements', ++count);
    } else if (word === ']' || word === '}') {
      depth--;
    } else if (/^[,/]|[NI]/.test(word) || (/^-?\d+$/.test(word) && String(Number(word)) !== word)) {
      pieces.push(
        text.slice(copied, match.index),
        /^[,/]/.test(word) ? '' : word === 'NaN' ? 'null' : `"${word}"`,
      );
      copied = token.lastIndex;
    }
  }
  return pieces.join('') + text.slice(copied);
}

export function parseJson(text: string): unknown {
  const prepared = prepare(text);
  try {
    return JSON.parse(prepared);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(cause)?.[1];
    throw invalidFile(
      `The JSON is damaged: ${cause}.`,
      position ? lineAt(prepared, Number(position)) : undefined,
    );
  }
}
