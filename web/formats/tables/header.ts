// Tells the title, the header and the data of a list of edges, neighbours or vertices apart.
import type { Row } from '../lines.js';
import { isMissing, isNumeric, isWhole } from '../numbers.js';
import type { ReadOptions } from '../types.js';
import {
  isAttributeName,
  isGenericName,
  isRelativeName,
  namedEnds,
  normalized,
  stemOf,
} from './column-names.js';
import { typeOf } from './columns.js';
import { every, type SampledSheet, widthOf } from './sheet.js';
import type { Frame } from './table.js';
import { BLANKS } from './text/delimiter.js';

/** A title and notes take no more rows than this. */
const TITLE_ROWS = 12;

/** Whether one of these names is in a row's first three cells. */
export function recurs(names: readonly string[], rows: readonly Row[]): boolean {
  const wanted = new Set(names);
  wanted.delete('');
  return rows.some(({ cells }) => cells.some((cell, column) => column < 3 && wanted.has(cell)));
}

function below(rows: readonly Row[], index: number): Row[] {
  const header = rows[index]?.cells ?? [];
  return rows.slice(index + 1).filter(({ cells }) => header.some((name, column) => name !== cells[column]));
}

/** `start,end` or `node1,node2` can also be an edge, but then more vertices have such names. */
function namesItsEnds(rows: readonly Row[], index: number): boolean {
  const { cells } = rows[index] as Row;
  const names = namedEnds(cells)?.columns.map((column) => cells[column] as string);
  if (!names) return false;
  const [source = ''] = names;
  if (/^(?:source|from)$/.test(normalized(source)) && index === 0) return true;
  const stem = /[1a]$/i.test(source) ? source.slice(0, -1) : undefined;
  const isSibling = (cell = ''): boolean =>
    !!stem && cell.startsWith(stem) && /^(?:\d+|[a-z])$/i.test(cell.slice(stem.length));
  const data = below(rows, index);
  return !recurs(names, [...rows.slice(0, index), ...data]) && !data.some((row) => isSibling(row.cells[0]));
}

/** `Ann Lee` and `Bo Chen` have one style, `ann_lee` and `B12` others. */
const styleOf = (cell: string): string =>
  `${/^\p{Lu}/u.test(cell)} ${/\d/.test(cell)} ${/[@_]/.test(cell)} ${/\s/.test(cell)}`;

/** Whether every row shares a name with another, so that a first row that shares none stands out. */
function isWellKnit(rows: readonly Row[]): boolean {
  const counts = new Map<string, number>();
  const ends = rows.map(({ cells }) => cells.slice(0, 2));
  for (const name of ends.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return ends.every((names) => names.some((name) => counts.get(name) !== 1));
}

/** As `Lender,Borrower` over names that are not formed so. Sharing no name is not enough: a lone edge does that too. */
function namesRoles(names: readonly string[], values: readonly string[]): boolean {
  const isRole = (name: string): boolean =>
    /^\D{3,}(?:[eo]r|ee|[ae]nt|ist|ion|ing|ed|ty|ny|ry)s?$/i.test(name);
  const different = [...new Set(values)];
  return names.every(isRole) && 10 * different.filter(isRole).length <= different.length;
}

const isColumnWord = (name: string): boolean =>
  name.length > 1 && (isGenericName(name) || isAttributeName(name));

/** Whether the first row is unlike the data: in its types, its vocabulary or its style. */
function looksLikeHeader({ cells }: Row, data: readonly Row[]): boolean {
  if (data.length === 0) return cells.filter(isColumnWord).length > 1;
  // pandas and R leave the name of their column of row numbers empty.
  if (cells[0] === '' && cells.length > 2) return true;
  const names = cells.slice(0, 50);
  const [first = '', second = ''] = names;
  if (isNumeric(first) || isNumeric(second) || recurs([first, second], data)) return false;
  const columns = names.map((_, at) =>
    data
      .slice(0, 300)
      .map((row) => row.cells[at] ?? '')
      .filter((cell) => !isMissing(cell)),
  );
  const topsOtherType = (name: string, at: number): boolean => {
    const values = columns[at] as string[];
    if (isMissing(name) || typeOf([name]) !== 'text') return false;
    return values.length > 0 && values.every((value) => typeOf([value]) !== 'text');
  };
  if (names.some(topsOtherType)) return true;
  // A weight where the others have theirs.
  if (names.length === 3 && isNumeric(names[2] as string)) return false;

  const isAlien = (name: string): boolean => !columns.some((column) => column.includes(name));
  const ends = columns.slice(0, 2);
  const known = names.filter((name) => isColumnWord(name) && isAlien(name));
  // In a network of words, `house` is one more.
  const isOfWords =
    ends.every((values) => values.some(isColumnWord)) ||
    (known.length === 1 &&
      !isRelativeName(known[0]) &&
      [first, second, ...ends.flat()].every((name) => /^\p{Ll}{2,}$/u.test(name)));
  if (!isOfWords && known.length > (data.length > 2 && names.every(isAlien) ? 0 : 1)) return true;
  // As `V1,V2` or `Team A,Team B`, over names that are not.
  const suffix = /\D\d{1,3}$|[ _][a-z]$/i;
  const isSeries = (name: string, at: number): boolean =>
    suffix.test(name) &&
    !columns[at]?.some((value) => suffix.test(value)) &&
    names[at + 1] === name.replace(/1$/, '2').replace(/A$/, 'B').replace(/a$/, 'b');
  if (names.some(isSeries)) return true;
  if (data.length < 4 || !names.every(isAlien)) return false;
  if (namesRoles([first, second], ends.flat()) && isWellKnit(data)) return true;
  const hasOwnStyle = (name: string, at: number): boolean =>
    !columns[at]?.some((value) => styleOf(value) === styleOf(name));
  return (
    names.slice(0, 2).every(hasOwnStyle) ||
    names.some((name) => name.endsWith('?') || (stemOf(name) !== '' && isRelativeName(name)))
  );
}

/** Lone cells at the top, or sentences that blanks have split into too many or too few words. */
export function titleLength({ sample: rows, delimiter }: SampledSheet): number {
  const isProse = delimiter === BLANKS;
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

/** The first full row, if it is a header and what stands above it is no data. Or -1. */
function headerUnderBanner(rows: readonly Row[]): number {
  const width = widthOf(rows.slice(TITLE_ROWS < rows.length ? TITLE_ROWS : -1));
  const index = rows.slice(0, TITLE_ROWS + 1).findIndex(({ cells }) => cells.filter(Boolean).length >= width);
  if (index <= 0) return -1;
  const [banner, data] = [rows.slice(0, index).flatMap(({ cells }) => cells), below(rows, index)];
  const header = rows[index] as Row;
  return !recurs(banner, data) && !header.cells.some(isNumeric) && looksLikeHeader(header, data) ? index : -1;
}

/** Whether a row such as `34 78` has the numbers of the vertices and of the rows below it. */
export function givesCounts(sheet: SampledSheet, index: number): boolean {
  const cells = sheet.sample[index]?.cells ?? [];
  const [vertices, rows] = [Number(cells[0]), Number(cells.at(-1))];
  if (!cells.every(isWhole) || rows < sheet.sample.length - index - 1) return false;
  if (cells.length !== 2 && (cells.length !== 3 || cells[0] !== cells[1])) return false;
  const isVertex = (cell: string): boolean => isWhole(cell) && Number(cell) <= vertices;
  let count = -index - 1;
  return (
    every(sheet.rows(), (row) => ++count <= 0 || row.cells.slice(0, 2).every(isVertex)) && count === rows
  );
}

/** Whether such a row is as wide as the next, and both its ends are within the count of vertices. */
function passesForEdge({ cells }: Row, next: Row | undefined): boolean {
  return cells.length === next?.cells.length && Number(cells[1]) <= Number(cells[0]);
}

export function frameOf(sheet: SampledSheet, options: ReadOptions): Frame {
  const rows = sheet.sample;
  const names = [options.source, options.target, options.weight]
    .flat()
    .filter((name) => typeof name === 'string');
  const wanted = names[0] === undefined ? undefined : normalized(names[0]);
  const isNamed = (index: number): boolean =>
    wanted === undefined
      ? namesItsEnds(rows, index)
      : !!rows[index]?.cells.some((cell) => normalized(cell) === wanted);
  let { skip, header } = options;
  if (sheet.layout) return { skip: skip ?? 0, header: header ?? false };
  if (skip === undefined && header !== false) {
    const named = rows.slice(0, TITLE_ROWS + 1).findIndex((_, index) => isNamed(index));
    const index = named < 0 ? headerUnderBanner(rows) : named;
    if (index >= 0) return { skip: index, header: true };
    skip = titleLength(sheet);
  }
  skip ??= 0;
  const first = rows[skip];
  if (!first) return { skip, header: false };
  header ??= names.length > 0 || isNamed(skip) || looksLikeHeader(first, below(rows, skip));
  const hasCounts =
    !header &&
    options.header === undefined &&
    !passesForEdge(first, rows[skip + 1]) &&
    givesCounts(sheet, skip);
  return { skip: skip + Number(hasCounts), header };
}
