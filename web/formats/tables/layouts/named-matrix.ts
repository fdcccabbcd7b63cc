import { describe } from '../../../error.js';
import { isNumeric } from '../../numbers.js';
import { invalidFile } from '../../problems.js';
import { isAttributeName } from '../column-names.js';
import { roughEntry } from '../entries.js';
import type { Proposal } from '../proposal.js';
import {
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

/** The names along the top are those down the side, in any order. What has no counterpart is a margin. */
export function byNames(all: Grid, grid: Grid, isCertain: boolean): Proposal | undefined {
  const { table } = all;
  const exact = new Set(rowNamesOf(all));
  const keyOf = columnNamesOf(grid).every((name) => exact.has(name))
    ? (name: string): string => name
    : spelling;
  const rowKeys = new Set(rowNamesOf(all).map(keyOf));
  const nameAt = (at: number): string => table.header?.cells[at] ?? '';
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
  const hasEntries = (line: number): boolean =>
    table.sample.find((row) => row.line === line)?.cells.length !== 1;
  const strayRow = grid.rows.find(
    ({ line, name }) =>
      !columnKeys.has(keyOf(name)) && name !== '' && !isAttributeName(name) && hasEntries(line),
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
  });
}
