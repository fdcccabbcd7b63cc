import { describe } from '../../error.js';
import type { GraphBuilder } from '../builder.js';
import type { Row } from '../lines.js';
import {
  addAdjacencyMatrix,
  addEntries,
  isSurelyMatrix,
  isSymmetric,
  type Matrix,
  numberedIds,
  TWO_MODE,
} from '../matrix.js';
import { decimalMarkOf, isMissing, isNumeric, parseWeight } from '../numbers.js';
import { ambiguousFile, invalidFile } from '../problems.js';
import { normalized } from './column-names.js';

/** A table's entries, and the names that it gives its rows and columns. */
export interface Grid {
  body: Row[];
  rowNames: string[];
  columnNames: string[];
  isTwoMode?: boolean;
}

const BOOLEAN = /^(?:true|false)$/i;
const isEntry = (cell: string): boolean => isNumeric(cell) || isMissing(cell) || BOOLEAN.test(cell);
const holdsEntries = (rows: readonly Row[]): boolean => rows.every(({ cells }) => cells.every(isEntry));
const withoutNames = (rows: readonly Row[]): Row[] =>
  rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
const firstCells = (rows: readonly Row[]): string[] => rows.map(({ cells }) => cells[0] ?? '');
const countsUp = (names: readonly string[]): boolean =>
  /^[01]$/.test(names[0] ?? '') && names.every((name, index) => Number(name) === Number(names[0]) + index);

function entriesOf(graph: GraphBuilder, body: readonly Row[]): Matrix {
  const mark = graph.options.decimal ?? decimalMarkOf(body, (cells) => cells);
  return body.map(({ line, cells }) =>
    cells.map((cell) =>
      BOOLEAN.test(cell) ? Number(/^t/i.test(cell)) : (parseWeight(cell, line, mark) ?? 0),
    ),
  );
}

/** Names along the top and down the side, with or without a cell in the corner. */
function namedGrid(top: Row, rest: Row[], isCertain: boolean): Grid | undefined {
  const [corner = '', ...afterCorner] = top.cells;
  const count = rest.length;
  if (corner !== '' && top.cells.length < Math.min(count, 4)) return undefined;
  const rowNames = firstCells(rest);
  const names = new Set(rowNames);
  const hasCorner = top.cells.length !== count || corner === '' || !names.has(corner);
  const columnNames = hasCorner ? afterCorner : top.cells;
  const grid = { body: withoutNames(rest), rowNames, columnNames };
  const shared = columnNames.filter((name) => names.has(name)).length;

  // A few edges between numbered vertices can look like this by chance.
  if (!isCertain && isNumeric(corner) && count < 4 && (hasCorner || rest[0]?.cells.length === count))
    return undefined;
  if (shared === count && columnNames.length === count && count > 1) {
    const isMatrix = hasCorner || rest.some(({ cells }) => cells.length > count);
    return isMatrix && (corner === '' || holdsEntries(grid.body)) ? grid : undefined;
  }
  if (isNumeric(corner) || !holdsEntries(grid.body)) return undefined;
  if (columnNames.length === count) {
    // R writes `Ann Lee` as `Ann.Lee` and `1` as `V1` or `X1`; pandas may number the rows.
    const isSame = (name: string, at: number): boolean =>
      normalized(name.replace(/^[VX](?=\d)/, '')) === normalized(rowNames[at] ?? '');
    if (columnNames.every(isSame)) return { ...grid, columnNames: rowNames };
    if (corner === '' && countsUp(rowNames) && count > 3) return { ...grid, rowNames: columnNames };
  }
  if (shared > 2 && 2 * shared > count && !(countsUp(rowNames) && countsUp(columnNames))) {
    const stray = rest.find(({ cells }) => !columnNames.includes(cells[0] ?? ''));
    if (stray)
      throw invalidFile(`The matrix has a row ${describe(stray.cells[0])}, but no such column.`, stray.line);
    throw invalidFile(`The matrix has ${columnNames.length} columns, but ${count} rows.`, top.line);
  }
  const isIncidence =
    columnNames.length > 2 && grid.body.every(({ cells }) => cells.every((cell) => /^[01]?$/.test(cell)));
  const isCrossTable = corner === '' && !rowNames.every(isNumeric);
  return shared === 0 && names.size === count && (isCertain || isIncidence || isCrossTable)
    ? { ...grid, isTwoMode: true }
    : undefined;
}

/** A square of entries, with names along one side at most. */
function squareGrid(graph: GraphBuilder, rows: Row[], isCertain: boolean): Grid | undefined {
  const [top, ...rest] = rows as [Row, ...Row[]];
  const width = top.cells.length;
  if (rows.some(({ cells }) => cells.length !== width)) return undefined;

  let [body, names] = [rows, numberedIds(width)];
  if (rest.length === width && (countsUp(top.cells) || !top.cells.some(isNumeric)))
    [body, names] = [rest, top.cells];
  else if (rows.length === width - 1 && !firstCells(rows).some(isNumeric))
    [body, names] = [withoutNames(rows), firstCells(rows)];
  else if (rows.length !== width) return undefined;
  if (!holdsEntries(body)) return undefined;

  const grid = { body, rowNames: names, columnNames: names };
  if (isCertain || body.length > 4) return grid;
  const entries = entriesOf(graph, body);
  if (isSurelyMatrix(entries)) return grid;
  if (body.length < 3 || !isSymmetric(entries)) return undefined;
  throw ambiguousFile(
    "The rows may be a matrix or edges. Set the option 'format' to 'matrix' or 'edgelist'.",
    top.line,
  );
}

/** Undefined if the rows are no matrix. `isCertain` says that the user has told us that they are. */
export function findGrid(graph: GraphBuilder, rows: Row[], isCertain: boolean): Grid | undefined {
  const [top, ...rest] = rows as [Row, ...Row[]];
  if (!isCertain && top.cells.length === 2 && rows.length > 3) return undefined;
  const square = top.cells[0] === '' ? undefined : squareGrid(graph, rows, isCertain);
  return square ?? (rest.length > 0 ? namedGrid(top, rest, isCertain) : undefined);
}

export function addGrid(graph: GraphBuilder, { body, rowNames, columnNames, isTwoMode }: Grid): void {
  const long = body.find(({ cells }) => cells.length > columnNames.length);
  if (long)
    throw invalidFile(
      `The row has ${long.cells.length} entries for ${columnNames.length} columns.`,
      long.line,
    );
  const positions = new Map(columnNames.map((name, column) => [name, column]));
  const twin = columnNames.find((name, column) => positions.get(name) !== column);
  if (twin !== undefined) throw invalidFile(`The matrix has two columns named ${describe(twin)}.`);

  const entries = entriesOf(graph, body);
  if (isTwoMode) {
    graph.warn(TWO_MODE);
    for (const name of [...rowNames, ...columnNames]) graph.addNode(name);
    addEntries(graph, entries, [rowNames, columnNames], undefined);
    return;
  }
  const rowsByName = new Map(rowNames.map((name, row) => [name, entries[row]]));
  addAdjacencyMatrix(
    graph,
    columnNames.map((name) => rowsByName.get(name) ?? []),
    columnNames,
  );
}
