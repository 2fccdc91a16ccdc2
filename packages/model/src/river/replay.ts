import type { MonthIndex } from '../quantities/calendar.js';
import type { BasinState } from './state.js';

/** The start of one step of a replay. */
export interface ReplayMoment extends BasinState {
  month: MonthIndex;
  /** The step's first day in the month, from 1. */
  day: number;
  days: number;
}

/** Plans each reservoir's release for one step, in hm³, upstream first. The replay clips the plans to their limits. */
export type ReleaseRule = (moment: ReplayMoment) => number[];

/** What to do in one step, in hm³. */
export interface Decision {
  /** The release of each reservoir, upstream first. */
  plans: number[];
  /** The most that each demand may take, in the order listed, and then each canal. By default, all that it can. */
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
  /** What demands and canals took from the lake, or ahead of the turbines. */
  withdrawn?: number[];
  /** The outflow beyond the flood limit, if the dam has one. */
  flooding?: number[];
  /** Of its own firm power, if it has one. */
  shortfall?: number[];
  /** The penalties. */
  cost?: number[];
  /** By day, with a travel time: what is on its way to the next dam at the step's end. */
  underway?: number[];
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
  /** In m at the step's end, if the lake has a curve. */
  level?: number[];
  least: number[];
  most: number[];
  plan: number[];
  deficit: number[];
  /** With peaks: the GWh at the mean price that running in the dearest hours adds. */
  premium?: number[];
  evaporation: number[];
  cost: number[];
}

/** The zone that a reservoir, or a group of them, was in at each step of a replay under rule curves. */
interface ZoneSeries {
  /** The reservoir's id, or the group's name. */
  name: string;
  /** The ids of its reservoirs. */
  of: string[];
  /** From the top, with the least share that each allows to the demands and canals that it rations. */
  zones: { name: string; allow: Record<string, number> }[];
  /** A position among those. On a curve between two zones, it is the lower. */
  zone: number[];
}

/** All that happened in a replay. */
export interface ReplaySeries {
  /** `date` is the step's first day, as `YYYY-MM-DD`. */
  steps: { date: string; month: MonthIndex; days: number }[];
  /** Upstream first. */
  dams: (ReservoirSeries | RunOfRiverSeries)[];
  /** In hm³, with the penalties in GWh. */
  demands?: { id: string; target: number[]; supplied: number[]; cost: number[] }[];
  /** In hm³ that enter each, and GWh. */
  canals?: { id: string; carried: number[]; energy: number[]; underway?: number[] }[];
  /** Under rule curves: for each reservoir and group that has several zones. */
  zones?: ZoneSeries[];
  /** In GWh. */
  firmPower?: { target: number[]; shortfall: number[]; cost: number[] };
  /** In GWh. `cost` is that of the thermal plants and of what is unserved, and `marginalCost` that of one more GWh. */
  load?: Record<'target' | 'unserved' | 'surplus' | 'cost' | 'marginalCost', number[]> & {
    thermal: { id: string; energy: number[]; cost: number[] }[];
    /** A `dual` counts what the water is worth. A `dispatch` cost is only that of the dearest source in use. */
    marginalCostKind?: 'dual' | 'dispatch';
    blocks?: ({ share: number } & Record<'target' | 'thermal' | 'unserved' | 'marginalCost', number[]>)[];
  };
}

/** A spill, a deficit or a shortage; or 0, if a solver's tolerance explains it beside a flow or a target of some `scale`. */
export function beyondRounding(volume: number, scale: number): number {
  return volume > 1e-7 + 1e-6 * Math.abs(scale) ? volume : 0;
}
