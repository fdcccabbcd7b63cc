import type { GraphInput, NodeId } from '../../types.js';

/** A student's partition, as the event `attempt` reports it. */
export interface Attempt {
  /** What the student did last. */
  action: 'move' | 'edit' | 'undo' | 'redo' | 'start-over' | 'reveal';
  /** With their edits. */
  graph: GraphInput;
  communities: NodeId[][];
  cost: number;
  /** The cost of the solver's partition, and whether that is proved to be the optimum. */
  best: number;
  optimal: boolean;
  /** Whether `cost` is as low as `best`. */
  matched: boolean;
  /** Whether they have given up or asked for the answer, now or earlier. */
  revealed: boolean;
}
