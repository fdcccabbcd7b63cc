// Finds out how a table holds its graph: as edges, as a matrix or as lists of neighbours.
import type { GraphBuilder } from '../builder.js';
import type { Line, Row } from '../lines.js';
import { TWO_MODE } from '../matrix.js';
import { isWhole } from '../numbers.js';
import { invalidFile } from '../problems.js';
import { isMetis, readMetis } from '../readers/metis.js';
import { addAdjacencyList, colonRows, isAdjacencyList, multilineRows } from './adjacency-list.js';
import { addGrid, findGrid, refuseBrokenMatrix } from './adjacency-matrix.js';
import { namesEnds } from './column-names.js';
import { separateComments } from './comments.js';
import { ARROW, BLANKS, detectDelimiter } from './delimiter.js';
import { addEdgeTable } from './edge-table.js';
import { namedTable, type Table, titleLength, unnamedTable, warnOfTitle } from './header.js';
import { rowsOf, tupleRows } from './rows.js';

type Layout = 'edgelist' | 'adjlist' | 'matrix';

/** SNAP and KONECT state the direction in a comment. */
function statedDirection(preamble: readonly Line[]): boolean | undefined {
  const word = preamble
    .map(({ text }) => /^((?:un)?directed(?= graph| network|$)|a?sym\b)/i.exec(text)?.[1])
    .find(Boolean);
  return word === undefined ? undefined : /^[da]/i.test(word);
}

/** KONECT numbers each side of a bipartite graph from 1. */
function bipartiteOffset(preamble: readonly Line[], rows: readonly Row[]): number {
  if (
    !/^bip\b/.test(preamble[0]?.text ?? '') ||
    !rows.every(({ cells }) => isWhole(cells[0]) && isWhole(cells[1]))
  )
    return 0;
  return rows.reduce((most, { cells }) => Math.max(most, Number(cells[0])), 0);
}

/** As in `# source, target, weight`. */
function commentedTable(preamble: readonly Line[], rows: Row[], delimiter: string): Table | undefined {
  const [header] = rowsOf(
    preamble.slice(-1).filter(({ text }) => !text.includes('"')),
    delimiter,
  );
  return header && header.cells.length === rows[0]?.cells.length && namesEnds(header.cells)
    ? { header, rows }
    : undefined;
}

/** A sheet's table need not start in its first column. */
function withoutMargin(rows: Row[]): Row[] {
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return margin > 0 ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : rows;
}

function addUnnamedRows(
  graph: GraphBuilder,
  rows: Row[],
  delimiter: string,
  layout: Layout | undefined,
  offset: number,
): void {
  const titleRows = graph.options.header === false ? 0 : titleLength(rows, delimiter === BLANKS);
  const untitled = rows.slice(titleRows);
  if (layout !== 'edgelist') {
    // Split at blanks, the top row of a matrix lacks its corner, and so looks like a title.
    for (const start of new Set([0, Math.max(titleRows - 1, 0), titleRows])) {
      const grid =
        (rows[start] as Row).cells.length > 1 && findGrid(graph, rows.slice(start), layout === 'matrix');
      if (!grid) continue;
      warnOfTitle(graph, rows.slice(0, start));
      addGrid(graph, grid);
      return;
    }
    if (layout === 'matrix')
      throw invalidFile('The rows are not a square matrix of numbers.', untitled[0]?.line);
  }
  warnOfTitle(graph, rows.slice(0, titleRows));
  const table = unnamedTable(graph, untitled);
  if (!layout && !table.header && isAdjacencyList(table.rows)) {
    graph.warn(
      "Each row was read as a vertex and its neighbours. If it is an edge, set 'format' to 'edgelist'.",
    );
    addAdjacencyList(graph, table.rows);
  } else {
    if (!layout) refuseBrokenMatrix(table.rows);
    addEdgeTable(graph, table, delimiter, offset);
  }
}

export function readTable(text: string, graph: GraphBuilder, chosen?: Layout): void {
  const { options } = graph;
  // Names that look the same are the same, however they were typed or pasted.
  const uniform = text.normalize().replaceAll('\u00a0', ' ');
  const { content, preamble } = separateComments(uniform, (message, topic) => graph.warn(message, topic));
  // Excel's hint of the delimiter.
  const hint = /^"?sep=(.)"?\s*$/i.exec(content[0]?.text ?? '')?.[1];
  if (hint) content.shift();
  const delimiter = options.delimiter ?? hint ?? detectDelimiter(content);
  graph.directed = delimiter === ARROW || statedDirection(preamble);

  const hasChosenColumns = Boolean(options.source ?? options.target ?? options.weight);
  const layout = chosen ?? (hasChosenColumns ? 'edgelist' : undefined);
  const listed = !layout || layout === 'adjlist' ? colonRows(content) : undefined;
  const rows = listed ?? tupleRows(content) ?? withoutMargin(rowsOf(content, delimiter));
  if (rows.length === 0) throw invalidFile('The file has only comments and empty rows.');
  if (listed || layout === 'adjlist') {
    addAdjacencyList(graph, listed ?? unnamedTable(graph, rows).rows);
    return;
  }
  const multiline = multilineRows(rows);
  if (multiline) {
    addEdgeTable(graph, { header: undefined, rows: multiline }, delimiter);
    return;
  }
  const offset = bipartiteOffset(preamble, rows);
  if (offset > 0) graph.warn(`${TWO_MODE} The second is numbered from ${offset + 1}.`);
  const table =
    layout === 'matrix' ? undefined : (namedTable(graph, rows) ?? commentedTable(preamble, rows, delimiter));
  if (table) addEdgeTable(graph, table, delimiter);
  else if (!layout && delimiter === BLANKS && isMetis(rows)) readMetis(text, graph);
  else addUnnamedRows(graph, rows, delimiter, offset > 0 ? 'edgelist' : layout, offset);
}
