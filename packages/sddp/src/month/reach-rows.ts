// Travel times in a day's program. It is written as if water arrived at once, with a row that can hold each reach's flow.

import type { LinearProgram, LoadedProgram, Solution, Term } from '@tailrace/lp';
import { sum } from '@tailrace/model/internal/numerics';
import { type BasinState, meetRealArrivals, type Reach } from '@tailrace/model/internal/river';
import type { MonthColumns } from './month-program.js';
import type { Network } from './network.js';

export class ReachRows {
  /** By reach. */
  readonly #rows: { row: number; terms: Term[] }[];

  constructor(
    program: LinearProgram,
    { demands = [], canals = [] }: Network,
    private readonly reaches: Reach[],
    { onward, offtakes }: MonthColumns,
  ) {
    this.#rows = reaches.map(({ from, canal }) => {
      const terms: Term[] =
        canal < 0 ? onward[from] : [[offtakes[canal].column, 1 - canals[canal - demands.length].loss]];
      return { row: program.row(-Infinity, Infinity, terms), terms };
    });
  }

  /**
   * From the solution in which water arrives at once, gives the one in which each dam has what really reaches it.
   * @param solveWith gives the solution for other inflows
   */
  meet(
    loaded: LoadedProgram,
    state: BasinState,
    inflows: readonly number[],
    first: Solution,
    solveWith: (inflows: readonly number[]) => Solution,
  ): Solution {
    if (this.reaches.length === 0) return first;
    const corrected = inflows.slice();
    let solution = first;
    meetRealArrivals(this.reaches, state, {
      hold: ({ position }) => {
        const { row, terms } = this.#rows[position];
        const sent = sum(terms.map(([column, share]) => share * solution.values[column]));
        loaded.setRow(row, sent, sent);
        return sent;
      },
      correct({ to }, volume) {
        corrected[to] += volume;
      },
      solveAgain() {
        solution = solveWith(corrected);
      },
    });
    for (const { row } of this.#rows) loaded.setRow(row, -Infinity, Infinity);
    return solution;
  }
}
