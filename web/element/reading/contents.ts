import { type ErrorCode, MotifClusteringError } from '../../error.js';
import {
  type Graph,
  type ReadOptions,
  readGraph,
  readResult,
  type SavedResult,
} from '../../formats/index.js';

export type Source = Parameters<typeof readGraph>[0];

/** What a file holds: a graph, with its result if it is a saved one. */
export type Contents = SavedResult | { graph: Graph };

export interface Request {
  source: Source;
  options: ReadOptions;
}

/** A failure is plain data, because an error loses its class and its `code` on the way out of a worker. */
export type Reply = Contents | { error: { code: ErrorCode; message: string } };

export async function answer({ source, options }: Request): Promise<Reply> {
  try {
    const saved = await readResult(source as Blob).catch(() => undefined);
    return saved ?? { graph: await readGraph(source, options) };
  } catch (error) {
    const code = error instanceof MotifClusteringError ? error.code : 'INVALID_FILE';
    return { error: { code, message: (error as Error).message } };
  }
}
