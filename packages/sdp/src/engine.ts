import type { GridProblem } from './problem.js';

/** By class and state. */
export interface Tables {
  values: Float64Array;
  /** The number of the best plan; see `choicesOf`. */
  plans?: Float64Array;
}

/** Fills `into` from the next stage's values. Leaving out its plans saves time. */
export type Backup = (stage: number, next: Float64Array, into: Tables) => Promise<void>;

/** Applies the Bellman operator. The engines differ in speed alone. */
export interface Engine {
  backup: Backup;
  /** Its threads and memory serve a coarser grid of the same system, if that fits, until its own first backup. */
  lend?(coarser: GridProblem): Backup | undefined;
  close(): Promise<void>;
}
