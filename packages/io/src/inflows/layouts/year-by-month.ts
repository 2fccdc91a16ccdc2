// A row for each year and a column for each month, or the other way round.
import { sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { isNumber } from '../../cells/numbers.js';
import { isHeader, monthOfName, plain } from '../../cells/words.js';
import {
  type Cell,
  cellAt,
  filledCells,
  quote,
  type Row,
  type Table,
  TOP_ROWS,
  tableError,
  widthOf,
} from '../../tables/table.js';
import { bodyOf, checkAligned, checkWidths } from '../body.js';
import { recognized, type Values } from '../candidates.js';
import { describeColumns } from '../columns.js';
import type { Layout } from '../layout.js';

const CALENDAR = Array.from({ length: 12 }, (_, month) => month);

interface MonthColumns {
  /** The line of their header; 0 without one. */
  line: number;
  columns: number[];
  /** From 0, for the first of them. */
  firstMonth: number;
}

/** 1980, WY1980 or 1979/80, as the year in which it ends. */
function yearLabel(cell: Cell): { year: number; isSpan: boolean } | undefined {
  const [, first, second] = /^(?:WY ?)?(\d{4})(?:[.,]0+| ?[-–/] ?(\d\d|\d{4}))?\*?$/i.exec(String(cell)) ?? [];
  if (!first || (second && !String(Number(first) + 1).endsWith(second))) return undefined;
  return { year: Number(first) + (second ? 1 : 0), isSpan: Boolean(second) };
}

function monthsIn({ line, cells }: Row): MonthColumns | undefined {
  const numbered = cells.some((cell) => isHeader('year', cell)) && !cells.some((cell) => /^13$/.test(`${cell}`));
  const found = cells.flatMap((cell, column) => {
    const month =
      monthOfName(cell) ?? (numbered && /^M?\d\d?$/i.test(`${cell}`) ? Number(`${cell}`.replace(/\D/, '')) - 1 : -1);
    return month >= 0 && month < 12 ? [{ month, column }] : [];
  });
  if (found.length !== 12 || found.some(({ month }, k) => month !== (found[0].month + k) % 12)) return undefined;
  return { line, columns: found.map(({ column }) => column), firstMonth: found[0].month };
}

function headedMonths({ rows }: Table): MonthColumns | undefined {
  return rows.slice(0, TOP_ROWS).flatMap((row) => monthsIn(row) ?? [])[0];
}

/** The first month of a year that a title gives, as in "October to September". */
function firstMonthIn(titles: string[]): number | undefined {
  const months = titles.flatMap((title) => plain(title).split(' ')).flatMap((word) => monthOfName(word) ?? []);
  return months.find((month, k) => (months[k + 1] + 1) % 12 === month);
}

/** A thirteenth number must show itself to be the sum or the mean of the twelve. */
function endsInTotal({ cells }: Row): boolean {
  const [total, ...months] = [cells[13], ...cells.slice(1, 13)].map((cell) =>
    Number.parseFloat(`${cell}`.replace(',', '.')),
  );
  return [1, 12].some((count) => Math.abs(sum(months) / count - total) <= 0.03 * Math.abs(total));
}

/** With no header, a year and twelve numbers are January to December, unless a title says otherwise. */
function bareMonths({ rows: all, comments }: Table): MonthColumns | undefined {
  const first = all.findIndex((row) => filledCells(row).length > 1);
  const rows = all.slice(first);
  const fits = first >= 0 && rows.every((row) => yearLabel(row.cells[0]) && filledCells(row).slice(1).every(isNumber));
  if (!fits || new Set(rows.map((row) => row.cells[0])).size < rows.length) return undefined;
  if (widthOf(rows) !== 13 && !(widthOf(rows) === 14 && rows.filter(endsInTotal).length > rows.length / 2))
    return undefined;
  const titles = [...comments.map(({ text }) => text), ...all.slice(0, first).map(({ cells }) => cells.join(' '))];
  return { line: 0, columns: CALENDAR.map((month) => month + 1), firstMonth: firstMonthIn(titles) ?? 0 };
}

/** The table with its years down the side, if it has them across the top. Its rows keep the line of the years. */
function turned(table: Table): Table | undefined {
  const months =
    table.rows.length < TOP_ROWS ? table.rows.filter((row) => monthOfName(row.cells[0]) !== undefined) : [];
  const top = table.rows[table.rows.indexOf(months[0]) - 1];
  if (months.length !== 12 || !top || !yearLabel(cellAt(top, 1)) || !yearLabel(cellAt(top, 2))) return undefined;
  const rows = top.cells.map((_, column) => ({
    line: top.line,
    cells: [top, ...months].map((row) => cellAt(row, column)),
  }));
  return { ...table, rows: [...table.rows.filter((row) => row.line < top.line), ...rows] };
}

const BEGINS = /\b(begin\w*|start\w*|from|desde|inici\w*|debut|von)\b/;

interface YearColumns {
  /** The first is the one to go by. */
  columns: number[];
  /** Its year is that in which a row begins, where it is usually that in which it ends. */
  isFirstYear: boolean;
}

function yearColumns({ rows }: Table, months: MonthColumns): YearColumns | undefined {
  const others = Array.from({ length: widthOf(rows) }, (_, column) => column).filter(
    (c) => !months.columns.includes(c),
  );
  const below = rows.filter((row) => row.line >= months.line);
  const holding = others.filter((column) => below.some((row) => yearLabel(cellAt(row, column))));
  const column = holding.find((one) => below.some((row) => isHeader('year', cellAt(row, one)))) ?? holding[0];
  if (column === undefined) return undefined;
  const yearOf = (row: Row, one: number): number => yearLabel(cellAt(row, one))?.year ?? NaN;
  const dated = below.filter((row) => yearLabel(cellAt(row, column)));
  const runsAhead = (one: number, by: number): boolean =>
    dated.filter((row) => yearOf(row, one) - yearOf(row, column) === by).length > dated.length / 2;
  // A water year may have a column for each of its two years.
  const [later, earlier] = [1, -1].map((by) => holding.find((one) => runsAhead(one, by)));
  if (later !== undefined) return { columns: [later, column], isFirstYear: false };
  if (earlier !== undefined) return { columns: [column, earlier], isFirstYear: false };
  return { columns: [column], isFirstYear: months.line > 0 && BEGINS.test(plain(cellAt(below[0], column))) };
}

export const yearByMonth: Layout = (given, hints) => {
  const table = turned(given) ?? given;
  const months = headedMonths(table) ?? bareMonths(table);
  const found = months && yearColumns(table, months);
  if (!months || !found) return undefined;
  const [years] = found.columns;
  const dated = table.rows.map((row) => (row.line >= months.line ? yearLabel(cellAt(row, years))?.year : undefined));
  const body = bodyOf(table, dated, found.columns, 'year');
  const { data } = body;
  if (data.length === 0) return undefined;
  checkWidths(table, body);
  // A short last year is safe to read from the left, unless a total follows its months.
  const width = widthOf(months.line > 0 ? body.headers : data);
  checkAligned(table, width > months.columns[11] + 1 ? data : data.slice(0, -1), months.columns[11] + 1);

  const { firstMonth } = months;
  const starts = data.map((row) => {
    const { year = 0, isSpan } = yearLabel(cellAt(row, years)) ?? {};
    if (firstMonth > 0) return 12 * (found.isFirstYear && !isSpan ? year : year - 1) + firstMonth;
    if (!isSpan && found.columns.length === 1) return 12 * year;
    const label = found.columns.toReversed().map((column) => cellAt(row, column));
    const message = `${quote(label.join('/'))} spans two years, but the months run from January to December`;
    throw tableError(
      table,
      row.line,
      message,
      'Head the columns with their months, or label each row with its one year.',
    );
  });
  const values: Values = {
    index: months.columns[0],
    name: 'the table',
    headers: body.headers.flatMap(filledCells).map(String),
    entriesIn: (k) =>
      months.columns.map((column, m) => ({ line: data[k].line, cell: cellAt(data[k], column), month: starts[k] + m })),
  };
  const warnings =
    months.line === 0
      ? [
          `${table.file}: with no header, the columns are read as ${MONTH_NAMES[firstMonth]} to ${MONTH_NAMES[(firstMonth + 11) % 12]}.`,
        ]
      : [];
  return recognized(
    {
      table,
      body,
      columns: describeColumns(body, found.columns, months.columns, hints),
      times: starts,
      hints,
      spread: true,
    },
    () => [values],
    warnings,
  );
};
