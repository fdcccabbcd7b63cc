// What each column of a table holds, judged from its name and a sample of its cells.
import type { Row } from '../lines.js';
import { isMissing, isNumeric } from '../numbers.js';
import { endsInId, isRelativeName, isTimeName } from './column-names.js';
import { isTick } from './entries.js';
import { namesIn, type Separator, separatorOf } from './lists.js';

export type ColumnType = 'empty' | 'time' | 'year' | 'row number' | 'flag' | 'integer' | 'number' | 'text';

export interface TypedColumn {
  /** From 0. */
  index: number;
  name: string | undefined;
  type: ColumnType;
  /** One for each row of the sample; a missing one is empty, and 7.0 is 7. */
  cells: string[];
  /** What stands between several names in one cell. */
  separator: string | string[] | undefined;
  /** The different values, with such cells split. */
  values: Set<string>;
  /** Every row has a value of its own. */
  isKey: boolean;
  /** It sorts another column's values into fewer classes, as a department does people. */
  isCategory: boolean;
}

const DATE =
  /^(?:\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1\d{1,4}(?:[ T,].*)?|\d\d?:\d\d(?::[\d.]+)?(?: ?[ap]m)?|\d{4}-\d\d)$/i;
const COMPACT_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:(?:0[1-9]|[12]\d|3[01])(?:\d{4}|\d{6})?)?$/;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** Seconds or milliseconds since 1970, of some day from 1979 to 2100. */
const isUnixTime = (value: number): boolean =>
  [value, value / 1000].some((time) => time > 3e8 && time < 4.1e9);

function integerType(cells: string[], isFirst: boolean, isId: boolean): ColumnType {
  const numbers = cells.map(Number);
  const steps = numbers.slice(1).map((value, at) => value - (numbers[at] as number));
  const isRising = steps.every((step) => Number.isSafeInteger(step) && step >= 0);
  // A sorted list of edges can have thousands of rows for the vertices 0 and 1.
  if (numbers.every((value) => value <= 1) && !(isFirst && isRising)) return 'flag';
  if (!isId && (numbers.every(isUnixTime) || cells.every((cell) => COMPACT_DATE.test(cell)))) return 'time';
  if (!isId && numbers.every((value) => value >= 1500 && value <= 2100)) return 'year';
  if (!isFirst || steps.length < 3) return 'integer';
  if (steps.every((step) => step === 1)) return 'row number';
  // A sensor's clock ticks at a fixed interval.
  return !isId && isRising && steps.reduce(greatestDivisor) >= 5 && steps.filter(Boolean).length > 2
    ? 'time'
    : 'integer';
}

export function typeOf(cells: string[], name?: string, isFirst = false): ColumnType {
  if (cells.length === 0) return 'empty';
  if (cells.every((cell) => DATE.test(cell))) return 'time';
  // A column of ticks may end in their count.
  const marks = cells.length > 2 && isNumeric(cells.at(-1) as string) ? cells.slice(0, -1) : cells;
  if (marks.every(isTick) && (name !== undefined || cells.some((cell) => cell.length > 1))) return 'flag';
  // Most, so that one slip among the weights is reported and does not turn them all into text.
  const numeric = cells.filter((cell) => isNumeric(cell) || cell[0] === '{');
  if (2 * numeric.length < cells.length) return 'text';
  if (isTimeName(name)) return 'time';
  if (numeric.every((cell) => /^\d+(?:\.0+)?$/.test(cell)))
    return integerType(numeric, isFirst, endsInId(name));
  return numeric.every((cell) => isUnixTime(Number(cell))) ? 'time' : 'number';
}

export const holdsNumbers = ({ type }: TypedColumn): boolean => type !== 'text' && type !== 'empty';
export const holdsTimes = ({ type }: TypedColumn): boolean => type === 'time' || type === 'year';

export function sharedCount(first: Set<string>, second: Set<string>): number {
  let count = 0;
  for (const value of first) if (second.has(value)) count++;
  return count;
}

/** An id for each row, and the one column, such as `manager`, that refers to other rows by it. */
export function referenceIn(columns: TypedColumn[]): [key: TypedColumn, column: TypedColumn] | undefined {
  const [column, second] = columns.filter(({ name }) => isRelativeName(name));
  if (!column || second || column.type !== 'integer') return undefined;
  const share = (other: TypedColumn): number => sharedCount(column.values, other.values) / column.values.size;
  const key = columns.find(
    (other) => other !== column && other.isKey && endsInId(other.name) && share(other) > 0.8,
  );
  // In `id,user,friend`, the id only numbers the edges.
  const hasRival = columns.some((other) => other !== column && other !== key && share(other) >= 0.4);
  return key && !hasRival ? [key, column] : undefined;
}

function classifies(column: TypedColumn, other: TypedColumn): boolean {
  const { size } = other.values;
  if (size <= column.values.size || size > 0.7 * other.cells.length || other.type === 'time') return false;
  if (column.type === 'text' && sharedCount(column.values, other.values) > 0) return false;
  const classes = new Map<string, string>();
  return other.cells.every((value, row) => {
    const own = column.cells[row] as string;
    return own === (classes.get(value) ?? classes.set(value, own).get(value));
  });
}

/** Only those of `indexes`, since a table can be very wide. */
export function typedColumns(
  rows: readonly Row[],
  names: readonly string[] | undefined,
  indexes: number[],
  chosenSeparator: Separator | undefined,
): TypedColumn[] {
  const all = indexes.map((index) =>
    rows.map(({ cells }) =>
      isMissing(cells[index] ?? '') ? '' : (cells[index] as string).replace(/^(\d+)\.0$/, '$1'),
    ),
  );
  // A lone cell with a mark in it is a row that has the wrong delimiter.
  const wholes = all.map(
    (cells) =>
      new Set(cells.filter((cell, row) => cell && (rows[row]?.cells.length !== 1 || !/[,;|]/.test(cell)))),
  );
  const columns = indexes.map((index, at): TypedColumn => {
    const cells = all[at] as string[];
    const separator = (chosenSeparator ?? separatorOf(wholes[at] as Set<string>, wholes)) || undefined;
    const values = cells.flatMap((cell) => namesIn(cell, separator));
    const name = names?.[index];
    const type = typeOf(values, name, index === 0);
    const isKey = wholes[at]?.size === rows.length;
    return { index, name, type, cells, separator, values: new Set(values), isKey, isCategory: false };
  });
  for (const column of columns) {
    column.isCategory = columns.some((other) => other.index < column.index && classifies(column, other));
  }
  return columns;
}
