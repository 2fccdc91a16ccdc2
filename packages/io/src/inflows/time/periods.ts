// Which period a row stands for, where its date alone does not say.
import { daysInMonth } from '@tailrace/model';
import { formatDay } from '@tailrace/model/internal/quantities';
import { daysAfter, daysApart, type Entry } from '../layout.js';

const LEAST_TEN_DAY_ROWS = 4;
const WEEKLY = { least: 5, most: 10, rows: 4 };

/** Rows that are all dated the starts of their months' thirds, or all their ends, get the lengths of those. */
export function asTenDays(rows: Entry[]): Entry[] {
  const thirds = [
    rows.map(({ day }) => [1, 11, 21].indexOf(day ?? 0)),
    rows.map(({ month, day }) => [10, 20, daysInMonth(month)].indexOf(day ?? 0)),
  ].find((places) => !places.includes(-1) && new Set(places).size === 3);
  if (!thirds || rows.length < LEAST_TEN_DAY_ROWS || rows.some(({ days }) => days)) return rows;
  return rows.map((row, k) => ({
    ...row,
    day: 10 * thirds[k] + 1,
    days: thirds[k] < 2 ? 10 : daysInMonth(row.month) - 20,
  }));
}

/** Under `dated: end`, a row that is stamped at the first instant of a month or a day is of the one before. */
export function beforeTheirStamps(rows: Entry[], step: 'month' | 'day'): Entry[] {
  return rows.map((row) => {
    if (step === 'day') return row.minute === 0 ? { ...row, ...daysAfter(row, -1) } : row;
    return row.day === 1 && row.minute !== 1440 ? { ...row, ...daysAfter(row, -1) } : row;
  });
}

/** The first stretch of a daily series whose rows come about weekly, in words, and its line. */
export function weeklyStretch(rows: Entry[]): { line: number; text: string } | undefined {
  for (let first = 0, k = 1; k <= rows.length; k++) {
    const apart = k < rows.length ? daysApart(rows[k - 1], rows[k]) : 0;
    if (apart >= WEEKLY.least && apart <= WEEKLY.most) continue;
    if (k - first > WEEKLY.rows) {
      const [from, to] = [rows[first], rows[k - 1]].map(({ month, day = 1 }) => formatDay(month, day));
      return {
        line: rows[first + 1].line,
        text: `from ${from} to ${to} the rows are about a week apart, and elsewhere daily`,
      };
    }
    first = k;
  }
  return undefined;
}
