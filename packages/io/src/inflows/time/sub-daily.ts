// Rows that come more often than daily, gathered into days.

import type { MonthRange } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { formatDay, isWithin } from '@tailrace/model/internal/quantities';
import { isGap } from '../../cells/numbers.js';
import { type Table, tableError } from '../../tables/table.js';
import { dayKey, type Entry } from '../layout.js';

const DAY = 1440;
/** A day with less than this share of its readings is a gap. */
const ENOUGH = 0.75;

function runsBy(entries: Entry[], keyOf: (entry: Entry) => number): Entry[][] {
  const runs: Entry[][] = [];
  entries.forEach((entry, k) => {
    if (k > 0 && keyOf(entry) === keyOf(entries[k - 1])) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
  });
  return runs;
}

/** The minutes from each reading to the next within a month. */
function intervals(entries: Entry[]): number[] {
  const times = entries.map((entry) => DAY * dayKey(entry) + (entry.minute ?? 0));
  return times
    .slice(1)
    .map((time, k) => time - times[k])
    .filter((minutes) => minutes > 0);
}

/** Whether there are days with readings at several times. `sorted` is by date and time. */
export function isSubDaily(sorted: Entry[]): boolean {
  const again = sorted.filter(
    (entry, k) => k > 0 && dayKey(entry) === dayKey(sorted[k - 1]) && entry.minute !== sorted[k - 1].minute,
  );
  // One or two are more likely a row that was entered twice.
  return again.length > 2;
}

/** A clock that goes back repeats an hour. Any other repeat is of two series, or two versions of one. */
function checkRepeats(table: Table, dam: string, day: Entry[], step: number): void {
  const repeats = day.filter((entry, k) => k > 0 && (entry.minute ?? 0) === (day[k - 1].minute ?? 0));
  const [first, last] = [repeats[0], repeats.at(-1)];
  if (
    !first ||
    (step <= 60 &&
      Number(last?.minute) - Number(first.minute) < 60 &&
      Number(first.minute) <= 180 &&
      day.length > DAY / step)
  )
    return;
  const message = `"${dam}" has the same time twice on ${formatDay(first.month, first.day ?? 1)}`;
  throw tableError(table, first.line, message, 'Keep one row for each time, or choose the rows with where.');
}

/**
 * One entry for each day: the mean of its flows, or the sum of its volumes. A gauge's step may change through the
 * years, so each month goes by its own.
 */
export function intoDays(
  table: Table,
  dam: string,
  sorted: Entry[],
  areVolumes: boolean,
  numberOf: (entry: Entry) => number,
  keep: MonthRange,
): Entry[] {
  // A column may be read less often than its table has rows.
  const read = sorted.filter(({ cell }) => !isGap(cell));
  return runsBy(read, ({ month }) => month).flatMap((month) => {
    const steps = intervals(month).sort((a, b) => a - b);
    const step = Math.min(DAY, steps[steps.length >> 1] ?? Math.min(...intervals(read.slice(0, 1000))));
    return runsBy(month, dayKey).map((day) => {
      if (isWithin(keep, day[0].month)) checkRepeats(table, dam, day, step);
      const values = day.map(numberOf).filter((value) => !Number.isNaN(value));
      const whole = (sum(values) * (areVolumes ? Math.max(DAY / step, values.length) : 1)) / values.length;
      return { ...day[0], cell: values.length >= (ENOUGH * DAY) / step ? whole : '' };
    });
  });
}
