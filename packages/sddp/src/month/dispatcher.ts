import { type WetnessModel, wetnessAfter } from '@tailrace/hydrology';
import { nearestNode } from '@tailrace/hydrology/internal';
import type { LoadProgram } from '@tailrace/lp';
import type { MonthPart, SddpPolicy } from '@tailrace/model';
import { classOfTotal } from '@tailrace/model/internal/inflows';
import { mean } from '@tailrace/model/internal/numerics';
import { type Basin, reachableFlows } from '@tailrace/model/internal/river';
import { type MonthPolicy, MonthSolver } from './month-solver.js';
import { type Network, networkOf } from './network.js';
import type { Curves, Worth } from './worth.js';

/** The part of a policy that makes its decisions. */
export interface Strategy {
  /** By month. */
  classEdges: number[][];
  /** If it has one, its classes go by that, and not by their edges. */
  wetness?: WetnessModel;
  in(month: number, inflowClass: number): MonthPolicy;
  /** If it has pools: their curves by month and class, and the worth in a day's program that can take any of a month's. */
  byDay?: {
    curves: Curves[][];
    worthIn(month: number): Worth;
    /** By reservoir: what some curves make one more hm³ worth at some storages. */
    worthsAt(curves: Curves, storages: readonly number[]): number[];
  };
}

type Months = { classes: Pick<SddpPolicy['months'][number]['classes'][number], 'meanInflows'>[] }[];

export const monthlyDiscount = (yearly: number): number => yearly ** (1 / 12);

/** Its scales come from the policy and not from a record, so that no decision depends on later months. */
export function networkUnder(basin: Basin, months: Months, stakeOf?: () => number): Network {
  const all = months.flatMap(({ classes }) => classes);
  const own = basin.dams.map((_, i) => mean(all.map(({ meanInflows }) => meanInflows[i])));
  return networkOf(basin, reachableFlows(basin, own), stakeOf);
}

/** Follows a strategy from month to month. Programs have ties, so each replay must begin with `reset`. */
export class Dispatcher {
  readonly #solvers = new Map<number, MonthSolver>();

  constructor(
    readonly load: LoadProgram,
    readonly network: Network,
    readonly strategy: Strategy,
  ) {}

  /** The class of a month whose `days` brought `total` hm³, and the wetness that it leaves after that of the month `before`. */
  classify(month: number, total: number, days: number, before: number): { inflowClass: number; wetness: number } {
    const { classEdges, wetness: model } = this.strategy;
    if (!model) return { inflowClass: classOfTotal(classEdges[month], total), wetness: 0 };
    const wetness = wetnessAfter(model, before, month, total / days);
    return { inflowClass: nearestNode(model, month, wetness), wetness };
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

  /** Frees the solver's memory, and forgets every basis. Given a month, it does so for that one alone. */
  reset(month?: number): void {
    for (const [key, solver] of this.#solvers) {
      if (month !== undefined && (key >> 5) % 12 !== month) continue;
      solver.dispose();
      this.#solvers.delete(key);
    }
  }
}
