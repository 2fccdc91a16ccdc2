// What a caller knows of solving a linear program.
import type { LinearProgram } from './linear-program.js';

/** A program has no optimum that can be found. Most often it is infeasible, or its numbers are far out of scale. */
export class ProgramError extends Error {
  override name = 'ProgramError';
}

/** The sizes of a typical variable and of a typical gain. Tolerances are shares of these. */
export interface Units {
  amount: number;
  gain: number;
}

/** An optimum. */
export interface Solution {
  /** By column. */
  values: Float64Array;
  /** By row: what one more unit of its bound would gain. */
  duals: Float64Array;
}

/** A program inside a solver, which starts each solve from the last one's basis. It must be disposed of. */
export interface LoadedProgram {
  /** Makes each of the first rows equal an amount. */
  setFirstRows(amounts: Float64Array): void;
  setRow(row: number, lower: number, upper: number): void;
  /** The columns must be in rising order. */
  setGains(columns: readonly number[], gains: Float64Array): void;
  /** Gives the pieces of a curve other gains, which must fall. */
  setPieces(column: number, gains: ArrayLike<number>): void;
  /** The row must be one that `mayChange`. The column must be in it already, and have no pieces. */
  setCoefficient(row: number, column: number, coefficient: number): void;
  /**
   * The solution may be overwritten by the next.
   * @throws ProgramError if it has no optimum that can be found
   */
  solve(): Solution;
  dispose(): void;
}

/** Hands a program over to a solver, which may then change it. */
export type LoadProgram = (program: LinearProgram, units: Units) => LoadedProgram;
