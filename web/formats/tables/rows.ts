import { parse } from 'csv-parse/browser/esm/sync';
import { type Line, type Row, wordsOf } from '../lines.js';
import { invalidFile } from '../problems.js';
import { BLANKS } from './delimiter.js';

const LENIENT = { record_delimiter: '\n', trim: true, relax_quotes: true, relax_column_count: true };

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

const rowOf = (line: number, cells: string[]): Row => ({
  line,
  width: cells.length,
  cells: withoutEmptyEnd(cells),
});

function splitQuoted(lines: readonly Line[], delimiter: string): Row[] {
  const rows: Row[] = [];
  let linesTaken = 0;
  const currentLine = (): number => lines[linesTaken]?.line ?? 0;
  const addRow = (cells: string[]): null => {
    rows.push(
      rowOf(
        currentLine(),
        cells.map((cell) => cell.trim()),
      ),
    );
    linesTaken += cells.join('').split('\n').length;
    return null;
  };
  // Given text, the library would encode it itself, in an array with an element for each byte.
  const bytes = new TextEncoder().encode(lines.map(({ text }) => text).join('\n'));
  try {
    parse(bytes, { ...LENIENT, delimiter, on_record: addRow });
  } catch (error) {
    const isOpen = (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
    const cause = isOpen ? 'A quote is opened, but never closed' : 'A cell has text after its closing quote';
    throw invalidFile(`${cause}. Write a quote inside a cell as "".`, currentLine());
  }
  return rows;
}

/** An empty row, or a rule such as the one under the header of a Markdown table. */
const isVoid = (cells: string[]): boolean => cells.every((cell) => /^[-=:]*$/.test(cell));

/** Cells come trimmed, without the empty ones at the end of a row. */
export function rowsOf(lines: readonly Line[], delimiter: string): Row[] {
  const rows =
    delimiter !== BLANKS && lines.some(({ text }) => text.includes('"'))
      ? splitQuoted(lines, delimiter)
      : lines.map(({ line, text }) => rowOf(line, splitPlain(text.trimEnd(), delimiter)));
  return rows.filter(({ cells }) => !isVoid(cells));
}

/** Edges as Python prints them: `[(0, 1), ('a', 'b', 2)]`, or a tuple on each line. Otherwise undefined. */
export function tupleRows(lines: readonly Line[]): Row[] | undefined {
  const tuple = /\(([^()]*)\)/g;
  const holdsOnlyTuples = ({ text }: Line): boolean =>
    /^[[\]_,\s]+$/.test(text.replace(tuple, '_')) && !/\)\s*\(/.test(text);
  if (!lines.every(holdsOnlyTuples)) return undefined;
  return lines.flatMap(({ line, text }) =>
    Array.from(text.matchAll(tuple), ([, items = '']) => {
      const cells = items.matchAll(/'([^']*)'|"([^"]*)"|\{.*|[^,\s][^,]*/g);
      return { line, cells: Array.from(cells, ([bare, single, double]) => single ?? double ?? bare.trim()) };
    }),
  );
}
