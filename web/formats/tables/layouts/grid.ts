// A table seen as a grid of entries, with names along its sides.
import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import { checkLimit } from '../../limits.js';
import type { Row } from '../../lines.js';
import { addAdjacencyMatrix, addEntries, numberedIds } from '../../matrix.js';
import { invalidFile } from '../../problems.js';
import { isTotalName, normalized } from '../column-names.js';
import { isEntry, markOf, parseEntry, roughEntry } from '../entries.js';
import type { Table } from '../table.js';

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

/** A column named `Total` is one if it holds the sums; otherwise it may be a vertex of that name. */
export function isTotalColumn(table: Table, column: number, columns: number[]): boolean {
  const name = table.header?.cells[column];
  if ((!isTotalName(name) && name !== 'All') || column <= (columns[1] ?? column)) return false;
  const rows = table.sample.filter(({ cells }) => roughEntry(cells[column]) !== 0);
  const sums = rows.filter(({ cells }) => {
    const sum = columns.reduce((total, at) => (at < column ? total + roughEntry(cells[at]) : total), 0);
    return Math.abs(sum - roughEntry(cells[column])) <= 0.02 * Math.abs(sum);
  });
  return 2 * sums.length >= rows.length;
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
  for (const id of [...rowIds, ...columnIds]) graph.addNode(id);
  addEntries(graph, entriesOf(graph, grid, grid.columns), [rowIds, columnIds], undefined);
}
