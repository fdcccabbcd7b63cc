import { MotifClusteringError } from '../error.js';
import type { Graph, GraphSource, ReadOptions, Result, SavedResult, WriteOptions } from './types.js';

export type * from './types.js';

const notYet = (): Error => new MotifClusteringError('INVALID_FILE', 'Files are not supported yet.');

/** Reads a graph in any of the formats of `GraphFormat`, gzipped or not, or the graph of a saved result. */
export async function readGraph(_source: GraphSource, _options?: ReadOptions): Promise<Graph> {
  throw notYet();
}

/** Reads back what `writeResult` wrote as 'json'. */
export async function readResult(_source: GraphSource): Promise<SavedResult> {
  throw notYet();
}

/** The text of a file that holds the result. */
export async function writeResult(_result: Result, _options?: WriteOptions): Promise<string> {
  throw notYet();
}
