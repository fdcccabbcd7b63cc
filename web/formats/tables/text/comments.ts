import { type Line, linesOf } from '../../lines.js';

export interface Opening {
  /** The first lines that are neither blank nor comments. */
  content: Line[];
  /** The comments above the first row, without their markers. */
  preamble: Line[];
  isComment(text: string): boolean;
}

const COMMENT = /^\s*(?:[#%]+|\/\/)/;
export const HASHTAG_ROW = /^\s*#[\p{L}\p{N}_]+\s*[,;|\s]\s*\S/u;
const LATER_HASHTAG =
  /^\s*(?:#[\p{L}\p{N}_]|[^#%\s])[^,;|\s]*[,;|\s]+"?#[\p{L}\p{N}_]+"?\s*(?:[,;|\t]|[\d.]*$)/u;

/** In a network of hashtags, # starts a name: it also starts second cells, or most of the rows. */
function hasHashtags(lines: readonly Line[]): boolean {
  const sample = lines.slice(0, 1000).map(({ text }) => text.slice(0, 1000));
  const tagged = sample.filter((text) => HASHTAG_ROW.test(text)).length;
  const plain = sample.filter((text) => text.trim() && !COMMENT.test(text)).length;
  return (
    (tagged > 1 && plain <= 1 && HASHTAG_ROW.test(sample.at(-1) ?? '')) ||
    sample.some((text) => LATER_HASHTAG.test(text))
  );
}

/** It may hold line breaks. */
const QUOTED_CELL = /(?<=^|[,;|\t] ?)"(?:[^"]|""){0,5000}"(?= ?[,;|\t]|$)/gm;

/** Enough of the text to tell how it is written. */
export function openingOf(text: string): Opening {
  const end = text.indexOf('\n', 200_000);
  const head = (end < 0 ? text : text.slice(0, end)).replace(QUOTED_CELL, (cell) =>
    cell.replaceAll('\n', '_'),
  );
  const lines = [...linesOf(head)].filter((line) => /\S/.test(line.text)).slice(0, 5000);
  const keepsHashtags = hasHashtags(lines);
  const isComment = (line: string): boolean =>
    COMMENT.test(line) && !(keepsHashtags && HASHTAG_ROW.test(line));
  const content = lines.filter((line) => !isComment(line.text));
  const preamble = lines
    .filter(({ line }) => line < (content[0]?.line ?? 0))
    .map(({ line, text }) => ({ line, text: text.replace(COMMENT, '').trim() }));
  return { content, preamble, isComment };
}
