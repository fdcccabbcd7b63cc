import { describe } from '../../error.js';
import type { Field, GraphBuilder } from '../builder.js';
import type { Row } from '../lines.js';
import { decimalMarkOf, isMissing, isNumeric, parseWeight } from '../numbers.js';
import { ambiguousFile, invalidFile } from '../problems.js';
import { normalized } from './column-names.js';
import { chooseColumns } from './columns.js';
import { BLANKS } from './delimiter.js';
import type { Table } from './header.js';

/** The entries of a Python dictionary whose values are numbers, as networkx writes an edge's data. */
function dictionaryFields(cell: string): Field[] {
  const entries = cell.matchAll(/['"](\w+)['"]: (?:np\.\w+\(|')?([-+\d.e]+)/g);
  return Array.from(entries, ([, name = '', value = '']) => [name, value]);
}

function directionIn(cell: string | undefined, columnName: string): boolean | undefined {
  if (/^(?:un)?directed$|^mutual$/i.test(cell ?? '')) return /^d/i.test(cell ?? '');
  return columnName === 'directed' && cell ? /^(?:true|yes|1)$/i.test(cell) : undefined;
}

/** R's write.table gives its column of row numbers no name, not even an empty one. */
function alignHeader({ header, rows }: Table, delimiter: string): Table {
  const isNumbered = ({ cells }: Row, index: number): boolean =>
    cells.length === (header?.cells.length ?? 0) + 1 && cells[0] === String(index + 1);
  if (!header || delimiter === ',' || !rows.every(isNumbered)) return { header, rows };
  return { header: { line: header.line, cells: ['', ...header.cells] }, rows };
}

/** A cell too many is usually the delimiter inside a name or a number, which shifts the cells after it. */
function checkWidths({ header, rows }: Table, delimiter: string): void {
  const width = header?.width ?? header?.cells.length ?? Infinity;
  const long = rows.find(({ cells }) => cells.length > width);
  // Weights are often added to a file without a name for them.
  if (!long || (width === 2 && rows.every(({ cells }) => cells.length === 3 && isNumeric(cells[2] ?? ''))))
    return;
  const { line, cells } = long;
  throw ambiguousFile(
    `The row has ${cells.length} cells, but the header has ${width}. Put quotes around a cell that ` +
      `holds ${describe(delimiter)}, or set the options 'source' and 'target' to ignore the extra cells.`,
    line,
  );
}

/** pandas writes 7 as 7.0 in a column that has gaps, and R writes a gap as NA. */
function warnOfDoubtfulName(graph: GraphBuilder, name: string, line: number): void {
  if (/^(?:NA|NaN|nan|NULL|#N\/A)$/.test(name)) {
    graph.warn(
      `Line ${line} has a vertex ${describe(name)}. If it stands for a missing value, delete such rows.`,
      'NA',
    );
  } else if (name.endsWith('.0') && graph.has(name.slice(0, -2))) {
    graph.warn(
      `${describe(name)} on line ${line} and ${describe(name.slice(0, -2))} are two vertices.`,
      '.0',
    );
  }
}

/** `targetOffset` moves the targets past the sources, where the two are numbered separately. */
export function addEdgeTable(graph: GraphBuilder, given: Table, delimiter: string, targetOffset = 0): void {
  const table = alignHeader(given, delimiter);
  if (graph.options.source === undefined) checkWidths(table, delimiter);
  const isDictionary = !table.header && table.rows.some(({ cells }) => cells[2]?.startsWith('{'));
  const columns = isDictionary
    ? { source: 0, target: 1, weight: 2, direction: undefined }
    : chooseColumns(graph, table, delimiter === BLANKS);
  const weightIn = (cells: string[]): string => cells[columns.weight ?? -1] ?? '';
  const mark = graph.options.decimal ?? decimalMarkOf(table.rows, (cells) => [weightIn(cells)], delimiter);
  const directionName = normalized(table.header?.cells[columns.direction ?? -1] ?? '');
  const lastUsed = Math.max(columns.source, columns.target, columns.weight ?? 0);

  for (const { line, cells } of table.rows) {
    const [source, target, weight] = [cells[columns.source], cells[columns.target], weightIn(cells)];
    if (source && target) {
      graph.addEdge(
        source,
        targetOffset > 0 ? String(Number(target) + targetOffset) : target,
        weight[0] === '{'
          ? graph.weightAmong(dictionaryFields(weight), line)
          : parseWeight(weight, line, mark),
        columns.direction === undefined ? undefined : directionIn(cells[columns.direction], directionName),
      );
      if (columns.weight !== undefined && isMissing(weight)) {
        graph.warn(`Line ${line} has no weight. Such edges count as 1.`, 'no weight');
      }
      warnOfDoubtfulName(graph, source, line);
      warnOfDoubtfulName(graph, target, line);
      if (!table.header && cells.length > lastUsed + 1) {
        graph.warn(`Ignored the cells after column ${lastUsed + 1}, first on line ${line}.`, 'extra cells');
      }
      continue;
    }
    const lone = source || target;
    if (!lone || weight || (cells.length === 1 && /[,;|\t]|^\d+\s+\d+/.test(lone))) {
      throw invalidFile(
        `Expected two vertices separated by ${describe(delimiter)}, but found ${describe(cells.join(delimiter))}.`,
        line,
      );
    }
    graph.addNode(lone);
    if (isDictionary) continue;
    graph.warn(
      `Line ${line} names only ${describe(lone)}. Such rows add a vertex, but no edge.`,
      'lone vertex',
    );
  }
}
