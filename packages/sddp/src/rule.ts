// A finished policy at work on a record.

import { nearestNode, wetnessThrough } from '@tailrace/hydrology/internal';
import { type Decision, daysInMonth, type ReplayMoment, type SddpPolicy, type System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { checkFit } from '@tailrace/model/internal/policy';
import { dayOf, wholeMonth } from '@tailrace/model/internal/quantities';
import { inflowsIn, inflowsOn } from '@tailrace/model/internal/river';
import { DayOperator, type Today } from './month/day-operator.js';
import type { Dispatcher } from './month/dispatcher.js';
import type { Decided } from './month/month-program.js';
import { dispatcherOf } from './month/saved-policy.js';
import { blamingScale } from './scale-errors.js';

/** A rule that holds programs in the solver's memory, which `close` frees. */
export interface SddpRule {
  (moment: ReplayMoment): Required<Decision>;
  close(): void;
}

/** A rule from one that decides whole months. A fortnight takes its share of the month's decision. */
export function sharedByDays(decide: (moment: ReplayMoment) => Decided): (moment: ReplayMoment) => Required<Decision> {
  let decided: { month: number; decision: Decided } | undefined;
  return (moment) => {
    const { month, day, days } = moment;
    if (day === 1 || decided?.month !== month) decided = { month, decision: decide(moment) };
    const share = (volumes: number[]): number[] => volumes.map((volume) => volume * (days / daysInMonth(month)));
    return { ...decided.decision, plans: share(decided.decision.plans), allowed: share(decided.decision.allowed) };
  };
}

/** `befores` are by month of the record: the wetness of the month before. */
function ruleByDay(system: System, dispatcher: Dispatcher, befores: number[]): SddpRule {
  const [days, { start }] = [new DayOperator(dispatcher), system.inflows];
  const classOf = (month: number, total: number): number =>
    dispatcher.classify(month % 12, total, daysInMonth(month), befores[month - start] ?? 0).inflowClass;
  const [wetness, middle] = [
    dispatcher.strategy.wetness,
    Math.floor((dispatcher.strategy.classEdges[0].length + 1) / 2),
  ];
  const classBefore = (month: number): number =>
    wetness
      ? nearestNode(wetness, (month + 11) % 12, befores[month - start])
      : month > start
        ? classOf(month - 1, sum(inflowsIn(system, month - 1 - start)))
        : middle;
  let [last, before, come] = [{ month: NaN, day: 0 }, 0, system.dams.map(() => 0)];
  const rule = (moment: ReplayMoment): Required<Decision> => {
    const { month, day, storages } = moment;
    // A jump in time is the start of another replay.
    if (day === 1 ? month !== last.month + 1 : month !== last.month || day !== last.day + 1) days.reset();
    if (month !== last.month || day <= last.day)
      [last, before, come] = [{ month, day: 0 }, classBefore(month), come.map(() => 0)];
    let inflows = come;
    while (last.day < day) {
      inflows = inflowsOn(system, month, ++last.day);
      for (let i = 0; i < come.length; i++) come[i] += inflows[i];
    }
    const part = dayOf(month % 12, day, daysInMonth(month));
    const pace = come.map((volume) => (volume * part.monthDays) / day);
    const today: Today = { part, classes: [before, classOf(month, sum(pace))], pace, storages, inflows };
    return days.solverOn(today).decide(moment, inflows);
  };
  return Object.assign(blamingScale(rule), { close: () => days.reset() });
}

/**
 * The rule that follows a policy on a system's record. It sees each month's inflow, or by day each day's, and decides with the policy's
 * water values and the system's own limits, prices and demands.
 * @param options `wetness` is that of the month before the record, for an autoregressive policy; 0 by default
 * @throws InputError if the policy was made for other dams or other storage ranges
 */
export async function sddpRule(
  system: System,
  policy: SddpPolicy,
  options: { wetness?: number } = {},
): Promise<SddpRule> {
  checkFit(system, policy);
  const dispatcher = await dispatcherOf(system, policy);
  const first = options.wetness ?? 0;
  const befores = [first, ...(policy.wetness ? wetnessThrough(policy.wetness, system.inflows, first) : [])];
  if (isByDay(system)) return ruleByDay(system, dispatcher, befores);
  let expected: number | undefined;
  const rule = sharedByDays(({ month, storages }) => {
    // A jump in time is the start of another replay.
    if (month !== expected) dispatcher.reset();
    expected = month + 1;
    const [k, part] = [month - system.inflows.start, wholeMonth(month % 12, daysInMonth(month))];
    const inflows = inflowsIn(system, k);
    const { inflowClass } = dispatcher.classify(part.month, sum(inflows), part.days, befores[k] ?? 0);
    return dispatcher.solverIn(part, inflowClass).decide({ storages }, inflows);
  });
  return Object.assign(blamingScale(rule), { close: () => dispatcher.reset() });
}
