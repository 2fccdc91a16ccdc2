import type { MonthPart, SddpPolicy } from '@tailrace/model';
import { type Basin, classOfTotal, mean, sum, withAllAbove } from '@tailrace/model/internal';
import type { LoadProgram } from '../lp/highs.js';
import { type MonthPolicy, MonthSolver } from './month-solver.js';
import { type Network, networkOf } from './network.js';

type InflowClass = Pick<SddpPolicy['months'][number]['classes'][number], 'meanInflows' | 'through' | 'cuts' | 'bends'>;

/** The part of a policy that makes its decisions. */
export interface Strategy extends Pick<SddpPolicy, 'yields' | 'layers' | 'discount'> {
  months: { classEdges: number[]; classes: InflowClass[] }[];
}

export function monthPolicy(
  { yields, layers, discount, months }: Strategy,
  month: number,
  inflowClass: number,
): MonthPolicy {
  const { cuts, through, bends } = months[month].classes[inflowClass];
  return { cuts, through, bends, yields, layers, discount };
}

/** Its scales come from the policy and not from a record, so that no decision depends on later months. */
export function networkUnder(basin: Basin, months: { classes: Pick<InflowClass, 'meanInflows'>[] }[]): Network {
  const all = months.flatMap(({ classes }) => classes);
  const own = basin.dams.map((_, i) => mean(all.map(({ meanInflows }) => meanInflows[i])));
  return networkOf(basin, withAllAbove(basin.dams, own));
}

/** Follows a strategy from month to month. Programs have ties, so each replay must begin with `reset`. */
export class Operator {
  readonly #solvers = new Map<number, MonthSolver>();

  constructor(
    private readonly load: LoadProgram,
    private readonly network: Network,
    private readonly strategy: Strategy,
  ) {}

  /** The solver for a whole month, in the class of its inflows. */
  solverFor(part: MonthPart, inflows: readonly number[]): MonthSolver {
    const inflowClass = classOfTotal(this.strategy.months[part.month].classEdges, sum(inflows));
    const key = (inflowClass * 12 + part.month) * 32 + part.days;
    const solver =
      this.#solvers.get(key) ??
      new MonthSolver(this.load, this.network, part, monthPolicy(this.strategy, part.month, inflowClass));
    this.#solvers.set(key, solver);
    return solver;
  }

  /** Frees the solver's memory, and forgets every basis. */
  reset(): void {
    for (const solver of this.#solvers.values()) solver.dispose();
    this.#solvers.clear();
  }
}
