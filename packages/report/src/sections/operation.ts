// A replay, as the sections take it, and which of its dams matter most.

import * as Plot from '@observablehq/plot';
import {
  daysInMonth,
  type ReplaySeries,
  type Reservoir,
  type ReservoirSeries,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';
import { type Basin, makesEnergy, yieldsToMouth } from '@tailrace/model/internal/river';
import { worthUnits } from '@tailrace/model/internal/wording';
import type { ReservoirMetrics, Simulation } from '@tailrace/study/any';
import { thinned } from '../drawing/statistics.js';
import { FLOW, VOLUME } from '../drawing/units.js';

export interface Operation {
  system: System;
  replay: ReplaySeries;
  simulation: Simulation;
}

export interface Lake {
  reservoir: Reservoir;
  series: ReservoirSeries;
  metrics: ReservoirMetrics;
  steps: ReplaySeries['steps'];
}

/** Up to so many reservoirs each get their own charts. Of more, only the few that matter most do. */
const FEW = { all: 5, chosen: 3 };
export const MOST_ROWS = 8;
const MOST_POINTS = 1500;

export const hasManyLakes = (system: System): boolean => reservoirsOf(system).length > FEW.all;
export const hasManyDams = (system: System): boolean => system.dams.length > MOST_ROWS || hasManyLakes(system);
export { makesEnergy };
/** What a penalty or a water value is measured in. */
export const worthUnit = (basin: Basin): string => worthUnits(basin).ofWater;

export function lakesOf({ system, replay, simulation }: Operation): Lake[] {
  const series = replay.dams.filter((dam) => dam.kind === 'reservoir');
  return reservoirsOf(system).map((reservoir, r) => {
    return {
      reservoir,
      series: series[r],
      metrics: simulation.dams[reservoir.id] as ReservoirMetrics,
      steps: replay.steps,
    };
  });
}

/** By reservoir: GWh in each hm³ that it holds; or 1, in a system that makes no energy. */
export function storageWeights(system: System): number[] {
  const yields = yieldsToMouth(system).filter((_, i) => system.dams[i].kind === 'reservoir');
  return makesEnergy(system) ? yields : yields.map(() => 1);
}

/** The reservoirs' positions, by the energy that each can hold. */
export function byImportance(system: System): number[] {
  const weights = storageWeights(system);
  const sizes = reservoirsOf(system).map(({ storage }, r) => weights[r] * (storage.max - storage.min));
  return [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
}

/** The positions of the reservoirs that get charts of their own. */
export function mainLakes(system: System): number[] {
  return hasManyLakes(system) ? byImportance(system).slice(0, FEW.chosen) : [...reservoirsOf(system).keys()];
}

export function throughTime(steps: ReplaySeries['steps'], values: number[], most = MOST_POINTS): [Date, number][] {
  return thinned(values, most).map((k) => [new Date(steps[k].date), values[k]]);
}

/** A series through the record: a line, or by day each month's range. */
export function historyMark(
  steps: ReplaySeries['steps'],
  values: number[],
  colour: string,
  width: number,
): Plot.Markish {
  if (steps[0].days > 1 || steps.length <= MOST_POINTS)
    return Plot.line(throughTime(steps, values), { stroke: colour, strokeWidth: width });
  // A record of many centuries takes several months at a time.
  const every = Math.ceil(steps.length / 30 / MOST_POINTS);
  const ranges: { date: Date; low: number; high: number }[] = [];
  steps.forEach(({ date, month }, k) => {
    const range = ranges[Math.floor((month - steps[0].month) / every)];
    if (range) [range.low, range.high] = [Math.min(range.low, values[k]), Math.max(range.high, values[k])];
    else ranges.push({ date: new Date(date), low: values[k], high: values[k] });
  });
  return Plot.areaY(ranges, { x: 'date', y1: 'low', y2: 'high', fill: colour, stroke: colour, strokeWidth: 0.5 });
}

/** Turns hm³ by step into flows. In the unit that a limit or a target was given in, a steady one is a level line. */
export function flowScale(
  steps: ReplaySeries['steps'],
  monthly: boolean,
): { unit: string; asFlows(volumes: number[]): number[] } {
  const sizes = steps.map(({ days, month }) => days * (monthly ? 1 / daysInMonth(month) : HM3_PER_CUMEC_DAY));
  const { name, of } = monthly ? VOLUME : FLOW;
  return {
    unit: monthly ? `${name} a month` : name,
    asFlows: (volumes) => volumes.map((volume, k) => of(volume / sizes[k])),
  };
}

/** Of a series by step, the value at the end of each month. */
export function monthEnds(steps: ReplaySeries['steps'], values: number[]): { month: number; value: number }[] {
  return steps.flatMap(({ month }, k) =>
    steps[k + 1]?.month === month ? [] : [{ month: month % 12, value: values[k] }],
  );
}

/** The sum of some series, step by step. */
export function together(steps: ReplaySeries['steps'], series: number[][]): number[] {
  return steps.map((_, k) => series.reduce((total, values) => total + values[k], 0));
}
