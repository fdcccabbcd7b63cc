// A table seen as a grid of entries, with names along its sides.
import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import { checkLimit } from '../../limits.js';
import type { Row } from '../../lines.js';
import { addAdjacencyMatrix, addEntries, numberedIds } from '../../matrix.js';
import { invalidFile } from '../../problems.js';
import { isSummaryName, isTotalName, normalized } from '../column-names.js';
import { isEntry, markOf, parseEntry, roughEntry } from '../entries.js';
import type { Proposal } from '../proposal.js';
import { columnAt, type Table } from '../table.js';

export interface Grid {
  table: Table;
  /** The column of the rows' names. */
  side: number | undefined;
  /** The columns of entries. */
  columns: number[];
  /** The rows of entries. Without a `side`, their names are empty. */
  rows: { line: number; name: string }[];
}

export const rowNamesOf = ({ rows }: Grid): string[] => rows.map(({ name }) => name);
export const columnNamesOf = ({ table, columns }: Grid): string[] =>
  columns.map((at) => table.header?.cells[at] ?? '');

/** R writes the column `Ann Lee` as `Ann.Lee`, and `1` as `V1` or `X1`. */
export const spelling = (name: string): string => normalized(name.replace(/^[VX](?=\d)/, '')) || name;

/** Those of the grid's rows that are in the sample. */
export function sampleOf({ table, rows }: Grid): Row[] {
  const lines = new Set(rows.map(({ line }) => line));
  return table.sample.filter(({ line }) => lines.has(line));
}

export const roughEntries = (grid: Grid): number[][] =>
  sampleOf(grid).map(({ cells }) => grid.columns.map((at) => roughEntry(cells[at])));

/** Most, so that a slip among the entries is reported. */
export function areEntries(cells: (string | undefined)[]): boolean {
  const filled = cells.filter((cell) => cell !== undefined && cell !== '') as string[];
  return 2 * filled.filter(isEntry).length >= filled.length;
}

/** A column is a total by holding the sums. One named so may be rounded, but may also be a vertex of that name. */
function isTotalColumn(table: Table, column: number, columns: number[]): boolean {
  const name = table.header?.cells[column];
  const isVertex = table.sample.some(({ cells }) => cells[0] === name);
  if (isSummaryName(name) && !isVertex) return true;
  // A pivot table keeps a column for the empty rows of its range.
  if (/^\(.+\)$/.test(name ?? '') && !table.sample.some(({ cells }) => cells[column])) return true;
  const isNamed = isTotalName(name) || name === 'All';
  const isLast = name !== undefined && columns.length > 3 && column === columns.at(-1);
  if (!isNamed && (!isLast || isVertex)) return false;
  const holdsSum = ({ cells }: Row, parts: number[]): boolean => {
    const sum = parts.reduce((total, at) => total + roughEntry(cells[at]), 0);
    return Math.abs(sum - roughEntry(cells[column])) <= 0.02 * Math.abs(sum);
  };
  const others = columns.filter((at) => at !== column);
  // The corner where the sums of rows and of columns meet is often left empty.
  const summed = table.sample.at(-1)?.cells[column] ? table.sample : table.sample.slice(0, -1);
  if (summed.length > 2 && summed.every((row) => holdsSum(row, others))) return true;
  const earlier = columns.filter((at) => at < column);
  const rows = table.sample.filter(({ cells }) => roughEntry(cells[column]) !== 0);
  return (
    isNamed && earlier.length > 1 && 2 * rows.filter((row) => holdsSum(row, earlier)).length >= rows.length
  );
}

/** Only the columns near either side are tried, since each costs a pass over the sample. */
export function withoutTotals(table: Table, columns: number[]): number[] {
  return columns.filter(
    (at, rank) => (rank >= 5 && rank < columns.length - 5) || !isTotalColumn(table, at, columns),
  );
}

/** Whether the last row, whatever its name, holds the sums of those above it. */
export function endsInSums(grid: Grid): boolean {
  const entries = roughEntries(grid);
  const last = entries.length > 3 && grid.table.sheet.isShort ? (entries.pop() as number[]) : [];
  return (
    last.some((value) => value > 1) &&
    last.every((value, at) => value === entries.reduce((sum, row) => sum + (row[at] as number), 0))
  );
}

/** The entries of each row, in the order of `columns`. Rows that are not the grid's are skipped. */
function entriesOf(graph: GraphBuilder, grid: Grid, columns: number[]): Float64Array[] {
  const { table, rows } = grid;
  checkLimit('cells', rows.length * columns.length);
  const lines = new Set(rows.map(({ line }) => line));
  const mark = markOf(graph, table, (cells) => columns.map((at) => cells[at] ?? ''));
  const width = Math.max(table.header?.width ?? 0, table.header?.cells.length ?? table.width);
  const entries: Float64Array[] = [];
  let count = 0;
  for (const { line, cells } of table.rows()) {
    if (!lines.has(line)) {
      graph.warn(`Skipped line ${line}, which is no row of the matrix.`, 'matrix row');
      continue;
    }
    if (cells.length > width)
      throw invalidFile(`The row has ${cells.length} cells for ${width} columns.`, line);
    const values = new Float64Array(columns.length);
    for (const [column, at] of columns.entries()) {
      values[column] = parseEntry(cells[at] ?? '', line, mark);
      if (values[column] !== 0) count++;
    }
    // A symmetric matrix has each edge twice.
    checkLimit('edges', count / 2);
    entries.push(values);
  }
  return entries;
}

function refuseTwins(names: string[], what: string): void {
  const seen = new Set<string>();
  const twin = names.find((name) => seen.size === seen.add(name).size);
  if (twin !== undefined) throw invalidFile(`The matrix has two ${what} named ${describe(twin)}.`);
}

/** `rowOf` gives each column's row, and `ids` its vertex. */
export function addMatrix(graph: GraphBuilder, grid: Grid, ids: string[], rowOf: number[]): void {
  refuseTwins(ids, 'rows or columns');
  const entries = entriesOf(graph, grid, grid.columns);
  addAdjacencyMatrix(
    graph,
    rowOf.map((row) => entries[row] ?? []),
    ids,
  );
}

export function addTwoMode(graph: GraphBuilder, grid: Grid): void {
  const rowIds = grid.side === undefined ? numberedIds(grid.rows.length) : rowNamesOf(grid);
  const columnIds = grid.table.header
    ? columnNamesOf(grid)
    : numberedIds(grid.columns.length, rowIds.length + 1);
  refuseTwins([...rowIds, ...columnIds], 'rows or columns');
  addBlock(graph, grid, rowIds, columnIds);
}

/** An edge for each entry, from its row to its column. */
export function addBlock(graph: GraphBuilder, grid: Grid, rowIds: string[], columnIds: string[]): void {
  for (const id of [...rowIds, ...columnIds]) graph.addNode(id);
  addEntries(graph, entriesOf(graph, grid, grid.columns), [rowIds, columnIds], undefined);
}

export const countsUp = (names: readonly string[]): boolean =>
  /^[01]$/.test(spelling(names[0] ?? '')) &&
  names.every((name, at) => Number(spelling(name)) === Number(spelling(names[0] ?? '')) + at);

export function proposalOf(
  grid: Grid,
  layout: 'matrix' | 'two-mode',
  score: number,
  addTo: (graph: GraphBuilder) => void,
): Proposal {
  const { table, side } = grid;
  const used = new Set([side, ...grid.columns]);
  const ignore = [...Array(table.width).keys()]
    .filter((at) => !used.has(at))
    .map((at) => columnAt(table, at));
  const without = ignore.length > 0 ? `, without column ${ignore.slice(0, 6).map(describe).join(', ')}` : '';
  return {
    table,
    options: { layout, source: side === undefined ? false : columnAt(table, side), ignore },
    score: score - 0.01 * table.frame.skip,
    meaning: `${layout === 'matrix' ? 'an adjacency matrix' : 'a two-mode matrix, whose rows and columns are different vertices'}${without}`,
    isPlain: layout === 'matrix' && ignore.length === 0,
    addTo,
  };
}
