// Once the ends are known: which column, if any, says how strong a tie is, or whether there is one.
import type { ReadOptions } from '../../types.js';
import { isAmountName, isTieName, normalized, WEIGHT_NAMES } from '../column-names.js';
import { holdsNumbers, holdsTimes, type TypedColumn } from '../columns.js';
import { isTick, roughEntry } from '../entries.js';
import { listsAllPairs } from '../shape.js';
import { indexOf, type Table } from '../table.js';

export interface WeightChoice {
  layout: 'edges' | 'pairs';
  column?: TypedColumn | undefined;
  /** Whether it needs no remark. */
  isPlain: boolean;
  /** A column of numbers that the user may have meant. */
  unused?: number | undefined;
}

const hasGaps = ({ cells }: TypedColumn): boolean => cells.some((cell) => roughEntry(cell) === 0);
const hasZeros = ({ cells }: TypedColumn): boolean =>
  cells.some(
    (cell) => (isTick(cell) || /^-?0(?:[.,]0*)?(?:e[+-]?\d+)?$/i.test(cell)) && roughEntry(cell) === 0,
  );

function namedWeight(free: TypedColumn[]): TypedColumn | undefined {
  for (const [rank, pattern] of WEIGHT_NAMES.entries()) {
    const column = free.find(({ name }) => pattern.test(normalized(name ?? '')));
    if (column && column.type !== 'empty' && (rank === 0 || holdsNumbers(column))) return column;
  }
  return undefined;
}

/** Numbers that follow the ends are weights, unless they are times or have another name. */
function unnamedWeight(free: TypedColumn[], ends: TypedColumn[]): TypedColumn | undefined {
  const last = Math.max(...ends.map(({ index }) => index));
  const [next, after] = free.filter(({ index }) => index > last);
  if (!next || !holdsNumbers(next) || holdsTimes(next) || !/^(?:[vx]?\d)?$/i.test(next.name ?? ''))
    return undefined;
  // As the two classes in `t i j Ci Cj`.
  return next.isCategory && after?.isCategory && last > 1 ? undefined : next;
}

/** More than one where the table leaves it open. */
export function weightChoices(
  table: Table,
  columns: TypedColumn[],
  ends: [TypedColumn, TypedColumn],
  options: ReadOptions,
): WeightChoice[] {
  if (options.weight === false) return [{ layout: 'edges', isPlain: true }];
  const free = columns.filter((column) => !ends.includes(column));
  const isComplete = options.layout === 'pairs' || listsAllPairs(...ends);
  const choiceOf = (column: TypedColumn, isStated: boolean): WeightChoice => {
    const isSwitch = column.type === 'flag' && (column.cells.some(isTick) || isTieName(column.name));
    const isPairs =
      isSwitch || (isComplete && (hasZeros(column) || (column.type === 'flag' && hasGaps(column))));
    const layout = options.layout === 'pairs' || (isPairs && !options.layout) ? 'pairs' : 'edges';
    return { layout, column, isPlain: isStated && (layout === 'edges' || layout === options.layout) };
  };
  const chosen = options.weight && indexOf(table, options.weight, 'weight');
  const stated = options.weight
    ? columns.find(({ index }) => index === chosen)
    : (namedWeight(free) ?? unnamedWeight(free, ends));
  if (stated) return [choiceOf(stated, true)];

  const numeric = free.filter(
    (column) => holdsNumbers(column) && !holdsTimes(column) && column.type !== 'row number',
  );
  const varying = numeric.filter((column) => column.values.size > 1 || hasGaps(column));
  // A complete graph without weights says nothing, so one of the columns must hold the network.
  const ofPairs = varying.filter(
    (column) => !(column.isCategory && ends[0].values.size > 4) && !(column.isKey && column.index === 0),
  );
  const switches = ofPairs.filter(
    (column) => hasZeros(column) || (column.type === 'flag' && hasGaps(column)),
  );
  const isEachOnce =
    new Set(ends[0].cells.map((cell, row) => `${cell}\0${ends[1].cells[row]}`)).size === ends[0].cells.length;
  const ofNetwork = isComplete
    ? switches.length > 0 || !isEachOnce
      ? switches
      : ofPairs
    : switches.filter(({ type, name }) => type === 'flag' && isTieName(name));
  // Beside `friends`, columns such as `same_sex` describe the pair.
  const ties = ofNetwork.filter(({ name }) => isTieName(name));
  if (ofNetwork.length > 0 && options.layout !== 'edges')
    return (ties.length > 0 ? ties : ofNetwork).map((column) => choiceOf(column, false));
  const unused = free.find(
    (column) =>
      holdsNumbers(column) &&
      column.index > ends[0].index &&
      !column.cells.some((cell) => isTick(cell) || /[:/]|\d-/.test(cell)),
  );
  const likeliest =
    numeric.findLast(({ name }) => isAmountName(name)) ?? numeric.find(({ index }) => index > 0) ?? unused;
  return [{ layout: 'edges', isPlain: true, unused: likeliest?.index }];
}
