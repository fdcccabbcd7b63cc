import { type ErrorCode, MotifClusteringError } from '../../error.js';
import {
  type Graph,
  type ReadOptions,
  readGraph,
  readResult,
  type SavedResult,
} from '../../formats/index.js';
import { type Preview, previewTable } from '../../formats/preview.js';

export type Source = Parameters<typeof readGraph>[0];

/** What a file holds: a graph, with its result if it is a saved one. */
type Contents = SavedResult | { graph: Graph };

export interface Outcomes {
  read: Contents;
  preview: Preview;
}

export type Task = keyof Outcomes;

export interface Request {
  task: Task;
  source: Source;
  options: ReadOptions;
}

/** A failure is plain data, because an error loses its class and its `code` on the way out of a worker. */
export type Reply = Outcomes[Task] | { error: { code: ErrorCode; message: string } };

async function read(source: Source, options: ReadOptions): Promise<Contents> {
  const [first, ...others] = [source].flat();
  const saved = first && others.length === 0 && (await readResult(first).catch(() => undefined));
  return saved || { graph: await readGraph(source, options) };
}

export async function answer({ task, source, options }: Request): Promise<Reply> {
  try {
    return await (task === 'read' ? read : previewTable)(source, options);
  } catch (error) {
    const code = error instanceof MotifClusteringError ? error.code : 'INVALID_FILE';
    return { error: { code, message: (error as Error).message } };
  }
}
