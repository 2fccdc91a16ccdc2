import { Simplex } from './simplex.js';
import type { LoadedProgram } from './solver.js';

/** A smaller program is solved in less time than its basis takes to copy. */
const LEAST_ROWS = 20;

/** Where a solve ended, for that of a like program to start from. It saves pivots, and only ties depend on it. */
export class Bookmark {
  #basis?: Float64Array;

  keep(program: LoadedProgram): void {
    if (program instanceof Simplex && program.rowCount >= LEAST_ROWS) this.#basis = program.basis(this.#basis);
  }

  resume(program: LoadedProgram): void {
    if (this.#basis && program instanceof Simplex) program.startFrom(this.#basis);
  }
}
