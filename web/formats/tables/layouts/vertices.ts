// A row for each vertex, with what is known of it.
import { describe } from '../../../error.js';
import type { Field, GraphBuilder } from '../../builder.js';
import { isMissing, isWhole, plainNumber } from '../../numbers.js';
import { ambiguousFile } from '../../problems.js';
import type { AttributeValue } from '../../types.js';
import { isAttributeName, isIdName, isRelativeName, isTotalName } from '../column-names.js';
import { holdsNumbers, holdsTimes, sharedCount, type TypedColumn } from '../columns.js';
import { frameOf } from '../header.js';
import type { Proposal } from '../proposal.js';
import type { SampledSheet } from '../sheet.js';
import { columnAt, indexOf, type Table, tableOf } from '../table.js';

/** The rival of every reading as edges: a column has a name for each row, and the others describe it. */
export function proposeVertices(table: Table, columns: TypedColumn[]): Proposal[] {
  const scoreOf = (key: TypedColumn): number => {
    const others = columns.filter((column) => column !== key);
    if (key.name === undefined) {
      const [next] = others;
      if (key.index > 0 || !next) return -Infinity;
      const isNumbered = key.type === 'row number';
      const isApart = sharedCount(next.values, key.values) === 0;
      // As edges, these would be nothing but stars, or pairs of a number and a name.
      const isSorted =
        next.values.size > 1 &&
        next.values.size <= key.values.size / (isApart ? 1.5 : 4) &&
        key.values.size > 5;
      return (isSorted && (isApart || isNumbered)) || (isNumbered && !holdsNumbers(next)) ? 2.8 : -Infinity;
    }
    // A column `id` may just as well number the edges.
    const isApart =
      key.type !== 'row number' &&
      !/^id$/i.test(key.name) &&
      !isRelativeName(columns[1]?.name) &&
      others.every(({ values }) => sharedCount(values, key.values) === 0);
    const described = others.filter(({ name }) => isAttributeName(name)).length;
    return (
      1 +
      (isIdName(key.name) ? 2.5 : 0) +
      (isApart && table.sample.length > 2 ? 1 : 0) +
      0.5 * Math.min(described, 2)
    );
  };
  const keys = columns
    .slice(0, 3)
    .filter((column) => column.isKey && !column.separator && !holdsTimes(column) && column.type !== 'number');
  const score = Math.max(...keys.map(scoreOf));
  return score > 0 && table.sample.length > 0
    ? [{ table, options: { layout: 'vertices' }, score, meaning: 'a table of vertices' }]
    : [];
}

/** Where a table of vertices meets a graph. */
export interface Join {
  table: Table;
  /** The column of the ids. With none, the edges number the rows from `first`. */
  column: number | undefined;
  first: number;
}

/** The names in a header are no vertices, and a banner above it leaves the ids' column empty. */
function vertexTable(sheet: SampledSheet, graph: GraphBuilder): Table {
  const { id } = graph.options;
  const opening = sheet.sample.slice(0, 12);
  const namesIds = (cell: string): boolean =>
    typeof id === 'string' ? cell === id : isIdName(cell) && !graph.has(cell);
  const named = opening.findIndex(
    ({ cells }, at) => cells.some(namesIds) && (cells.length > 1 || opening[at + 1]?.cells.length === 1),
  );
  const isFirstRowOfData = opening.slice(0, named).some(({ cells }) => graph.has(cells[0] ?? ''));
  if (named >= 0 && !isFirstRowOfData) return tableOf(sheet, { skip: named, header: true });
  const frame = frameOf(sheet, {});
  const isVertex = graph.has(sheet.sample[frame.skip]?.cells[0] ?? '');
  return tableOf(sheet, { ...frame, header: frame.header && !isVertex });
}

/** By the column that names the most of the graph's vertices. Undefined if none names half of them. */
export function joinOf(sheet: SampledSheet, graph: GraphBuilder): Join | undefined {
  const table = vertexTable(sheet, graph);
  const { id } = graph.options;
  if (id !== undefined) return { table, column: indexOf(table, id, 'id'), first: 0 };

  const counts = new Array<number>(Math.min(table.width, 50)).fill(0);
  let rowCount = 0;
  for (const { cells } of table.rows()) {
    rowCount++;
    for (const at of counts.keys())
      if (cells[at] && graph.has(cells[at])) counts[at] = (counts[at] as number) + 1;
  }
  const isMostlyUnique = (at: number): boolean => {
    const values = table.sample.map(({ cells }) => cells[at]).filter(Boolean);
    return new Set(values).size >= 0.8 * values.length;
  };
  const rank = (at: number): number => {
    const name = table.header?.cells[at];
    return (counts[at] as number) + (/^id$/i.test(name ?? '') ? 0.6 : isIdName(name) ? 0.3 : 0);
  };
  const [column] = [...counts.keys()].filter(isMostlyUnique).sort((a, b) => rank(b) - rank(a));
  const count = counts[column ?? -1] ?? 0;
  if (count > 0 && 2 * count >= Math.min(graph.ids.length, rowCount)) return { table, column, first: 0 };

  // D3's and igraph's edges give the positions of rows.
  if (!graph.ids.every((vertex) => isWhole(String(vertex)) && Number(vertex) <= rowCount)) return undefined;
  const [fromZero, fromOne] = [graph.has('0'), graph.has(String(rowCount))];
  return fromZero === fromOne ? undefined : { table, column: undefined, first: Number(fromOne) };
}

/** A column of numbers or of truth values gives such values. Leading zeros mark codes, which stay text. */
function converterOf(table: Table, column: number): (cell: string) => AttributeValue | undefined {
  const numberIn = (cell: string): number | undefined => {
    const number =
      /^0\d|^\+|\d{16}$/.test(cell) && !cell.includes('.')
        ? undefined
        : plainNumber(table.sheet.delimiter === ';' ? cell.replace(',', '.') : cell);
    return Number.isFinite(number) ? number : undefined;
  };
  const truthIn = (cell: string): boolean | undefined =>
    /^(?:true|false)$/i.test(cell) ? /^t/i.test(cell) : undefined;
  const values = table.sample.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));
  const convert = [numberIn, truthIn].find(
    (typed) => values.length > 0 && values.every((cell) => typed(cell) !== undefined),
  );
  return (cell) => (convert ? (isMissing(cell) ? undefined : (convert(cell) ?? cell)) : cell || undefined);
}

export function addVertices(graph: GraphBuilder, { table, column, first }: Join): void {
  const { header, sample } = table;
  const others = [...Array(table.width).keys()].filter((at) => at !== column && header?.cells[at] !== '');
  // With no header, words of its own for each vertex are its label.
  const label = header
    ? undefined
    : others.find(
        (at) =>
          new Set(sample.map(({ cells }) => cells[at])).size === sample.length &&
          !sample.some(({ cells }) => plainNumber(cells[at] ?? '') !== undefined),
      );
  const attributes = others.map((at) => ({
    at,
    name: at === label ? 'label' : (header?.cells[at] ?? `column ${at + 1}`),
    convert: converterOf(table, at),
  }));
  if (column === undefined)
    graph.warn(`The edges' ends were read as positions in the table of vertices, from ${first}.`);
  else graph.reading.id = columnAt(table, column);

  graph.forgetDeclarations();
  let position = first;
  for (const { line, cells } of table.rows()) {
    const id = column === undefined ? String(position++) : cells[column];
    if (!id || (isTotalName(id) && !graph.has(id))) {
      graph.warn(`Skipped line ${line} of the table of vertices, which names no vertex.`, 'no id');
      continue;
    }
    const fields = attributes.flatMap(({ at, name, convert }): Field[] => {
      const value = convert(cells[at] ?? '');
      return value === undefined ? [] : [[name, value]];
    });
    graph.declareNode(id, [...graph.fieldsOf(id), ...fields]);
  }
}

export function unjoinable(name: string, graph: GraphBuilder): Error {
  return ambiguousFile(
    `No column of ${name} has the vertices that the edges name, such as ${describe(graph.ids[0])}. ` +
      "If it is their table, set the option 'id' to the column of their ids.",
  );
}
