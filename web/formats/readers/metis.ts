// After `<vertices> <edges> [flags] [weights per vertex]`, line i lists the neighbours of vertex i.
import type { GraphBuilder } from '../builder.js';
import { linesOf, type Row, wordsOf } from '../lines.js';
import { isWhole, parseCount, parsePosition, parseWeight } from '../numbers.js';
import { invalidFile } from '../problems.js';

interface Header {
  vertexCount: number;
  edgeCount: number;
  /** How many numbers on each line describe the vertex itself. */
  skipped: number;
  /** How many numbers each neighbour takes. */
  stride: number;
}

function headerOf({ line, cells }: Row): Header {
  const [hasSize, hasVertexWeights, hasEdgeWeights] = (cells[2] ?? '').padStart(3, '0');
  return {
    vertexCount: parseCount(cells[0], 'the number of vertices', line),
    edgeCount: parseCount(cells[1], 'the number of edges', line),
    skipped:
      Number(hasSize === '1') + (hasVertexWeights === '1' ? parseCount(cells[3] ?? '1', 'a count', line) : 0),
    stride: hasEdgeWeights === '1' ? 2 : 1,
  };
}

/** Whether the first row's counts fit the other rows, and those are no list of edges. */
export function isMetis(rows: readonly Row[]): boolean {
  const [first] = rows;
  if (!first || first.cells.length < 2 || first.cells.length > 4 || !first.cells.every(isWhole)) return false;
  const { vertexCount, edgeCount, skipped, stride } = headerOf(first);
  const widths = rows.slice(1).map(({ cells }) => cells.length);
  return (
    widths.length <= vertexCount &&
    widths.some((width) => width !== 2) &&
    widths.reduce((sum, width) => sum + width - skipped, 0) === 2 * edgeCount * stride &&
    isMutual(rows, first.line, skipped, stride)
  );
}

/** Whether the first neighbour of the first vertex that has one lists it in return. */
function isMutual(rows: readonly Row[], headerLine: number, skipped: number, stride: number): boolean {
  const row = rows.find(({ line, cells }) => line > headerLine && cells.length > skipped);
  const neighbour = rows.find(({ line }) => line === headerLine + Number(row?.cells[skipped]));
  const vertex = String((row?.line ?? 0) - headerLine);
  return (
    neighbour?.cells.slice(skipped).some((cell, index) => index % stride === 0 && cell === vertex) ?? false
  );
}

export function readMetis(text: string, graph: GraphBuilder): void {
  let header: Header | undefined;
  let vertex = 0;
  let count = 0;
  // A blank line is a vertex with no neighbours.
  for (const { line, text: content } of linesOf(text)) {
    if (content.startsWith('%')) continue;
    const cells = wordsOf(content);
    if (!header) {
      if (cells.length === 0) continue;
      header = headerOf({ line, cells });
      graph.addNumberedNodes(header.vertexCount);
      continue;
    }
    if (++vertex > header.vertexCount && cells.length > 0) {
      throw invalidFile(`There are more lines than the ${header.vertexCount} vertices declared.`, line);
    }
    for (let index = header.skipped; index < cells.length; index += header.stride) {
      const neighbour = parsePosition(cells[index], header.vertexCount, line);
      const weight = header.stride === 2 ? parseWeight(cells[index + 1] ?? '', line) : undefined;
      if (neighbour > vertex) graph.addEdge(String(vertex), String(neighbour), weight, false);
      count++;
    }
  }
  if (!header) throw invalidFile('The file has only comments.');
  if (count !== 2 * header.edgeCount) {
    throw invalidFile(
      `The file declares ${header.edgeCount} edges, but lists ${count} ends. Each edge has two.`,
    );
  }
}
