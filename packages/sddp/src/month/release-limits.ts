// The limits on a release that depend on the lake's state: what its outlets pass, and by day its ramp.

import type { LoadedProgram, Solution } from '@tailrace/lp';
import { totalOf } from '@tailrace/lp/internal';
import { type MonthPart, ReservoirStep } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { type BasinState, lastRelease } from '@tailrace/model/internal/river';
import type { MonthColumns } from './month-program.js';
import { type Network, slopeNear } from './network.js';

interface Limited {
  r: number;
  row: number;
  step: ReservoirStep;
  /** The most that its own demands and canals can withdraw. */
  withdrawable: number;
  /** As it is now posed. `gained` is what comes in beyond what is withdrawn. */
  start: number;
  before: number;
  floor: number;
  gained: number;
  most: number;
}

export class ReleaseLimits {
  readonly #lakes: Limited[];
  readonly #tolerance: number;

  constructor(
    private readonly loaded: LoadedProgram,
    private readonly network: Network,
    private readonly month: MonthColumns,
    private readonly part: MonthPart,
  ) {
    const sources = [
      ...(network.demands ?? []).map(({ at, takes }) => (takes === 'above' ? at : undefined)),
      ...(network.canals ?? []).map(({ from }) => from),
    ];
    this.#lakes = month.lakes.flatMap(({ outlets: row }, r) => {
      if (row === undefined) return [];
      const { reservoir } = network.lakes[r];
      const withdrawable = sum(month.offtakes.map(({ most }, k) => (sources[k] === reservoir.id ? most : 0)));
      const step = new ReservoirStep(reservoir, [part]);
      return { r, row, step, withdrawable, start: 0.5, before: 0.5, floor: 0.5, gained: 0.5, most: 0.5 };
    });
    this.#tolerance = 1e-6 * network.units.amount;
  }

  /** Until a solution tells better, each lake is taken to gain its own inflow. */
  pose(state: BasinState, inflows: readonly number[]): void {
    for (const lake of this.#lakes) {
      const inflow = inflows[this.network.lakes[lake.r].dam];
      lake.start = state.storages[lake.r];
      lake.before = lastRelease(state, lake.r);
      // A release that may not fall is no reason to borrow water, or to cut a withdrawal.
      lake.floor = lake.start + inflow - lake.step.empty - lake.withdrawable;
      this.#limit(lake, inflow);
    }
  }

  /** Takes what each lake gains in a solution. False if the solution stands with that. */
  follow({ values }: Solution): boolean {
    let isChanged = false;
    for (const lake of this.#lakes) {
      const { release, overflow, storage, borrowed } = this.month.lakes[lake.r];
      const released = totalOf(values, release);
      const water = lake.step.gross(this.network.lakes[lake.r].min + values[storage]) - values[borrowed];
      const [gained, posed] = [water + released + values[overflow] - lake.start, lake.most];
      const most = this.#mostOf(lake, gained);
      const tolerance = this.#tolerance + 1e-4 * most;
      if (released <= most + tolerance && (released < posed - tolerance || most <= posed + tolerance)) continue;
      this.#limit(lake, gained);
      isChanged = true;
    }
    return isChanged;
  }

  /**
   * By reservoir: the worth of one more hm³ through its outlets. Where their sill is the limit, one more hm³ in the
   * lake is one more through them, so that goes into the `worth` of its water instead.
   */
  duals({ duals }: Solution, worth: Float64Array): Float64Array {
    const ofOutlets = new Float64Array(worth.length);
    for (const lake of this.#lakes) {
      if (!this.#isAtSill(lake)) ofOutlets[lake.r] = duals[lake.row];
      else if (lake.most > 0) worth[lake.r] += duals[lake.row];
    }
    return ofOutlets;
  }

  /** Adds to the `worth` of one more hm³ in each lake what its higher level lets through the outlets. */
  credit(ofOutlets: Float64Array, worth: Float64Array): void {
    for (const { r, step, start, gained } of this.#lakes) {
      const mostAt = (storage: number): number =>
        this.part.day === undefined ? step.mostAt(storage) : step.mostWith(storage, gained);
      worth[r] += ofOutlets[r] * slopeNear(this.network.lakes[r], mostAt, start);
    }
  }

  #isAtSill({ step, start, most }: Limited): boolean {
    return this.part.day === undefined && most < step.mostAt(start);
  }

  #mostOf({ step, start, before }: Limited, gained: number): number {
    return step.held(Infinity, step.mostWith(start, gained), before);
  }

  #limit(lake: Limited, gained: number): void {
    const { r, row, step } = lake;
    lake.gained = gained;
    lake.most = this.#mostOf(lake, gained);
    const least = Math.min(step.held(0, lake.most, lake.before), lake.floor);
    // At a bound of 0 the row's dual could be anything up to the price of a correction, and would be learnt.
    this.loaded.setRow(row, least > step.least ? least : -Infinity, Math.max(lake.most, this.#tolerance));
    // A minimum that the outlets cannot pass is no fault to be corrected.
    this.month.lakes[r].least = Math.min(step.least, lake.most);
  }
}
