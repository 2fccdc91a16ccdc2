// A row for each date: with a column for each series or for each day, or as a long table with a column that names the site.
import { cellAt, type Table, tableError } from '../../tables/table.js';
import { type Body, bodyOf, checkAligned, checkWidths } from '../body.js';
import { recognized, type Values } from '../candidates.js';
import { describeColumns } from '../columns.js';
import { type Column, dayKey, type Layout, type Stamp } from '../layout.js';
import { type DatedCell, resolveDates } from '../time/date-order.js';
import { withoutHarmless } from '../time/stray-rows.js';
import { findTimeColumns } from '../time/time-columns.js';
import { acrossDays, findDayColumns } from './day-columns.js';

function inColumns(table: Table, { data }: Body, stamps: Stamp[], columns: Column[]): Values[] {
  const values = columns.filter(({ role }) => role === 'values');
  checkAligned(table, data, (values.at(-1)?.index ?? 0) + 1);
  const unheaded = table.delimiter === ' ' && values.some(({ headers }) => headers.length === 0);
  if (unheaded && values.some(({ headers }) => headers.length > 0)) {
    const cure = 'Give each column a header, and write numbers without spaces in them.';
    throw tableError(table, data[0].line, 'the rows have more columns than the header', cure);
  }
  return values.map((column) => ({
    ...column,
    entriesIn: (k) => [
      {
        line: data[k].line,
        cell: cellAt(data[k], column.index),
        month: stamps[k].month,
        day: stamps[k].day,
        days: stamps[k].days,
        minute: stamps[k].minute,
      },
    ],
  }));
}

export const datedRows: Layout = (given, hints) => {
  const found = findTimeColumns(given, hints);
  if (!found) return undefined;
  const warnings = found.warning ? [`${given.file}: ${found.warning}`] : [];
  const { table, time } = withoutHarmless(given, found, hints.keep, warnings);
  const body = bodyOf(
    table,
    time.dates.map((date) => date?.year),
    time.columns,
  );
  const { data } = body;
  if (data.length === 0) return undefined;

  const dates = time.dates.filter((date) => date !== undefined).slice(-data.length);
  const cells = data.map(({ line, cells: row }, k): DatedCell => {
    const cell = time.columns.length === 1 ? row[time.columns[0]] : time.columns.map((column) => row[column]).join(' ');
    return { line, cell, date: dates[k] };
  });
  const stamps = resolveDates(table, cells, hints, warnings);
  const days = stamps.every(({ day = 1 }) => day === 1) ? findDayColumns(body, time.columns) : [];
  if (days.length === 0 || body.headers.length > 0) checkWidths(table, body);
  const columns = describeColumns(
    body,
    time.columns,
    days.flatMap((family) => family.columns),
    hints,
  );
  const times = stamps.map((stamp) => 1441 * dayKey(stamp) + (stamp.minute ?? 0));
  const valuesOf = (): Values[] =>
    days.length > 0 ? [acrossDays(body, stamps, days[0])] : inColumns(table, body, stamps, columns);
  return recognized({ table, body, columns, times, hints, spread: days.length > 0 }, valuesOf, warnings);
};
