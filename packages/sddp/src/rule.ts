// A finished policy at work.
import {
  type Decision,
  daysInMonth,
  type ReplayMoment,
  reservoirsOf,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import { BasinStep, checkFit, inflowsIn, wholeMonth } from '@tailrace/model/internal';
import { loadSolver } from './lp/highs.js';
import { networkUnder, Operator, type Strategy } from './month/operator.js';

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

/** Branches may be listed in another order than when the policy was made. */
function inOrderOf(system: System, policy: SddpPolicy): Strategy {
  const sorter = (ours: { id: string }[], its: { id: string }[]) => {
    const order = ours.map(({ id }) => its.findIndex((dam) => dam.id === id));
    return (values: number[]): number[] => order.map((i) => values[i]);
  };
  const [byDam, byLake] = [sorter(system.dams, policy.dams), sorter(reservoirsOf(system), reservoirsOf(policy))];
  return {
    yields: byLake(policy.yields),
    layers: byLake(policy.layers),
    discount: policy.discount,
    months: policy.months.map(({ classEdges, classes }) => ({
      classEdges,
      classes: classes.map(({ meanInflows, through, cuts, bends }) => ({
        meanInflows: byDam(meanInflows),
        through: byLake(through),
        bends: byLake(bends),
        cuts: cuts.map(([level, ...slopes]) => [level, ...byLake(slopes)]),
      })),
    })),
  };
}

/**
 * The rule that follows a policy on a system's record. It sees each month's inflow, and decides with the policy's
 * water values and the system's own limits, prices and demands.
 * @throws InputError if the policy was made for other dams or other storage ranges
 */
export async function sddpRule(system: System, policy: SddpPolicy): Promise<SddpRule> {
  checkFit(system, policy);
  const strategy = inOrderOf(system, policy);
  const operator = new Operator(await loadSolver(), networkUnder(system, strategy.months), strategy);
  let expected: number | undefined;
  const rule = sharedByDays(({ month, storages }) => {
    // A jump in time is the start of another replay.
    if (month !== expected) operator.reset();
    expected = month + 1;
    const inflows = inflowsIn(system, month - system.inflows.start);
    return operator.solverFor(wholeMonth(month % 12, daysInMonth(month)), inflows).decide([...storages], inflows);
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
}

/** What a policy does in a month (0 to 11), from each reservoir's storage and with each dam's own inflow, in hm³. */
export async function decideMonth(
  policy: SddpPolicy,
  month: number,
  storages: number[],
  inflows: number[],
): Promise<MonthDecision> {
  const network = networkUnder(policy, policy.months);
  const operator = new Operator(await loadSolver(), network, policy);
  try {
    const solver = operator.solverFor(wholeMonth(month), inflows);
    const { dams, supplied } = new BasinStep(policy, wholeMonth(month)).operate(
      storages,
      inflows,
      solver.decide(storages, inflows),
    );
    return {
      releases: network.lakes.map(({ dam }) => dams[dam].release),
      waterValues: solver.value(storages, inflows).slopes,
      withdrawals: supplied,
    };
  } finally {
    operator.reset();
  }
}
