import { boolean, isRecord, objectOf, oneOf, satisfying } from '../options/checks.js';
import { GraphBuilder } from './builder.js';
import { textOf } from './decode.js';
import { detectFormat } from './detect.js';
import { MARKED_READERS } from './readers/index.js';
import { readTable } from './tables/layout.js';
import type { Column, Graph, GraphFormat, GraphSource, ReadOptions } from './types.js';

const READERS: Record<GraphFormat, (text: string, graph: GraphBuilder) => void> = {
  csv: readTable,
  tsv: readTable,
  edgelist: (text, graph) => readTable(text, graph, 'edgelist'),
  adjlist: (text, graph) => readTable(text, graph, 'adjlist'),
  matrix: (text, graph) => readTable(text, graph, 'matrix'),
  ...MARKED_READERS,
};

const GRAPH_FORMATS = Object.keys(READERS) as GraphFormat[];

const isText = (value: unknown): value is string => typeof value === 'string';
const isColumn = (value: unknown): boolean =>
  isText(value) ? value !== '' : Number.isInteger(value) && Number(value) >= 1;
const column = satisfying<Column>("a column's name, or its position from 1", isColumn);

const checkOptions = objectOf({
  filename: satisfying<string>('a string', isText),
  format: oneOf(...GRAPH_FORMATS),
  directed: boolean,
  encoding: satisfying<string>("the name of an encoding, such as 'shift_jis'", isText),
  delimiter: satisfying<string>(
    "a separator such as ';'",
    (value) => isText(value) && /^[^"\n\r]+$/.test(value),
  ),
  header: boolean,
  decimal: oneOf('.', ','),
  source: column,
  target: column,
  weight: satisfying<Column | false>(
    "a column's name, its position from 1, or false",
    (value) => value === false || isColumn(value),
  ),
});

/** Reads a graph in any of the formats of `GraphFormat`, gzipped or not, or the graph of a saved result. */
export async function readGraph(source: GraphSource, options: ReadOptions = {}): Promise<Graph> {
  const graph = new GraphBuilder(checkOptions(options));
  const { encoding, format, filename } = graph.options;
  const text = await textOf(source, encoding, (message) => graph.warn(message));
  const ownName = isRecord(source) && isText(source.name) ? source.name : undefined;
  READERS[format ?? detectFormat(text, filename ?? ownName) ?? 'csv'](text, graph);
  return graph.finish();
}
