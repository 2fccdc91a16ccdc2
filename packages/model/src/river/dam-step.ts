// One step at one dam: its offtakes, its lake or its plant, and what it passes on.
import { amountOver, type MonthPart } from '../quantities/span.js';
import type { Basin, Dam, Peak } from './basin.js';
import { ReservoirStep, type StepResult } from './continuity.js';
import { EnergyTarget, peakPremium, peaksIn, priceIn } from './market.js';
import { type Offtake, shortageCost } from './offtakes.js';
import { Turbines, yieldOf } from './plant.js';

/** What one step does at one dam, in hm³ and GWh. A run-of-river plant has 0 for all that needs a lake. */
export class DamResult implements Required<StepResult> {
  /** Its own inflow, and what comes from upstream. */
  arriving = 0;
  /** Taken from the lake, or ahead of the turbines, by demands and canals. */
  withdrawn = 0;
  start = 0;
  least = 0;
  most = 0;
  plan = 0;
  end = 0;
  release = 0;
  spill = 0;
  deficit = 0;
  evaporation = 0;
  energy = 0;
  turbined = 0;
  /** The GWh at the mean price that running in peak hours adds. */
  premium = 0;
  /** With load blocks: the energy that can wait for the peak, and the most that it could have been. */
  flexible = 0;
  mostFlexible = 0;
  /** The outflow beyond the flood limit. */
  flooding = 0;
  /** Of its own firm power. */
  shortfall = 0;
  /** The penalties of the dam itself. */
  cost = 0;
  /** Those of its demands, and the energy of the canals that leave it. */
  shortageCost = 0;
  canalEnergy = 0;
  /** What goes down the river to the next dam. */
  onward = 0;
}

export class DamStep {
  /** Undefined at a run-of-river plant. */
  readonly lake?: ReservoirStep;
  /** In the order in which they are served. */
  readonly above: Offtake[];
  readonly below: Offtake[];
  readonly firm: EnergyTarget;
  readonly #peaks?: Peak[];
  readonly #hasBlocks: boolean;
  /** The price is negative, so all water goes past the turbines. */
  readonly isIdle: boolean;
  /** hm³. */
  readonly floodLimit: number;
  readonly floodPenalty: number;
  readonly #month: number;
  /** Of a run-of-river plant. */
  readonly perHm3: number = 0;
  /** The hm³ that its turbines can make energy of. */
  readonly usable: number = 0;
  readonly #turbineLimit: number = 0;

  constructor(dam: Dam, part: MonthPart, offtakes: Offtake[], basin: Basin) {
    this.#peaks = peaksIn(basin, part.month);
    this.#hasBlocks = basin.load?.blocks !== undefined;
    this.isIdle = priceIn(basin, part.month) < 0;
    this.above = offtakes.filter(({ takes }) => takes === 'above');
    this.below = offtakes.filter(({ takes }) => takes === 'below');
    this.firm = new EnergyTarget(dam.firmPower, part);
    this.floodLimit = amountOver(dam.flood?.above, [part]);
    this.floodPenalty = dam.flood?.penalty[part.month] ?? 0;
    this.#month = part.month;
    if (dam.kind === 'reservoir') {
      this.lake = new ReservoirStep(dam, [part]);
    } else {
      this.perHm3 = this.isIdle ? 0 : yieldOf(dam, 0);
      this.#turbineLimit = new Turbines(dam, [part]).limit(this.perHm3);
      this.usable = this.perHm3 > 0 ? this.#turbineLimit : 0;
    }
  }

  /**
   * Carries out a plan. It makes no new objects, as a search for rule curves calls it millions of times.
   * @param before a reservoir's release in the step before, or NaN
   * @param taken by offtake. Those of this dam come in as what is allowed, and go out as what was taken
   */
  operate(start: number, arriving: number, plan: number, before: number, taken: number[], result: DamResult): void {
    const { lake } = this;
    result.arriving = arriving;
    result.onward = result.shortageCost = result.canalEnergy = 0;
    result.withdrawn = this.#serve(this.above, lake ? start + arriving - lake.empty : arriving, taken, result);
    // A plant passes on a negative inflow too.
    let outflow = arriving - result.withdrawn;
    if (lake) {
      result.start = start;
      result.least = lake.least;
      result.most = lake.hasOutlets ? lake.mostWith(start, outflow) : lake.most;
      result.plan = lake.isRamped
        ? lake.held(plan, result.most, before)
        : Math.min(Math.max(plan, lake.least), result.most);
      lake.operate(start, outflow, result.plan, 0, result);
      outflow = result.release + result.spill;
      if (this.isIdle) result.energy = result.turbined = 0;
      if (this.#peaks || this.#hasBlocks) this.#notePeaking(lake, result);
    } else {
      result.release = result.turbined = Math.min(Math.max(0, outflow), this.#turbineLimit);
      result.spill = Math.max(0, outflow) - result.release;
      result.energy = this.perHm3 * result.release;
      result.cost = 0;
    }
    const left = outflow - this.#serve(this.below, outflow, taken, result);
    result.onward += left;
    result.flooding = Math.max(0, outflow - this.floodLimit);
    result.shortfall = this.firm.shortfall(result.energy);
    result.cost += this.floodPenalty * result.flooding + this.firm.cost(result.energy);
  }

  /** As much as the minimum release runs evenly, and the rest can wait for the peak. */
  #notePeaking(lake: ReservoirStep, result: DamResult): void {
    const perHm3 = result.energy / result.turbined || 0;
    const most = Math.min(result.most, lake.turbines.limit(perHm3));
    if (this.#peaks) result.premium = perHm3 * peakPremium(this.#peaks, result.turbined, lake.least, most);
    result.flexible = perHm3 * Math.max(0, result.turbined - lake.least);
    result.mostFlexible = perHm3 > 0 ? perHm3 * Math.max(0, most - lake.least) : 0;
  }

  #serve(offtakes: Offtake[], water: number, taken: number[], result: DamResult): number {
    let total = 0;
    for (let k = 0; k < offtakes.length; k++) {
      const { position, most, share, perHm3, demand } = offtakes[k];
      const volume = Math.max(0, Math.min(most, taken[position], water - total));
      taken[position] = volume;
      total += volume;
      if (demand) {
        result.shortageCost += shortageCost(demand, this.#month, most, most - volume);
        result.onward += share * volume;
      } else {
        result.canalEnergy += perHm3 * volume;
      }
    }
    return total;
  }
}
