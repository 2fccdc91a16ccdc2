// Dates that are spread over columns of years, months and days.
import type { WrittenDate } from '../../cells/dates.js';
import { isNumber } from '../../cells/numbers.js';
import { monthOfName } from '../../cells/words.js';
import { type Cell, cellAt, type Table, TOP_ROWS } from '../../tables/table.js';
import type { TimeColumns } from '../layout.js';
import { headed, sampleRows, share } from '../sampling.js';

const whole = (cell: Cell, digits: RegExp): number | undefined =>
  digits.test(String(cell)) ? Number.parseInt(String(cell), 10) : undefined;
export const yearIn = (cell: Cell): number | undefined => whole(cell, /^\d{4}([.,]0+)?$/);
export const smallIn = (cell: Cell): number | undefined => whole(cell, /^\d\d?([.,]0+)?$/);
const monthIn = (cell: Cell): number | undefined => smallIn(cell) ?? ((monthOfName(cell) ?? -1) + 1 || undefined);

/** December followed by January of the same year shows water years, labelled by the year in which they end. */
function undoWaterYears(dates: WrittenDate[]): string | undefined {
  const pairs = dates.slice(1).map((date, k) => [dates[k], date]);
  const forwards = pairs.filter(([a, b]) => (a.month % 12) + 1 === b.month);
  const backwards = pairs.filter(([a, b]) => (b.month % 12) + 1 === a.month).map((pair) => pair.toReversed());
  const steps = forwards.length >= backwards.length ? forwards : backwards;
  if (!steps.some(([a, b]) => b.month === 1 && a.year === b.year)) return undefined;
  const first = (
    steps.find(([a, b]) => b.year === a.year + 1)?.[1] ?? (steps === forwards ? dates[0] : dates[dates.length - 1])
  ).month;
  for (const date of dates) if (date.month >= first) date.year--;
  return `the years are read as water years that begin in month ${first}, labelled by the year in which they end.`;
}

function partColumns(table: Table, year: number, month: number, day: number): TimeColumns | undefined {
  let lastYear: number | undefined;
  const dates = table.rows.map((row): WrittenDate | undefined => {
    // Merged cells and pivot tables give the year once.
    lastYear = cellAt(row, year) === '' ? lastYear : yearIn(cellAt(row, year));
    const [m, d] = [monthIn(cellAt(row, month)), smallIn(cellAt(row, day))];
    const complete = m !== undefined && (day < 0 || d !== undefined);
    return lastYear !== undefined && complete ? { year: lastYear, month: m, day: d } : undefined;
  });
  const found = dates.filter((date) => date !== undefined);
  const columns = [year, month, day].filter((column) => column >= 0);
  return found.length > 0 ? { columns, dates, warning: undoWaterYears(found) } : undefined;
}

export function namedParts(table: Table): TimeColumns | undefined {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((kind) => headed(table, kind));
  return year >= 0 && month >= 0 ? partColumns(table, year, month, day) : undefined;
}

/** Year, month and perhaps day and hour, as the first columns or after those of a site. */
export function unnamedParts(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const mostly = (column: number, test: (cell: Cell) => unknown): boolean => share(sample, column, test) > 0.7;
  const distinct = (count: number): number => new Set(table.rows.map((row) => row.cells.slice(0, count).join())).size;
  const year = [0, 1, 2].find((k) => mostly(k, yearIn) && mostly(k + 1, monthIn));
  // Years that never repeat are a yearly table, whose second column only happens to be small.
  if (year === undefined || distinct(year + 1) > table.rows.length / 2) return undefined;
  if (!mostly(year + 1, (cell) => (monthIn(cell) ?? 13) <= 12)) return undefined;
  const daily = distinct(year + 2) < table.rows.length / 10 && mostly(year + 2, smallIn);
  return partColumns(table, year, year + 1, daily ? year + 2 : -1);
}

/** Day and month in either order, or a month alone, and then the year, as the first columns or after those of a site. */
export function partsEndingInYear(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const mostly = (column: number, test: (cell: Cell) => unknown): boolean => share(sample, column, test) > 0.7;
  const isPart = (cell: Cell): boolean => (monthIn(cell) ?? 32) <= 31;
  // Values may look like years too, but they do not stay the same from row to row.
  const isSteady = (k: number): boolean =>
    table.rows.slice(1, TOP_ROWS).filter((row, n) => row.cells[k] === table.rows[n].cells[k]).length >
    Math.min(table.rows.length, TOP_ROWS) / 2;
  const year = [1, 2, 3, 4].find(
    (k) =>
      mostly(k, (cell) => /^(1[6-9]|2[01])\d\d$/.test(`${cell}`)) &&
      mostly(k - 1, isPart) &&
      mostly(k + 1, isNumber) &&
      isSteady(k),
  );
  if (year === undefined) return undefined;
  const varies = (k: number): boolean => new Set(sample.map((row) => row.cells[k])).size > 1;
  const hasDay = year > 1 && mostly(year - 2, isPart) && varies(year - 2);
  if (!hasDay) return varies(year - 1) ? partColumns(table, year, year - 1, -1) : undefined;
  const dates = table.rows.map((row): WrittenDate | undefined => {
    const [day, month, y] = [monthIn(cellAt(row, year - 2)), monthIn(cellAt(row, year - 1)), yearIn(cellAt(row, year))];
    return day && month && y ? { year: y, month, day, swappable: true } : undefined;
  });
  return { columns: [year - 2, year - 1, year], dates };
}
