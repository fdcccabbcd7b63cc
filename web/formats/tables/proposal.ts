import type { GraphBuilder } from '../builder.js';
import type { Layout, ReadOptions } from '../types.js';
import type { Table } from './table.js';

/** One way to read a table. */
export interface Proposal {
  table: Table;
  /** With the table's frame, these leave nothing to detect. */
  options: ReadOptions & { layout: Layout };
  /** The evidence for it, in points. Only differences matter. */
  score: number;
  /** Completes "Read as …". */
  meaning: string;
  /** Whether the table says this of itself, or it is how any table would be read. */
  isPlain?: boolean;
  /** Whether the rows are vertices all the same, and so can describe those of another table. */
  listsVertices?: boolean | undefined;
  /** Why it cannot be taken unasked, even with no rival. */
  doubt?: string | undefined;
  /** Absent for a table of vertices. */
  addTo?(graph: GraphBuilder): void;
}

/** The lead that makes a winner. */
export const CLEAR_LEAD = 1;
