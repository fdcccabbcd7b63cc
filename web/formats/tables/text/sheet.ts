import { type Line, linesOf, type Row } from '../../lines.js';
import { TWO_MODE } from '../../matrix.js';
import { namesEnds } from '../column-names.js';
import { rowOf, type Sheet, type Warn } from '../sheet.js';
import { rowsOf, splitPlain } from './cells.js';
import { HASHTAG_ROW, openingOf } from './comments.js';
import { ARROWS, detectDelimiter } from './delimiter.js';
import { bipartiteSheet, colonSheet, multilineSheet, tupleSheet, withoutIndexMarks } from './notations.js';

/** Names that look the same are the same, however they were typed or pasted. */
export const uniform = (text: string): string => text.normalize().replaceAll('\u00a0', ' ');

/** What pandas and psql print under a table. */
const ROW_COUNT = /^[[(]\d+ rows?(?: x \d+ columns)?[\])]$/;

/** SNAP and KONECT state the direction in a comment. */
function statedDirection(preamble: readonly Line[]): boolean | undefined {
  const word = preamble
    .map(({ text }) => /^((?:un)?directed(?= graph| network|$)|a?sym\b)/i.exec(text)?.[1])
    .find(Boolean);
  return word === undefined ? undefined : /^[da]/i.test(word);
}

/** As in `# source, target, weight`. */
function commentedHeader(comment: Line | undefined, first: Row | undefined, delimiter: string): Row[] {
  if (!comment || !first || comment.text.includes('"') || namesEnds(first.cells)) return [];
  const header = rowOf(comment.line, splitPlain(comment.text, delimiter));
  return header.cells.length === first.cells.length && namesEnds(header.cells) ? [header] : [];
}

export function textSheet(given: string, chosenDelimiter: string | undefined, warn: Warn): Sheet {
  const text = withoutIndexMarks(uniform(given));
  const { content, preamble, isComment } = openingOf(text);
  // Excel's hint of the delimiter.
  const hint = /^"?sep=(.)"?\s*$/i.exec(content[0]?.text ?? '')?.[1];
  const hintLine = hint && content.shift()?.line;
  const delimiter = chosenDelimiter ?? hint ?? detectDelimiter(content);
  const directed = ARROWS.includes(delimiter) || statedDirection(preamble);

  const isSkipped = (lineText: string, line: number): boolean => {
    if (!isComment(lineText)) return line === hintLine || ROW_COUNT.test(lineText);
    if (line > (content[0]?.line ?? Infinity) && HASHTAG_ROW.test(lineText))
      warn(`Skipped line ${line} as a comment. Put quotes around a name that starts with #.`, 'hashtag');
    return true;
  };
  function* lines(): Generator<Line> {
    for (const entry of linesOf(text))
      if (entry.text.trim() && !isSkipped(entry.text, entry.line)) yield entry;
  }
  const noted = colonSheet(lines) ?? tupleSheet(lines);
  if (noted) return { ...noted, directed };

  const mayHaveDecimalComma = delimiter === ';' || text.includes(delimiter === ',' ? '"' : ',');
  const plain: Sheet = {
    delimiter,
    directed,
    mayHaveDecimalComma,
    rows: () => rowsOf(text, delimiter, isSkipped),
  };
  const opening: Row[] = [];
  for (const row of plain.rows()) if (opening.push(row) === 1000 || row.cells.length > 100) break;
  const onMove = (first: number): void => warn(`${TWO_MODE} The second is numbered from ${first}.`);
  const special = /^bip\b/.test(preamble[0]?.text ?? '')
    ? bipartiteSheet(plain, onMove)
    : multilineSheet(plain, opening);
  const header = commentedHeader(preamble.at(-1), opening[0], delimiter);
  if (special || header.length === 0) return special ?? plain;
  return {
    ...plain,
    *rows() {
      yield* header;
      yield* plain.rows();
    },
  };
}
