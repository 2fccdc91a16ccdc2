// A finished policy at work.

import { nearestNode, wetnessThrough } from '@tailrace/hydrology/internal';
import {
  type Decision,
  daysInMonth,
  type Problem,
  type ReplayMoment,
  reservoirsOf,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import {
  type Basin,
  BasinStep,
  checkFit,
  classOfTotal,
  commonDays,
  dayOf,
  inflowsIn,
  inflowsOn,
  isByDay,
  LARGEST_NUMBER,
  MONTH_NAMES,
  sum,
  throwIfAny,
  wholeMonth,
} from '@tailrace/model/internal';
import { loadHighs } from './lp/highs.js';
import { loadQuickSolver } from './lp/quick-solver.js';
import { DayOperator } from './month/day-operator.js';
import { Operator } from './month/operator.js';
import { strategyOf } from './month/saved-policy.js';

/** A rule that holds programs in the solver's memory, which `close` frees. */
export interface SddpRule {
  (moment: ReplayMoment): Required<Decision>;
  close(): void;
}

/** A rule from one that decides whole months. A fortnight takes its share of the month's decision. */
export function sharedByDays(
  decide: (moment: ReplayMoment) => Required<Decision>,
): (moment: ReplayMoment) => Required<Decision> {
  let decided: { month: number; decision: Required<Decision> } | undefined;
  return (moment) => {
    const { month, day, days } = moment;
    if (day === 1 || decided?.month !== month) decided = { month, decision: decide(moment) };
    const share = (volumes: number[]): number[] => volumes.map((volume) => volume * (days / daysInMonth(month)));
    return { plans: share(decided.decision.plans), allowed: share(decided.decision.allowed) };
  };
}

async function operatorOf(basin: Basin, policy: SddpPolicy): Promise<Operator> {
  const { network, strategy } = strategyOf(basin, policy);
  // Another solver would break the ties of a policy of cuts in other ways.
  return new Operator(await (policy.pools ? loadQuickSolver() : loadHighs('often')), network, strategy);
}

/** `befores` are by month of the record: the wetness of the month before. */
function ruleByDay(system: System, operator: Operator, befores: number[]): SddpRule {
  const [days, { start }] = [new DayOperator(operator), system.inflows];
  const classOf = (month: number, total: number): number =>
    operator.classify(month % 12, total, daysInMonth(month), befores[month - start] ?? 0).inflowClass;
  const [wetness, middle] = [operator.strategy.wetness, Math.floor((operator.strategy.classEdges[0].length + 1) / 2)];
  const classBefore = (month: number): number =>
    wetness
      ? nearestNode(wetness, (month + 11) % 12, befores[month - start])
      : month > start
        ? classOf(month - 1, sum(inflowsIn(system, month - 1 - start)))
        : middle;
  let [last, before, come] = [{ month: NaN, day: 0 }, 0, system.dams.map(() => 0)];
  const rule = ({ month, day, storages }: ReplayMoment): Required<Decision> => {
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
    return days.solverOn({ part, classes: [before, classOf(month, sum(pace))], pace }).decide(storages, inflows);
  };
  return Object.assign(rule, { close: () => days.reset() });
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
  const operator = await operatorOf(system, policy);
  const first = options.wetness ?? 0;
  const befores = [first, ...(policy.wetness ? wetnessThrough(policy.wetness, system.inflows, first) : [])];
  if (isByDay(system)) return ruleByDay(system, operator, befores);
  let expected: number | undefined;
  const rule = sharedByDays(({ month, storages }) => {
    // A jump in time is the start of another replay.
    if (month !== expected) operator.reset();
    expected = month + 1;
    const [k, part] = [month - system.inflows.start, wholeMonth(month % 12, daysInMonth(month))];
    const inflows = inflowsIn(system, k);
    const { inflowClass } = operator.classify(part.month, sum(inflows), part.days, befores[k] ?? 0);
    return operator.solverIn(part, inflowClass).decide(storages, inflows);
  });
  return Object.assign(rule, { close: () => operator.reset() });
}

/** What a policy does in one month, in hm³ and GWh per hm³. */
export interface MonthDecision {
  /** By reservoir, upstream first. */
  releases: number[];
  waterValues: number[];
  /** By demand. */
  withdrawals: number[];
  /** By canal, if there are any. */
  carried?: number[];
}

function* volumeProblems(path: string, volumes: number[], count: number, what: string): Generator<Problem> {
  if (volumes.length !== count)
    yield { path, message: `found a list of ${volumes.length}`, cure: `Give one for each ${what}: ${count}.` };
  for (const [k, volume] of volumes.entries())
    if (!(Math.abs(volume) <= LARGEST_NUMBER))
      yield { path: `${path}.${k}`, message: `found ${volume}`, cure: 'Give a volume in hm³.' };
}

/**
 * What a policy does in a month (0 to 11), from each reservoir's storage and with each dam's own inflow, in hm³.
 * @param options `inflowClass`, from 0, is by default that of the inflows, as if the months before had been like them.
 * With a `day`, from 1, it decides that day alone from that day's inflows, after a month of `classBefore`
 * @throws InputError if the month or a volume is out of range, or a list has another length
 */
export async function decideMonth(
  policy: SddpPolicy,
  month: number,
  storages: number[],
  inflows: number[],
  options: { inflowClass?: number; day?: number; classBefore?: number } = {},
): Promise<MonthDecision> {
  const { day } = options;
  const part =
    day === undefined ? wholeMonth(month) : dayOf(month, day, Math.max(commonDays(month), Math.min(day, 29)));
  const pace = inflows.map((inflow) => inflow * (part.monthDays / part.days));
  const { inflowClass = classOfTotal(policy.months[month]?.classEdges ?? [], sum(pace)), classBefore = inflowClass } =
    options;
  const outside = (path: string, value: number, least: number, most: number): Problem[] =>
    Number.isInteger(value) && value >= least && !(value > most)
      ? []
      : [{ path, message: `found ${value}`, cure: `Give ${least} to ${most}.` }];
  throwIfAny([
    ...outside('inflowClass', inflowClass, 0, policy.inflowModel.classes - 1),
    ...outside('classBefore', options.classBefore ?? 0, 0, policy.inflowModel.classes - 1),
    ...outside('day', day ?? 1, 1, part.monthDays),
    ...(month in MONTH_NAMES ? [] : [{ path: 'month', message: `found ${month}`, cure: 'Give 0 (January) to 11.' }]),
    ...volumeProblems('storages', storages, reservoirsOf(policy).length, 'reservoir'),
    ...volumeProblems('inflows', inflows, policy.dams.length, 'dam'),
  ]);
  const operator = await operatorOf(policy, policy);
  const days = new DayOperator(operator);
  try {
    const solver =
      day === undefined
        ? operator.solverIn(part, inflowClass)
        : days.solverOn({ part, classes: [classBefore, inflowClass], pace });
    const { dams, supplied } = new BasinStep(policy, part).operate(storages, inflows, solver.decide(storages, inflows));
    return {
      releases: operator.network.lakes.map(({ dam }) => dams[dam].release),
      waterValues: solver.waterValues(storages, inflows),
      withdrawals: supplied.slice(0, policy.demands.length),
      ...(policy.canals && { carried: supplied.slice(policy.demands.length) }),
    };
  } finally {
    days.reset();
    operator.reset();
  }
}
