// Rows whose dates are wrong: by a slip in the year, or where it does not matter.
import type { MonthRange } from '@tailrace/model';
import { isWithin } from '@tailrace/model/internal/quantities';
import { resemblesDate, type WrittenDate } from '../../cells/dates.js';
import { isGap, isNumber } from '../../cells/numbers.js';
import { listSome } from '../../tables/passed-over.js';
import { cellAt, type Table, tableError } from '../../tables/table.js';
import type { Entry, TimeColumns } from '../layout.js';

/** In months: a gap beyond which no record goes on, and the least that sets a few rows apart. */
const GAP = { absurd: 600, suspect: 24 };
const FEW_ROWS = 3;

/** Refuses rows that lie years away from the rest, if they are few, out of their place in the file, or absurdly far. */
export function checkYears(table: Table, dam: string, sorted: Entry[], keep: MonthRange): void {
  const kept = sorted.filter(({ cell, month }) => !isGap(cell) && isWithin(keep, month));
  for (let k = 1; k < kept.length; k++) {
    const gap = kept[k].month - kept[k - 1].month;
    if (gap < GAP.suspect) continue;
    const sides = [kept.slice(0, k), kept.slice(k)].sort((a, b) => a.length - b.length);
    const [strays, rest] = sides.map((side) => [...new Set(side.map(({ line }) => line))].sort((a, b) => a - b));
    const span = sides[0][sides[0].length - 1].month - sides[0][0].month;
    const isAmong = strays[0] > rest[0] && strays[strays.length - 1] < rest[rest.length - 1];
    const isFew = strays.length <= FEW_ROWS && span < 11;
    if (gap < GAP.absurd && !(span < gap / 2 && (isAmong || isFew))) continue;
    const { month } = sides[0].find(({ line }) => line === strays[0]) ?? kept[k];
    const year = String(Math.floor(month / 12)).padStart(4, '0');
    const message = `the year ${year} is over ${Math.floor(gap / 12)} years from the other rows of "${dam}"`;
    throw tableError(table, strays[0], message, 'Correct it. If it is right, choose the years with from and to.');
  }
}

/** The months that a date could lie in, whichever of its day and month comes first. None if it cannot exist. */
function monthsOf({ year, month, day = 1, swappable }: WrittenDate): number[] {
  const readings = swappable
    ? [
        [month, day],
        [day, month],
      ]
    : [[month, day]];
  return readings.filter(([m, d]) => m >= 1 && m <= 12 && d >= 1 && d <= 31).map(([m]) => 12 * year + m - 1);
}

/** The table without the rows that have no possible date, and stand among rows that `from` and `to` leave out. */
export function withoutHarmless(
  table: Table,
  time: TimeColumns,
  { from, to }: MonthRange,
  warnings: string[],
): { table: Table; time: TimeColumns } {
  if (from === -Infinity && to === Infinity) return { table, time };
  // By row: -1 before the range, 1 after it, 0 if it may lie within, and undefined without a date.
  const sides = time.dates.map((date) => {
    const months = date ? monthsOf(date) : [];
    if (months.length === 0) return undefined;
    return date?.shortYear ? 0 : Number(months.every((one) => one > to)) - Number(months.every((one) => one < from));
  });
  const dropped = new Set<number>();
  for (let k = 0, last = -1; k < sides.length; k++) {
    if (sides[k] === undefined) continue;
    for (let bad = last + 1; last >= 0 && sides[k] !== 0 && sides[k] === sides[last] && bad < k; bad++) {
      const row = table.rows[bad];
      const label = time.columns.map((column) => cellAt(row, column)).join(' ');
      if (time.dates[bad] || (resemblesDate(label) && row.cells.some(isNumber))) dropped.add(bad);
    }
    last = k;
  }
  if (dropped.size === 0) return { table, time };
  const lines = listSome(
    [...dropped].map((k) => String(table.rows[k].line)),
    5,
  );
  warnings.push(`${table.file}: passed over a date that cannot be read, outside from and to, on line ${lines}.`);
  const isKept = (_: unknown, k: number): boolean => !dropped.has(k);
  return { table: { ...table, rows: table.rows.filter(isKept) }, time: { ...time, dates: time.dates.filter(isKept) } };
}
