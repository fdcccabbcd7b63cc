// Tells a list of neighbours with no header from edges with weights.
import type { Row } from '../../lines.js';
import { isMissing, isNumeric } from '../../numbers.js';

const hasRepeat = (cells: string[]): boolean => new Set(cells).size < cells.length;

/** With no header: the lead over reading each row as an edge and its weight. Undefined if it is no such list. */
export function leadAsList(rows: readonly Row[], isShort: boolean): number | undefined {
  const long = rows.filter(({ cells }) => cells.length > 2);
  const thirds = long.map(({ cells }) => cells[2] as string).filter((cell) => !isMissing(cell));
  const isNumbered = long.every(({ cells }) => isNumeric(cells[0] ?? '') && isNumeric(cells[1] ?? ''));
  const couldBeVertex = (cell: string): boolean =>
    isNumbered ? /^\d+$/.test(cell) : !isNumeric(cell) && cell[0] !== '{';
  if (thirds.length === 0 || !thirds.every(couldBeVertex)) return undefined;

  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const widths = new Set(rows.map(({ cells }) => cells.length));
  const isEachOnce = heads.size === rows.length;
  const isThirdVertex = !isNumbered && thirds.some((cell) => heads.has(cell));
  const repeats = rows.some(({ cells }) => hasRepeat(cells));
  const isWide = long.some(({ cells }) => cells.length > 3);
  if (isEachOnce && rows.every(({ cells }) => cells.every((cell) => heads.has(cell)))) {
    if (isNumbered ? widths.has(1) || (!repeats && isWide) : widths.size > 1 || !repeats) return 2;
    if (!repeats && rows.length > 4) return 0;
  }
  // As in `Ann knows Bo`.
  const vertices = new Set([...heads, ...thirds]);
  if (isThirdVertex && !rows.some(({ cells }) => vertices.has(cells[1]))) return undefined;
  if (widths.size === 1)
    return isThirdVertex || (isEachOnce && isWide && !repeats && !isShort) ? 0 : undefined;
  if (!isEachOnce) return isThirdVertex || (isNumbered && widths.size > 2) ? 0 : undefined;
  const isLinked = rows.some(({ cells }) => cells.slice(1).some((cell) => heads.has(cell)));
  return isLinked && (widths.size > 2 || isThirdVertex) ? 2 : 0;
}

/** Whether the top row names everyone, each above a column of others, as a class writes down its choices. */
export function runsDownwards([top, ...rows]: readonly Row[]): boolean {
  const names = new Set(top?.cells);
  const isChoice = (cell: string, at: number): boolean =>
    cell === '' || (names.has(cell) && cell !== top?.cells[at]);
  return (
    rows.length > 1 &&
    names.size > rows.length + 2 &&
    rows[0]?.cells.length === names.size &&
    rows.every(({ cells }) => cells.every(isChoice))
  );
}
