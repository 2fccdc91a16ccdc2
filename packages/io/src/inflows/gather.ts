import { daysInMonth, formatMonth, type MonthIndex, type MonthRange } from '@tailrace/model';
import type { InflowSource, ObservedSource, PlacedSource } from '@tailrace/model/internal/document';
import { codeWarning, type RawSeries } from '@tailrace/model/internal/inflows';
import { formatDay, isWithin, unitSize } from '@tailrace/model/internal/quantities';
import { type DecimalMark, isGap, readNumber } from '../cells/numbers.js';
import { LIMITS } from '../limits.js';
import { listSome } from '../tables/passed-over.js';
import { quote, type Table, tableError } from '../tables/table.js';
import { dayKey, daysAfter, daysApart, type Entry } from './layout.js';
import { beforeTheirStamps, weeklyStretch } from './time/periods.js';
import { intoDays, isSubDaily } from './time/sub-daily.js';

/** What one row is for. */
export type Step = 'part of a day' | 'day' | 'week' | 'month';

export type Source = InflowSource | ObservedSource;

export interface Gathering<S extends Source = Source> {
  table: Table;
  /** With the gap codes that the file declares. */
  origin: PlacedSource<S>;
  mark: DecimalMark;
  warn(warning: string): void;
}

/** A day that only pads its month holds nothing, or a zero or a code. */
function exists(table: Table, { line, cell, month, day = 1 }: Entry, keep: MonthRange): boolean {
  if (day <= 28 || day <= daysInMonth(month)) return true;
  if (!isWithin(keep, month) || isGap(cell) || /^(-|0*([.,]0*)?$|9{4})/.test(`${cell}`)) return false;
  const message = `${formatMonth(month)} has ${daysInMonth(month)} days, so ${formatDay(month, day)} is not a date that exists, and it has the value ${quote(cell)}`;
  throw tableError(table, line, message, 'Correct the date, and check that no cell of the row is doubled.');
}

/** By date and time, without the days that pad a month. */
export const inOrder = (table: Table, entries: Entry[], keep: MonthRange): Entry[] =>
  entries
    .filter((entry) => exists(table, entry, keep))
    .sort((a, b) => dayKey(a) - dayKey(b) || (a.minute ?? 0) - (b.minute ?? 0));

export function isBlank({ cell }: Entry, { missingCodes }: Source): boolean {
  return isGap(cell) || missingCodes.includes(Number(String(cell).replace(',', '.')));
}

/** Any other step would be misread as one of these. */
export function stepOf(table: Table, dam: string, sorted: Entry[]): Step {
  if (sorted.some(({ days }) => days)) return 'week';
  if (isSubDaily(sorted)) return 'part of a day';
  const steps = { day: 0, month: 0, other: 0, week: 0, year: 0 };
  for (let k = 1; k < sorted.length; k++) {
    const months = sorted[k].month - sorted[k - 1].month;
    const days = dayKey(sorted[k]) - dayKey(sorted[k - 1]);
    if (months === 0 && days === 1) steps.day++;
    else if (months === 1 && days > 20) steps.month++;
    else if (days > 0) steps.other++;
    if (months === 0 && days === 7) steps.week++;
    if (months === 12) steps.year++;
  }
  if (steps.other <= steps.day + steps.month) return steps.day > steps.month ? 'day' : 'month';
  if (steps.week > steps.other / 2) return 'week';
  const known = steps.year > steps.other / 2 ? 'yearly, and so ' : '';
  const cure = `Give a row for each day, week or month.${known ? '' : ' If day and month are the wrong way round, set dateOrder.'}`;
  throw tableError(table, sorted[1].line, `the rows of "${dam}" are ${known}neither daily, weekly nor monthly`, cure);
}

/** A row that only comes again does no harm. */
export function checkRepeats(dam: string, sorted: Entry[], daily: boolean, { table, mark, warn }: Gathering): void {
  const repeats: string[] = [];
  for (let k = 1; k < sorted.length; k++) {
    const { line, month, day = 1 } = sorted[k];
    if (month !== sorted[k - 1].month || (daily && sorted[k].day !== sorted[k - 1].day)) continue;
    const date = daily ? formatDay(month, day) : formatMonth(month);
    if (!Object.is(readNumber(table, sorted[k], mark), readNumber(table, sorted[k - 1], mark))) {
      const message = `"${dam}" has ${date} twice, here and on line ${sorted[k - 1].line}`;
      throw tableError(
        table,
        line,
        message,
        `Keep one row for each ${daily ? 'day' : 'month'}, or choose the rows with where.`,
      );
    }
    repeats.push(date);
  }
  if (repeats.length > 0)
    warn(`${table.file}: "${dam}" has ${listSome(repeats, 3)} twice with the same value, which counts once.`);
}

/** The whole months from the first value to the last. Gaps at either end are no part of the series. */
function wholeMonths(
  first: Entry,
  last: Entry,
  daily: boolean,
  dropped: (month: MonthIndex) => void,
): [MonthIndex, MonthIndex] {
  const [late, early] = [daily && first.day !== 1, daily && last.day !== daysInMonth(last.month)];
  if (late) dropped(first.month);
  if (early) dropped(last.month);
  return [first.month + Number(late), last.month - Number(early)];
}

/** Each week's value on each of its days. A volume is shared among them. */
function spreadWeeks(rows: Entry[], areVolumes: boolean, { table, origin, mark }: Gathering<InflowSource>): Entry[] {
  const { source } = origin;
  if (!rows[0].days && !source.dated)
    throw tableError(
      table,
      rows[0].line,
      "the dates are a week apart, and each could be its week's first day or its last",
      'Set dated: start or dated: end, beside the key `file`.',
    );
  const side = rows[0].days || source.dated === 'start' ? 1 : -1;
  return rows.flatMap((row, k) => {
    // Where weeks start anew with each year, its last is a day or two longer.
    const apart = rows[k + side] && Math.abs(daysApart(row, rows[k + side]));
    const days = row.days ?? (apart > 0 && apart <= 9 ? apart : 7);
    const cell = areVolumes && !isBlank(row, source) ? readNumber(table, row, mark) / days : row.cell;
    return Array.from({ length: days }, (_, n) => ({
      line: row.line,
      cell,
      ...daysAfter(row, side > 0 ? n : n + 1 - days),
    }));
  });
}

/** A week's row would count for one day, and the other six be filled in from it. */
function checkDaily(
  dam: string,
  rows: Entry[],
  areVolumes: boolean,
  { table, origin, warn }: Gathering<InflowSource>,
): void {
  const stretch = origin.source.missing === 'error' ? undefined : weeklyStretch(rows);
  if (!stretch) return;
  const cure = 'Give all rows by day or all by week, or keep one part with from and to.';
  if (areVolumes) throw tableError(table, stretch.line, `for "${dam}", ${stretch.text}`, cure);
  warn(
    `${table.file}:${stretch.line}: for "${dam}", ${stretch.text}. Each is read as one day's flow, and not as its week's mean. ${cure}`,
  );
}

/** Puts one dam's rows, which come in order, on the calendar, with NaN for each day or month that has no value. */
export function gatherSeries(dam: string, rows: Entry[], step: Step, gathering: Gathering<InflowSource>): RawSeries {
  const { table, origin, mark, warn } = gathering;
  const { keep, source } = origin;
  const isKept = ({ month }: Pick<Entry, 'month'>): boolean => month >= keep.from && month <= keep.to;
  const numberOf = (entry: Entry): number =>
    isBlank(entry, source) ? NaN : isKept(entry) ? readNumber(table, entry, mark) : 0;
  const areVolumes = unitSize('volume', source.unit) !== undefined;
  const sorted =
    step === 'part of a day'
      ? intoDays(table, dam, rows, areVolumes, numberOf, keep)
      : step === 'week'
        ? inOrder(table, spreadWeeks(rows, areVolumes, gathering), keep)
        : source.dated === 'end'
          ? beforeTheirStamps(rows, step)
          : rows;
  const daily = step !== 'month';
  if (step === 'day')
    checkDaily(
      dam,
      sorted.filter((row) => isKept(row) && !isBlank(row, source)),
      areVolumes,
      gathering,
    );
  if (
    source.dated === 'end' &&
    daily &&
    step !== 'week' &&
    (step !== 'day' || rows.every(({ minute }) => minute === undefined))
  )
    warn(`${table.file}: dated has no effect here, as each row counts for the day that it names.`);
  checkRepeats(dam, sorted.filter(isKept), daily, gathering);
  // A day's mean would hide a code among its readings.
  const doubt = step === 'part of a day' && codeWarning(dam, Float64Array.from(rows, numberOf));
  if (doubt) warn(`${table.file}: ${doubt}`);

  const [first, last] = [
    sorted.find((entry) => !isBlank(entry, source)),
    sorted.findLast((entry) => !isBlank(entry, source)),
  ];
  if (!first || !last) throw tableError(table, rows[0].line, `"${dam}" has no values`, 'Check its column.');
  const [start, end] = wholeMonths(first, last, daily, (month) => {
    if (isKept({ month })) warn(`${table.file}: ${formatMonth(month)} is not a whole month of days, and is dropped.`);
  });
  if (end < start || end - start > 12 * LIMITS.years) {
    const message = end < start ? `"${dam}" has no whole month` : `"${dam}" spans over ${LIMITS.years} years`;
    throw tableError(table, first.line, message, 'Check the dates, and dateOrder if day and month could be swapped.');
  }
  const blankEnds = [sorted[0], sorted[sorted.length - 1]].filter((entry) => isBlank(entry, source) && isKept(entry));
  if (blankEnds.length > 0) {
    warn(
      `${table.file}: "${dam}" has no values at an end of the table, so it runs from ${formatMonth(start)} to ${formatMonth(end)}.`,
    );
  }

  const months = Array.from({ length: end - start + 1 }, (_, k) =>
    new Array<number>(daily ? daysInMonth(start + k) : 1).fill(NaN),
  );
  for (const entry of sorted) {
    const values = months[entry.month - start];
    if (values && isKept(entry)) values[daily ? (entry.day ?? 1) - 1 : 0] = numberOf(entry);
  }
  const locate: RawSeries['locate'] = (month, day) => ({
    file: table.file,
    line: sorted.find((entry) => entry.month === month && (!daily || entry.day === day + 1))?.line,
  });
  return { dam, start, months, daily, origin, locate };
}
