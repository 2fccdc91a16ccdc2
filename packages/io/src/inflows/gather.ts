import { daysInMonth, formatMonth, type MonthIndex } from '@tailrace/model';
import { formatDay, type PlacedSource, type RawSeries, unitSize } from '@tailrace/model/internal';
import { type DecimalMark, isGap, readNumber } from '../cells/numbers.js';
import { LIMITS } from '../limits.js';
import { type Table, tableError } from '../tables/table.js';
import { dayKey, type Entry } from './layout.js';
import { intoDays, isSubDaily } from './time/sub-daily.js';

/** What one row is for. */
export type Step = 'part of a day' | 'day' | 'month';

export interface Gathering {
  table: Table;
  origin: PlacedSource;
  mark: DecimalMark;
  warn(warning: string): void;
}

export const inOrder = (entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => dayKey(a) - dayKey(b) || (a.minute ?? 0) - (b.minute ?? 0));

/** Steps between a day and a month, or of a year, would be misread as either. */
export function stepOf(table: Table, dam: string, sorted: Entry[]): Step {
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
  const known =
    steps.week > steps.other / 2 ? 'weekly, and so ' : steps.year > steps.other / 2 ? 'yearly, and so ' : '';
  const cure = `Give a row for each day or for each month.${known ? '' : ' If day and month are the wrong way round, set dateOrder.'}`;
  throw tableError(table, sorted[1].line, `the rows of "${dam}" are ${known}neither daily nor monthly`, cure);
}

function checkRepeats(table: Table, dam: string, sorted: Entry[], daily: boolean): void {
  const k = sorted.findIndex(
    (entry, i) => i > 0 && entry.month === sorted[i - 1].month && (!daily || entry.day === sorted[i - 1].day),
  );
  if (k < 0) return;
  const { line, month, day = 1 } = sorted[k];
  const date = daily ? formatDay(month, day) : formatMonth(month);
  const message = `"${dam}" has ${date} twice, here and on line ${sorted[k - 1].line}`;
  throw tableError(
    table,
    line,
    message,
    `Keep one row for each ${daily ? 'day' : 'month'}, or choose the rows with where.`,
  );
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

/** Puts one dam's rows, which come in order, on the calendar, with NaN for each day or month that has no value. */
export function gatherSeries(
  dam: string,
  rows: Entry[],
  step: Step,
  { table, origin, mark, warn }: Gathering,
): RawSeries {
  const { keep, source } = origin;
  const codes = source.missingCodes;
  const isKept = ({ month }: Pick<Entry, 'month'>): boolean => month >= keep.from && month <= keep.to;
  const isBlank = ({ cell }: Entry): boolean => isGap(cell) || codes.includes(Number(String(cell).replace(',', '.')));
  const numberOf = (entry: Entry): number =>
    isBlank(entry) ? NaN : isKept(entry) ? readNumber(table, entry, mark) : 0;
  const sorted =
    step === 'part of a day'
      ? intoDays(table, dam, rows, unitSize('volume', source.unit) !== undefined, numberOf)
      : rows;
  const daily = step !== 'month';
  checkRepeats(table, dam, sorted.filter(isKept), daily);

  const [first, last] = [sorted.find((entry) => !isBlank(entry)), sorted.findLast((entry) => !isBlank(entry))];
  if (!first || !last) throw tableError(table, rows[0].line, `"${dam}" has no values`, 'Check its column.');
  const [start, end] = wholeMonths(first, last, daily, (month) => {
    if (isKept({ month })) warn(`${table.file}: ${formatMonth(month)} is not a whole month of days, and is dropped.`);
  });
  if (end < start || end - start > 12 * LIMITS.years) {
    const message = end < start ? `"${dam}" has no whole month` : `"${dam}" spans over ${LIMITS.years} years`;
    throw tableError(table, first.line, message, 'Check the dates, and dateOrder if day and month could be swapped.');
  }
  const blankEnds = [sorted[0], sorted[sorted.length - 1]].filter((entry) => isBlank(entry) && isKept(entry));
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
    if (values && isKept(entry)) values[daily ? (entry.day ?? 1) - 1 : 0] = readNumber(table, entry, mark);
  }
  const locate: RawSeries['locate'] = (month, day) => ({
    file: table.file,
    line: sorted.find((entry) => entry.month === month && (!daily || entry.day === day + 1))?.line,
  });
  return { dam, start, months, daily, origin, locate };
}
