// Reads a row for each edge, or for each pair.
import { describe } from '../../../error.js';
import type { GraphBuilder } from '../../builder.js';
import type { Row } from '../../lines.js';
import { isNumeric, parseWeight } from '../../numbers.js';
import { ambiguousFile, invalidFile } from '../../problems.js';
import { isTotalName } from '../column-names.js';
import { markOf, parseEntry } from '../entries.js';
import { namesIn, type Separator } from '../lists.js';
import { isNobody, spellerOf, warnOfDoubtfulName } from '../spellings.js';
import { columnAt, type Table } from '../table.js';
import { directionReader } from './direction.js';

/** Columns count from 0. */
export interface EdgePlan {
  layout: 'edges' | 'pairs';
  source: number;
  target: number;
  weight: number | undefined;
  separator: Separator;
  unused: number | undefined;
}

/** networkx writes an edge's data as a Python dictionary. */
function weightInDictionary(cell: string): string {
  const entries = cell.matchAll(/['"](\w+)['"]: (?:np\.\w+\(|')?([-+\d.e]+)/g);
  const numbers = new Map(Array.from(entries, ([, name = '', value]) => [name.toLowerCase(), value]));
  return numbers.get('weight') ?? numbers.get('value') ?? '';
}

/** A spreadsheet's sum has a word such as `Total`, numbers, and no more. */
export function isTotalRow({ cells }: Row): boolean {
  const words = cells.filter((cell) => cell !== '' && !isNumeric(cell));
  const isTotal = (word: string): boolean => isTotalName(word) || /\btotal$/i.test(word);
  return words.length > 0 && (words.length > 1 || cells.includes('')) && words.every(isTotal);
}

/** A cell too many is usually the delimiter inside a name or a number, which shifts the cells after it. */
function widthCheck({ header, sample, sheet }: Table): (row: Row) => void {
  const named = header?.width ?? header?.cells.length ?? Infinity;
  // Weights are often added to a file without a name for them.
  const hasWeights =
    named === 2 && sample.every(({ cells }) => cells.length === 3 && isNumeric(cells[2] ?? ''));
  const width = sheet.delimiter === undefined ? Infinity : named + Number(hasWeights);
  return ({ line, cells }) => {
    if (cells.length <= width) return;
    throw ambiguousFile(
      `The row has ${cells.length} cells, but the header has ${named}. Put quotes around a cell that ` +
        `holds ${describe(sheet.delimiter)}, or set the options 'source' and 'target' to ignore the extra cells.`,
      line,
    );
  };
}

/** As `Source: own survey` or `(50 rows)`, which have more words than the vertices' names. */
function remarkTest({ sample }: Table, { source, target }: EdgePlan): (cell: string) => boolean {
  const wordsIn = (cell = ''): number => cell.split(' ').length;
  const full = sample.filter(({ cells }) => cells[source] && cells[target]);
  const most = Math.max(1, ...full.flatMap(({ cells }) => [wordsIn(cells[source]), wordsIn(cells[target])]));
  return (cell) => wordsIn(cell) > most + (/^[(*]|: /.test(cell) ? 0 : 3);
}

/** Merged cells and pivot tables name a source once, on the first of its rows. */
function namesSourcesOnce({ sample }: Table, { source, target }: EdgePlan): boolean {
  const sources = sample.filter(({ cells }) => cells[target]).map(({ cells }) => cells[source]);
  const named = sources.filter(Boolean);
  const gaps = sources.filter((name, at) => !name && sources[at - 1]).length;
  return !!sources[0] && gaps > 1 && 4 * gaps >= named.length && new Set(named).size === named.length;
}

function addIncompleteRow(
  graph: GraphBuilder,
  { sheet }: Table,
  plan: EdgePlan,
  { line, cells }: Row,
  lone: string,
): void {
  if (!lone || cells[plan.weight ?? -1] || (cells.length === 1 && /[,;|\t]|^\d+\s+\d+/.test(lone))) {
    const delimiter = sheet.delimiter ?? ',';
    throw invalidFile(
      `Expected two vertices separated by ${describe(delimiter)}, but found ${describe(cells.join(delimiter))}.`,
      line,
    );
  }
  graph.addNode(lone);
  if (!sheet.layout)
    graph.warn(
      `Line ${line} names only ${describe(lone)}. Such rows add a vertex, but no edge.`,
      'lone vertex',
    );
}

export function addEdges(graph: GraphBuilder, table: Table, plan: EdgePlan): void {
  const { layout, separator, unused } = plan;
  const weightIn = (cells: string[]): string => (plan.weight === undefined ? '' : (cells[plan.weight] ?? ''));
  const mark = plan.weight === undefined ? '.' : markOf(graph, table, (cells) => [weightIn(cells)]);
  const hasNamedTargets = !table.sample.slice(0, -1).some(({ cells }) => isNumeric(cells[plan.target] ?? ''));
  const spelled = spellerOf(table, [plan.source, plan.target]);
  const directionIn = directionReader(table);
  const checkWidth = graph.options.source === undefined ? widthCheck(table) : undefined;
  const lastUsed =
    table.header || graph.options.source
      ? Infinity
      : Math.max(plan.source, plan.target, plan.weight ?? 0, unused ?? 0);
  if (unused !== undefined) {
    const column = describe(columnAt(table, unused));
    graph.warn(`Column ${column} was not read as weights. To use it, set the option 'weight' to ${column}.`);
  }
  const weightOf = (cell: string, line: number): number | undefined => {
    if (layout === 'pairs') return parseEntry(cell, line, mark);
    if (cell === '') return undefined;
    return cell[0] === '{' ? parseWeight(weightInDictionary(cell), line) : parseWeight(cell, line, mark);
  };

  const isRemark = remarkTest(table, plan);
  const fillsDown = namesSourcesOnce(table, plan);
  if (fillsDown) graph.warn('Rows with no source were given that of the row above.');

  let above = '';
  for (const row of table.rows()) {
    const { line, cells } = row;
    const target = spelled(cells[plan.target] ?? '');
    const source =
      spelled(cells[plan.source] ?? '') || (fillsDown && target && !isTotalRow(row) ? above : '');
    above = source;
    checkWidth?.(row);
    // Among names, `Total,12` is no edge either.
    const isCount = hasNamedTargets && /^total$/i.test(source) && isNumeric(target);
    if (isCount || ((!source || !target || source === target) && isTotalRow(row))) {
      graph.warn(`Skipped line ${line} as a total.`, 'total');
      continue;
    }
    if (cells.length === 1 && isRemark(cells[0] ?? '')) {
      graph.warn(`Skipped line ${line} as a remark.`, 'remark');
      continue;
    }
    if (!source || !target) {
      addIncompleteRow(graph, table, plan, row, source || target);
      continue;
    }
    const weight = weightOf(weightIn(cells), line);
    if (layout === 'pairs' && weight === 0) {
      graph.addNode(source);
      graph.addNode(target);
    } else if (separator) {
      const targets = namesIn(target, separator).filter((name) => !isNobody(name));
      for (const from of namesIn(source, separator)) {
        graph.addNode(from);
        for (const to of targets) graph.addEdge(from, to, weight, directionIn(cells));
      }
    } else {
      graph.addEdge(source, target, weight, directionIn(cells));
      warnOfDoubtfulName(graph, source, line);
      warnOfDoubtfulName(graph, target, line);
    }
    if (cells.length > lastUsed + 1)
      graph.warn(`Ignored the cells after column ${lastUsed + 1}, first on line ${line}.`, 'extra cells');
  }
}
