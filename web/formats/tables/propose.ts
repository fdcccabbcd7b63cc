// Gathers the readings of a sheet that the options leave open, best first.
import type { Layout, ReadOptions } from '../types.js';
import { namedEnds } from './column-names.js';
import { type TypedColumn, typedColumns } from './columns.js';
import { frameOf, recurs, titleLength } from './header.js';
import { secondHeaderDoubt, sheetDoubt } from './layouts/doubts.js';
import { isTotalRow } from './layouts/edges.js';
import { proposeEdges } from './layouts/ends.js';
import { proposeMatrices } from './layouts/matrices.js';
import { proposeNeighbours } from './layouts/neighbours.js';
import { proposeVertices } from './layouts/vertices.js';
import type { Proposal } from './proposal.js';
import type { SampledSheet } from './sheet.js';
import { findColumn, type Table, tableOf } from './table.js';

export const LAYOUTS: Layout[] = ['edges', 'pairs', 'neighbours', 'matrix', 'two-mode', 'vertices'];

/** Beyond these, a column counts only if it is named. */
const TYPED_COLUMNS = 40;

function allowedLayouts(
  sheet: SampledSheet,
  { layout, format, source, target, weight, ignore }: ReadOptions,
): Layout[] {
  if (layout) return [layout];
  if (format === 'matrix' || source === false || ignore) return ['matrix', 'two-mode'];
  if (format === 'adjlist' || Array.isArray(target) || sheet.layout === 'neighbours') return ['neighbours'];
  return format === 'edgelist' || source || target || weight || sheet.layout ? ['edges', 'pairs'] : LAYOUTS;
}

function columnsOf(table: Table, options: ReadOptions): TypedColumn[] {
  const names = table.header?.cells;
  const chosen = [options.source, options.target, options.weight]
    .flat()
    .slice(0, TYPED_COLUMNS)
    .map((column) => (column ? findColumn(table, column) : -1));
  const weight = names?.findIndex((name) => /weight/i.test(name)) ?? -1;
  const indexes = [
    ...Array(Math.min(Math.max(table.width, 2), TYPED_COLUMNS)).keys(),
    ...chosen,
    weight,
    findColumn(table, options.weight || 1),
    ...(namedEnds(names ?? [])?.columns ?? []),
  ];
  const rows = table.sample.filter((row) => !isTotalRow(row));
  return typedColumns(
    rows,
    names,
    [...new Set(indexes)].filter((index) => index >= 0).sort((a, b) => a - b),
    options.separator,
  );
}

/** A matrix's top row looks like a title, like a header or like data, so each is tried. */
function matrixTables(
  sheet: SampledSheet,
  { skip, header, ignore = [] }: ReadOptions,
  listSkip: number,
): Table[] {
  const rows = sheet.sample;
  const title = titleLength(sheet);
  // A row of groups may stand above the names.
  const hasBanner = !recurs(rows[title]?.cells ?? [], rows.slice(title + 2)) || rows[title]?.cells[0] === '';
  const skips =
    skip === undefined ? [0, Math.max(title - 1, 0), title, listSkip, title + Number(hasBanner)] : [skip];
  const tables = [...new Set(skips)].flatMap((count) =>
    (header === undefined ? [true, false] : [header])
      .filter((hasHeader) => skip !== undefined || hasHeader || count === 0 || count === title)
      .map((hasHeader) => tableOf(sheet, { skip: count, header: hasHeader })),
  );
  // Only if no frame has the columns is the option at fault.
  const fitting = tables.filter((table) => ignore.every((column) => findColumn(table, column) >= 0));
  return fitting.length > 0 ? fitting : tables;
}

export function propose(sheet: SampledSheet, options: ReadOptions): Proposal[] {
  const layouts = allowedLayouts(sheet, options);
  const isOpen = layouts === LAYOUTS;
  const table = tableOf(sheet, frameOf(sheet, options));
  if (options.layout === 'vertices')
    return [{ table, options: { layout: 'vertices' }, score: 0, meaning: 'a table of vertices' }];

  const proposals: Proposal[] = [];
  const isMatrix = layouts.includes('matrix') || layouts.includes('two-mode');
  if (isMatrix) {
    const tables = matrixTables(sheet, options, table.frame.skip);
    const found = tables.flatMap((framed) => {
      // Rows that are no title are skipped only for names that match.
      const isBold =
        options.skip === undefined && framed.frame.skip > Math.max(table.frame.skip, titleLength(sheet));
      return proposeMatrices(framed, options, layouts, !isOpen).filter(({ score }) => !isBold || score > 20);
    });
    found.sort((a, b) => b.score - a.score);
    // Frames are no rivals: of each layout, the best stands for all.
    proposals.push(
      ...found.filter((one) => one === found.find(({ options }) => options.layout === one.options.layout)),
    );
  }
  if (isOpen || !isMatrix) {
    const matrixCount = proposals.length;
    const columns = columnsOf(table, options);
    const edges = layouts[0] === 'neighbours' ? [] : proposeEdges(table, columns, options);
    proposals.push(...edges);
    if (layouts.includes('neighbours'))
      proposals.push(...proposeNeighbours(table, columns, options, edges[0]?.score ?? 0, !isOpen));
    if (isOpen) proposals.push(...proposeVertices(table, columns));
    const doubt = options.header === undefined ? secondHeaderDoubt(table) : undefined;
    for (const proposal of proposals.slice(matrixCount)) proposal.doubt ??= doubt;
  }
  const doubt = isOpen ? sheetDoubt(table) : undefined;
  for (const proposal of proposals) if (doubt && proposal.options.layout !== 'matrix') proposal.doubt = doubt;
  return proposals.sort((a, b) => b.score - a.score);
}
