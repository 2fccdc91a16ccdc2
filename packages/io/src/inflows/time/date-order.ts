// What a single date leaves open, its column settles: the order of day and month, and the century.
import { daysInMonth } from '@tailrace/model';
import type { WrittenDate } from '../../cells/dates.js';
import { type Cell, quote, type Table, tableError } from '../../tables/table.js';
import { dayKey, type Hints, type Stamp } from '../layout.js';

export interface DatedCell {
  line: number;
  cell: Cell;
  date: WrittenDate;
}

type Order = 'dmy' | 'mdy';

function stampOf(
  { year, month, day, days, minute, swappable }: WrittenDate,
  order: Order,
  mostDays?: number,
): Stamp | undefined {
  const swapped = swappable && order === 'mdy';
  const m = swapped ? (day ?? 0) : month;
  const d = swapped ? month : day;
  const index = 12 * year + m - 1;
  const exists = m >= 1 && m <= 12 && (d === undefined || (d >= 1 && d <= (mostDays ?? daysInMonth(index))));
  return exists ? { month: index, day: d, days, minute } : undefined;
}

/** 2 for an unbroken run of days or of months, 1 for months with gaps, and 0 for no kind of record. */
function regularity(stamps: Stamp[]): number {
  const days = [...new Set(stamps.map(dayKey))].sort((a, b) => a - b);
  const months = [...new Set(days.map((day) => Math.floor(day / 32)))];
  if (months.length === 1) return days[days.length - 1] - days[0] === days.length - 1 ? 2 : 0;
  if (months.length < days.length) return 0;
  return months[months.length - 1] - months[0] === months.length - 1 ? 2 : 1;
}

function orderOf(table: Table, cells: DatedCell[]): Order {
  const open = cells.filter(({ date }) => date.swappable);
  const readings = (['dmy', 'mdy'] as const).map((order) => open.flatMap(({ date }) => stampOf(date, order) ?? []));
  const [dmy, mdy] =
    readings[0].length === readings[1].length ? readings.map(regularity) : readings.map((r) => r.length);
  const doubtful = open.find(({ date }) => date.day !== date.month && stampOf(date, 'dmy') && stampOf(date, 'mdy'));
  if (dmy !== mdy || !doubtful) return mdy > dmy ? 'mdy' : 'dmy';
  const message = `${quote(doubtful.cell)} could have the day or the month first, and the other dates do not tell`;
  throw tableError(table, doubtful.line, message, 'Set dateOrder: dmy or dateOrder: mdy.');
}

/** Gives two-digit years their century: the rows run on through it, and end in the past unless `firstYear` says. */
function completeYears(table: Table, cells: DatedCell[], firstYear: number | undefined, warnings: string[]): void {
  const short = cells.filter(({ date }) => date.shortYear);
  if (short.length === 0) return;
  // Each year goes to the century that puts it nearest the row before, unless a site starts over at a known year.
  const seen = new Set<number>();
  const restarts = (from: number, digits: number): number | undefined =>
    Math.abs(((digits - from + 150) % 100) - 50) > 1 ? [...seen].find((year) => year % 100 === digits) : undefined;
  let previous = 1000 + short[0].date.year;
  for (const { date } of short) {
    const step = ((date.year - (previous % 100) + 150) % 100) - 50;
    previous = restarts(previous % 100, date.year) ?? previous + step;
    date.year = previous;
    seen.add(previous);
  }
  const [first, last] = [Math.min(...seen), Math.max(...seen)];
  const shift = firstYear ? firstYear - first : 100 * Math.floor((new Date().getFullYear() - last) / 100);
  const [{ line, cell }] = short;
  if (shift % 100 !== 0) {
    const message = `the earliest year ends in ${String(first).slice(-2)}, and firstYear is ${firstYear}`;
    throw tableError(table, line, message, "Set firstYear to the file's earliest year.");
  }
  for (const { date } of short) date.year += shift;
  if (firstYear) return;
  warnings.push(
    `${table.file}:${line}: years have two digits, as in ${quote(cell)}. They are taken as ${first + shift} to ${last + shift}; if not, set firstYear.`,
  );
}

export function resolveDates(table: Table, cells: DatedCell[], hints: Hints, warnings: string[]): Stamp[] {
  completeYears(table, cells, hints.firstYear, warnings);
  const order = hints.dateOrder ?? orderOf(table, cells);
  return cells.map(({ line, cell, date }) => {
    // Some files pad every month to 31 days. Whether such a day holds anything shows when its series is read.
    const stamp = stampOf(date, order, 31);
    if (stamp) return stamp;
    const read = date.swappable ? `, read with dateOrder: ${order}` : '';
    throw tableError(table, line, `${quote(cell)} is not a date that exists${read}`, 'Correct it.');
  });
}
