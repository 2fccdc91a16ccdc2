import type { Decision, OperatingRule, Rules, System } from '@tailrace/model';
import type { Basin, BasinResult, BasinStep, Planner } from '@tailrace/model/internal';
import { type RecordStep, stepFinder } from '../record-steps.js';
import { Backing, type Orders } from './backing.js';
import { IdleCanals } from './idle-canals.js';
import { LakeRule } from './lake-rule.js';
import { Reach } from './reach.js';

/** By reservoir: its position among the dams. */
export const lakeDams = ({ dams }: Basin): number[] => [...dams.keys()].filter((i) => dams[i].kind === 'reservoir');

/** What was done in a step, as a decision that does the same again. */
export function decisionOf(lakes: number[], { dams, supplied }: BasinResult): Decision {
  return { plans: lakes.map((dam) => dams[dam].plan), allowed: supplied };
}

/** Losses on the way, and what others take there, can leave a lake short again. */
const MOST_BACKINGS = 4;

/** Carries out any step under some rule curves. */
export class ZoneOperator {
  /** By dam. */
  readonly #rules: (LakeRule | undefined)[] = [];
  readonly #idle: IdleCanals;
  readonly #backing: Backing;
  /** The lakes that others can back up, upstream first. */
  readonly #backed: number[];
  /** By offtake: what the rules allowed in the last try. */
  readonly #allowed: number[] = [];

  constructor(basin: Basin, rules: Rules) {
    const lakes = lakeDams(basin);
    for (const [r, dam] of lakes.entries())
      this.#rules[dam] = new LakeRule(basin, dam, r, new Reach(basin, dam), rules[r]);
    this.#idle = new IdleCanals(basin);
    this.#backing = new Backing(basin, lakes, rules);
    this.#backed = lakes.filter((dam) => this.#backing.serves(dam));
  }

  operate(now: RecordStep, storages: readonly number[]): BasinResult {
    const { step } = now;
    const [caps, surplusOf] = [
      step.offtakes.map(() => Infinity),
      (dam: number): number => this.#rules[dam]?.surplus ?? 0,
    ];
    let result = this.#try(now, storages, caps);
    for (let round = 0; round < this.#idle.all.length; round++) {
      if (!this.#idle.trim({ step, dams: result.dams, taken: result.supplied, surplusOf }, caps)) break;
      result = this.#try(now, storages, caps);
    }
    if (this.#backed.length === 0) return result;
    const orders = { caps, plans: step.dams.map(() => 0), drawn: step.dams.map(() => 0) };
    for (let round = 0; round < MOST_BACKINGS && this.#backUp(step, result, orders); round++)
      result = this.#try(now, storages, caps, orders.plans);
    return result;
  }

  #try(now: RecordStep, storages: readonly number[], caps: number[], plans?: number[]): BasinResult {
    const { step, inflows } = now;
    const allowed = step.offtakes.map(({ most }) => most);
    for (const rule of this.#rules) rule?.limitFeeders(now, storages, allowed);
    const rationed = allowed.slice();
    for (let k = 0; k < allowed.length; k++) allowed[k] = Math.min(allowed[k], caps[k]);
    const planner: Planner = (dam, fromUpstream, amounts) => {
      const plan = this.#rules[dam]?.plan(now, { step, storages, inflows, fromUpstream }, amounts) ?? 0;
      for (const { position } of step.dams[dam].above)
        this.#allowed[position] = amounts[position] < caps[position] ? amounts[position] : rationed[position];
      return Math.max(plan, plans?.[dam] ?? 0);
    };
    return step.follow(storages, inflows, planner, allowed);
  }

  /** False if no lake lacks anything that can be sent. */
  #backUp(step: BasinStep, tried: BasinResult, orders: Orders): boolean {
    const helped: (number | undefined)[] = [];
    orders.drawn.fill(0);
    for (const dam of this.#backed) {
      const lack = this.#lackOf(step, tried, dam);
      // Lakes that feed one demand each lack all of it, until one of them has been backed up.
      const shared = this.#rules[dam]?.reach.plants.at(-1)?.dam;
      if (lack === 0 || (shared !== undefined && helped.includes(shared))) continue;
      if (this.#backing.supply(step, tried, this.#allowed, dam, lack, orders)) helped.push(shared);
    }
    return helped.length > 0;
  }

  #lackOf(step: BasinStep, { dams, supplied }: BasinResult, dam: number): number {
    const [{ lake, above }, { start, arriving, release }] = [step.dams[dam], dams[dam]];
    let lack = Math.max(0, (this.#rules[dam]?.needed ?? 0) - release);
    for (const { position, demand } of above) if (demand) lack += this.#allowed[position] - supplied[position];
    return lake && lack > 1e-9 ? lack + Math.max(0, lake.empty - start - arriving) : 0;
  }
}

/**
 * The rule that follows rule curves, which `parseRules` of `@tailrace/model` gives. It sees each step's inflow, as a
 * real operator does day by day.
 */
export function zoneRule(system: System, rules: Rules): OperatingRule {
  const [stepAt, operator, lakes] = [stepFinder(system), new ZoneOperator(system, rules), lakeDams(system)];
  return (moment) => decisionOf(lakes, operator.operate(stepAt(moment), moment.storages));
}
