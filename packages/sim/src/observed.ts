// How the dams were really run, as far as their storages tell.
import {
  daysInMonth,
  formatMonth,
  InputError,
  type OperatingRule,
  type ReplaySeries,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { observedRuns } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import { daysBetween } from '@tailrace/model/internal/quantities';
import { beyondRounding, type Planner, stretchOf } from '@tailrace/model/internal/river';
import { asRule } from './operating.js';
import type { Simulation } from './simulation.js';

/** By reservoir, at the end of a month that has them all. */
function storagesAfter(system: System, month: number): number[] {
  const { start = 0, storages = {} } = system.observed ?? {};
  return reservoirsOf(system).map(({ id }) => storages[id][month - start] ?? NaN);
}

/** By reservoir, at the end of a day, where that was observed. */
function storagesOn(system: System, month: number, day: number): (number | null)[] {
  const { start = 0, days = {} } = system.observed ?? {};
  return reservoirsOf(system).map(({ id }) =>
    Object.hasOwn(days, id) ? days[id][daysBetween(start + 1, month) + day - 1] : null,
  );
}

/**
 * The system over the longest run of months whose start and end are both observed, and with its lakes as they were.
 * @throws InputError if it has no observations
 */
export function asObserved(system: System): System {
  if (!system.observed) {
    const cure = 'Name the storages that the reservoirs really had, as in observed: { file: storages.csv, unit: hm3 }.';
    throw new InputError({ path: 'observed', message: 'missing', cure });
  }
  const [months] = observedRuns(system.observed);
  return stretchOf(system, months, storagesAfter(system, months.from - 1));
}

/** The rule that plans whatever release brings each lake to its observed storage, for a system from {@link asObserved}. */
export function observedRule(system: System): OperatingRule {
  return asRule(system, {
    operate({ month, day, days, step, inflows }, state, into) {
      const [before, after] = [storagesAfter(system, month - 1), storagesAfter(system, month)];
      const ahead = 1 - (day - 1 + days) / daysInMonth(month);
      const today = isByDay(system) ? storagesOn(system, month, day) : [];
      const plan: Planner['plan'] = (r, { fromUpstream }) => {
        const dam = step.lakeDams[r];
        const { lake, above } = step.dams[dam];
        const water = state.storages[r] + inflows[dam] + fromUpstream[dam] - sum(above.map(({ most }) => most));
        return lake ? water - lake.gross(today[r] ?? after[r] + ahead * (before[r] - after[r])) : 0;
      };
      step.allow(into);
      step.follow(state, inflows, { plan }, into);
    },
  });
}

/** The months in which a replay did not reach the observed storage. They show where the model is wrong. */
export function measureObserved(system: System, { steps, dams }: ReplaySeries): Simulation['observed'] {
  const ends = [...steps.keys()].filter((k) => steps[k + 1]?.month !== steps[k].month);
  const observed = ends.map((k) => storagesAfter(system, steps[k].month));
  const series = dams.filter((dam) => dam.kind === 'reservoir');
  const missed = reservoirsOf(system).map(({ id, storage }, r) => {
    const all = ends.map((k, n) => ({ month: formatMonth(steps[k].month), by: series[r].end[k] - observed[n][r] }));
    return [id, all.filter(({ by }) => beyondRounding(Math.abs(by), storage.max))];
  });
  return {
    from: formatMonth(steps[0].month),
    to: formatMonth(steps[steps.length - 1].month),
    missed: Object.fromEntries(missed),
  };
}
