// A monthly policy at work by the day. It solves one day's program, whose curves are those of the month's start and end,
// blended by the share of the month that is gone. It sees today's inflow, and nothing later.
import type { MonthPart } from '@tailrace/model';
import { elapsedAt, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { type Basin, hasGuides } from '@tailrace/model/internal/river';
import type { Dispatcher } from './dispatcher.js';
import { type MonthPolicy, MonthSolver } from './month-solver.js';

/** What is known on a day. */
export interface Today {
  part: MonthPart;
  /** Of the month before, and of this one as it has been so far. */
  classes: [before: number, now: number];
  /** By dam: the month's own inflow, were it to go on as it has been so far. */
  pace: readonly number[];
  /** By reservoir at the day's start, and by dam. */
  storages: readonly number[];
  inflows: readonly number[];
}

/** Guide curves give each date a program of its own. Beyond so many dams, those take too much memory to keep. */
const MOST_DAMS_KEPT = 12;

/** How many programs following a policy by day keeps. */
export const programsByDay = (basin: Basin): number =>
  !hasGuides(basin) ? 13 : basin.dams.length <= MOST_DAMS_KEPT ? 394 : 1;

export class DayOperator {
  readonly #solvers = new Map<number, MonthSolver>();
  readonly #byDate: boolean;
  readonly #mostKept: number;
  /** By pool and cell. */
  readonly #blend: Float64Array[];
  /** By month and class. */
  readonly #policies: MonthPolicy[][] = MONTH_NAMES.map(() => []);

  constructor(private readonly dispatcher: Dispatcher) {
    this.#byDate = hasGuides(dispatcher.network);
    this.#mostKept = programsByDay(dispatcher.network);
    this.#blend = dispatcher.strategy.byDay?.curves[0][0].map(({ length }) => new Float64Array(length)) ?? [];
  }

  solverOn({ part, classes: [before, now], pace, storages, inflows }: Today): MonthSolver {
    const { network, strategy } = this.dispatcher;
    const [{ month }, elapsed] = [part, elapsedAt(part)];
    this.#policies[month][now] ??= strategy.in(month, now);
    const policy = this.#policies[month][now];
    // Cuts cannot be blended, so those of the month's end serve all of its days.
    const solver = this.#solverFor(part, policy, strategy.byDay ? 0 : now);
    const curves = strategy.byDay?.curves;
    for (let p = 0; curves && p < this.#blend.length; p++) {
      const [from, to, blend] = [curves[(month + 11) % 12][before][p], curves[month][now][p], this.#blend[p]];
      for (let k = 0; k < blend.length; k++) blend[k] = (1 - elapsed) * from[k] + elapsed * to[k];
    }
    // The head of the month's end is no part of its curves, so it comes in as they do.
    solver.aimAt(
      this.#blend,
      network.lakes.map(({ dam }, r) => elapsed * (pace[dam] + policy.through[r])),
      this.#stakesOn(storages, inflows),
    );
    return solver;
  }

  /** Frees the solver's memory, and forgets every basis. */
  reset(): void {
    for (const solver of this.#solvers.values()) solver.dispose();
    this.#solvers.clear();
  }

  /** By reservoir: what one more hm³ is worth now, or if that is less in size, once the day's inflow is in. */
  #stakesOn(storages: readonly number[], inflows: readonly number[]): number[] {
    const { network, strategy } = this.dispatcher;
    const filled = network.lakes.map(({ dam }, r) => storages[r] + inflows[dam]);
    const [now, then] = [storages, filled].map((held) => strategy.byDay?.worthsAt(this.#blend, held) ?? []);
    return now.map((worth, r) => (worth * then[r] > 0 ? Math.min(Math.abs(worth), Math.abs(then[r])) : 0));
  }

  #solverFor(part: MonthPart, policy: MonthPolicy, variant: number): MonthSolver {
    const key = ((variant * 12 + part.month) * 32 + part.monthDays) * 32 + ((this.#byDate && part.day) || 0);
    const known = this.#solvers.get(key);
    if (known) return known;
    const { load, network, strategy } = this.dispatcher;
    if (this.#solvers.size >= this.#mostKept) this.reset();
    const solver = new MonthSolver(load, network, part, {
      ...policy,
      worth: strategy.byDay?.worthIn(part.month) ?? policy.worth,
      isSteady: strategy.byDay !== undefined,
    });
    this.#solvers.set(key, solver);
    return solver;
  }
}
