import { describe } from '../error.js';
import { invalidOption, objectOf, oneOf } from '../options/checks.js';
import { ANNOTATION_CHECKS, fitted } from './annotations.js';
import { solverOf } from './result.js';
import { writeJson } from './saved.js';
import type { Annotations, Graph, Result, ResultFormat, WriteOptions } from './types.js';
import { writeCsv } from './writers/csv.js';
import { writeGexf } from './writers/gexf.js';
import { writeGml } from './writers/gml.js';
import { writeGraphml } from './writers/graphml.js';
import { solvedGraph } from './writers/solved-graph.js';

const WRITERS: Record<ResultFormat, (result: Result, graph: Graph, annotations: Annotations) => string> = {
  csv: writeCsv,
  json: writeJson,
  graphml: writeGraphml,
  gexf: writeGexf,
  gml: writeGml,
};

export const RESULT_FORMATS = Object.keys(WRITERS) as ResultFormat[];

const checkOptions = objectOf({
  format: oneOf(...RESULT_FORMATS),
  graph: (value) => value,
  ...ANNOTATION_CHECKS,
});

/** The text of a file that holds the result of `cluster`, `overlap` or `cover`. */
export async function writeResult(result: Result, options: WriteOptions = {}): Promise<string> {
  if (!solverOf(result)) {
    const advice =
      result instanceof Promise ? 'Await it first.' : 'Call writeResult(result, { format, graph }).';
    throw invalidOption(`Expected a result of cluster, overlap or cover, not ${describe(result)}. ${advice}`);
  }
  const { format = 'csv', graph, ...given } = checkOptions(options);
  const annotations = fitted(given, result);
  if (graph !== undefined) return WRITERS[format](result, solvedGraph(graph, result), annotations);
  if (format === 'csv') return writeCsv(result, undefined, annotations);
  throw invalidOption(`The format '${format}' holds the graph too. Give it as the option 'graph'.`);
}
