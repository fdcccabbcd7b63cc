// DIMACS (`p edge`, then `e u v` or `a u v w`) and PACE (`p cep`, then `u v`).
import type { GraphBuilder } from '../builder.js';
import { checkLimit } from '../limits.js';
import { type Row, wordRows } from '../lines.js';
import { parseCount, parsePosition, parseWeight } from '../numbers.js';
import { invalidFile } from '../problems.js';

export function readDimacs(text: string, graph: GraphBuilder): void {
  const rows = wordRows(text, /^[c#%]/);
  const problem: Row = rows.next().value ?? { line: 1, cells: [] };
  if (problem.cells[0] !== 'p') throw invalidFile('Expected `p <kind> <vertices> <edges>`.', problem.line);
  if (problem.cells[1] === 'cnf') throw invalidFile('The file holds a formula, not a graph.', problem.line);
  const vertexCount = parseCount(problem.cells[2], 'the number of vertices', problem.line);
  const declared = parseCount(problem.cells[3], 'the number of edges', problem.line);
  checkLimit('edges', declared);
  graph.addNumberedNodes(vertexCount);

  let count = 0;
  for (const { line, cells } of rows) {
    const kind = /^[a-z]$/.test(cells[0] ?? '') ? cells.shift() : 'e';
    if (kind !== 'e' && kind !== 'a') {
      graph.warn(`Skipped the lines that start with '${kind}'.`);
      continue;
    }
    const end = (index: number): string => String(parsePosition(cells[index], vertexCount, line));
    graph.addEdge(end(0), end(1), parseWeight(cells[2] ?? '', line), kind === 'a' || undefined);
    count++;
  }
  if (count !== declared) graph.warn(`The file declares ${declared} edges, but has ${count}.`);
}
