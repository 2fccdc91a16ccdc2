/** By class and state. */
export interface Tables {
  values: Float64Array;
  /** The number of the best plan; see `choicesOf`. */
  plans?: Float64Array;
}

/** Applies the Bellman operator. The engines differ in speed alone. */
export interface Engine {
  /** Begins what it would otherwise do in its first backup. Its helper threads carry on with that meanwhile. */
  prepare?(): Promise<void>;
  /** Fills `into` from the next stage's values. Leaving out its plans saves time. */
  backup(stage: number, next: Float64Array, into: Tables): Promise<void>;
  close(): Promise<void>;
}
