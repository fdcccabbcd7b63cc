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

/** R writes the column `Ann Lee` as `Ann.Lee`, and `1` as `V1` or `X1`. */
function isRespelled(columnName: string, rowName: string): boolean {
  return normalized(columnName.replace(/^[VX](?=\d)/, '')) === normalized(rowName);
}

function isIncidence({ columnNames, body }: Grid): boolean {
  return columnNames.length > 2 && body.every(({ cells }) => cells.every((cell) => /^[01]?$/.test(cell)));
}

function mismatch({ body, rowNames, columnNames }: Grid, topLine: number): Error {
  const [rows, columns] = [new Set(rowNames), new Set(columnNames)];
  const row = rowNames.findIndex((name) => !columns.has(name));
  if (row >= 0)
    return invalidFile(
      `The matrix has a row ${describe(rowNames[row])}, but no such column.`,
      body[row]?.line,
    );
  const column = columnNames.find((name) => !rows.has(name));
  if (column !== undefined)
    return invalidFile(`The matrix has a column ${describe(column)}, but no such row.`, topLine);
  return invalidFile('The matrix has two rows or columns of one name.', topLine);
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
    // An adjacency list may start with a vertex that is joined to all the others.
    const fewestEntries = hasCorner && !isNumeric(corner) ? 1 : count;
    const hasEntries = grid.body.some(({ cells }) => cells.length >= fewestEntries);
    return corner === '' || (hasEntries && holdsEntries(grid.body)) ? grid : undefined;
  }
  if (isNumeric(corner)) return undefined;
  if (columnNames.length === count && holdsEntries(grid.body)) {
    if (columnNames.every((name, at) => isRespelled(name, rowNames[at] ?? '')))
      return { ...grid, columnNames: rowNames };
    // pandas numbers the rows.
    if (corner === '' && countsUp(rowNames) && count > 3) return { ...grid, rowNames: columnNames };
  }
  const isNearlyMatrix = shared > 1 && 2 * shared > count && !(countsUp(rowNames) && countsUp(columnNames));
  if (isNearlyMatrix && (corner === '' || holdsEntries(grid.body))) throw mismatch(grid, top.line);
  if (grid.body.every(({ cells }) => cells.length === 0)) return undefined;
  const isTwoMode = isCertain || isIncidence(grid) || (corner === '' && !rowNames.every(isNumeric));
  return isTwoMode && shared === 0 && names.size === count && holdsEntries(grid.body)
    ? { ...grid, isTwoMode }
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

/** A matrix that has lost a row or a cell must not pass for edges between the vertices 0 and 1. */
export function refuseBrokenMatrix(rows: readonly Row[]): void {
  const [first] = rows;
  const sample = rows.slice(0, 50);
  if (!first || first.cells.length < 4 || !holdsEntries(sample)) return;
  const hasTwoVertices =
    rows.length > 2 && sample.every(({ cells }) => cells.slice(0, 2).every((cell) => /^[01]$/.test(cell)));
  if (!hasTwoVertices && first.cells.length <= 8) return;
  const { line, cells } = rows.find((row) => row.cells.length !== first.cells.length) ?? first;
  throw ambiguousFile(
    `This looks like a matrix, but has ${rows.length} rows and here ${cells.length} columns. ` +
      "Make it square, or set the option 'format' to 'edgelist'.",
    line,
  );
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
