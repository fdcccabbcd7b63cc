// Cells that hold several names.
import { isNumeric, isWhole } from '../numbers.js';

export type Separator = string | string[] | false;

/** The earlier are the less likely to occur inside a name. */
const SEPARATORS = ['|', ';', '\n', ',', '/', ' & ', ' and ', ' '];

/** A list as Python, R or JSON prints it loses its brackets and quotes. */
export function namesIn(cell: string, separator: Separator | undefined): string[] {
  if (!separator) return cell ? [cell] : [];
  const printed = /^(?:\[(.*)\]|c\((.*)\))$/s.exec(cell);
  const names = [separator]
    .flat()
    .reduce(
      (pieces, mark) => pieces.flatMap((piece) => piece.split(mark)),
      [printed?.[1] ?? printed?.[2] ?? cell],
    )
    .map((name) => name.trim());
  return (printed ? names.map((name) => name.replace(/^(['"])(.*)\1$/, '$2')) : names).filter(Boolean);
}

/** A column holds lists if the pieces of its cells are names in the table, and the cells as they stand are not. */
function mainSeparator(own: Set<string>, columns: Set<string>[]): string | undefined {
  const others = columns.filter((column) => column !== own);
  const cells = [...own].slice(0, 300);
  return SEPARATORS.find((separator) => {
    const lists = cells.filter((cell) => cell.includes(separator));
    if (lists.length === 0 || lists.some((cell) => others.some((column) => column.has(cell)))) return false;
    const split = lists.map((cell) => namesIn(cell, separator));
    const pieces = split.flat();
    const shareIn = (sets: Set<string>[]): number =>
      pieces.filter((piece) => sets.some((set) => set.has(piece))).length / pieces.length;
    const hasThree = split.some((names) => names.length > 2);
    // 1,5 is a number, and 3/4/2024 a date.
    if (lists.every(isNumeric) && !(others[0]?.size && shareIn(others.slice(0, 1)) === 1)) return false;
    if (pieces.every(isWhole) && separator === '/') return false;
    if (SEPARATORS.indexOf(separator) > 3)
      return own !== columns[0] && lists.length > 1 && shareIn(others) >= 0.8;
    if (shareIn(others) >= 0.4) return true;
    // The names are of another kind than any other column's, such as clubs.
    const recur = new Set(pieces).size < pieces.length;
    if (separator === ',')
      return (
        !lists.some(isNumeric) &&
        (shareIn([own]) >= 0.4 || (recur && hasThree && lists.length < cells.length))
      );
    return separator !== '\n' && (recur || shareIn([own]) > 0);
  });
}

/** Lists that people type mix their marks, as in `Ann, Bo and Cy`. */
export function separatorOf(own: Set<string>, columns: Set<string>[]): string | string[] | undefined {
  const main = mainSeparator(own, columns);
  if (!main) return undefined;
  const isKnown = (name: string): boolean => columns.some((column) => column !== own && column.has(name));
  const unknown = [...own]
    .slice(0, 300)
    .flatMap((cell) => namesIn(cell, main))
    .filter((name) => !isKnown(name));
  const marks = SEPARATORS.filter((mark) => mark !== ' ');
  const lists = unknown.filter((name) => {
    const pieces = namesIn(name, marks);
    return pieces.length > 1 && pieces.every(isKnown);
  });
  const more = marks.filter((mark) => lists.some((list) => list.includes(mark)));
  return more.length > 0 ? [main, ...more] : main;
}
