// A sheet with its title and its header set apart from the data.
import { describe } from '../../error.js';
import { invalidOption, suggestion } from '../../options/checks.js';
import type { Row } from '../lines.js';
import type { Column } from '../types.js';
import { normalized } from './column-names.js';
import { type SampledSheet, widthOf } from './sheet.js';

export interface Frame {
  /** The number of rows above the table. */
  skip: number;
  header: boolean;
}

export interface Table {
  sheet: SampledSheet;
  frame: Frame;
  header: Row | undefined;
  /** The first rows of data. */
  sample: Row[];
  width: number;
  rows(): Iterable<Row>;
}

/** R's write.table gives its column of row names no name, not even an empty one. */
function lacksCorner(header: Row, data: readonly Row[], delimiter: string | undefined): boolean {
  const width = header.width ?? header.cells.length;
  if (
    header.cells[0] === '' ||
    data.length === 0 ||
    !data.every((row) => (row.width ?? row.cells.length) === width + 1)
  )
    return false;
  const names = data.map(({ cells }) => cells[0] ?? '');
  const areNumbers = names.every((name, at) => name === String(at + 1));
  // Otherwise it is the weights that were added without a name.
  if (width === 2) return (areNumbers && delimiter !== ',') || names.join() === header.cells.join();
  return new Set(names).size === names.length && (data.length > 1 || (areNumbers && delimiter !== ','));
}

export function tableOf(sheet: SampledSheet, frame: Frame): Table {
  const top = frame.header ? sheet.sample[frame.skip] : undefined;
  const start = frame.skip + Number(frame.header);
  // Files joined end to end repeat their header.
  const repeats = ({ cells }: Row): boolean =>
    top !== undefined &&
    cells[0] === top.cells[0] &&
    top.cells.every((name, at) => name === cells[at]) &&
    !cells.every((cell) => /^[\d.]*$/.test(cell));
  const sample = sheet.sample.slice(start).filter((row) => !repeats(row));
  const header =
    top && lacksCorner(top, sample, sheet.delimiter) ? { line: top.line, cells: ['', ...top.cells] } : top;
  function* rows(): Generator<Row> {
    let count = 0;
    for (const row of sheet.rows()) if (count++ >= start && !repeats(row)) yield row;
  }
  return { sheet, frame, header, sample, width: Math.max(widthOf(sample), header?.cells.length ?? 0), rows };
}

/** The position from 0 of the column that an option names, or -1. */
export function findColumn({ header, width }: Table, column: Column): number {
  if (typeof column === 'number') return column <= width ? column - 1 : -1;
  const names = header?.cells ?? [];
  return names.includes(column) ? names.indexOf(column) : names.map(normalized).indexOf(normalized(column));
}

export function indexOf(table: Table, column: Column, option: string): number {
  const index = findColumn(table, column);
  if (index >= 0) return index;
  const names = table.header?.cells.slice(0, 100).map((name) => name.slice(0, 60)) ?? [];
  const hint = suggestion(String(column), names);
  throw invalidOption(`Option '${option}' is ${describe(column)}, but the table has no such column.${hint}`);
}

/** How an option names this column: by its name where that is its own, and otherwise by position. */
export function columnAt({ header }: Table, index: number): Column {
  const name = header?.cells[index];
  // The search for a twin would take quadratic time in a very wide table.
  return name && index < 200 && header.cells.indexOf(name) === index ? name : index + 1;
}
