import type { MonthPart } from '../quantities/span.js';
import { type Basin, hasGuides } from './basin.js';
import { downstreamOf } from './cascade.js';
import { DamResult, DamStep } from './dam-step.js';
import { EnergyTarget } from './market.js';
import { type Offtake, offtakesOf } from './offtakes.js';
import type { Decision } from './replay.js';

/** What one step does in the whole basin, in hm³ and GWh. */
export interface BasinResult {
  dams: DamResult[];
  /** By reservoir. */
  storages: number[];
  /** By offtake. */
  supplied: number[];
  energy: number;
  /** Of the basin's firm power. */
  shortfall: number;
  /** The energy at its price, less all penalties. */
  benefit: number;
}

/**
 * Decides a dam's plan, once the dams before it have been operated. It may lower what offtakes are `allowed`.
 * @param fromUpstream by dam, what those have passed on to it
 */
export type Planner = (dam: number, fromUpstream: readonly number[], allowed: number[]) => number;

/** One step through all dams, upstream first. Every replay, and every search among policies, goes through it. */
export class BasinStep {
  readonly dams: DamStep[];
  readonly offtakes: Offtake[];
  readonly firm: EnergyTarget;
  readonly load?: EnergyTarget;
  readonly price: number;
  readonly #below: number[];
  /** By dam: its position among the reservoirs, or -1. */
  readonly #lakeOf: number[];

  constructor(basin: Basin, part: MonthPart) {
    this.offtakes = offtakesOf(basin, part);
    this.firm = new EnergyTarget(basin.firmPower, part);
    this.load = basin.load && new EnergyTarget(basin.load, part);
    this.price = basin.price[part.month];
    this.#below = downstreamOf(basin.dams);
    const own = basin.dams.map((): Offtake[] => []);
    for (const offtake of this.offtakes) own[offtake.dam].push(offtake);
    this.dams = basin.dams.map((dam, i) => new DamStep(dam, part, own[i], basin.peaks));
    let lakes = 0;
    this.#lakeOf = this.dams.map(({ lake }) => (lake ? lakes++ : -1));
  }

  /** Carries out a decision, from the `storages` of the reservoirs and with each dam's own `inflows`. */
  operate(
    storages: readonly number[],
    inflows: readonly number[],
    { plans, allowed }: Decision,
    into?: DamResult[],
  ): BasinResult {
    return this.follow(
      storages,
      inflows,
      (dam) => (this.#lakeOf[dam] < 0 ? 0 : (plans[this.#lakeOf[dam]] ?? 0)),
      allowed,
      into,
    );
  }

  /**
   * The same, for an operator who decides dam by dam.
   * @param into by dam, results that are done with and may be overwritten
   */
  follow(
    storages: readonly number[],
    inflows: readonly number[],
    planner: Planner,
    allowed?: number[],
    into?: DamResult[],
  ): BasinResult {
    const fromUpstream = inflows.map(() => 0);
    const ends = storages.slice();
    const supplied = this.offtakes.map(({ most }, k) => allowed?.[k] ?? most);
    let energy = 0;
    let cost = 0;
    const dams = into ?? this.dams.map(() => new DamResult());
    for (let i = 0; i < dams.length; i++) {
      const result = dams[i];
      const lake = this.#lakeOf[i];
      const arriving = inflows[i] + fromUpstream[i];
      this.dams[i].operate(
        lake < 0 ? 0 : storages[lake],
        arriving,
        planner(i, fromUpstream, supplied),
        supplied,
        result,
      );
      this.passOn(i, result.onward, supplied, fromUpstream);
      if (lake >= 0) ends[lake] = result.end;
      energy += result.energy + result.canalEnergy;
      cost += result.cost + result.shortageCost - this.price * result.premium;
    }
    const shortfall = this.firm.shortfall(energy);
    return {
      dams,
      storages: ends,
      supplied,
      energy,
      shortfall,
      benefit: this.price * energy - (cost + this.missingCost(energy)),
    };
  }

  /** Adds what leaves a dam, by its river and by its canals, to what reaches the others. */
  passOn(dam: number, onward: number, taken: number[], arriving: number[]): void {
    if (this.#below[dam] >= 0) arriving[this.#below[dam]] += onward;
    const { above } = this.dams[dam];
    for (let k = above.length - 1; k >= 0 && !above[k].demand; k--)
      arriving[above[k].to] += above[k].share * taken[above[k].position];
  }

  /** What the firm power and the load take from the worth of all the energy at its price, which only a surplus earns. */
  missingCost(energy: number): number {
    const { firm, load } = this;
    return firm.cost(energy) + (load ? load.cost(energy) + this.price * Math.min(energy, load.target) : 0);
  }
}

/** Gives a basin's step for any part of a month, and makes each only once. */
export function basinSteps(basin: Basin): (part: MonthPart) => BasinStep {
  const made = new Map<number, BasinStep>();
  // Only guide curves tell one day of a month from another.
  const byDate = hasGuides(basin);
  return (part) => {
    const key = ((part.month * 32 + part.monthDays) * 32 + part.days) * 32 + ((byDate && part.day) || 0);
    const step = made.get(key) ?? new BasinStep(basin, part);
    made.set(key, step);
    return step;
  };
}
