// What is kept of a long replay: for each calendar year, its totals and what went wrong in it.

import { RUN_YEARS } from '@tailrace/hydrology/internal';
import type { ReplaySeries, System } from '@tailrace/model';
import { clamp, mean, quantile, sum } from '@tailrace/model/internal/numerics';
import { beyondRounding, sellsEnergy, storedWorth, yieldsToMouth } from '@tailrace/model/internal/river';

/** By year. Single precision is plenty, and halves what many years take. */
type Yearly = Float32Array;

export class YearBook {
  count = 0;
  readonly energy: Yearly;
  readonly shortage: Yearly;
  /** By demand, in hm³. */
  readonly shortages: Yearly[];
  /** By dam: the steps in which it was empty if it is a lake, and the hm³ over its flood limit if it has one. */
  readonly empty: (Yearly | undefined)[];
  readonly flooding: (Yearly | undefined)[];
  readonly shortfall: Yearly;
  /** Of the load, and of the energy, where the system has those. */
  readonly unserved?: Yearly;
  readonly cost?: Yearly;
  readonly revenue?: Yearly;
  /** The objective, and the worth of the energy that the year added to the store. Small differences of these matter. */
  readonly score: Float64Array;

  constructor(
    private readonly system: System,
    years: number,
  ) {
    const blank = (): Yearly => new Float32Array(years);
    this.score = new Float64Array(years);
    this.energy = blank();
    this.shortage = blank();
    this.shortfall = blank();
    if (system.load) [this.unserved, this.cost] = [blank(), blank()];
    if (sellsEnergy(system)) this.revenue = blank();
    this.shortages = (system.demands ?? []).map(blank);
    this.empty = system.dams.map((dam) =>
      dam.kind === 'reservoir' && dam.storage.max > dam.storage.min ? blank() : undefined,
    );
    this.flooding = system.dams.map(({ flood }) => flood && blank());
  }

  static ofRecord(system: System, series: ReplaySeries): YearBook {
    const { start, months } = system.inflows;
    const book = new YearBook(system, Math.max(0, Math.floor((start + months) / 12) - Math.ceil(start / 12)));
    book.add(series);
    return book;
  }

  /** Adds the whole calendar years of a replay. */
  add({ steps, dams, demands = [], canals = [], firmPower, load }: ReplaySeries): void {
    const [first, end] = [Math.ceil(steps[0].month / 12), Math.floor((steps[steps.length - 1].month + 1) / 12)];
    const tally = (into: Yearly | Float64Array | undefined, of: (k: number) => number): void => {
      for (let k = 0; into && k < steps.length; k++) {
        const year = Math.floor(steps[k].month / 12);
        if (year >= first && year < end) into[this.count + year - first] += of(k);
      }
    };
    for (const { energy } of [...dams, ...canals]) tally(this.energy, (k) => energy[k]);
    for (const [d, { target, supplied }] of demands.entries())
      for (const into of [this.shortages[d], this.shortage])
        tally(into, (k) => beyondRounding(target[k] - supplied[k], target[k]));
    for (const [i, dam] of dams.entries()) {
      const site = this.system.dams[i];
      if (dam.kind === 'reservoir' && site.kind === 'reservoir')
        tally(this.empty[i], (k) => Number(beyondRounding(dam.end[k] - site.storage.min, site.storage.max) === 0));
      tally(this.flooding[i], (k) => beyondRounding(dam.flooding?.[k] ?? 0, dam.release[k] + dam.spill[k]));
    }
    if (firmPower) tally(this.shortfall, (k) => beyondRounding(firmPower.shortfall[k], firmPower.target[k]));
    if (load) {
      tally(this.unserved, (k) => beyondRounding(load.unserved[k], load.target[k]));
      tally(this.cost, (k) => load.cost[k]);
    }
    const priceAt = (k: number): number => this.system.price[steps[k].month % 12];
    for (const source of [...dams, ...canals]) {
      const premium = 'premium' in source ? source.premium : undefined;
      for (const into of load ? [] : [this.revenue, this.score])
        tally(into, (k) => priceAt(k) * (source.energy[k] + (premium?.[k] ?? 0)));
    }
    if (load) tally(this.score, (k) => priceAt(k) * load.surplus[k]);
    for (const cost of [...dams, ...demands, firmPower, load].map((part) => part?.cost))
      if (cost) tally(this.score, (k) => -cost[k]);
    const [worth, yields] = [storedWorth(this.system), yieldsToMouth(this.system)];
    for (const [i, dam] of dams.entries())
      if (dam.kind === 'reservoir') tally(this.score, (k) => worth * yields[i] * (dam.end[k] - dam.start[k]));
    this.count += Math.max(0, end - first);
  }
}

/** The share of the years that are above 0. Bad years come together, so its error is from runs of years, where there are several. */
export function chanceOf(years: Yearly): { chance: number; error: number } {
  const shareIn = (some: Yearly): number => some.reduce((count, value) => count + Number(value > 0), 0) / some.length;
  const chance = shareIn(years);
  const runs = Array.from({ length: Math.floor(years.length / RUN_YEARS) }, (_, k) =>
    shareIn(years.subarray(k * RUN_YEARS, (k + 1) * RUN_YEARS)),
  );
  const variance =
    runs.length > 1 ? sum(runs.map((share) => (share - chance) ** 2)) / (runs.length - 1) / runs.length : 0;
  return { chance, error: Math.sqrt(Math.max(variance, (chance * (1 - chance)) / years.length)) };
}

/** The mean of some years, and its standard error: from runs of years where there are several, and else from the years. */
export function meanAndError(years: Float64Array): { mean: number; error: number } {
  const length = years.length >= 4 * RUN_YEARS ? RUN_YEARS : 1;
  const runs = Array.from({ length: Math.floor(years.length / length) }, (_, k) =>
    mean([...years.subarray(k * length, (k + 1) * length)]),
  );
  const centre = mean(Array.from(years));
  const variance = sum(runs.map((run) => (run - centre) ** 2)) / Math.max(1, runs.length - 1) / runs.length;
  return { mean: centre, error: Math.sqrt(variance) };
}

/** The mean, and the figure that one year in each of some periods is as `bad` as. */
export function tailOf(
  years: Yearly,
  periods: number[],
  bad: 'high' | 'low',
): { mean: number; onceIn: { years: number; value: number }[] } {
  const sorted = Array.from(years.slice().sort());
  // Weibull's positions: the k-th worst of n years comes once in (n + 1) / k.
  const at = (share: number): number =>
    quantile(sorted, clamp((share * (sorted.length + 1) - 1) / (sorted.length - 1), 0, 1));
  const short = (value: number): number => Number(value.toPrecision(6));
  return {
    mean: short(mean(sorted)),
    onceIn: periods.map((period) => ({ years: period, value: short(at(bad === 'low' ? 1 / period : 1 - 1 / period)) })),
  };
}
