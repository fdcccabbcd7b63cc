// A row for each vertex, with its neighbours: an adjacency list, or a survey's sheet of nominations.
import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import type { ReadOptions } from '../../types.js';
import { isAversionName, isRelativeName, isWeightName, namedEnds, stemOf } from '../column-names.js';
import { holdsNumbers, holdsTimes, sharedCount, type TypedColumn } from '../columns.js';
import { namesIn, type Separator } from '../lists.js';
import type { Proposal } from '../proposal.js';
import { overlapOf, sharingScore } from '../shape.js';
import { fillersOf, isNobody, spellerOf } from '../spellings.js';
import { columnAt, indexOf, type Table } from '../table.js';
import { leadAsList, runsDownwards } from './adjacency-list.js';

/** The columns that draw on the source's names, or are named like one that does. */
function nominations(source: TypedColumn, columns: TypedColumn[]): TypedColumn[] {
  const later = columns.filter(
    ({ index, name }) =>
      (index > source.index && !isWeightName(name)) || (index < source.index && isRelativeName(name)),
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
  const spelled = spellerOf(table, [source, ...(targets ?? [])]);
  const namesOf = (cells: string[]): string[] =>
    (targets?.map((at) => cells[at] ?? '') ?? cells.slice(source + 1)).flatMap((cell) =>
      namesIn(spelled(cell), separator),
    );
  const fillers = table.header && fillersOf(table, source, namesOf);
  for (const code of fillers ?? []) if (code !== '0') graph.warn(`Read ${code} as naming nobody.`);
  for (const { line, cells } of table.rows()) {
    const names = namesOf(cells).filter((name) => !fillers || !(fillers.has(name) || isNobody(name)));
    const vertex = spelled(cells[source] ?? '') || (targets ? undefined : names.shift());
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
    if (!isCertain && runsDownwards(table.sample))
      return [
        {
          ...asList(edgeScore + 2),
          doubt: 'Each column seems to list the neighbours of its first cell. Transpose the table.',
        },
      ];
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
    // Whom people like and whom they avoid are two networks.
    const averse = indexes.filter((at) => isAversionName(table.header?.cells[at]));
    const score = scoreOf(table, source, targets);
    for (const some of [indexes.filter((at) => !averse.includes(at)), averse])
      if (some.length > 0) proposals.push(proposalOf(table, source.index, some, separatorIn(targets), score));
  }
  return proposals.length === 0 && isCertain ? [asList(0)] : proposals;
}
