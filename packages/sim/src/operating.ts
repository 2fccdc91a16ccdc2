// The two forms of an operator: a rule that only decides, as programs write them, and one that carries its steps out.
import { type Decision, type OperatingRule, type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { type BasinState, copyOfState, type StepOperator } from '@tailrace/model/internal/river';
import { type RecordStep, stepFinder } from './record-steps.js';

export interface RecordOperator extends StepOperator<RecordStep> {
  /** If it has zones: their series for so many steps, and what notes the last step in them. */
  zoneLog?(count: number): { series: ReplaySeries['zones']; note(k: number): void };
}

/** The rules that were made of an operator, which a replay of the same system can call itself. */
const madeOf = new WeakMap<OperatingRule, { system: System; operator: RecordOperator }>();

function checked(given: number[] | Decision, reservoirs: { id: string }[]): Decision {
  const decision = 'plans' in given ? given : { plans: given };
  const unplanned = reservoirs.find((_, r) => Number.isNaN(Number(decision.plans[r])));
  if (unplanned) throw new TypeError(`The release rule gave no plan for ${unplanned.id}`);
  if (decision.allowed?.some(Number.isNaN)) throw new TypeError('The release rule allowed a demand NaN');
  return decision;
}

export function asOperator(system: System, rule: OperatingRule | RecordOperator): RecordOperator {
  if (typeof rule !== 'function') return rule;
  const made = madeOf.get(rule);
  if (made?.system === system) return made.operator;
  const reservoirs = reservoirsOf(system);
  return {
    operate({ month, day, days, step, inflows }, state, into) {
      step.operate(state, inflows, checked(rule({ month, day, days, ...copyOfState(state) }), reservoirs), into);
    },
  };
}

/** What an operator would do in a step. */
export function decisionOf(operator: RecordOperator, now: RecordStep, state: BasinState): Required<Decision> {
  const result = now.step.blankResult();
  operator.operate(now, state, result);
  return { plans: now.step.lakeDams.map((dam) => result.dams[dam].plan), allowed: result.supplied };
}

/** The rule that decides what an operator would do on a system's record. */
export function asRule(system: System, operator: RecordOperator): OperatingRule {
  const stepAt = stepFinder(system);
  const rule: OperatingRule = (moment) => decisionOf(operator, stepAt(moment), moment);
  madeOf.set(rule, { system, operator });
  return rule;
}
