// Reasons not to take two columns as the ends unasked, however well they score.
import { describe } from '../../../error.js';
import { isSurnameName } from '../column-names.js';
import { holdsNumbers, type TypedColumn } from '../columns.js';
import { isEntry } from '../entries.js';
import { shapeOf } from '../shape.js';
import type { Table } from '../table.js';
import { BLANKS } from '../text/delimiter.js';

export type Ends = [TypedColumn, TypedColumn];

/** First names alone would merge the people who share one. */
export function splitNames(columns: TypedColumn[], ends: Ends): string | undefined {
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
  const isGrid = width > 3 && sample.slice(0, 50).every(({ cells }) => cells.slice(1).every(isEntry));
  if (isGrid && ((ends[1].type === 'flag' && sample.length > 2) || (width > 8 && !header)))
    return `This looks like a matrix, but has ${sample.length}${sheet.isShort ? '' : ' or more'} rows and ${width} columns.`;
  return undefined;
}
