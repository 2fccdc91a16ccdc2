// The storages that the lakes really had, set beside the record.
import { correlation } from '../numerics/statistics.js';
import type { Problem } from '../problems/input-error.js';
import type { MonthIndex, MonthRange } from '../quantities/calendar.js';
import { type RecordedBasin, type Reservoir, reservoirsOf } from '../river/basin.js';
import { withAllAbove } from '../river/cascade.js';

export interface Observations {
  /** The month before the record's first. */
  start: MonthIndex;
  /** By reservoir id: the hm³ at the end of that month and of each of the record, or null where that is not known. */
  storages: Record<string, (number | null)[]>;
  /** The same for the lakes that were observed by day: at the end of each day, from the record's first. */
  days?: Record<string, (number | null)[]>;
}

/** The runs of months whose start and end are both observed at every lake, the longest first. */
export function observedRuns({ start, storages }: Observations): MonthRange[] {
  const all = Object.values(storages);
  const isKnown = (k: number): boolean => all.every((series) => series[k] != null);
  const runs: MonthRange[] = [];
  for (let k = 1; k < all[0].length; k++) {
    if (!isKnown(k) || !isKnown(k - 1)) continue;
    if (runs.at(-1)?.to === start + k - 1) runs[runs.length - 1].to++;
    else runs.push({ from: start + k, to: start + k });
  }
  return runs.sort((a, b) => b.to - b.from - (a.to - a.from));
}

/** Over so few months, a storage may follow the inflow by chance. */
const LEAST_MONTHS = 12;
const AS_ONE = 0.99;

function doubtOf({ id, storage: { min, max } }: Reservoir, known: number[], flows: number[][]): string | undefined {
  if (known.length >= LEAST_MONTHS && flows.some((flow) => correlation(known, flow) > AS_ONE))
    return `the observations of "${id}" look like flows: they rise and fall as one with its inflow`;
  // A flood or a first filling takes a lake out of its range for a while, but not mostly.
  const outside = known.filter((storage) => storage > 1.2 * max || storage < 0.5 * min).length;
  const isFilling =
    known[0] < min && known.every((storage, k) => k === 0 || storage >= 0.8 * Math.min(min, known[k - 1]));
  const isTooLarge =
    known.some((storage) => storage > 2 * max) ||
    known.filter((storage) => storage > 1.2 * max).length > known.length / 20;
  if (!isTooLarge && (outside <= known.length / 2 || isFilling)) return undefined;
  return `${outside} of the ${known.length} observations of "${id}" are far outside its range of ${min} to ${max} hm³, so they look like flows, like storages in another unit, or like codes for gaps`;
}

/** Observations that are most likely of something else. */
export function observationProblems(basin: RecordedBasin, { storages }: Observations): Problem[] {
  const { dams, inflows } = basin;
  const natural = Array.from({ length: inflows.months }, (_, k) =>
    withAllAbove(
      dams,
      dams.map(({ id }) => inflows.series[id][k]),
    ),
  );
  return reservoirsOf(basin).flatMap((lake) => {
    const ends = storages[lake.id].slice(1);
    const months = [...ends.keys()].filter((k) => ends[k] !== null);
    const flows = [months.map((k) => inflows.series[lake.id][k]), months.map((k) => natural[k][dams.indexOf(lake)])];
    const message = doubtOf(
      lake,
      ends.filter((end) => end !== null),
      flows,
    );
    return message
      ? {
          path: 'observed',
          message,
          cure: 'Give the storages or the levels at the end of each month, and check unit, columns and missingCodes.',
        }
      : [];
  });
}
