// One lake's observations on the calendar. A file may be monthly in one part, and weekly or daily in another.
import { daysInMonth, formatMonth, type MonthIndex } from '@tailrace/model';
import type { ObservedSource } from '@tailrace/model/internal/document';
import { formatDay, isWithin } from '@tailrace/model/internal/quantities';
import { readNumber } from '../cells/numbers.js';
import { LIMITS } from '../limits.js';
import { listSome } from '../tables/passed-over.js';
import { tableError } from '../tables/table.js';
import { checkRepeats, isBlank, type Step } from './gather.js';
import { dayKey, daysAfter, daysApart, type Entry, type Stamp } from './layout.js';
import type { Gather } from './read-series.js';

export interface LakeObservations {
  dam: string;
  /** By the month at whose end each was observed. */
  ends: Map<MonthIndex, number>;
  /** By `dayKey`. */
  days: Map<number, number>;
}

/** A reading from before a month's last days says too little of its end. */
const LAST_DAYS = 3;
/** Readings that are up to so many days apart are joined by a straight line. */
const A_WEEK = 9;
const DATED_CURE = 'Set dated: start or dated: end, beside the key `file`.';

const isLate = ({ month, day }: Stamp): boolean => day === undefined || day > daysInMonth(month) - LAST_DAYS - 1;

/** Tells the rows that stand for their month: those alone in it, unless that is only a gap among daily ones. */
function monthlyAmong(rows: Entry[], step: Step): (row: Entry) => boolean {
  const dates = new Map<MonthIndex, Set<number | undefined>>();
  for (const { month, day } of rows) dates.set(month, (dates.get(month) ?? new Set()).add(day));
  const isAlone = (month: MonthIndex): boolean => dates.get(month)?.size === 1;
  return ({ month, day, days }) =>
    !days && (day === undefined || (isAlone(month) && (step === 'month' || isAlone(month - 1) || isAlone(month + 1))));
}

/** The readings by day. Between those of a week, the lake is taken to move steadily. */
function daysOf(readings: (Stamp & { value: number })[]): Map<number, number> {
  const days = new Map<number, number>();
  readings.forEach((reading, k) => {
    const apart = k > 0 ? daysApart(readings[k - 1], reading) : 0;
    for (let back = 1; apart >= 7 && apart <= A_WEEK && back < apart; back++)
      days.set(
        dayKey(daysAfter(reading, -back)),
        reading.value + (back / apart) * (readings[k - 1].value - reading.value),
      );
    days.set(dayKey(reading), reading.value);
  });
  return days;
}

export const gatherStorages: Gather<ObservedSource, LakeObservations> = (dam, rows, step, gathering) => {
  const {
    table,
    origin: { source, keep },
    mark,
    warn,
  } = gathering;
  const kept = rows.filter(({ month }) => month >= keep.from - 1 && month <= keep.to + 1);
  const known = kept.filter((entry) => !isBlank(entry, source));
  const isMonthly = monthlyAmong(kept, step);
  const [monthly, others] = [known.filter(isMonthly), known.filter((row) => !isMonthly(row))];
  checkRepeats(dam, monthly, false, gathering);
  if (step !== 'part of a day')
    checkRepeats(
      dam,
      others.filter(({ month }) => isWithin(keep, month)),
      true,
      gathering,
    );
  const early =
    source.dated === undefined && (monthly.find((entry) => !isLate(entry)) ?? others.find(({ days }) => days));
  if (early) {
    const what = early.days ? 'week' : 'month';
    throw tableError(
      table,
      early.line,
      `a ${what}ly value dated ${formatDay(early.month, early.day ?? 1)} could be of the start of that ${what} or of its end`,
      DATED_CURE,
    );
  }
  const isStart = source.dated === 'start';
  const days = daysOf(
    others.map((row) => ({
      ...daysAfter(row, row.days ? (isStart ? -1 : row.days - 1) : 0),
      value: readNumber(table, row, mark),
    })),
  );
  const ends = new Map(monthly.map((row) => [row.month - Number(isStart), readNumber(table, row, mark)]));
  for (const [key, value] of days) if (isLate({ month: key >> 5, day: key % 32 })) ends.set(key >> 5, value);

  const months = [...ends.keys()].sort((a, b) => a - b);
  if (months.length === 0)
    throw tableError(
      table,
      rows[0].line,
      `"${dam}" has no value at the end of any month`,
      'Check its column, and from and to.',
    );
  if (months[months.length - 1] - months[0] > 12 * LIMITS.years)
    throw tableError(table, known[0].line, `"${dam}" spans over ${LIMITS.years} years`, 'Check the dates.');
  const unended = [...new Set(others.map(({ month }) => month))].filter(
    (month) => !ends.has(month) && isWithin(keep, month),
  );
  if (unended.length > 0)
    warn(
      `${table.file}: "${dam}" has no reading in the last ${LAST_DAYS + 1} days of ${listSome(unended.map(formatMonth), 6)}, so the rows there give no month's end.`,
    );
  return { dam, ends, days };
};
