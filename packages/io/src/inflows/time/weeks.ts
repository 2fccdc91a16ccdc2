// Numbered weeks, as `2007-W01` or in columns of years and weeks. They are ISO's, or count from 1 January.

import { daysBetween } from '@tailrace/model/internal/quantities';
import { type Cell, cellAt, type Table, tableError } from '../../tables/table.js';
import { daysAfter, type Hints, type TimeColumns } from '../layout.js';
import { headed, sampleRows, share } from '../sampling.js';
import { smallIn, yearIn } from './part-columns.js';

type Calendar = NonNullable<Hints['weeks']>;

interface Week {
  year: number;
  week: number;
  line: number;
}

const ISO_WEEK = /^(\d{4})[- ]?W(\d\d?)$/i;

/** From 0, Monday. */
const weekdayOf = (year: number): number => ((daysBetween(12, 12 * year) % 7) + 7) % 7;

/** The day of the year, from 0 and perhaps below, on which ISO's first week begins: the Monday nearest to 1 January. */
const isoStart = (year: number): number => (weekdayOf(year) <= 3 ? 0 : 7) - weekdayOf(year);

const isoWeeks = (year: number): number =>
  (daysBetween(12 * year, 12 * year + 12) + isoStart(year + 1) - isoStart(year)) / 7;

/** By whether the 53rd weeks come just where ISO has them. */
function calendarOf(table: Table, weeks: Week[]): Calendar {
  const long = new Set(weeks.filter(({ week }) => week === 53).map(({ year }) => year));
  const [ending, begun] = [52, 1].map(
    (number) => new Set(weeks.filter(({ week }) => week === number).map(({ year }) => year)),
  );
  const whole = [...ending].filter((year) => begun.has(year + 1));
  const fitsIso =
    [...long].every((year) => isoWeeks(year) === 53) && whole.every((year) => isoWeeks(year) === 52 || long.has(year));
  if (fitsIso !== (long.size === 0)) return fitsIso ? 'iso' : 'calendar';
  const message = fitsIso
    ? "these weeks could be ISO's, or count from 1 January"
    : 'the years with a 53rd week are not those that ISO gives one';
  throw tableError(
    table,
    (weeks.find(({ week }) => week === 53) ?? weeks[0]).line,
    message,
    'Set weeks: iso, or weeks: calendar.',
  );
}

function datesOf(table: Table, found: (Week | undefined)[], given?: Calendar): TimeColumns['dates'] {
  const weeks = found.filter((week) => week !== undefined);
  const calendar = given ?? calendarOf(table, weeks);
  const long = new Set(weeks.filter(({ week }) => week === 53).map(({ year }) => year));
  return found.map((one) => {
    if (!one) return undefined;
    const { year, week, line } = one;
    const last = calendar === 'iso' ? isoWeeks(year) : long.has(year) ? 53 : 52;
    if (week < 1 || week > last)
      throw tableError(table, line, `${year} has no week ${week}`, 'Correct it, and check weeks.');
    const first = 7 * (week - 1) + (calendar === 'iso' ? isoStart(year) : 0);
    const { month, day } = daysAfter({ month: 12 * year }, first);
    const days = calendar === 'calendar' && week === last ? daysBetween(12 * year, 12 * year + 12) - first : 7;
    return { year: Math.floor(month / 12), month: (month % 12) + 1, day, days };
  });
}

export function weeksIn(table: Table, year: number, week: number, { weeks }: Hints): TimeColumns | undefined {
  let lastYear: number | undefined;
  const found = table.rows.map((row) => {
    // Merged cells give the year once.
    lastYear = cellAt(row, year) === '' ? lastYear : yearIn(cellAt(row, year));
    const number = smallIn(cellAt(row, week));
    return lastYear !== undefined && number !== undefined
      ? { year: lastYear, week: number, line: row.line }
      : undefined;
  });
  return found.some(Boolean) ? { columns: [year, week], dates: datesOf(table, found, weeks) } : undefined;
}

export function namedWeeks(table: Table, hints: Hints): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const column = [0, 1, 2].find((k) => share(sample, k, (cell) => ISO_WEEK.test(`${cell}`)) > 0.5);
  if (column !== undefined) {
    const found = table.rows.map((row) => {
      const [, year, week] = ISO_WEEK.exec(`${cellAt(row, column)}`) ?? [];
      return year ? { year: Number(year), week: Number(week), line: row.line } : undefined;
    });
    return { columns: [column], dates: datesOf(table, found, hints.weeks ?? 'iso') };
  }
  const [year, week] = [headed(table, 'year'), headed(table, 'week')];
  return year >= 0 && week >= 0 ? weeksIn(table, year, week, hints) : undefined;
}

/** Years and weeks with no header, as the first columns or after those of a site. */
export function unnamedWeeks(table: Table, hints: Hints): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const mostly = (column: number, test: (cell: Cell) => unknown): boolean => share(sample, column, test) > 0.7;
  const year = [0, 1, 2].find((k) => mostly(k, yearIn) && mostly(k + 1, (cell) => (smallIn(cell) ?? 54) <= 53));
  if (year === undefined) return undefined;
  const distinct = (column: number): number => new Set(table.rows.map((row) => row.cells[column])).size;
  return distinct(year + 1) >= 52 && distinct(year) <= table.rows.length / 20
    ? weeksIn(table, year, year + 1, hints)
    : undefined;
}
