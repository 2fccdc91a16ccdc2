import type { Decision, OperatingRule, Rules, System } from '@tailrace/model';
import type { Basin, BasinResult } from '@tailrace/model/internal';
import { type RecordStep, stepFinder } from '../record-steps.js';
import { LakeRule } from './lake-rule.js';
import { Reach } from './reach.js';

/** By reservoir: its position among the dams. */
export const lakeDams = ({ dams }: Basin): number[] => [...dams.keys()].filter((i) => dams[i].kind === 'reservoir');

/** What was done in a step, as a decision that does the same again. */
export function decisionOf(lakes: number[], { dams, supplied }: BasinResult): Decision {
  return { plans: lakes.map((dam) => dams[dam].plan), allowed: supplied };
}

/** Gives a way to carry out any step under some rule curves. */
export function zoneOperator(
  basin: Basin,
  rules: Rules,
): (now: RecordStep, storages: readonly number[]) => BasinResult {
  const byDam: (LakeRule | undefined)[] = [];
  for (const [r, dam] of lakeDams(basin).entries())
    byDam[dam] = new LakeRule(basin, dam, r, new Reach(basin, dam), rules[r]);
  return (now, storages) => {
    const { step, inflows } = now;
    const allowed = step.offtakes.map(({ most }) => most);
    for (const rule of byDam) rule?.limitFeeders(now, storages, allowed);
    return step.follow(
      storages,
      inflows,
      (dam, fromUpstream, amounts) => byDam[dam]?.plan(now, { step, storages, inflows, fromUpstream }, amounts) ?? 0,
      allowed,
    );
  };
}

/**
 * The rule that follows rule curves, which `parseRules` of `@tailrace/model` gives. It sees each step's inflow, as a
 * real operator does day by day.
 */
export function zoneRule(system: System, rules: Rules): OperatingRule {
  const [stepAt, operate, lakes] = [stepFinder(system), zoneOperator(system, rules), lakeDams(system)];
  return (moment) => decisionOf(lakes, operate(stepAt(moment), moment.storages));
}
