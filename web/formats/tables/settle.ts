// Takes the reading that clearly beats the others and says what was assumed, or refuses.
import { describe } from '../../error.js';
import type { GraphBuilder } from '../builder.js';
import { isNumeric } from '../numbers.js';
import { ambiguousFile, invalidFile } from '../problems.js';
import type { GraphFormat, Layout, ReadOptions } from '../types.js';
import { namesEnds } from './column-names.js';
import { givesCounts, recurs } from './header.js';
import { CLEAR_LEAD, type Proposal } from './proposal.js';
import { every } from './sheet.js';
import { warnOfRespellings } from './spellings.js';
import type { Table } from './table.js';
import { BLANKS } from './text/delimiter.js';

const FORMATS: Partial<Record<Layout, GraphFormat>> = {
  neighbours: 'adjlist',
  matrix: 'matrix',
  'two-mode': 'matrix',
};

export function readingOf({ table, options }: Proposal): ReadOptions & { format: GraphFormat } {
  const { delimiter } = table.sheet;
  const hasDelimiter = delimiter !== undefined && delimiter !== BLANKS;
  const format = hasDelimiter
    ? delimiter === '\t'
      ? 'tsv'
      : 'csv'
    : (FORMATS[options.layout] ?? 'edgelist');
  return { format, ...(delimiter !== undefined && { delimiter }), ...table.frame, ...options };
}

/** As it would be typed, without what goes without saying. */
function optionsText({ options }: Proposal): string {
  const quoted = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.slice(0, 12).map(quoted).join(', ')}${value.length > 12 ? ', …' : ''}]`
      : describe(value).replace(/^"([^']*)"$/, "'$1'");
  const isIdle = (name: string, value: unknown): boolean =>
    name === 'layout' ? value === 'edges' : name !== 'source' && (value === false || String(value) === '');
  const said = Object.entries(options).filter(([name, value]) => !isIdle(name, value));
  return said.map(([name, value]) => `'${name}': ${quoted(value)}`).join(', ');
}

function ambiguity(proposals: Proposal[], rivals: Proposal[]): Error {
  const [best] = proposals as [Proposal];
  const line = (best.table.header ?? best.table.sample[0])?.line;
  const offered = [...new Set([best, ...rivals, ...proposals.slice(0, 2)])].slice(0, 4);
  const choices = offered.map((proposal) =>
    proposal.addTo
      ? `For ${proposal.meaning}, set ${optionsText(proposal)}.`
      : 'For a table of vertices, give the edges with it.',
  );
  const isAlone = !best.addTo && rivals.length === 0;
  const cause =
    best.doubt ??
    (isAlone
      ? 'This looks like a table of vertices, not of edges.'
      : 'The table can be read in more than one way.');
  return ambiguousFile([cause, ...choices].join(' '), line);
}

/** `proposals` come best first. */
export function winnerOf(proposals: Proposal[]): Proposal {
  const [best, ...rest] = proposals;
  if (!best) throw invalidFile('The rows are not a square matrix of numbers.');
  const rivals = rest.filter(({ score }) => best.score - score < CLEAR_LEAD - 1e-9);
  if (best.addTo && !best.doubt && rivals.length === 0) return best;
  throw ambiguity(proposals, rivals);
}

function warnOfFirstRow(graph: GraphBuilder, table: Table): void {
  const { header, sample, sheet, frame } = table;
  if (header) {
    if (!namesEnds(header.cells))
      graph.warn(
        `Line ${header.line} was read as a header. If it is an edge, set the option 'header' to false.`,
      );
    return;
  }
  const [first] = sample;
  if (!first) return;
  const names = first.cells.slice(0, 2);
  if (givesCounts(sheet, frame.skip)) {
    graph.warn(
      `Line ${first.line} was read as an edge. If it gives the numbers of vertices and edges, set the option 'header' to true.`,
    );
  } else if (
    sample.length > 3 &&
    !names.some(isNumeric) &&
    every(table.rows(), (row) => row.line === first.line || !recurs(names, [row]))
  ) {
    const edge = `Line ${first.line} was read as an edge from ${describe(names[0])} to ${describe(names[1])}`;
    graph.warn(
      `${edge}, which occur nowhere else. If it names the columns, set the option 'header' to true.`,
    );
  }
}

export function addTable(graph: GraphBuilder, proposal: Proposal): void {
  const { table, options, meaning } = proposal;
  const { sheet, frame } = table;
  const given = graph.options;
  Object.assign(graph.reading, readingOf(proposal));
  graph.directed = sheet.directed;

  const above = sheet.sample[frame.skip - 1];
  const hasCounts = above && !frame.header && givesCounts(sheet, frame.skip - 1);
  if (hasCounts) {
    const startsAtZero = !every(table.rows(), ({ cells }) => cells[0] !== '0' && cells[1] !== '0');
    graph.addNumberedNodes(Number(above.cells[0]), startsAtZero ? 0 : 1);
  }
  if (above && given.skip === undefined) {
    graph.warn(
      hasCounts
        ? `Line ${above.line} was read as the numbers of vertices and edges.`
        : `Skipped ${frame.skip} line(s) from line ${sheet.sample[0]?.line} as a title.`,
    );
  }
  const hasNamedColumns = [given.source, given.target, given.weight].some(
    (column) => typeof column === 'string',
  );
  if (options.layout === 'edges' && given.header === undefined && !hasNamedColumns && !sheet.layout)
    warnOfFirstRow(graph, table);
  if (!proposal.isPlain && !given.layout && given.format !== 'adjlist') graph.warn(`Read as ${meaning}.`);
  proposal.addTo?.(graph);
  warnOfRespellings(graph);
}
