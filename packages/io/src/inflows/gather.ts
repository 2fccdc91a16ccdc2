import { daysInMonth, formatMonth, type MonthIndex } from '@tailrace/model';
import { formatDay, type PlacedSource, type RawSeries } from '@tailrace/model/internal';
import { type DecimalMark, isGap, readNumber } from '../cells/numbers.js';
import { LIMITS } from '../limits.js';
import { type Table, tableError } from '../tables/table.js';
import { dayKey, type Entry } from './layout.js';

export interface Gathering {
  table: Table;
  origin: PlacedSource;
  mark: DecimalMark;
  warn(warning: string): void;
}

/** Whether the rows are days rather than months. Steps in between, or of a year, would be misread as either. */
function isDaily(table: Table, dam: string, sorted: Entry[]): boolean {
  const steps = { day: 0, month: 0, other: 0 };
  for (let k = 1; k < sorted.length; k++) {
    const months = sorted[k].month - sorted[k - 1].month;
    const days = dayKey(sorted[k]) - dayKey(sorted[k - 1]);
    if (months === 0 && days === 1) steps.day++;
    else if (months === 1 && days > 20) steps.month++;
    else if (days > 0) steps.other++;
  }
  if (steps.other <= steps.day + steps.month) return steps.day > steps.month;
  const cure = 'Give a row for each day or for each month. If day and month are the wrong way round, set dateOrder.';
  throw tableError(table, sorted[1].line, `the rows of "${dam}" are neither daily nor monthly`, cure);
}

function checkRepeats(table: Table, dam: string, sorted: Entry[], daily: boolean): void {
  const k = sorted.findIndex(
    (entry, i) => i > 0 && entry.month === sorted[i - 1].month && (!daily || entry.day === sorted[i - 1].day),
  );
  if (k < 0) return;
  const { line, month, day = 1 } = sorted[k];
  const date = daily ? formatDay(month, day) : formatMonth(month);
  const message = `"${dam}" has ${date} twice, here and on line ${sorted[k - 1].line}`;
  throw tableError(table, line, message, `Keep one row for each ${daily ? 'day' : 'month'}.`);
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

/** Puts one dam's entries on the calendar, in order, with NaN for each day or month that has no value. */
export function gatherSeries(dam: string, entries: Entry[], { table, origin, mark, warn }: Gathering): RawSeries {
  const sorted = entries.toSorted((a, b) => dayKey(a) - dayKey(b));
  const daily = isDaily(table, dam, sorted);
  const { keep } = origin;
  const isKept = ({ month }: Pick<Entry, 'month'>): boolean => month >= keep.from && month <= keep.to;
  checkRepeats(table, dam, sorted.filter(isKept), daily);

  const codes = origin.source.missingCodes;
  const isBlank = ({ cell }: Entry): boolean => isGap(cell) || codes.includes(Number(String(cell).replace(',', '.')));
  const [first, last] = [sorted.find((entry) => !isBlank(entry)), sorted.findLast((entry) => !isBlank(entry))];
  if (!first || !last) throw tableError(table, entries[0].line, `"${dam}" has no values`, 'Check its column.');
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
