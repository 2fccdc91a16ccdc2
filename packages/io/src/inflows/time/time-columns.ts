import { parseCompactDate, parseDate, parseSerialDate, type WrittenDate } from '../../cells/dates.js';
import { isNumber } from '../../cells/numbers.js';
import { isHeader } from '../../cells/words.js';
import { type Cell, cellAt, quote, type Table, TOP_ROWS, tableError, widthOf } from '../../tables/table.js';
import type { Hints, TimeColumns } from '../layout.js';
import { headed, sampleRows, share } from '../sampling.js';
import { namedParts, partsEndingInYear, unnamedParts } from './part-columns.js';
import { withTimes } from './time-of-day.js';
import { namedWeeks, unnamedWeeks } from './weeks.js';

/**
 * Tables side by side each have their own dates, and would be misread by the first one's. A second date that has no
 * values of its own only says more of the same row, as when it was observed. It gives a warning, if it differs.
 */
function checkSecondDate(table: Table, dates: TimeColumns['dates'], first: number, second: number): string | undefined {
  const row = table.rows.find((candidate, k) => {
    const [own, date] = [dates[k], dates[k] && parseDate(cellAt(candidate, second))];
    return (
      own && date && (date.year !== own.year || (date.month !== own.month && !(date.swappable && date.day === own.day)))
    );
  });
  if (!row) return undefined;
  const sample = sampleRows(table.rows);
  const hasValues = (from: number, to?: number): boolean =>
    sample.some(({ cells }) => cells.slice(from + 1, to).some(isNumber));
  const message = `this row has a second, different date, ${quote(cellAt(row, second))}`;
  const [left, right] = [Math.min(first, second), Math.max(first, second)];
  if (hasValues(left, right) && hasValues(right))
    throw tableError(table, row.line, message, 'Keep one date column, or put each table in a file of its own.');
  return `line ${row.line} has two dates, and ${quote(cellAt(row, first))} is taken as its date.`;
}

function dateColumn(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const shares = Array.from({ length: widthOf(sample) }, (_, column) => share(sample, column, parseDate));
  const most = Math.max(0, ...shares);
  // One date in a title or a note does not make a date column.
  if (most === 0 || (most < 0.25 && most * sample.length < 3)) return undefined;
  const all = shares.flatMap((found, k) => (found >= most / 2 ? [k] : []));
  // The day of an export is the same in every row.
  const variety = all.map((k) => new Set(sample.map((row) => cellAt(row, k))).size);
  const column = all[variety.findIndex((count) => count >= Math.max(...variety) / 2)];
  const rest = all.filter((k) => k !== column);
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
  const [warning] = others.flatMap((other) => checkSecondDate(table, dates, column, other) ?? []);
  return { columns: [column, ...others], dates, warning };
}

function numberedDates(table: Table): TimeColumns | undefined {
  const sample = sampleRows(table.rows);
  const headedAsDates = table.rows
    .slice(0, TOP_ROWS)
    .flatMap(({ cells }) => cells.flatMap((cell, k) => (isHeader('date', cell) || isHeader('when', cell) ? k : [])));
  const read = (column: number, parse: typeof parseDate): TimeColumns | undefined =>
    share(sample, column, parse) > 0.5
      ? { columns: [column], dates: table.rows.map((row) => parse(cellAt(row, column))) }
      : undefined;
  for (const column of headedAsDates) {
    const compact = read(column, parseCompactDate);
    const serial = compact ? undefined : read(column, (cell) => parseSerialDate(cell, table.epoch));
    const warning = `the dates are numbers, and are read as a spreadsheet's count of days since ${table.epoch ?? 1900}.`;
    if (compact ?? serial) return compact ?? (serial && { ...serial, warning });
  }
  // Without a header, a site's number may come first, and could pass for one date.
  const isDates = (k: number): boolean =>
    share(sample, k, parseCompactDate) > 0.5 && new Set(sample.map((row) => row.cells[k])).size > 1;
  return read(Math.max(0, [0, 1].findIndex(isDates)), parseCompactDate);
}

function dayColumns(table: Table, hints: Hints): TimeColumns | undefined {
  const count = (found?: TimeColumns): number => found?.dates.reduce((total, date) => total + (date ? 1 : 0), 0) ?? 0;
  const [dated, parts] = [dateColumn(table), namedParts(table)];
  if (dated && count(dated) >= count(parts))
    return { ...dated, columns: [...dated.columns, ...(parts?.columns ?? [])] };
  // A month beside a week only says where that week lies.
  const weeks = headed(table, 'day') < 0 ? namedWeeks(table, hints) : undefined;
  return (
    weeks ??
    parts ??
    partsEndingInYear(table) ??
    unnamedParts(table) ??
    unnamedWeeks(table, hints) ??
    numberedDates(table)
  );
}

export function findTimeColumns(table: Table, hints: Hints): TimeColumns | undefined {
  const found = dayColumns(table, hints);
  return found && withTimes(table, found);
}
