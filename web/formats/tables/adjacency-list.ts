import type { GraphBuilder } from '../builder.js';
import { type Line, type Row, wordsOf } from '../lines.js';
import { isMissing, isNumeric, isWhole } from '../numbers.js';
import { ambiguousFile } from '../problems.js';

/** Lines such as `a: b, c` or `a: b c`, as rows. Undefined if the lines are not all so. */
export function colonRows(lines: readonly Line[]): Row[] | undefined {
  if (!lines.every(({ text }) => /^[^:,;\t"{]+:(?:\s|$)/.test(text))) return undefined;
  const rows = lines.map(({ line, text }) => {
    const colon = text.indexOf(':');
    return { line, head: text.slice(0, colon).trim(), rest: text.slice(colon + 1).replace(/[[\]]/g, '') };
  });
  const hasCommas = rows.some(({ head, rest }) => rest.includes(',') || head.includes(' '));
  return rows.map(({ line, head, rest }) => ({
    line,
    cells: [head, ...(hasCommas ? rest.split(',').map((cell) => cell.trim()) : wordsOf(rest))],
  }));
}

/**
 * networkx's multiline form has a row with a vertex and its degree, then one for each neighbour and the edge's
 * data. Returns rows of one edge or one lone vertex each, or undefined if the rows are not in that form.
 */
export function multilineRows(rows: readonly Row[]): Row[] | undefined {
  const isData = (cell: string | undefined): boolean => /^\{['}]/.test(cell ?? '');
  if (!isWhole(rows[0]?.cells[1]) || !rows.some(({ cells }) => isData(cells[1]))) return undefined;
  let vertex = '';
  return rows.flatMap(({ line, cells }) => {
    if (isData(cells[1])) return { line, cells: [vertex, ...cells] };
    vertex = cells[0] ?? '';
    return cells[1] === '0' ? { line, cells: [vertex] } : [];
  });
}

/** Whether rows with no header list a vertex and its neighbours, rather than an edge and its weight. */
export function isAdjacencyList(rows: readonly Row[]): boolean {
  const long = rows.filter(({ cells }) => cells.length > 2);
  if (!long[0]) return false;
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const widths = new Set(rows.map(({ cells }) => cells.length));
  const isRagged = widths.size > 1;
  const thirds = long.map(({ cells }) => cells[2] as string).filter((cell) => !isMissing(cell));
  const hasNumberedVertices = long.every(
    ({ cells }) => isNumeric(cells[0] ?? '') && isNumeric(cells[1] ?? ''),
  );
  const couldBeVertex = (cell: string): boolean =>
    hasNumberedVertices ? /^\d+$/.test(cell) : !isNumeric(cell) && cell[0] !== '{';
  if (thirds.length === 0 || !thirds.every(couldBeVertex)) return false;

  const isEachListedOnce = heads.size === rows.length;
  const namesOnlyHeads = rows.every(({ cells }) => cells.every((cell) => heads.has(cell)));
  if (isEachListedOnce && namesOnlyHeads) {
    const hasRepeat = rows.some(({ cells }) => new Set(cells).size < cells.length);
    if (!hasNumberedVertices) return isRagged || !hasRepeat;
    if (widths.has(1) || (!hasRepeat && long.some(({ cells }) => cells.length > 3))) return true;
  }
  if (!isRagged) return false;
  if (!isEachListedOnce && widths.size === 2) return false;
  const isLinked = rows.some(({ cells }) => cells.slice(1).some((cell) => heads.has(cell)));
  const isThirdVertex = thirds.some((cell) => heads.has(cell));
  if (isEachListedOnce && isLinked && (widths.size > 2 || (!hasNumberedVertices && isThirdVertex)))
    return true;
  if (!hasNumberedVertices && !isThirdVertex && !isEachListedOnce) return false;
  const odd = rows.find(({ cells }) => cells.length !== rows[0]?.cells.length) as Row;
  throw ambiguousFile(
    `The row has ${odd.cells.length} cell(s), and the first has ${rows[0]?.cells.length}. Set the option 'format' ` +
      "to 'adjlist' if a row is a vertex and its neighbours, or to 'edgelist' if it is one edge.",
    odd.line,
  );
}

export function addAdjacencyList(graph: GraphBuilder, rows: readonly Row[]): void {
  for (const { cells } of rows) {
    const [vertex, ...neighbours] = cells.filter(Boolean);
    if (vertex === undefined) continue;
    graph.addNode(vertex);
    for (const neighbour of neighbours) graph.addEdge(vertex, neighbour);
  }
}
