// A row for each date: with a column for each series, or as a long table with a column that names the site.
import { cellAt, quote, tableError } from '../tables/table.js';
import { isFlowHeader } from './agencies.js';
import { bodyOf, checkAligned, checkWidths } from './body.js';
import { describeColumns, sitesOf } from './columns.js';
import { type DatedCell, resolveDates } from './date-order.js';
import type { Candidate, Layout } from './layout.js';
import { findTimeColumns } from './time-columns.js';

export const datedRows: Layout = (table, hints) => {
  const time = findTimeColumns(table);
  if (!time) return undefined;
  const body = bodyOf(table, time.dates.map(Boolean), time.columns);
  const { data } = body;
  if (data.length === 0) return undefined;
  checkWidths(table, body);

  const warnings = time.warning ? [`${table.file}: ${time.warning}`] : [];
  const dates = time.dates.filter((date) => date !== undefined).slice(-data.length);
  const cells = data.map(({ line, cells: row }, k): DatedCell => {
    const cell = time.columns.length === 1 ? row[time.columns[0]] : time.columns.map((column) => row[column]).join(' ');
    return { line, cell, date: dates[k] };
  });
  const stamps = resolveDates(table, cells, hints, warnings);
  const repeats = new Set(stamps.map(({ month, day = 0 }) => 32 * month + day)).size < 0.75 * stamps.length;
  const columns = describeColumns(body, time.columns, hints, repeats);
  const values = columns.filter(({ role }) => role === 'values');
  if (values.length === 0) return undefined;

  checkAligned(table, data, values[values.length - 1].index + 1);
  const unheaded = table.delimiter === ' ' && values.some(({ headers }) => headers.length === 0);
  if (unheaded && values.some(({ headers }) => headers.length > 0)) {
    const cure = 'Give each column a header, and write numbers without spaces in them.';
    throw tableError(table, data[0].line, 'the rows have more columns than the header', cure);
  }

  const candidates = sitesOf(data, columns).flatMap(({ labels, units, rows }) =>
    values.map(
      ({ index, name, headers }): Candidate => ({
        name: [...labels.slice(0, 1).map(quote), ...(labels.length === 0 || values.length > 1 ? [name] : [])].join(' '),
        headers,
        sites: labels,
        units,
        isNameless: headers.length === 0 || headers.some(isFlowHeader),
        entries: () =>
          rows.map((k) => ({
            line: data[k].line,
            cell: cellAt(data[k], index),
            month: stamps[k].month,
            day: stamps[k].day,
          })),
      }),
    ),
  );
  const passedColumns = columns.filter(({ role }) => role === 'other').map(({ name }) => name);
  return { candidates, headers: body.headers, passedRows: body.passedRows, passedColumns, warnings };
};
