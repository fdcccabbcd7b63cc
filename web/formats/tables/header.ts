// Tells the title, the header and the data of a table apart.
import { describe } from '../../error.js';
import type { GraphBuilder } from '../builder.js';
import type { Row } from '../lines.js';
import { isMissing, isNumeric, isWhole } from '../numbers.js';
import { isGenericName, namedEnds, normalized } from './column-names.js';

export interface Table {
  header: Row | undefined;
  rows: Row[];
}

/** A title and notes take no more rows than this. */
const TITLE_ROWS = 12;

/** Whether one of these names is in another row's first three cells. */
function recurs(names: readonly string[], rows: readonly Row[]): boolean {
  const wanted = new Set(names);
  wanted.delete('');
  return rows.some(({ cells }) => cells.some((cell, column) => column < 3 && wanted.has(cell)));
}

/** Files joined end to end repeat their header. */
function below(rows: readonly Row[], index: number): Row[] {
  const header = rows[index]?.cells ?? [];
  const repeats = ({ cells }: Row): boolean => header.every((name, column) => name === cells[column]);
  return rows.slice(index + 1).filter((row) => !repeats(row));
}

/** `start,end` or `node1,node2` can also be an edge, but then more vertices have such names. */
function namesItsEnds(rows: readonly Row[], index: number): boolean {
  const { cells } = rows[index] as Row;
  const names = namedEnds(cells)?.map((column) => cells[column] as string);
  if (!names) return false;
  const [source = ''] = names;
  if (/^(?:source|from)$/.test(normalized(source)) && index === 0) return true;
  const stem = /[1a]$/i.test(source) ? source.slice(0, -1) : undefined;
  const isSibling = (cell = ''): boolean =>
    !!stem && cell.startsWith(stem) && /^(?:\d+|[a-z])$/i.test(cell.slice(stem.length));
  const data = below(rows, index);
  return !recurs(names, [...rows.slice(0, index), ...data]) && !data.some((row) => isSibling(row.cells[0]));
}

/** Whether some column holds numbers under a word. */
function topsNumbers({ cells }: Row, data: readonly Row[]): boolean {
  const sample = data.slice(0, 1000);
  return cells.slice(0, 50).some((name, column) => {
    const values = sample.map((row) => row.cells[column] ?? '').filter((value) => !isMissing(value));
    return (
      !isMissing(name) && !isNumeric(name) && name[0] !== '{' && values.length > 0 && values.every(isNumeric)
    );
  });
}

/** As `V1,V2` or `Team A,Team B`, over names that are not. */
function areNumbered([first = '', second]: string[], data: readonly Row[]): boolean {
  const suffix = /\D\d{1,3}$|[ _][a-z]$/i;
  const twin = first.replace(/1$/, '2').replace(/A$/, 'B').replace(/a$/, 'b');
  return (
    suffix.test(first) &&
    second === twin &&
    !data.slice(0, 20).some(({ cells }) => suffix.test(cells[0] ?? ''))
  );
}

function looksLikeHeader(first: Row, data: readonly Row[]): boolean {
  const names = first.cells.slice(0, 2);
  if (data.length === 0) return false;
  // pandas and R leave the name of their column of row numbers empty.
  if (names[0] === '' && first.cells.length > 2) return true;
  if (names.some(isNumeric) || recurs(names, data)) return false;
  const isGeneric = isGenericName(names[0] ?? '') && isGenericName(names[1]?.replace(/\d$/, '') ?? '');
  return isGeneric || topsNumbers(first, data) || areNumbered(names, data);
}

/**
 * How many rows at the top are not of the table: lone cells, or with `isProse` sentences that blanks have split
 * into too many or too few words. No word of a title names a vertex.
 */
export function titleLength(rows: readonly Row[], isProse: boolean): number {
  const last = rows.at(-1)?.cells ?? [];
  const couldBeEdge = (cells: string[]): boolean =>
    last.every(isNumeric) ? cells.every(isNumeric) : cells.slice(2).every(isNumeric);
  const isOdd = ({ cells }: Row): boolean =>
    cells.length === 1 || (isProse && cells.length !== last.length && !couldBeEdge(cells));
  const length = rows.slice(0, TITLE_ROWS + 1).findIndex((row) => !isOdd(row));
  if (length <= 0 || (isProse && 2 * length > rows.length)) return 0;
  const words = rows.slice(0, length).flatMap(({ cells }) => cells.filter((cell) => !isNumeric(cell)));
  return recurs(words, rows.slice(length)) ? 0 : length;
}

/** Whether a first row such as `34 78` has the numbers of vertices and of rows. */
function matchesCounts({ cells }: Row, data: readonly Row[]): boolean {
  if (!cells.every(isWhole) || Number(cells.at(-1)) !== data.length) return false;
  if (cells.length !== 2 && (cells.length !== 3 || cells[0] !== cells[1])) return false;
  const isVertex = (cell: string): boolean => isWhole(cell) && Number(cell) <= Number(cells[0]);
  return data.every((row) => row.cells.slice(0, 2).every(isVertex));
}

/** Whether such a row is as wide as the others, and both its ends are within the count of vertices. */
function passesForEdge({ cells }: Row, data: readonly Row[]): boolean {
  return cells.length === data[0]?.cells.length && Number(cells[1]) <= Number(cells[0]);
}

function warnIfLoneEdge(graph: GraphBuilder, first: Row, data: readonly Row[]): void {
  const names = first.cells.slice(0, 2);
  if (data.length < 3 || names.some(isNumeric) || recurs(names, data)) return;
  const edge = `Line ${first.line} was read as an edge from ${describe(names[0])} to ${describe(names[1])}`;
  graph.warn(`${edge}, which occur nowhere else. If it names the columns, set the option 'header' to true.`);
}

export function warnOfTitle(graph: GraphBuilder, title: readonly Row[]): void {
  if (title[0]) graph.warn(`Skipped ${title.length} line(s) from line ${title[0].line} as a title.`);
}

/** The table under a row that names the source and the target, if there is one near the top. */
export function namedTable(graph: GraphBuilder, rows: Row[]): Table | undefined {
  const { header, source } = graph.options;
  if (header === false) return undefined;
  const index = rows
    .slice(0, TITLE_ROWS + 1)
    .findIndex(({ cells }, at) =>
      typeof source === 'string'
        ? cells.some((cell) => normalized(cell) === normalized(source))
        : namesItsEnds(rows, at),
    );
  if (index < 0) return undefined;
  warnOfTitle(graph, rows.slice(0, index));
  return { header: rows[index], rows: below(rows, index) };
}

/** For rows with no title, and no header that we know. */
export function unnamedTable(graph: GraphBuilder, rows: Row[]): Table {
  const [first, ...data] = rows as [Row, ...Row[]];
  const { header, source, target, weight } = graph.options;
  const isNeeded = [source, target, weight].some((column) => typeof column === 'string');
  if (header ?? isNeeded) return { header: first, rows: data };
  if (header === false) return { header: undefined, rows };

  if (looksLikeHeader(first, data)) {
    graph.warn(
      `Line ${first.line} was read as a header. If it is an edge, set the option 'header' to false.`,
    );
    return { header: first, rows: below(rows, 0) };
  }
  if (matchesCounts(first, data)) {
    const counts = 'the numbers of vertices and edges';
    if (passesForEdge(first, data)) {
      graph.warn(
        `Line ${first.line} was read as an edge. If it gives ${counts}, set the option 'header' to true.`,
      );
      return { header: undefined, rows };
    }
    graph.warn(`Line ${first.line} was read as ${counts}.`);
    const startsAtZero = data.some(({ cells }) => cells[0] === '0' || cells[1] === '0');
    graph.addNumberedNodes(Number(first.cells[0]), startsAtZero ? 0 : 1);
    return { header: undefined, rows: data };
  }
  warnIfLoneEdge(graph, first, data);
  return { header: undefined, rows };
}
