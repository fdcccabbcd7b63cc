// A row for each vertex, with its neighbours: an adjacency list, or a survey's sheet of nominations.
import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import type { Row } from '../../lines.js';
import { isMissing, isNumeric } from '../../numbers.js';
import type { ReadOptions } from '../../types.js';
import { isRelativeName, namedEnds, stemOf } from '../column-names.js';
import { holdsNumbers, holdsTimes, sharedCount, type TypedColumn } from '../columns.js';
import { namesIn, type Separator } from '../lists.js';
import type { Proposal } from '../proposal.js';
import { overlapOf, sharingScore } from '../shape.js';
import { columnAt, indexOf, type Table } from '../table.js';

const hasRepeat = (cells: string[]): boolean => new Set(cells).size < cells.length;

/** With no header: the lead over reading each row as an edge and its weight. Undefined if it is no such list. */
function leadAsList(rows: readonly Row[], isShort: boolean): number | undefined {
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

/** The columns that draw on the source's names, or are named like one that does. */
function nominations(source: TypedColumn, columns: TypedColumn[]): TypedColumn[] {
  const later = columns.filter(
    ({ index, name }) => index > source.index || (index < source.index && isRelativeName(name)),
  );
  const drawsOnNames = (column: TypedColumn): boolean => {
    const shared = sharedCount(column.values, source.values);
    if (!holdsNumbers(source)) return shared > 0;
    return column.type === 'integer' && shared >= 0.7 * column.values.size && column.values.size > 2;
  };
  const isSeries = (column: TypedColumn): boolean =>
    later.some((other) => other !== column && stemOf(other.name) === stemOf(column.name));
  const found = later.filter(
    (column) =>
      drawsOnNames(column) ||
      (isRelativeName(column.name) &&
        column.type !== 'flag' &&
        holdsNumbers(column) === holdsNumbers(source)),
  );
  // As the authors of a paper, who are of another kind than the row's subject.
  const isOfMany = (column: TypedColumn): boolean =>
    column.type === 'text' &&
    stemOf(column.name) !== stemOf(source.name) &&
    later.filter(({ name }) => stemOf(name) === stemOf(column.name)).length > 2;
  const series = later.filter((column) => isOfMany(column) || (found.includes(column) && isSeries(column)));
  // Among numbers, an age or a grade passes for a vertex.
  const kept = holdsNumbers(source) && series.length > 0 ? series : found;
  const stems = new Set(series.map(({ name }) => stemOf(name)));
  return later.filter(
    (column) =>
      kept.includes(column) ||
      (stems.has(stemOf(column.name)) &&
        (column.type === 'empty' || holdsNumbers(column) === holdsNumbers(source))),
  );
}

function scoreOf(table: Table, source: TypedColumn, targets: TypedColumn[]): number {
  const named = new Set(targets.flatMap(({ values }) => [...values]));
  let score = 2.5 + sharingScore(source, { overlap: overlapOf(source.values, named), loops: 0 });
  const stems = new Set(targets.map(({ name }) => stemOf(name)));
  const isSeries =
    stems.size === 1 && !stems.has(stemOf(source.name)) && !namedEnds(table.header?.cells ?? []);
  if (stems.has(stemOf(source.name))) score -= 2;
  else if (targets.every(({ name }) => isRelativeName(name))) score += 4;
  else if (isSeries && (!holdsNumbers(source) || targets.length > 2)) score += 2;
  if (isSeries && targets.length > 2) score += 1.5;
  if (source.isKey && !holdsNumbers(source)) score += 2;
  const selves = source.cells.filter(
    (cell, row) => cell && targets.some(({ cells }) => cells[row] === cell),
  ).length;
  if (holdsNumbers(source) && selves > 0) score -= 2;
  return score - (6 * selves) / source.cells.length;
}

/** With no `targets`, every later cell is one. */
function addNeighbours(
  graph: GraphBuilder,
  table: Table,
  source: number,
  targets: number[] | undefined,
  separator: Separator,
): void {
  // Surveys fill the unused places with NA, or with 0 where people are numbered from 1.
  const isZeroVertex = table.sample.some(({ cells }) => cells[source] === '0');
  const isNobody = (name: string): boolean =>
    !!table.header && (isMissing(name) || (name === '0' && !isZeroVertex));
  for (const { line, cells } of table.rows()) {
    const listed = targets?.map((at) => cells[at] ?? '') ?? cells.slice(source + 1);
    const names = listed.flatMap((cell) => namesIn(cell, separator)).filter((name) => !isNobody(name));
    const vertex = cells[source] || (targets ? undefined : names.shift());
    if (!vertex) {
      graph.warn(`Skipped line ${line}, which does not say whose neighbours it lists.`, 'no vertex');
      continue;
    }
    graph.addNode(vertex);
    for (const name of names) graph.addEdge(vertex, name);
  }
}

function proposalOf(
  table: Table,
  source: number,
  targets: number[] | undefined,
  separator: Separator,
  score: number,
): Proposal {
  const [own, target] = [columnAt(table, source), targets?.map((at) => columnAt(table, at))];
  const where = target
    ? `columns ${target.slice(0, 6).map(describe).join(', ')}${target.length > 6 ? ' and more' : ''}`
    : 'the rest of the row';
  return {
    table,
    options: { layout: 'neighbours', source: own, ...(target && { target }), separator },
    score,
    meaning: `a vertex in column ${describe(own)}, with its neighbours in ${where}`,
    isPlain: table.sheet.layout === 'neighbours',
    addTo: (graph) => addNeighbours(graph, table, source, targets, separator),
  };
}

/** `edgeScore` is that of the best reading as edges. `isCertain` says that the layout is given. */
export function proposeNeighbours(
  table: Table,
  columns: TypedColumn[],
  options: ReadOptions,
  edgeScore: number,
  isCertain: boolean,
): Proposal[] {
  const chosen = options.source ? indexOf(table, options.source, 'source') : undefined;
  const separatorIn = (some: TypedColumn[]): Separator =>
    options.separator ?? some.find(({ separator }) => separator)?.separator ?? false;
  if (options.target !== undefined) {
    const targets = [options.target].flat().map((column) => indexOf(table, column, 'target'));
    const separator = separatorIn(columns.filter(({ index }) => targets.includes(index)));
    return [proposalOf(table, chosen ?? 0, targets, separator, 0)];
  }
  const asList = (score: number): Proposal =>
    proposalOf(table, chosen ?? 0, undefined, options.separator ?? false, score);
  if (!table.header) {
    const lead = isCertain ? 0 : leadAsList(table.sample, table.sheet.isShort);
    return lead === undefined ? [] : [asList(edgeScore + lead)];
  }
  const hasSubject = columns.some(({ isKey, name }) => isKey && name && !isRelativeName(name));
  const sources = columns
    .slice(0, 16)
    .filter((column) =>
      chosen === undefined
        ? !holdsTimes(column) && column.name && !(isRelativeName(column.name) && hasSubject)
        : column.index === chosen,
    );
  const proposals: Proposal[] = [];
  const taken = new Set<TypedColumn>();
  for (const source of sources) {
    const isRepeated = holdsNumbers(source) && 2 * source.values.size < source.cells.length && !isCertain;
    const targets = taken.has(source) || isRepeated ? [] : nominations(source, columns);
    if (targets.length < (isCertain ? 1 : 2)) continue;
    for (const target of targets) taken.add(target);
    // A row longer than the header lists more neighbours, as do the columns too far right to have been typed.
    const beyond = Math.min(table.header.cells.length, columns.length);
    const more =
      targets.at(-1)?.index === beyond - 1
        ? Array.from({ length: table.width - beyond }, (_, at) => beyond + at)
        : [];
    const indexes = [...new Set([...targets.map(({ index }) => index), ...more])];
    proposals.push(
      proposalOf(table, source.index, indexes, separatorIn(targets), scoreOf(table, source, targets)),
    );
  }
  return proposals.length === 0 && isCertain ? [asList(0)] : proposals;
}
