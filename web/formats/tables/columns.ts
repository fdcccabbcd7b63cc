// Chooses the columns of an edge table.
import { describe } from '../../error.js';
import { invalidOption, suggestion } from '../../options/checks.js';
import type { GraphBuilder } from '../builder.js';
import type { Row } from '../lines.js';
import { isMissing, isNumeric, isWhole } from '../numbers.js';
import { ambiguousFile, invalidFile } from '../problems.js';
import { namedEnds, normalized, WEIGHT_NAMES } from './column-names.js';
import type { Table } from './header.js';

export interface Columns {
  source: number;
  target: number;
  weight: number | undefined;
  /** Gephi's `Type`, which says whether each edge is directed. */
  direction: number | undefined;
}

const CHOOSE_ENDS = "set the options 'source' and 'target' to the columns of the two ends";

const valuesIn = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));

/** Most, so that one slip among the weights is reported and does not turn them all into text. */
function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const values = valuesIn(rows.slice(0, 1000), column);
  return (
    values.length > 0 &&
    2 * values.filter((value) => isNumeric(value) || value[0] === '{').length >= values.length
  );
}

function shareNames(rows: readonly Row[], first: number, second: number): boolean {
  const names = new Set(valuesIn(rows, first));
  return valuesIn(rows, second).some((name) => names.has(name));
}

function chosenColumn(
  graph: GraphBuilder,
  { header, rows }: Table,
  option: 'source' | 'target' | 'weight',
): number | undefined {
  const choice = graph.options[option];
  if (!choice) return undefined;
  const names = header?.cells ?? [];
  const column = typeof choice === 'number' ? choice - 1 : names.map(normalized).indexOf(normalized(choice));
  if (column >= 0 && (column < names.length || rows.some(({ cells }) => column < cells.length)))
    return column;
  const hint = suggestion(
    String(choice),
    names.slice(0, 100).map((name) => name.slice(0, 60)),
  );
  throw invalidOption(`Option '${option}' is ${describe(choice)}, but the table has no such column.${hint}`);
}

/** With no names to go by, the ends are the first two columns, unless the third holds vertices too. */
function unnamedEnds({ header, rows }: Table, isProse: boolean): [number, number] {
  const line = (header ?? rows[0])?.line;
  if (/^id,(?:label|name|community)$/.test(header?.cells.slice(0, 2).map(normalized).join() ?? '')) {
    throw ambiguousFile(
      `This looks like a table of vertices, not of edges. Give the edges, or ${CHOOSE_ENDS}.`,
      line,
    );
  }
  const isRowName = /^(?:|id|index|row|no|edge|edgeid|unnamed0)$/.test(
    normalized(header?.cells[0] ?? 'none'),
  );
  if (isRowName && header && header.cells.length > 2 && new Set(valuesIn(rows, 0)).size === rows.length)
    return [1, 2];

  const thirds = valuesIn(rows, 2);
  if (thirds.length === 0 || holdsNumbers(rows, 2)) return [0, 1];
  const hasMoreWords =
    thirds.length < rows.length || (valuesIn(rows, 3).length > 0 && !holdsNumbers(rows, 3));
  if (isProse && !header && (hasMoreWords || ![1, 2].some((column) => shareNames(rows, 0, column)))) {
    const { line } = rows.find(({ cells }) => cells.length > 2) as Row;
    throw ambiguousFile(
      `The row has more than two words. Put quotes around names with blanks, or ${CHOOSE_ENDS}.`,
      line,
    );
  }
  const [firstWithThird, secondWithThird] = [shareNames(rows, 0, 2), shareNames(rows, 1, 2)];
  // As in `Ann knows Bo`.
  if (firstWithThird && !secondWithThird && !shareNames(rows, 0, 1)) return [0, 2];
  if (firstWithThird || secondWithThird) {
    throw ambiguousFile(
      `The third column also holds vertices. Set the option 'format' to 'adjlist', or ${CHOOSE_ENDS}.`,
      line,
    );
  }
  return [0, 1];
}

function namedWeight({ header, rows }: Table, isFree: (column: number) => boolean): number | undefined {
  const names = header?.cells.map(normalized) ?? [];
  for (const [rank, pattern] of WEIGHT_NAMES.entries()) {
    const column = names.findIndex((name, at) => pattern.test(name) && isFree(at));
    if (column >= 0 && (rank === 0 || holdsNumbers(rows, column))) return column;
  }
  return undefined;
}

/** Numbers after the two ends are weights, unless they are times or have another name. */
function guessWeight(graph: GraphBuilder, table: Table, ends: number[]): number | undefined {
  const { header, rows } = table;
  const isFree = (column: number): boolean => !ends.includes(column);
  const named = namedWeight(table, isFree);
  if (named !== undefined) return named;

  const next = Math.max(...ends) + 1;
  const candidates = [next, ...[...(header?.cells.keys() ?? [])].slice(next + 1, 50)];
  const column = candidates.find((candidate) => holdsNumbers(rows, candidate));
  if (column === undefined) return undefined;
  const isTime = valuesIn(rows.slice(0, 1000), column).every(
    (value) => isWhole(value) && Number(value) > 3e8,
  );
  const name = header?.cells[column];
  if (!isTime && (name === undefined || /^(?:[vx]\d|\d)$/i.test(name))) return column;
  const option = name ? describe(name) : column + 1;
  graph.warn(`Column ${option} was not read as weights. To use it, set the option 'weight' to ${option}.`);
  return undefined;
}

/** `isProse` says that blanks separate the cells, so a name of two words would pass for two cells. */
export function chooseColumns(graph: GraphBuilder, table: Table, isProse: boolean): Columns {
  const { header, rows } = table;
  let [source, target] = [chosenColumn(graph, table, 'source'), chosenColumn(graph, table, 'target')];
  if (source === undefined || target === undefined) {
    const ends = (header && namedEnds(header.cells)) ?? unnamedEnds(table, isProse);
    source ??= ends[0];
    target ??= ends[1];
    if (Math.max(source, target) > 1 && !header)
      graph.warn(`The ends were read from columns ${source + 1} and ${target + 1}.`);
  }
  if (source === target) throw invalidOption("Options 'source' and 'target' name the same column.");
  if (rows.length > 0 && !rows.some(({ cells }) => cells[source] && cells[target])) {
    const remedy = "If the cells have an unusual separator, set the option 'delimiter'.";
    throw invalidFile(`No row names two vertices. ${remedy}`, rows[0]?.line);
  }
  const isUnweighted = graph.options.weight === false;
  const direction =
    header?.cells.findIndex((name) => /^(?:(?:edge)?type|directed|direction)$/.test(normalized(name))) ?? -1;
  return {
    source,
    target,
    weight: isUnweighted
      ? undefined
      : (chosenColumn(graph, table, 'weight') ?? guessWeight(graph, table, [source, target])),
    direction: direction < 0 ? undefined : direction,
  };
}
