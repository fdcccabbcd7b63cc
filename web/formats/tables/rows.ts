import { parse } from 'csv-parse/browser/esm/sync';
import { type Line, type Row, wordsOf } from '../lines.js';
import { invalidFile } from '../problems.js';
import { BLANKS } from './delimiter.js';

/** networkx ends a row with the edge's data as a Python dictionary, which stays one cell. */
const DICTIONARY = /\{(?:['"]|\}$)/;

function splitPlain(text: string, delimiter: string): string[] {
  const start = text.endsWith('}') ? text.search(DICTIONARY) : -1;
  if (start > 0) return [...withoutEmptyEnd(splitPlain(text.slice(0, start), delimiter)), text.slice(start)];
  if (delimiter !== BLANKS) return text.split(delimiter).map((cell) => cell.trim());
  const words = wordsOf(text.endsWith(';') ? text.slice(0, -1) : text);
  const comment = words.indexOf('#');
  return comment < 0 ? words : words.slice(0, comment);
}

function withoutEmptyEnd(cells: string[]): string[] {
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** Undefined while a quoted cell is still open. */
function splitQuoted(text: string, delimiter: string, line: number): string[] | undefined {
  try {
    const [cells = []] = parse(text, { delimiter, record_delimiter: '\0', trim: true, relax_quotes: true });
    return cells.map((cell) => cell.trim());
  } catch (error) {
    if ((error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
    throw invalidFile(
      'A quoted cell has text after its closing quote. Write a quote inside a cell as "".',
      line,
    );
  }
}

/** Cells come trimmed, without the empty ones at the end of a row. Empty rows are left out. */
export function rowsOf(lines: readonly Line[], delimiter: string): Row[] {
  const rows: Row[] = [];
  for (let index = 0; index < lines.length; index++) {
    let { line, text } = lines[index] as Line;
    const isPlain = delimiter === BLANKS || !text.includes('"');
    let cells = isPlain ? splitPlain(text.trimEnd(), delimiter) : splitQuoted(text, delimiter, line);
    while (!cells) {
      const next = lines[++index];
      if (!next) throw invalidFile('A quote is opened, but never closed.', line);
      text += `\n${next.text}`;
      if (next.text.includes('"')) cells = splitQuoted(text, delimiter, line);
    }
    if (withoutEmptyEnd(cells).length > 0) rows.push({ line, cells });
  }
  return rows;
}
