// The yields in a month's limits on energy, which go by the heads at which the lakes really stand.

import type { LoadedProgram, Solution } from '@tailrace/lp';
import { yieldOf } from '@tailrace/model/internal/river';
import type { EnergyRow } from './energy-limits.js';
import type { MonthColumns } from './month-program.js';
import { type Network, yieldSlope } from './network.js';

export class TrueYields {
  readonly #rows: EnergyRow[];
  /** By reservoir: those rows that it is in, and by how much its yield there is now above the assumed one. */
  readonly #rowsOf = new Map<number, EnergyRow[]>();
  readonly #rises: number[] = [];

  /** @param assumed by reservoir, the yield that the program was written with */
  constructor(
    private readonly loaded: LoadedProgram,
    private readonly network: Network,
    private readonly month: MonthColumns,
    private readonly assumed: number[],
  ) {
    this.#rows = [
      ...month.energy,
      ...month.lakes.flatMap(({ capacity }, r) => (capacity ? { row: capacity.row, lakes: [r] } : [])),
    ];
    for (const row of this.#rows) for (const r of row.lakes) this.#rowsOf.set(r, [...(this.#rowsOf.get(r) ?? []), row]);
  }

  /** False if they were those already, as they always are where heads are fixed. */
  set(starts: readonly number[], ends: readonly number[]): boolean {
    const { lakes, units } = this.network;
    let isChanged = false;
    for (const [r, rows] of this.#rowsOf) {
      const { reservoir } = lakes[r];
      const rise = (yieldOf(reservoir, starts[r]) + yieldOf(reservoir, ends[r])) / 2 - this.assumed[r];
      if (rise === this.#rises[r]) continue;
      [this.#rises[r], isChanged] = [rise, true];
      for (const { row, only } of rows)
        for (const { column, perHm3 } of this.month.lakes[r].turbining)
          if (!only || only.has(column)) this.loaded.setCoefficient(row, column, (perHm3 + rise) / units.gain);
      this.#setPeakPower(r, this.assumed[r] + rise);
    }
    return isChanged;
  }

  #setPeakPower(r: number, perHm3: number): void {
    const { load } = this.month;
    const peaker = load?.peakers.find(({ lake }) => lake === r);
    if (!load || !peaker) return;
    const rate = peaker.rateAt(perHm3) / this.network.units.gain;
    for (const [b, column] of peaker.columns.entries()) {
      this.loaded.setCoefficient(peaker.row, column, -load.step.blocks[b].share * rate);
      this.loaded.setCoefficient(load.blocks[b], column, rate);
    }
  }

  /** True if a limit on energy binds. */
  matterIn({ duals }: Solution): boolean {
    return this.#rows.some(({ row }) => Math.abs(duals[row]) >= this.network.nudge);
  }

  /** A higher lake makes a given energy from less water. This adds that to the `worth` of one more hm³ in each. */
  credit({ values, duals }: Solution, storages: readonly number[], worth: Float64Array): void {
    const { lakes, units } = this.network;
    for (const { row, lakes: counted, only } of this.#rows) {
      for (const r of duals[row] === 0 ? [] : counted) {
        const turbined = this.month.lakes[r].turbining.reduce(
          (total, { column }) => total + (!only || only.has(column) ? values[column] : 0),
          0,
        );
        worth[r] -= (duals[row] / units.gain) * turbined * yieldSlope(lakes[r], storages[r]);
      }
    }
  }
}
