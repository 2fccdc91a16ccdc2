import { parseCompactDate, parseDate, parseSerialDate, type WrittenDate } from '../../cells/dates.js';
import { monthOfName } from '../../cells/words.js';
import { type Cell, cellAt, quote, type Table, TOP_ROWS, tableError, widthOf } from '../../tables/table.js';
import type { TimeColumns } from '../layout.js';
import { headed, sampleRows, share } from '../sampling.js';
import { withTimes } from './time-of-day.js';

const whole = (cell: Cell, digits: RegExp): number | undefined =>
  digits.test(String(cell)) ? Number.parseInt(String(cell), 10) : undefined;
const yearIn = (cell: Cell): number | undefined => whole(cell, /^\d{4}([.,]0+)?$/);
const smallIn = (cell: Cell): number | undefined => whole(cell, /^\d\d?([.,]0+)?$/);
const monthIn = (cell: Cell): number | undefined => smallIn(cell) ?? ((monthOfName(cell) ?? -1) + 1 || undefined);

/** Tables side by side each have their own dates, and would be misread by the first one's. */
function checkAgreement(table: Table, dates: TimeColumns['dates'], others: number[]): void {
  if (others.length === 0) return;
  const rows = table.rows.filter((_, k) => dates[k]);
  const own = dates.filter((date) => date !== undefined);
  const same = (a?: WrittenDate, b?: WrittenDate): boolean => a?.year === b?.year && a?.month === b?.month;
  for (const column of others) {
    const isPeriodEnd = table.rows
      .slice(0, TOP_ROWS)
      .some((row) => /^(end|to|fin|hasta|fim)/i.test(`${cellAt(row, column)}`));
    const row = rows.find((candidate, k) => {
      const date = parseDate(cellAt(candidate, column));
      return date && !same(date, own[k]) && !(date.swappable && date.day === own[k].day && date.year === own[k].year);
    });
    if (!row || isPeriodEnd) continue;
    const message = `this row has a second, different date, ${quote(cellAt(row, column))}`;
    throw tableError(table, row.line, message, 'Keep one date column, or put each table in a file of its own.');
  }
}

function dateColumn(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const shares = Array.from({ length: widthOf(sample) }, (_, column) => share(sample, column, parseDate));
  const most = Math.max(0, ...shares);
  // One date in a title or a note does not make a date column.
  if (most === 0 || (most < 0.25 && most * sample.length < 3)) return undefined;
  const [column, ...rest] = shares.flatMap((found, k) => (found >= most / 2 ? [k] : []));
  const others = rest.filter((other) =>
    sample.some((row) => parseDate(cellAt(row, column)) && parseDate(cellAt(row, other))),
  );
  // A long table repeats each date for every site.
  const known = new Map<Cell, WrittenDate | undefined>();
  const dates = table.rows.map((row) => {
    const cell = cellAt(row, column);
    if (!known.has(cell)) known.set(cell, parseDate(cell));
    const date = known.get(cell);
    // Two-digit years are completed row by row, so those cannot be shared.
    return date?.shortYear ? { ...date } : date;
  });
  checkAgreement(table, dates, others);
  return { columns: [column, ...others], dates };
}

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

function namedParts(table: Table): TimeColumns | undefined {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((kind) => headed(table, kind));
  return year >= 0 && month >= 0 ? partColumns(table, year, month, day) : undefined;
}

function refuseWeeks(table: Table, line?: number): never {
  throw tableError(
    table,
    line,
    'the rows are weekly, and weeks do not add up to months',
    'Give a row for each day or for each month.',
  );
}

/** Year, month and perhaps day and hour, as the first columns or after those of a site. */
function unnamedParts(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const mostly = (column: number, test: (cell: Cell) => unknown): boolean => share(sample, column, test) > 0.7;
  const distinct = (count: number): number => new Set(table.rows.map((row) => row.cells.slice(0, count).join())).size;
  const year = [0, 1, 2].find((k) => mostly(k, yearIn) && mostly(k + 1, monthIn));
  // Years that never repeat are a yearly table, whose second column only happens to be small.
  if (year === undefined || distinct(year + 1) > table.rows.length / 2) return undefined;
  if (!mostly(year + 1, (cell) => (monthIn(cell) ?? 13) <= 12)) {
    const isWeekly =
      new Set(table.rows.map((row) => row.cells[year + 1])).size >= 52 &&
      mostly(year + 1, (cell) => (smallIn(cell) ?? 54) <= 53);
    return isWeekly ? refuseWeeks(table) : undefined;
  }
  const daily = distinct(year + 2) < table.rows.length / 10 && mostly(year + 2, smallIn);
  return partColumns(table, year, year + 1, daily ? year + 2 : -1);
}

function numberedDates(table: Table): TimeColumns | undefined {
  const named = headed(table, 'date');
  const sample = sampleRows(table.rows);
  // Without a header, a site's number may come first, and could pass for one date.
  const isDates = (k: number): boolean =>
    share(sample, k, parseCompactDate) > 0.5 && new Set(sample.map((row) => row.cells[k])).size > 1;
  const column = named >= 0 ? named : Math.max(0, [0, 1].findIndex(isDates));
  const read = (parse: typeof parseDate): TimeColumns | undefined =>
    share(sample, column, parse) > 0.5
      ? { columns: [column], dates: table.rows.map((row) => parse(cellAt(row, column))) }
      : undefined;
  const serial = named >= 0 ? read((cell) => parseSerialDate(cell, table.epoch)) : undefined;
  const warning = `the dates are numbers, and are read as a spreadsheet's count of days since ${table.epoch ?? 1900}.`;
  return read(parseCompactDate) ?? (serial && { ...serial, warning });
}

function dayColumns(table: Table): TimeColumns | undefined {
  const count = (found?: TimeColumns): number => found?.dates.reduce((total, date) => total + (date ? 1 : 0), 0) ?? 0;
  const [dated, parts] = [dateColumn(table), namedParts(table)];
  if (dated && count(dated) >= count(parts))
    return { ...dated, columns: [...dated.columns, ...(parts?.columns ?? [])] };
  const isWeekly =
    (headed(table, 'week') >= 0 && headed(table, 'year') >= 0) ||
    table.rows.slice(0, TOP_ROWS).some(({ cells }) => /^\d{4}-?W\d\d$/.test(`${cells[0]}`));
  if (!parts && isWeekly) refuseWeeks(table);
  return parts ?? unnamedParts(table) ?? numberedDates(table);
}

export function findTimeColumns(table: Table): TimeColumns | undefined {
  const found = dayColumns(table);
  return found && withTimes(table, found);
}
