// Reasons not to take a reading as a list unasked, however well it scores.
import { describe } from '../../../error.js';
import { isMissing } from '../../numbers.js';
import { isGenericName, isSurnameName, isWeightName, namesEnds } from '../column-names.js';
import { holdsNumbers, type TypedColumn, typeOf } from '../columns.js';
import { isEntry } from '../entries.js';
import { listsAllPairs, shapeOf } from '../shape.js';
import type { Table } from '../table.js';
import { BLANKS } from '../text/delimiter.js';

export type Ends = [TypedColumn, TypedColumn];

/** First names alone would merge the people who share one. */
function splitNames(columns: TypedColumn[], ends: Ends): string | undefined {
  const pairs = ends.flatMap(({ index, cells }) => {
    const next = columns.find((column) => column.index === index + 1 && isSurnameName(column.name));
    return next ? cells.map((cell, row) => [cell, next.cells[row]] as const) : [];
  });
  const surnames = new Map(pairs);
  const shared = pairs.find(([name, surname]) => surnames.get(name) !== surname);
  return (
    shared && `Several people are called ${describe(shared[0])}. Join the first and last names in one column.`
  );
}

/** A survey of all pairs that answers in words, one of which denies the tie. */
function wordedAnswers(columns: TypedColumn[], ends: Ends): string | undefined {
  const denial = columns
    .filter((column) => column.type === 'text' && column.values.size < 10 && !ends.includes(column))
    .flatMap(({ values }) => [...values])
    .find((answer) => /^(?:never|no|not at all|(?:do not|don['’]t) know.*)$/i.test(answer));
  return denial && listsAllPairs(...ends)
    ? `All pairs are listed, some with ${describe(denial)}. Write the answers as numbers, with 0 for no tie.`
    : undefined;
}

/** What holds even of columns that are named as the ends. */
export const contentDoubt = (columns: TypedColumn[], ends: Ends): string | undefined =>
  splitNames(columns, ends) ?? wordedAnswers(columns, ends);

/** Against any reading as a list: a second table below the first, or a matrix whose entries are words. */
export function sheetDoubt({ sheet, header, sample }: Table): string | undefined {
  const second =
    header &&
    !namesEnds(header.cells) &&
    sample.find(({ cells }) => /^(?:source|from)$/i.test(cells[0] ?? '') && namesEnds(cells));
  if (second)
    return `A second table starts on line ${second.line}. Save the two as files or sheets of their own.`;
  const [top, ...rows] = sheet.sample;
  const names = new Set(top?.cells);
  if (rows.length < 4 || !rows.every(({ cells }) => cells[0] && names.has(cells[0]))) return undefined;
  const entries = rows.flatMap(({ cells }) => cells.slice(1)).filter(Boolean);
  const word = entries.find((cell) => !isEntry(cell));
  const isMatrix =
    new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
    !entries.some((cell) => names.has(cell));
  return word && isMatrix
    ? `This looks like a matrix of words such as ${describe(word)}. Write its entries as numbers.`
    : undefined;
}

/** Questions, units or a translation under the header would become vertices. They are words that occur nowhere else. */
export function secondHeaderDoubt({ header, frame, sample }: Table): string | undefined {
  const [first, ...data] = sample.slice(0, 300);
  if (!header || !first || data.length < 2) return undefined;
  const words = first.cells.filter((cell) => !isMissing(cell));
  const unique = new Set(words);
  if (words.length < 2 || words.some((word) => typeOf([word]) !== 'text')) return undefined;
  if (sample.slice(1).some(({ cells }) => cells.some((cell) => unique.has(cell)))) return undefined;
  const lengthOf = (cell: string): number => cell.split(' ').length;
  const headsColumn = (cell: string, at: number): boolean => {
    const values = data.map(({ cells }) => cells[at] ?? '').filter((value) => !isMissing(value));
    if (isMissing(cell) || values.length < 2) return false;
    if (values.every((value) => typeOf([value]) !== 'text')) return true;
    const isSentence =
      cell.endsWith('?') || (!namesEnds(header.cells) && lengthOf(cell) > 3 && !/[,;|]/.test(cell));
    return (
      isSentence && values.every((value) => !value.endsWith('?') && 2 * lengthOf(value) <= lengthOf(cell))
    );
  };
  const areColumnWords = words.every(isGenericName) && !data.some(({ cells }) => cells.some(isGenericName));
  if (!areColumnWords && !namesEnds(first.cells) && !first.cells.slice(0, 50).some(headsColumn))
    return undefined;
  return (
    `Line ${first.line} looks like a second header. Set the option 'header' to true, ` +
    `and if it is one, also 'skip' to ${frame.skip + 1}.`
  );
}

/** Blanks split a name of two words, and a matrix that has lost a row passes for edges between 0 and 1. */
export function doubtOf(table: Table, columns: TypedColumn[], ends: Ends): string | undefined {
  const { header, sample, sheet, width } = table;
  const rest = columns.filter((column) => !ends.includes(column));
  // Surnames pass for categories, but stand between the ends.
  const areApart = ends[1].index > ends[0].index + 1;
  const words = rest.filter(({ type, isCategory }) => type === 'text' && (areApart || !isCategory));
  if (sheet.delimiter === BLANKS && !header && !holdsNumbers(ends[0]) && words[0]) {
    const isRelation = words.length === 1 && !words[0].cells.includes('') && shapeOf(...ends).overlap > 0;
    if (!isRelation) return 'The rows have more than two words. Put quotes around names with blanks.';
  }
  if (isWeightName(ends[1].name)) return 'The table has weights, but no second column of vertices.';
  const isGrid = width > 3 && sample.slice(0, 50).every(({ cells }) => cells.slice(1).every(isEntry));
  const isNearlySquare =
    width > 6 && Math.abs(sample.length - width) <= 2 && ends.every((end) => end.type !== 'text');
  if (isGrid && (isNearlySquare || (ends[1].type === 'flag' && sample.length > 2) || (width > 8 && !header)))
    return `This looks like a matrix, but has ${sample.length}${sheet.isShort ? '' : ' or more'} rows and ${width} columns.`;
  return undefined;
}
