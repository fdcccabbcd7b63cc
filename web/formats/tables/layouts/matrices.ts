import { describe } from '../../../error.js';
import { isSurelyMatrix, isSymmetric, numberedIds } from '../../matrix.js';
import { isMissing, isNumeric } from '../../numbers.js';
import type { ReadOptions } from '../../types.js';
import { isAttributeName, isSummaryName, isTotalName, namesEnds } from '../column-names.js';
import { isEntry, isTick, roughEntry } from '../entries.js';
import type { Proposal } from '../proposal.js';
import { findColumn, indexOf, type Table } from '../table.js';
import {
  addMatrix,
  addTwoMode,
  areEntries,
  columnNamesOf,
  countsUp,
  endsInSums,
  type Grid,
  proposalOf,
  roughEntries,
  rowNamesOf,
  sampleOf,
  withoutTotals,
} from './grid.js';
import { asTriangle, byNames } from './named-matrix.js';

/** A square whose rows are in the order of its columns, with names along one side at most. */
function byPosition(grid: Grid, isCertain: boolean): Proposal | undefined {
  const { table, side, columns } = grid;
  const [rowNames, columnNames] = [rowNamesOf(grid), columnNamesOf(grid)];
  const size = columns.length;
  if (size !== grid.rows.length || size < 2) return undefined;
  const hasSide = side !== undefined && !(table.header && countsUp(rowNames));
  const ids = hasSide ? rowNames : table.header ? columnNames : numberedIds(size);
  const proposal = (score: number): Proposal =>
    proposalOf(grid, 'matrix', score, (graph) => addMatrix(graph, grid, ids, [...ids.keys()]));
  const entries = roughEntries(grid);
  const square = entries.map((row) => row.slice(0, entries.length));
  const isHollow = square.every((row, at) => row[at] === 0);
  const isMirrored = isSymmetric(square);
  if (side === undefined && table.header && !countsUp(columnNames) && columnNames.some(isNumeric))
    return isCertain ? proposal(0) : undefined;
  if (hasSide && table.header) {
    // Names on both sides that differ may be abbreviations, or those of two kinds of vertex.
    // Three rows of ticks are often symmetric by chance.
    const isTelling = isMirrored && (size > 3 || square.flat().some((value) => value !== 0 && value !== 1));
    if (size > 2 && isHollow) return proposal(isTelling || size > 5 || countsUp(columnNames) ? 9 : 7);
    return size > 3 && isMirrored ? proposal(9) : isCertain ? proposal(0) : undefined;
  }
  const isEven = sampleOf(grid).every((row) => (row.width ?? row.cells.length) === table.width);
  const isTriangle = sampleOf(grid).every(
    ({ cells }, at) => cells.length === at + 1 + Number(hasSide) && roughEntry(cells.at(-1)) === 0,
  );
  const isTidy =
    (isEven || isTriangle) && (isHollow || isMirrored || size + Number(side !== undefined) === table.width);
  if (!isTidy || (hasSide && rowNames.some(isNumeric)) || namesEnds(columnNames))
    return isCertain ? proposal(1) : undefined;
  const isOrderly = isHollow || isMirrored || !columnNames.some(isAttributeName);
  if (isOrderly && isSurelyMatrix(size > 4 ? entries.slice(0, 5) : entries)) return proposal(12);
  if (isCertain) return proposal(5);
  return size > 2 && isMirrored
    ? { ...proposal(12), doubt: 'The rows may be a matrix or edges.' }
    : undefined;
}

/** Among ticks or 0 and 1, a column or a last row of other numbers is an age or a count rather than a vertex. */
function marginDoubt(grid: Grid): string | undefined {
  const rows = roughEntries(grid);
  const isMark = (value: number): boolean => value === 0 || value === 1;
  const isOdd = (values: number[]): boolean => 2 * values.filter(isMark).length < values.length;
  const last = rows.at(-1) ?? [];
  const body = isOdd(last) ? rows.slice(0, -1) : rows;
  const columns = grid.columns.map((_, at) => body.map((row) => row[at] as number));
  const marked = columns.filter((values) => values.every(isMark)).length;
  const odd = columnNamesOf(grid).filter((_, at) => isOdd(columns[at] as number[]));
  if (body.length < 3 || marked <= odd.length || marked + odd.length < columns.length) return undefined;
  if (odd.length > 0)
    return `Column ${describe(odd[0])} holds other numbers than the rest. If it is no vertex, add it to the option 'ignore'.`;
  return body === rows
    ? undefined
    : `Line ${sampleOf(grid).at(-1)?.line} holds other numbers than the rest. If it is no vertex, delete it.`;
}

function asTwoMode(grid: Grid, isCertain: boolean): Proposal | undefined {
  const { table, side } = grid;
  const [rowNames, columnNames] = [rowNamesOf(grid), columnNamesOf(grid)];
  const proposal = (score: number): Proposal =>
    proposalOf(grid, 'two-mode', score, (graph) => addTwoMode(graph, grid));
  const names = new Set([...rowNames, ...columnNames]);
  const corner = side === undefined ? undefined : table.header?.cells[side];
  const isNamed =
    corner !== undefined && !isNumeric(corner) && names.size === rowNames.length + columnNames.length;
  if (!isNamed || columnNames.length < 2 || namesEnds(table.header?.cells ?? []))
    return isCertain
      ? proposal(side === undefined || !isNumeric(rowNames[0] ?? '') ? Number(side !== undefined) - 2 : -4)
      : undefined;

  const entries = roughEntries(grid).flat();
  const isBinary = entries.every((value) => value === 0 || value === 1);
  const isTicked = sampleOf(grid).some(({ cells }) => grid.columns.some((at) => isTick(cells[at] ?? '')));
  const isSparse = entries.filter((value) => value === 0).length >= 0.2 * entries.length;
  let score = 0;
  if (isBinary && (isTicked || columnNames.length > 2)) score = 7;
  else if (corner === '' && !rowNames.every(isNumeric)) score = 7;
  else if (isSparse && (isBinary || columnNames.length > 2)) score = 4;
  if (columnNames.some((name) => name.length > 1 && isAttributeName(name))) score -= 4;
  if (columnNames.some(isMissing) || 2 * columnNames.length < table.width) score -= 4;
  if (isCertain) return proposal(score);
  return score > 0 ? { ...proposal(score), doubt: marginDoubt(grid) } : undefined;
}

/** The columns that could hold the rows' names: the first, one that has words near it, the last, or none. */
function sidesOf(table: Table, { source }: ReadOptions): (number | undefined)[] {
  if (source === false) return [undefined];
  if (source !== undefined) return [findColumn(table, source)].filter((at) => at >= 0);
  const hasWords = (at: number): boolean => !areEntries(table.sample.map(({ cells }) => cells[at]));
  const top = new Set(table.header?.cells);
  const hasNames = (at: number): boolean =>
    new Set(table.sample.map(({ cells }) => cells[at] ?? '').filter((cell) => top.has(cell))).size ===
    table.sample.length;
  // A form's grid of ticks follows the time, an address and other answers.
  const later = [...Array(Math.min(table.width, 24)).keys()].slice(2).filter((at) => {
    const name = table.sample[0]?.cells[at] ?? '';
    return !isEntry(name) && table.header?.cells.some((heading) => heading.includes(name));
  });
  const sides = [...new Set([0, 1, ...later, table.width - 1])].filter(
    (at) => at === 0 || hasWords(at) || hasNames(at),
  );
  return [...sides, undefined];
}

/** `layouts` are those allowed; `isCertain` says that the user has ruled out all others. */
export function proposeMatrices(
  table: Table,
  options: ReadOptions,
  layouts: string[],
  isCertain: boolean,
): Proposal[] {
  const { sample, sheet, width } = table;
  const ignored = options.ignore?.map((column) => indexOf(table, column, 'ignore'));
  if (sample.length === 0 || (!isCertain && width < 3 && sample.length > 3)) return [];
  const numeric = [...Array(width).keys()].filter((at) =>
    areEntries(sample.slice(0, 50).map(({ cells }) => cells[at])),
  );
  return sidesOf(table, options).flatMap((side) => {
    const others = [...Array(width).keys()].filter((at) => at !== side && !ignored?.includes(at));
    const ofEntries = ignored ? others : numeric.filter((at) => at !== side);
    const columns = ignored ? others : withoutTotals(table, ofEntries);
    const nameIn = (cells: string[]): string => (side === undefined ? '' : (cells[side] ?? ''));
    // A long table is passed over only if it could be square, or has a name of its own for each row.
    const isKeyed =
      side !== undefined && new Set(sample.map(({ cells }) => nameIn(cells))).size >= sample.length - 3;
    const couldBe = sample.length <= width + 3 || (isKeyed && table.header && !namesEnds(table.header.cells));
    if (
      columns.length < 2 ||
      (!couldBe && !isCertain) ||
      (side === undefined && !ignored && numeric.length < width)
    )
      return [];

    const all: Grid = { table, side, columns: others, rows: [] };
    const grid: Grid = { table, side, columns, rows: [] };
    const isVertex = new Set(columnNamesOf(grid));
    for (const { line, cells } of sheet.isShort ? sample : table.rows()) {
      const name = nameIn(cells);
      all.rows.push({ line, name });
      const isMargin = (isTotalName(name) || isSummaryName(name) || name === 'All') && !isVertex.has(name);
      const isHeading = grid.rows.length === 0 && side !== undefined && name === '' && !isVertex.has('');
      if (!isMargin && !isHeading && (grid.rows.length > 0 || areEntries(columns.map((at) => cells[at]))))
        grid.rows.push({ line, name });
    }
    if (!table.header && !isCertain && grid.rows[0]?.line !== all.rows[0]?.line) return [];
    if (side !== undefined && !isVertex.has(grid.rows.at(-1)?.name ?? '') && table.header && endsInSums(grid))
      grid.rows.pop();
    const named =
      table.header && side !== undefined && layouts.includes('matrix')
        ? (asTriangle(grid) ?? byNames(all, grid, isCertain))
        : undefined;
    if (named) return [named];
    if (!isCertain && !sampleOf(grid).some(({ cells }) => columns.some((at) => cells[at]))) return [];
    const found = [
      layouts.includes('matrix') && byPosition(grid, isCertain),
      layouts.includes('two-mode') && asTwoMode(grid, isCertain),
    ];
    return found.filter((proposal) => !!proposal);
  });
}
