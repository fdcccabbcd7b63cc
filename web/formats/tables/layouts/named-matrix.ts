import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import { isNumeric } from '../../numbers.js';
import { invalidFile } from '../../problems.js';
import { isAttributeName } from '../column-names.js';
import { isEntry, isTick, roughEntry } from '../entries.js';
import type { Proposal } from '../proposal.js';
import {
  addBlock,
  addMatrix,
  columnNamesOf,
  countsUp,
  type Grid,
  proposalOf,
  roughEntries,
  rowNamesOf,
  sampleOf,
  spelling,
} from './grid.js';

/** A survey heads each column of a grid with its question too: `Who helps you? [Ann]`, or `helps_Ann`. */
function personIn(heading: string, people: Set<string>): string | undefined {
  return Array.from(heading.slice(0, 500).matchAll(/[[_.:]| - /g), ({ index }) =>
    heading.slice(index + 1),
  ).find((rest) => /\p{L}{2}/u.test(rest) && people.has(spelling(rest)));
}

/** Where rows and columns are numbered, the people's names stand in a column of their own. */
function addLabels(graph: GraphBuilder, matrix: Grid): void {
  const { table, side = 0 } = matrix;
  if (!countsUp(rowNamesOf(matrix))) return;
  const lines = new Set(matrix.rows.map(({ line }) => line));
  const labels = new Map<string, string>();
  for (const { line, cells } of table.rows())
    if (lines.has(line)) labels.set(cells[side + 1] ?? '', cells[side] ?? '');
  if (labels.size < lines.size || [...labels.keys()].some(isEntry)) return;
  for (const [label, id] of labels) graph.addNode(id, [['label', label]]);
}

/** Half a matrix is often printed without its diagonal, and so without one row and one column. */
export function asTriangle(grid: Grid): Proposal | undefined {
  const [rows, columns] = [rowNamesOf(grid), columnNamesOf(grid)];
  const isShifted = (first: string[], second: string[]): boolean =>
    first.slice(1).every((name, at) => name === second[at]) &&
    new Set([...first, ...second]).size === first.length + 1;
  if (rows.length < 3 || rows.length !== columns.length || rows.includes('')) return undefined;
  const side = isShifted(rows, columns) ? 1 : isShifted(columns, rows) ? -1 : 0;
  const isHalf =
    side !== 0 &&
    roughEntries(grid).every((row, i) => row.every((value, j) => value === 0 || side * (j - i) >= 0));
  return isHalf
    ? proposalOf(grid, 'matrix', 20 + rows.length, (graph) => addBlock(graph, grid, rows, columns))
    : undefined;
}

/** The names along the top are those down the side, in any order. What has no counterpart is a margin. */
export function byNames(all: Grid, grid: Grid, isCertain: boolean): Proposal | undefined {
  const { table } = all;
  const exact = new Set(rowNamesOf(all));
  const keyOf = columnNamesOf(grid).every((name) => exact.has(name))
    ? (name: string): string => name
    : spelling;
  // Ticks and gaps match by chance. Beside other names, or among numbers, `x` is a name.
  const isTicked = sampleOf(grid).some(({ cells }) => grid.columns.some((at) => isTick(cells[at] ?? '')));
  const hasWords = !rowNamesOf(grid).every(isEntry);
  const isName = (name: string): boolean => hasWords || (name !== '' && !(isTicked && isTick(name)));
  const rowKeys = new Set(rowNamesOf(all).filter(isName).map(keyOf));
  const names = (table.header?.cells ?? []).map((name) =>
    rowKeys.has(keyOf(name)) ? name : (personIn(name, rowKeys) ?? name),
  );
  const nameAt = (at: number): string => names[at] ?? '';
  const columns = grid.columns.filter((at) => rowKeys.has(keyOf(nameAt(at))));
  const columnKeys = new Set(columns.map((at) => keyOf(nameAt(at))));
  const matrix = { ...all, columns, rows: all.rows.filter(({ name }) => columnKeys.has(keyOf(name))) };
  if (columnKeys.size < 2 || 2 * columnKeys.size <= Math.max(grid.rows.length, grid.columns.length))
    return undefined;

  // An entry where a row or a column has no counterpart would be lost, but a second header or an age is none.
  const values = new Set([0, ...roughEntries(matrix).flat()]);
  const body = sampleOf(matrix);
  const isLikeEntries = (at: number): boolean =>
    nameAt(at) !== '' &&
    !isAttributeName(nameAt(at)) &&
    body.some(({ cells }) => cells[at]) &&
    body.every(({ cells }) => values.has(roughEntry(cells[at])));
  const isLikeRow = (line: number): boolean => {
    const cells = table.sample.find((row) => row.line === line)?.cells;
    if (!cells) return true;
    const isSum = (at: number): boolean =>
      Math.abs(body.reduce((rest, row) => rest - roughEntry(row.cells[at]), roughEntry(cells[at]))) < 1e-6;
    return (
      columns.some((at) => cells[at] && isEntry(cells[at])) && !(body.length > 3 && columns.every(isSum))
    );
  };
  const strayRow = grid.rows.find(
    ({ line, name }) =>
      !columnKeys.has(keyOf(name)) && name !== '' && !isAttributeName(name) && isLikeRow(line),
  );
  const strayColumn = grid.columns.find((at) => !columnKeys.has(keyOf(nameAt(at))) && isLikeEntries(at));
  const corner = nameAt(all.side ?? 0);
  const isWhole = !strayRow && strayColumn === undefined && matrix.rows.length === columns.length;
  // A few edges between numbered vertices, or an adjacency list, can look like this by chance.
  const isFull = body.some(({ cells }) => cells.length > columns.length);
  if (
    !isCertain &&
    isNumeric(corner) &&
    !(isWhole && isFull && columns.length > 3 && columnKeys.size === all.columns.length)
  )
    return undefined;
  if (!isCertain && corner !== '' && !body.some(({ cells }) => cells.length > 1)) return undefined;
  if (!isWhole && countsUp(rowNamesOf(grid)) && countsUp(columnNamesOf(grid))) return undefined;

  return proposalOf(matrix, 'matrix', isWhole ? 20 + columns.length : 15, (graph) => {
    if (strayRow)
      throw invalidFile(
        `The matrix has a row ${describe(strayRow.name)}, but no such column.`,
        strayRow.line,
      );
    if (strayColumn !== undefined) {
      const column = describe(nameAt(strayColumn));
      throw invalidFile(
        `The matrix has a column ${column}, but no such row. Add one, or set the option 'ignore'.`,
        table.header?.line,
      );
    }
    if (!isWhole) throw invalidFile('The matrix has two rows or columns of one name.', table.header?.line);
    const rowsByKey = new Map(matrix.rows.map(({ name }, row) => [keyOf(name), row]));
    const rowOf = columns.map((at) => rowsByKey.get(keyOf(nameAt(at))) as number);
    addMatrix(
      graph,
      matrix,
      rowOf.map((row) => matrix.rows[row]?.name ?? ''),
      rowOf,
    );
    addLabels(graph, matrix);
  });
}
