import { sum } from '../numerics/statistics.js';
import type { MonthIndex } from '../quantities/calendar.js';

/** The start of one step of a replay. */
export interface ReplayMoment {
  month: MonthIndex;
  /** The step's first day in the month, from 1. */
  day: number;
  days: number;
  /** hm³ in each reservoir, upstream first. */
  storages: readonly number[];
}

/** Plans each reservoir's release for one step, in hm³, upstream first. The replay clips the plans to their limits. */
export type ReleaseRule = (moment: ReplayMoment) => number[];

/** What to do in one step, in hm³. */
export interface Decision {
  /** The release of each reservoir, upstream first. */
  plans: number[];
  /** The most that each demand may take, in the order listed. By default, its target. */
  allowed?: number[];
}

/** A rule that may ration as well as release. Every {@link ReleaseRule} is one. */
export type OperatingRule = (moment: ReplayMoment) => number[] | Decision;

interface FlowSeries {
  id: string;
  /** The dam's own inflow. */
  inflow: number[];
  /** That, and what comes from upstream. */
  arriving: number[];
  release: number[];
  spill: number[];
  energy: number[];
  turbined?: number[];
  /** What demands took from the lake, or ahead of the turbines. */
  withdrawn?: number[];
}

/** A run-of-river plant in every step of a replay, in hm³ and GWh. */
export interface RunOfRiverSeries extends FlowSeries {
  kind: 'runOfRiver';
}

/** A reservoir in every step of a replay, in hm³ and GWh. */
export interface ReservoirSeries extends FlowSeries {
  kind: 'reservoir';
  start: number[];
  end: number[];
  least: number[];
  most: number[];
  plan: number[];
  deficit: number[];
  evaporation: number[];
  /** The penalties. */
  cost: number[];
}

/** All that happened in a replay. */
export interface ReplaySeries {
  /** `date` is the step's first day, as `YYYY-MM-DD`. */
  steps: { date: string; month: MonthIndex; days: number }[];
  /** Upstream first. */
  dams: (ReservoirSeries | RunOfRiverSeries)[];
  /** In hm³, with the penalties in GWh. */
  demands?: { id: string; target: number[]; supplied: number[]; cost: number[] }[];
  /** In GWh. */
  firmPower?: { target: number[]; shortfall: number[]; cost: number[] };
}

/** A spill, a deficit or a shortage of fewer hm³ than this is rounding. */
export const NOTHING = 1e-9;

/** The hm³ that all demands of a measured replay went without. */
export function totalShortage({ demands = {} }: { demands?: Record<string, { shortage: number }> }): number {
  return sum(Object.values(demands).map(({ shortage }) => shortage));
}
