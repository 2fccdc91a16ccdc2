import type { OperatingRule, Rules, System } from '@tailrace/model';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  type BasinStep,
  doubles,
  lakeDamsOf,
  type Planner,
} from '@tailrace/model/internal';
import { asRule, type RecordOperator } from '../operating.js';
import type { RecordStep } from '../record-steps.js';
import { Backing, type Orders } from './backing.js';
import { IdleCanals } from './idle-canals.js';
import { LakeRule } from './lake-rule.js';
import { Reach } from './reach.js';

/** Losses on the way, and what others take there, can leave a lake short again. */
const MOST_BACKINGS = 4;

/** Carries out any step under some rule curves. */
export class ZoneOperator implements RecordOperator, Planner {
  /** By reservoir. */
  readonly rules: LakeRule[];
  readonly #lakes: number[];
  readonly #idle: IdleCanals;
  readonly #backing: Backing;
  /** The lakes that others can back up, upstream first. */
  readonly #backed: number[];
  /** By offtake: what the rules allowed in the last try, and what they did before any lake was operated. */
  readonly #allowed: number[];
  readonly #rationed: number[];
  readonly #orders: Orders;
  #now!: RecordStep;
  #state!: BasinState;

  constructor(basin: Basin, rules: Rules) {
    const lakes = lakeDamsOf(basin);
    const offtakes = (basin.demands?.length ?? 0) + (basin.canals?.length ?? 0);
    this.rules = lakes.map((dam, r) => new LakeRule(basin, dam, r, new Reach(basin, dam), rules[r]));
    this.#lakes = lakes;
    this.#idle = new IdleCanals(basin);
    this.#backing = new Backing(basin, lakes, rules);
    this.#backed = lakes.filter((dam) => this.#backing.serves(dam));
    [this.#allowed, this.#rationed] = [doubles(offtakes), doubles(offtakes)];
    this.#orders = { caps: doubles(offtakes), plans: doubles(basin.dams.length), drawn: doubles(basin.dams.length) };
  }

  operate(now: RecordStep, state: BasinState, into: BasinResult): void {
    const { step } = now;
    const orders = this.#orders;
    [this.#now, this.#state] = [now, state];
    orders.caps.fill(Infinity);
    orders.plans.fill(0);
    this.#try(into);
    for (let round = 0; round < this.#idle.all.length; round++) {
      const surplusOf = (dam: number): number => this.#ruleAt(dam)?.surplus ?? 0;
      if (!this.#idle.trim({ step, dams: into.dams, taken: into.supplied, surplusOf }, orders.caps)) break;
      this.#try(into);
    }
    if (this.#backed.length === 0) return;
    for (let round = 0; round < MOST_BACKINGS && this.#backUp(step, into, orders); round++) this.#try(into);
  }

  plan(lake: number, { fromUpstream, promised, supplied }: BasinResult): number {
    const { step, inflows } = this.#now;
    const { caps, plans } = this.#orders;
    const dam = this.#lakes[lake];
    const situation = { step, state: this.#state, inflows, fromUpstream, promised };
    const plan = this.rules[lake].plan(this.#now, situation, supplied);
    for (const { position } of step.dams[dam].above)
      this.#allowed[position] = supplied[position] < caps[position] ? supplied[position] : this.#rationed[position];
    return Math.max(plan, plans[dam]);
  }

  #ruleAt(dam: number): LakeRule | undefined {
    return this.rules[this.#lakes.indexOf(dam)];
  }

  #try(into: BasinResult): void {
    const { step, inflows } = this.#now;
    const { supplied } = into;
    step.allow(into);
    for (const rule of this.rules) rule.limitFeeders(this.#now, this.#state.storages, supplied);
    for (let k = 0; k < supplied.length; k++) {
      this.#allowed[k] = this.#rationed[k] = supplied[k];
      supplied[k] = Math.min(supplied[k], this.#orders.caps[k]);
    }
    step.follow(this.#state, inflows, this, into);
  }

  /** False if no lake lacks anything that can be sent. */
  #backUp(step: BasinStep, tried: BasinResult, orders: Orders): boolean {
    const helped: (number | undefined)[] = [];
    orders.drawn.fill(0);
    for (const dam of this.#backed) {
      const lack = this.#lackOf(step, tried, dam);
      // Lakes that feed one demand each lack all of it, until one of them has been backed up.
      const shared = this.#ruleAt(dam)?.reach.plants.at(-1)?.dam;
      if (lack === 0 || (shared !== undefined && helped.includes(shared))) continue;
      if (this.#backing.supply(step, tried, this.#allowed, dam, lack, orders)) helped.push(shared);
    }
    return helped.length > 0;
  }

  #lackOf(step: BasinStep, { dams, supplied }: BasinResult, dam: number): number {
    const [{ lake, above }, { start, arriving, release }] = [step.dams[dam], dams[dam]];
    let lack = Math.max(0, (this.#ruleAt(dam)?.needed ?? 0) - release);
    for (const { position, demand } of above) if (demand) lack += this.#allowed[position] - supplied[position];
    return lake && lack > 1e-9 ? lack + Math.max(0, lake.empty - start - arriving) : 0;
  }
}

/**
 * The rule that follows rule curves, which `parseRules` of `@tailrace/model` gives. It sees each step's inflow, as a
 * real operator does day by day.
 */
export function zoneRule(system: System, rules: Rules): OperatingRule {
  return asRule(system, new ZoneOperator(system, rules));
}
