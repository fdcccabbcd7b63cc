// The Trivial Graph Format: `id label` lines, a line with only #, and `id id label` lines.
import type { GraphBuilder } from '../builder.js';
import { type Row, wordRows } from '../lines.js';
import { parseWeight, plainNumber } from '../numbers.js';
import { invalidFile } from '../problems.js';

const DIVIDER = /^[ \t]*#[ \t]*$/m;

function partsOf(text: string): [vertices: Row[], edges: Row[]] | undefined {
  if (!DIVIDER.test(text)) return undefined;
  const rows = [...wordRows(text, /^#\s/)];
  const isDivider = ({ cells }: Row): boolean => cells.length === 1 && cells[0] === '#';
  const divider = rows.findIndex(isDivider);
  return [rows.slice(0, divider), rows.slice(divider + 1).filter((row) => !isDivider(row))];
}

/** A table may have an empty comment too, but the rows after it do not name just those before it. */
export function isTgf(text: string): boolean {
  // This spares a second pass over a long table that opens with comments, or has none.
  if (text.startsWith('#') || !DIVIDER.test(text.slice(0, 1_000_000))) return false;
  const [vertices = [], edges = []] = partsOf(text) ?? [];
  const ids = new Set(vertices.map(({ cells }) => cells[0]));
  const isEdge = ({ cells }: Row): boolean => ids.has(cells[0]) && ids.has(cells[1]);
  const isLikeEdge = ({ cells: [id, next = ''] }: Row): boolean =>
    next !== id && (ids.has(next) || plainNumber(next) !== undefined);
  return (
    edges.length > 0 && ids.size === vertices.length && edges.every(isEdge) && !vertices.every(isLikeEdge)
  );
}

export function readTgf(text: string, graph: GraphBuilder): void {
  const parts = partsOf(text);
  if (!parts) throw invalidFile('The file has no line with only `#` between its vertices and its edges.');
  const [vertices, edges] = parts;
  for (const { cells } of vertices) {
    const [id = '', ...label] = cells;
    graph.declareNode(id, label.length > 0 ? [['label', label.join(' ')]] : []);
  }

  const labelOf = ({ cells }: Row): string => cells.slice(2).join(' ');
  const labels = graph.options.weight === false ? [] : edges.map(labelOf).filter(Boolean);
  const isWeighted = labels.length > 0 && labels.every((label) => plainNumber(label) !== undefined);
  if (isWeighted)
    graph.warn("The edges' labels were read as weights. If they are not, set 'weight' to false.");
  for (const row of edges) {
    const [source = '', target] = row.cells;
    if (target === undefined) throw invalidFile('An edge needs two vertices.', row.line);
    graph.addEdge(source, target, isWeighted ? parseWeight(labelOf(row), row.line) : undefined);
  }
}
