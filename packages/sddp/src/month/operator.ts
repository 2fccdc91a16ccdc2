import type { MonthPart, SddpPolicy } from '@tailrace/model';
import { type Basin, classOfTotal, mean, reachableFlows, sum } from '@tailrace/model/internal';
import type { LoadProgram } from '../lp/solver.js';
import { type MonthPolicy, MonthSolver } from './month-solver.js';
import { type Network, networkOf } from './network.js';

/** The part of a policy that makes its decisions. */
export interface Strategy {
  /** By month. */
  classEdges: number[][];
  in(month: number, inflowClass: number): MonthPolicy;
}

type Months = { classes: Pick<SddpPolicy['months'][number]['classes'][number], 'meanInflows'>[] }[];

export const monthlyDiscount = (yearly: number): number => yearly ** (1 / 12);

/** Its scales come from the policy and not from a record, so that no decision depends on later months. */
export function networkUnder(basin: Basin, months: Months, ofCuts = false): Network {
  const all = months.flatMap(({ classes }) => classes);
  const own = basin.dams.map((_, i) => mean(all.map(({ meanInflows }) => meanInflows[i])));
  return networkOf(basin, reachableFlows(basin, own), ofCuts);
}

/** Follows a strategy from month to month. Programs have ties, so each replay must begin with `reset`. */
export class Operator {
  readonly #solvers = new Map<number, MonthSolver>();

  constructor(
    private readonly load: LoadProgram,
    readonly network: Network,
    private readonly strategy: Strategy,
  ) {}

  /** The solver for a whole month, in the class of its inflows. */
  solverFor(part: MonthPart, inflows: readonly number[]): MonthSolver {
    return this.solverIn(part, classOfTotal(this.strategy.classEdges[part.month], sum(inflows)));
  }

  /** The strategy is asked for a month when that is first needed. */
  solverIn(part: MonthPart, inflowClass: number): MonthSolver {
    const key = (inflowClass * 12 + part.month) * 32 + part.days;
    const solver =
      this.#solvers.get(key) ??
      new MonthSolver(this.load, this.network, part, this.strategy.in(part.month, inflowClass));
    this.#solvers.set(key, solver);
    return solver;
  }

  /** Frees the solver's memory, and forgets every basis. */
  reset(): void {
    for (const solver of this.#solvers.values()) solver.dispose();
    this.#solvers.clear();
  }
}
