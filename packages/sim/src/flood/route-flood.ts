// Routes a flood through a basin in short steps, by the arithmetic of a replay by day.
//
// The operator works within the operating range. The water goes through a second basin, whose reservoirs reach to the
// ends of their curves, and whose outlets are wide open once a reservoir would pass `storage.max`.
import { type Dam, daysInMonth, type Reservoir, reservoirsOf, type System } from '@tailrace/model';
import { dayOf, HM3_PER_CUMEC_DAY, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  basinOf,
  basinSteps,
  beyondRounding,
  lastRelease,
  totalAllowed,
  Walk,
} from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import type { FloodEvent } from './flood-event.js';
import type { FloodOperator } from './flood-operators.js';

/** In hours. A long flood gets longer steps, which level-pool routing takes in its stride. */
const STEP = { longest: 1 / 12, most: 12_000 };

/** One dam in a flood, in m³/s and hm³. */
export interface RoutedDam {
  /** At the hours of the routing. A run-of-river plant stores 0. */
  inflow: number[];
  outflow: number[];
  storage: number[];
  /** Of all steps. */
  peakInflow: number;
  peakOutflow: number;
  peakStorage: number;
  /** What was spilt because the reservoir's level is not known any higher. */
  excess: number;
}

export interface Routing {
  hours: number[];
  dams: RoutedDam[];
}

/** With ramps and travel times in steps of so many `days`. Evaporation is left out, which errs on the safe side. */
function inShortSteps(system: System, days: number): Basin {
  const slowed = <Way extends { travel?: number }>(way: Way): Way => ({
    ...way,
    travel: way.travel && way.travel / days,
  });
  const dams = system.dams.map(slowed).map((dam): Dam => {
    if (dam.kind !== 'reservoir') return dam;
    const { up, down } = dam.release.ramp ?? {};
    const ramp = dam.release.ramp && { up: up && up * days ** 2, down: down && down * days ** 2 };
    return { ...dam, evaporation: MONTH_NAMES.map(() => 0), release: { ...dam.release, ramp } };
  });
  return { ...basinOf(system), dams, canals: system.canals?.map(slowed) };
}

/** The reservoir as far up as its level is known. */
export function withSurcharge({ curves = {} }: System, lake: Reservoir): Reservoir {
  const { storage, release } = lake;
  if (!release.outlets || !Object.hasOwn(curves, lake.id)) return lake;
  const whole = curves[lake.id];
  const above = (key: keyof typeof whole): number[] => [
    ...lake.curve[key],
    ...whole[key].filter((_, k) => whole.storage[k] > storage.max),
  ];
  const curve = { storage: above('storage'), elevation: above('elevation'), area: above('area') };
  const widest = { volume: Math.max(...release.outlets.volume), per: release.outlets.per };
  return {
    ...lake,
    curve,
    storage: { ...storage, max: curve.storage[curve.storage.length - 1] },
    release: { ...release, max: MONTH_NAMES.map(() => widest), ramp: undefined },
  };
}

function stepHours({ hours, length }: FloodEvent): number {
  const closest = hours.reduce(
    (least, hour, k) => (hour > hours[k - 1] ? Math.min(least, hour - hours[k - 1]) : least),
    Infinity,
  );
  // A whole number of them to the hour, so that they meet the readings.
  const perHour = Math.min(Math.ceil(1 / Math.min(STEP.longest, closest) - 1e-6), Math.floor(STEP.most / length));
  return 1 / Math.max(1, perHour);
}

/** @param storages by reservoir, at the start */
export function routeFlood(system: System, event: FloodEvent, storages: number[], operator: FloodOperator): Routing {
  const hours = stepHours(event);
  const [days, count] = [hours / 24, Math.max(1, Math.round(event.length / hours))];
  const basin = inShortSteps(system, days);
  const surcharged = basin.dams.map((dam) => (dam.kind === 'reservoir' ? withSurcharge(system, dam) : dam));
  const [operating, real] = [basinSteps(basin), basinSteps({ ...basin, dams: surcharged })];
  const [decide, lakes] = [operator(basin), reservoirsOf(basin)];

  function operate(now: RecordStep, state: BasinState, into: BasinResult): void {
    const { step, inflows, kind } = now;
    const within = state.storages.map((storage, r) => Math.min(storage, lakes[r].storage.max));
    const { plans, allowed } = decide(now, { ...state, storages: within }, kind * hours);
    const plan = (r: number, { fromUpstream, supplied }: BasinResult): number => {
      const dam = step.lakeDams[r];
      const { lake, above } = step.dams[dam];
      if (!lake?.hasOutlets) return plans[r];
      const gained = inflows[dam] + fromUpstream[dam] - totalAllowed(above, supplied);
      const gated = lake.held(plans[r], lake.mostWith(within[r], gained), lastRelease(state, r));
      return Math.max(gated, state.storages[r] + gained - lake.full);
    };
    real(step.part).allow(into, allowed);
    real(step.part).follow(state, inflows, { plan }, into);
  }

  const asFlow = (volume: number): number => volume / days / HM3_PER_CUMEC_DAY;
  const routing: Routing = {
    hours: [0],
    dams: basin.dams.map((dam) => {
      const storage = dam.kind === 'reservoir' ? storages[lakes.indexOf(dam)] : 0;
      return {
        inflow: [],
        outflow: [],
        storage: [storage],
        peakInflow: 0,
        peakOutflow: 0,
        peakStorage: storage,
        excess: 0,
      };
    }),
  };
  // A short flood is told more often than by the hour.
  const every = event.length > 48 ? Math.round(1 / hours) : 1;
  function note(_: RecordStep, { dams, fromUpstream }: BasinResult, k: number): void {
    const isTold = (k + 1) % every === 0 || k === count - 1;
    const [before, after] = [event.flowsAt(k * hours), event.flowsAt((k + 1) * hours)];
    if (isTold) routing.hours.push((k + 1) * hours);
    for (const [i, dam] of routing.dams.entries()) {
      const { release, spill, end, arriving } = dams[i];
      const [upstream, outflow] = [asFlow(fromUpstream[i]), asFlow(release + spill)];
      dam.peakInflow = Math.max(dam.peakInflow, upstream + Math.max(before[i], after[i]));
      dam.peakOutflow = Math.max(dam.peakOutflow, outflow);
      dam.peakStorage = Math.max(dam.peakStorage, end);
      if (basin.dams[i].kind === 'reservoir') dam.excess += beyondRounding(spill, arriving);
      if (k === 0) [dam.inflow[0], dam.outflow[0]] = [upstream + before[i], outflow];
      if (!isTold) continue;
      dam.inflow.push(upstream + after[i]);
      dam.outflow.push(outflow);
      dam.storage.push(end);
    }
  }

  const walk = new Walk<RecordStep>({ storages }, { operate }, note);
  for (let k = 0; k < count; k++) {
    const { month, day } = event.seasonAt(k * hours);
    const monthDays = daysInMonth(month);
    const step = operating({ ...dayOf(month % 12, Math.min(monthDays, Math.floor(day)), monthDays), days });
    // Each step is a kind of its own, so that rule curves move smoothly.
    walk.take({ month, day, days, kind: k, step, inflows: event.volumesIn(k * hours, (k + 1) * hours) });
  }
  return routing;
}
