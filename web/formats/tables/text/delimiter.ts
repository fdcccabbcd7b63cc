import { type Line, wordsOf } from '../../lines.js';
import { isNumeric } from '../../numbers.js';
import { namesEnds } from '../column-names.js';

/** Any run of spaces and tabs. */
export const BLANKS = ' ';
export const ARROWS = ['-->', '->', '=>', '→'];

/** The earlier are the less likely to occur inside a name. */
const CANDIDATES = ['\t', ';', '|', ',', '<-->', '<->', '<=>', ...ARROWS, ' -- '];

/** Leaves only the characters that could separate cells. */
function outline(text: string): string {
  return text
    .slice(0, 2000)
    .replace(/(?<=^|[\s,;|])"(?:[^"]|"")*"/g, (quoted) => quoted.replace(/[^\p{L}\p{N}]/gu, '') || '_')
    .replace(/\{['"}].*|\s#\s.*/, '')
    .replace(/\([^()]*\)/g, '_')
    .replace(/([,;])\s+/g, '$1')
    .trim();
}

const splits = (line: string, delimiter: string): boolean => line.split(delimiter).slice(1).some(Boolean);

/** KONECT and files typed by hand mix tabs with spaces, or line columns up with several tabs. */
function tabsAreBlanks(lines: string[]): boolean {
  const tabbed = lines.filter((line) => line.includes('\t'));
  if (tabbed.some((line) => /[^\t ] +[^\t ]/.test(line))) {
    return lines.every((line) => wordsOf(line).every(isNumeric));
  }
  const isUntidy =
    tabbed.length < lines.length || new Set(tabbed.map((line) => line.split('\t').length)).size > 1;
  return isUntidy && new Set(lines.map((line) => wordsOf(line).length)).size === 1;
}

/** As in `a b 1,5`. */
function commasAreDecimal(lines: string[]): boolean {
  return lines.every((line) => !line.includes(',') || /^[^\s,]+\s+[^\s,]+(?:\s+-?\d[\d,.]*)+$/.test(line));
}

/** As in `Ann Lee - Bo Chen`. Among numbers, a dash is an empty entry. */
function typedDash(lines: string[]): string | undefined {
  return [' - ', ' – '].find((dash) =>
    lines.every((line) => line.split(dash).length === 2 && !/\s[\d.]+(?:\s|$)/.test(line)),
  );
}

export function detectDelimiter(content: readonly Line[]): string {
  const lines = content.slice(0, 200).map(({ text }) => outline(text));
  for (const line of lines.slice(0, 10)) {
    const delimiter = CANDIDATES.find((candidate) => namesEnds(line.split(candidate)));
    if (delimiter && delimiter !== '\t') return delimiter;
  }
  // Neither a title nor a lone vertex has the delimiter, so a majority is enough.
  const separable = lines.filter((line) => /[\s,;|]|[-=]>|→/.test(line.replace(/[,;]$/, '')));
  const likely = CANDIDATES.filter((candidate) => {
    const votes = separable.filter((line) => splits(line, candidate)).length;
    const tieBreak = Number(splits(separable.at(-1) ?? '', candidate));
    return 2 * votes + tieBreak > separable.length && !(candidate === ',' && commasAreDecimal(lines));
  });
  const body = separable.slice(separable.length / 2);
  const splitting = (some: string[]): string | undefined =>
    likely.find((candidate) => some.every((line) => splits(line, candidate)));
  // What separates the names within a cell is missing from the header.
  const delimiter = splitting(separable) ?? splitting(body) ?? likely[0] ?? typedDash(lines);
  return delimiter === undefined || (delimiter === '\t' && tabsAreBlanks(lines)) ? BLANKS : delimiter;
}
