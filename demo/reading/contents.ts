import { type Graph, type ReadOptions, readGraph, readResult, type SavedResult } from 'motif-clustering';
import { messageOf } from '../dom.js';

/** A failure is plain data, because an error loses its `code` on the way out of a worker. */
export type Contents = { saved: SavedResult } | { graph: Graph } | { problem: string; isAmbiguous: boolean };

export async function contentsOf(file: File, options: ReadOptions): Promise<Contents> {
  try {
    const saved = await readResult(file).catch(() => undefined);
    return saved ? { saved } : { graph: await readGraph(file, options) };
  } catch (error) {
    return { problem: messageOf(error), isAmbiguous: (error as { code?: string }).code === 'AMBIGUOUS_FILE' };
  }
}
