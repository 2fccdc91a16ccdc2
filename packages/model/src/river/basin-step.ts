import { doubles, sum } from '../numerics/statistics.js';
import type { MonthPart } from '../quantities/span.js';
import { type Basin, hasGuides, lakeDamsOf } from './basin.js';
import { downstreamOf } from './cascade.js';
import { DamResult, DamStep } from './dam-step.js';
import { type Flexible, LoadStep } from './load.js';
import { EnergyTarget, priceIn } from './market.js';
import { type Offtake, offtakesOf } from './offtakes.js';
import type { Decision } from './replay.js';
import { type BasinState, lastRelease } from './state.js';
import { type Reach, reachesOf } from './travel.js';

/** What one step does in the whole basin, in hm³ and GWh. It is also the state in which the next step begins. */
export class BasinResult implements BasinState {
  readonly dams: DamResult[];
  readonly storages: number[];
  readonly lastReleases: number[];
  readonly underway: number[][];
  /** By offtake: what it is allowed, until its dam has been operated, and then what it took. */
  readonly supplied: number[];
  /** By dam: what the others have passed on to it so far. */
  readonly fromUpstream: number[];
  /** The same, were all of today's water to arrive at once. An operator aims by that. */
  readonly promised: number[];
  energy = 0;
  /** Of the basin's firm power. */
  shortfall = 0;
  /** The energy at its price, less all penalties. */
  benefit = 0;
  /** The GWh beyond a load that went past the turbines, as the price is negative. */
  unwanted = 0;
  /** By block of the load: what one more GWh would cost, if the operator knows. */
  marginalCosts?: readonly number[] = undefined;

  constructor({ dams, lakeDams, offtakes, reaches }: BasinStep) {
    this.dams = dams.map(() => new DamResult());
    this.storages = doubles(lakeDams.length);
    this.lastReleases = doubles(lakeDams.length);
    this.underway = reaches.map(({ span }) => doubles(span));
    this.supplied = doubles(offtakes.length);
    this.fromUpstream = doubles(dams.length);
    this.promised = reaches.length > 0 ? doubles(dams.length) : this.fromUpstream;
  }
}

/** With a load, a program's decision also has by block what one more GWh would cost. */
export type PricedDecision = Decision & { marginalCosts?: readonly number[] };

/** An operator who decides dam by dam. */
export interface Planner {
  /** A reservoir's plan, once the dams before it have been operated. It may lower what offtakes are allowed. */
  plan(lake: number, soFar: BasinResult): number;
}

/** One step through all dams, upstream first. Every replay, and every search among policies, goes through it. */
export class BasinStep {
  readonly dams: DamStep[];
  readonly offtakes: Offtake[];
  readonly firm: EnergyTarget;
  readonly load?: LoadStep;
  readonly price: number;
  /** By reservoir: its position among the dams. */
  readonly lakeDams: number[];
  /** Only a day has any. */
  readonly reaches: Reach[];
  /** Nothing but the storages is handed on, so a step that begins with the same ones is the same. */
  readonly isStorageWholeState: boolean;
  readonly #below: number[];
  /** By dam: its position among the reservoirs, or -1. */
  readonly #lakeOf: number[];

  constructor(
    basin: Basin,
    readonly part: MonthPart,
  ) {
    this.offtakes = offtakesOf(basin, part);
    this.firm = new EnergyTarget(basin.firmPower, part);
    this.load = basin.load && new LoadStep(basin.load, part, basin.price[part.month]);
    this.price = priceIn(basin, part.month);
    this.#below = downstreamOf(basin.dams);
    const own = basin.dams.map((): Offtake[] => []);
    for (const offtake of this.offtakes) own[offtake.dam].push(offtake);
    this.dams = basin.dams.map((dam, i) => new DamStep(dam, part, own[i], basin));
    this.lakeDams = lakeDamsOf(basin);
    this.reaches = part.day === undefined ? [] : reachesOf(basin);
    this.isStorageWholeState = this.reaches.length === 0 && !this.dams.some(({ lake }) => lake?.isRamped);
    this.#lakeOf = this.dams.map((_, i) => this.lakeDams.indexOf(i));
  }

  blankResult(): BasinResult {
    return new BasinResult(this);
  }

  /** Carries out a decision, with each dam's own `inflows`. */
  operate(
    state: BasinState,
    inflows: readonly number[],
    decision: PricedDecision,
    into = this.blankResult(),
  ): BasinResult {
    into.marginalCosts = decision.marginalCosts;
    this.allow(into, decision.allowed);
    return this.follow(state, inflows, decision.plans, into);
  }

  /** Says what the offtakes may take in a step that is yet to be carried out. By default, all that they can. */
  allow({ supplied }: BasinResult, allowed?: readonly number[]): void {
    for (let k = 0; k < supplied.length; k++) supplied[k] = allowed?.[k] ?? this.offtakes[k].most;
  }

  /** Carries out some plans, by reservoir, once the offtakes have been told what they may take. It makes no objects. */
  follow(
    state: BasinState,
    inflows: readonly number[],
    plans: readonly number[] | Planner,
    into: BasinResult,
  ): BasinResult {
    const { dams, supplied, fromUpstream, promised } = into;
    const isPlanner = 'plan' in plans;
    let energy = 0;
    let cost = 0;
    for (let i = 0; i < dams.length; i++) fromUpstream[i] = promised[i] = 0;
    for (let i = 0; i < dams.length; i++) {
      const result = dams[i];
      const lake = this.#lakeOf[i];
      const arriving = inflows[i] + fromUpstream[i];
      if (lake < 0) {
        this.dams[i].operate(0, arriving, 0, Number.NaN, supplied, result);
      } else {
        const plan = isPlanner ? plans.plan(lake, into) : (plans[lake] ?? 0);
        this.dams[i].operate(state.storages[lake], arriving, plan, lastRelease(state, lake), supplied, result);
        into.storages[lake] = result.end;
        into.lastReleases[lake] = result.release;
      }
      this.#passOn(i, into, promised);
      if (promised !== fromUpstream) this.#sendOn(i, state, into);
      energy += result.energy + result.canalEnergy;
      cost += result.cost + result.shortageCost - this.price * result.premium;
    }
    into.energy = energy;
    into.shortfall = this.firm.shortfall(energy);
    into.benefit = this.price * energy - (cost + this.missingCost(energy, dams));
    if (this.load) this.#bypass(this.load.unwanted(energy, dams), into);
    return into;
  }

  /** Takes some energy off the plants, each by the same share. */
  #bypass(unwanted: number, into: BasinResult): void {
    into.unwanted = 0;
    if (unwanted === 0) return;
    const made = sum(into.dams.map(({ energy }) => energy));
    into.unwanted = Math.min(made, unwanted);
    into.energy -= into.unwanted;
    for (const dam of into.unwanted > 0 ? into.dams : []) {
      dam.energy *= 1 - into.unwanted / made;
      dam.turbined *= 1 - into.unwanted / made;
    }
  }

  /** Adds what leaves a dam, by its river and by its canals, to what reaches the others. */
  #passOn(dam: number, { dams, supplied }: BasinResult, arriving: number[]): void {
    if (this.#below[dam] >= 0) arriving[this.#below[dam]] += dams[dam].onward;
    const { above } = this.dams[dam];
    for (let k = above.length - 1; k >= 0 && !above[k].demand; k--)
      arriving[above[k].to] += above[k].share * supplied[above[k].position];
  }

  /** The same, where some of it takes time. */
  #sendOn(dam: number, state: BasinState, into: BasinResult): void {
    this.#passOn(dam, into, into.fromUpstream);
    for (const reach of this.reaches) {
      if (reach.from !== dam) continue;
      const { canal } = reach;
      const sent = canal < 0 ? into.dams[dam].onward : this.offtakes[canal].share * into.supplied[canal];
      into.fromUpstream[reach.to] += reach.arrival(state, sent) - sent;
      reach.advance(state, sent, into.underway[reach.position]);
    }
  }

  /** What the firm power and the load take from the worth of all the energy at its price, which only a surplus earns. */
  missingCost(energy: number, plants: readonly Flexible[]): number {
    return this.firm.cost(energy) + (this.load ? this.load.missingCost(energy, plants) : 0);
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
