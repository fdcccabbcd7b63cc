// The format of GUESS, which Gephi reads and writes: a table under `nodedef>` and one under `edgedef>`.
import type { Field, GraphBuilder } from '../builder.js';
import { linesOf } from '../lines.js';
import { invalidFile } from '../problems.js';
import { typedValue } from './typed-value.js';

interface Column {
  name: string;
  type: string | undefined;
  fallback: string;
}

const HEADING = /^\s*(node|edge)def>/i;
const DECLARATION =
  /^(.*?)(?:\s(varchar|text|string|bool(?:ean)?|(?:tiny|small|big)?int(?:eger)?|long|float|double)\b\S*)?(?:\sdefault\s(.*))?$/is;

/** A cell may be in single or double quotes. A quote ends it only before a comma, so `'O'Neil'` is one name. */
function cellsOf(text: string): string[] {
  const pieces = text.split(',');
  const unclosed = new Set<string>();
  const cells: string[] = [];
  for (let first = 0; first < pieces.length; first++) {
    const piece = (pieces[first] as string).trim();
    const quote = /^['"]/.exec(piece)?.[0];
    let last = quote && !unclosed.has(quote) ? first : pieces.length;
    const closes = (at: number): boolean =>
      (at === first ? piece.slice(1) : (pieces[at] as string).trimEnd()).endsWith(quote as string);
    while (last < pieces.length && !closes(last)) last++;
    if (quote && last < pieces.length) {
      const inner = pieces
        .slice(first, last + 1)
        .join(',')
        .trim()
        .slice(1, -1);
      cells.push(inner.replaceAll(`\\${quote}`, quote).replaceAll(quote + quote, quote));
      first = last;
    } else {
      if (quote) unclosed.add(quote);
      cells.push(piece);
    }
  }
  return cells;
}

function columnOf(declaration: string): Column {
  const [, name = '', type, fallback = ''] = DECLARATION.exec(declaration.replace(/\s+/g, ' ')) ?? [];
  return {
    name: cellsOf(name)[0] ?? '',
    type: type?.replace(/^(?:tiny|small|big)/i, ''),
    fallback: cellsOf(fallback)[0] ?? '',
  };
}

function fieldsOf(columns: Column[], cells: string[], skipped: number[]): Field[] {
  return columns.flatMap(({ name, type, fallback }, index): Field[] => {
    const text = cells[index] || fallback;
    return text && !skipped.includes(index) ? [[name, typedValue(text, type)]] : [];
  });
}

function addEdge(graph: GraphBuilder, columns: Column[], cells: string[], line: number): void {
  const indexOf = (wanted: string): number => columns.findIndex(({ name }) => name.toLowerCase() === wanted);
  const named = [indexOf('node1'), indexOf('node2')];
  const ends = named.includes(-1) ? [0, 1] : named;
  const [source, target] = ends.map((index) => cells[index]);
  if (!source || !target) throw invalidFile('An edge needs two vertices.', line);
  const fields = fieldsOf(columns, cells, ends);
  const directed = fields.find(([name]) => name.toLowerCase() === 'directed');
  const isArc = directed && typedValue(String(directed[1]), 'boolean') === true;
  graph.addEdge(source, target, graph.weightAmong(fields, line), isArc);
}

export function readGdf(text: string, graph: GraphBuilder): void {
  let kind: string | undefined;
  let columns: Column[] = [];
  for (const { line, text: content } of linesOf(text)) {
    const heading = HEADING.exec(content);
    if (heading) {
      kind = heading[1]?.toLowerCase();
      columns = cellsOf(content.slice(heading[0].length)).map(columnOf);
      continue;
    }
    // `#tag` is a vertex in a network of hashtags.
    if (!kind || /^(?:[\s,]*$|#\s)/.test(content)) continue;
    const cells = cellsOf(content);
    graph.countFields(columns.length);
    if (cells.slice(columns.length).some(Boolean)) {
      const fault = `The row has more than the ${columns.length} declared cell(s).`;
      if (kind === 'edge') throw invalidFile(`${fault} Put quotes around a cell that holds a comma.`, line);
      graph.warn(`Line ${line}: ${fault} Its attributes may have shifted.`, 'cells');
    }
    if (kind === 'edge') addEdge(graph, columns, cells, line);
    else if (cells[0]) graph.declareNode(cells[0], fieldsOf(columns, cells, [0]));
    else throw invalidFile('The vertex has no name.', line);
  }
  if (kind !== 'edge') throw invalidFile('The GDF file does not end with a table under `edgedef>`.');
}
