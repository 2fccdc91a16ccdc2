import { DualSimplex } from './dual-simplex.js';
import { loadHighs } from './highs.js';
import type { LinearProgram } from './linear-program.js';
import type { LoadedProgram, LoadProgram, Solution, Units } from './solver.js';

/** A program in our own simplex method. Its changes are kept in the program, so another solver can take over. */
class QuickProgram implements LoadedProgram {
  readonly #simplex: DualSimplex;

  constructor(
    private readonly program: LinearProgram,
    private readonly units: Units,
    private readonly fallback: LoadProgram,
  ) {
    this.#simplex = new DualSimplex(program, units);
  }

  setFirstRows(amounts: readonly number[]): void {
    for (let row = 0; row < amounts.length; row++) this.setRow(row, amounts[row], amounts[row]);
  }

  setRow(row: number, lower: number, upper: number): void {
    this.program.rows[row].lower = lower;
    this.program.rows[row].upper = upper;
  }

  setGains(columns: readonly number[], gains: readonly number[]): void {
    for (let k = 0; k < columns.length; k++) this.program.gains[columns[k]] = gains[k];
  }

  setPieces(column: number, gains: ArrayLike<number>): void {
    const pieces = this.program.pieces[column] ?? [];
    for (let k = 0; k < pieces.length; k++) pieces[k].gain = gains[k];
    this.#simplex.setPieces(column, gains);
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    for (const term of this.program.rows[row].terms) if (term[0] === column) term[1] = coefficient;
    this.#simplex.setCoefficient(row, column, coefficient);
  }

  solve(): Solution {
    const solution = this.#simplex.solve();
    if (solution) return solution;
    const loaded = this.fallback(this.program, this.units);
    try {
      return loaded.solve();
    } finally {
      loaded.dispose();
    }
  }

  dispose(): void {}
}

/** The solver for a month's program: our own simplex method, and HiGHS wherever that finds no optimum. */
export async function loadQuickSolver(): Promise<LoadProgram> {
  const fallback = await loadHighs('once');
  return (program, units) => new QuickProgram(program, units, fallback);
}
