// A finished policy at work.
import {
  type Decision,
  daysInMonth,
  type ReplayMoment,
  reservoirsOf,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import { type Basin, BasinStep, checkFit, inflowsIn, wholeMonth } from '@tailrace/model/internal';
import { loadHighs } from './lp/highs.js';
import { loadQuickSolver } from './lp/quick-solver.js';
import { monthlyDiscount, networkUnder, Operator } from './month/operator.js';
import { poolsOf, type Worth, worthOfCuts, worthOfPools } from './month/worth.js';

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

/** Follows a policy in a basin, whose branches may be listed in another order than when the policy was made. */
async function operatorOf(basin: Basin, policy: SddpPolicy): Promise<Operator> {
  const sorter = (ours: { id: string }[], its: { id: string }[]) => {
    const order = ours.map(({ id }) => its.findIndex((dam) => dam.id === id));
    return (values: number[]): number[] => order.map((i) => values[i]);
  };
  const [byDam, byLake] = [sorter(basin.dams, policy.dams), sorter(reservoirsOf(basin), reservoirsOf(policy))];
  const { months, pools: saved, cells = [] } = policy;
  const network = networkUnder(
    basin,
    months.map(({ classes }) => ({ classes: classes.map(({ meanInflows }) => ({ meanInflows: byDam(meanInflows) })) })),
  );
  const pools = poolsOf(network, saved?.map(({ weights }) => byLake(weights)) ?? []);
  const discount = monthlyDiscount(policy.discount);

  function worthIn(month: number, inflowClass: number): Worth {
    const curves = saved?.map((pool) => pool.curves[month][inflowClass]);
    if (curves) return worthOfPools(network, pools, cells, curves, discount);
    const { cuts, bends } = months[month].classes[inflowClass];
    const sorted = cuts.map(([level, ...slopes]) => [level, ...byLake(slopes)]);
    return worthOfCuts(network, sorted, byLake(bends), discount);
  }
  // Another solver would break the ties of a policy of cuts in other ways.
  return new Operator(await (saved ? loadQuickSolver() : loadHighs('often')), network, {
    classEdges: months.map(({ classEdges }) => classEdges),
    in: (month, inflowClass) => ({
      worth: worthIn(month, inflowClass),
      yields: byLake(policy.yields),
      layers: byLake(policy.layers),
      through: byLake(months[month].classes[inflowClass].through),
    }),
  });
}

/**
 * The rule that follows a policy on a system's record. It sees each month's inflow, and decides with the policy's
 * water values and the system's own limits, prices and demands.
 * @throws InputError if the policy was made for other dams or other storage ranges
 */
export async function sddpRule(system: System, policy: SddpPolicy): Promise<SddpRule> {
  checkFit(system, policy);
  const operator = await operatorOf(system, policy);
  let expected: number | undefined;
  const rule = sharedByDays(({ month, storages }) => {
    // A jump in time is the start of another replay.
    if (month !== expected) operator.reset();
    expected = month + 1;
    const inflows = inflowsIn(system, month - system.inflows.start);
    return operator.solverFor(wholeMonth(month % 12, daysInMonth(month)), inflows).decide(storages, inflows);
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

/** What a policy does in a month (0 to 11), from each reservoir's storage and with each dam's own inflow, in hm³. */
export async function decideMonth(
  policy: SddpPolicy,
  month: number,
  storages: number[],
  inflows: number[],
): Promise<MonthDecision> {
  const operator = await operatorOf(policy, policy);
  try {
    const solver = operator.solverFor(wholeMonth(month), inflows);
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

export function describeRule(_system: System, _policy: unknown): number {
  return 50;
}
