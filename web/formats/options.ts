import { boolean, integerIn, objectOf, oneOf, satisfying } from '../options/checks.js';
import { MARKED_READERS } from './readers/index.js';
import { LAYOUTS } from './tables/propose.js';
import type { Column, GraphFormat, ReadOptions } from './types.js';

const isText = (value: unknown): value is string => typeof value === 'string';
const isColumn = (value: unknown): boolean =>
  isText(value) ? value !== '' : Number.isInteger(value) && Number(value) >= 1;
const areColumns = (value: unknown): value is Column[] => Array.isArray(value) && [...value].every(isColumn);

const COLUMN = "a column's name, or its position from 1";

export function checkReadOptions(options: unknown): ReadOptions {
  const columnOrNone = satisfying<Column | false>(
    `${COLUMN}, or false`,
    (value) => value === false || isColumn(value),
  );
  const formats = ['csv', 'tsv', 'edgelist', 'adjlist', 'matrix', 'xlsx', ...Object.keys(MARKED_READERS)];
  return objectOf({
    filename: satisfying<string>('a string', isText),
    format: oneOf(...(formats as GraphFormat[])),
    sheet: satisfying<string | number>('the name of a sheet or a file, or its position from 1', isColumn),
    directed: boolean,
    encoding: satisfying<string>("the name of an encoding, such as 'shift_jis'", isText),
    delimiter: satisfying<string>(
      "a separator such as ';'",
      (value) => isText(value) && /^[^"\n\r]+$/.test(value),
    ),
    skip: integerIn(0, 1000),
    header: boolean,
    decimal: oneOf('.', ','),
    layout: oneOf(...LAYOUTS),
    source: columnOrNone,
    target: satisfying<Column | Column[]>(
      `${COLUMN}, or a list of such`,
      (value) => isColumn(value) || (areColumns(value) && value.length > 0),
    ),
    weight: columnOrNone,
    separator: satisfying<string | string[] | false>(
      "a separator such as '|', a list of such, or false",
      (value) => value === false || [value].flat().every((mark) => isText(mark) && mark !== ''),
    ),
    ignore: satisfying<Column[]>("a list of columns' names or positions", areColumns),
    id: satisfying<Column>(COLUMN, isColumn),
  })(options);
}
