// A finished policy at work.

import { wetnessThrough } from '@tailrace/hydrology/internal';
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
  inflowsIn,
  LARGEST_NUMBER,
  MONTH_NAMES,
  sum,
  throwIfAny,
  wholeMonth,
} from '@tailrace/model/internal';
import { loadHighs } from './lp/highs.js';
import { loadQuickSolver } from './lp/quick-solver.js';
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

/**
 * The rule that follows a policy on a system's record. It sees each month's inflow, and decides with the policy's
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
 * @param options `inflowClass`, from 0, is by default that of the inflows, as if the months before had been like them
 * @throws InputError if the month or a volume is out of range, or a list has another length
 */
export async function decideMonth(
  policy: SddpPolicy,
  month: number,
  storages: number[],
  inflows: number[],
  options: { inflowClass?: number } = {},
): Promise<MonthDecision> {
  const { classes } = policy.inflowModel;
  const { inflowClass = classOfTotal(policy.months[month]?.classEdges ?? [], sum(inflows)) } = options;
  throwIfAny([
    ...(inflowClass in policy.months[0].classes
      ? []
      : [{ path: 'inflowClass', message: `found ${inflowClass}`, cure: `Give 0 to ${classes - 1}.` }]),
    ...(month in MONTH_NAMES ? [] : [{ path: 'month', message: `found ${month}`, cure: 'Give 0 (January) to 11.' }]),
    ...volumeProblems('storages', storages, reservoirsOf(policy).length, 'reservoir'),
    ...volumeProblems('inflows', inflows, policy.dams.length, 'dam'),
  ]);
  const operator = await operatorOf(policy, policy);
  try {
    const solver = operator.solverIn(wholeMonth(month), inflowClass);
    const { dams, supplied } = new BasinStep(policy, wholeMonth(month)).operate(
      storages,
      inflows,
      solver.decide(storages, inflows),
    );
    return {
      releases: operator.network.lakes.map(({ dam }) => dams[dam].release),
      waterValues: solver.waterValues(storages, inflows),
      withdrawals: supplied.slice(0, policy.demands.length),
      ...(policy.canals && { carried: supplied.slice(policy.demands.length) }),
    };
  } finally {
    operator.reset();
  }
}
