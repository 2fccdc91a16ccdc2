import { isYearOrSpan, parseDate, resemblesDate } from '../cells/dates.js';
import { isNumber } from '../cells/numbers.js';
import { isHeader, isSummary } from '../cells/words.js';
import {
  type Cell,
  cellAt,
  filledCells,
  quote,
  type Row,
  startOfBody,
  type Table,
  TOP_ROWS,
  tableError,
  widthOf,
} from '../tables/table.js';
import { isRdbFormatRow } from './agencies.js';

/** A table parted into its data and what surrounds it. */
export interface Body {
  data: Row[];
  /** The rows above the data that head its columns. */
  headers: Row[];
  /** The others above it: titles, and keys with their values. */
  preamble: Row[];
  /** What stands between the rows of data, by the position of the one after it. */
  breaks: Map<number, Row[]>;
  passedRows: Row[];
}

const reachOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A stray delimiter moves every later cell of its row to the wrong column. */
export function checkWidths(table: Table, { data, headers }: Pick<Body, 'data' | 'headers'>): void {
  const titled = headers.filter((row) => row.cells.length > 1);
  if (table.delimiter === undefined) return;
  const lengths = data.map((row) => row.cells.length).sort((a, b) => a - b);
  const named = Math.max(0, ...titled.map(reachOf));
  const usual = lengths[lengths.length >> 1];
  // Under commas, a whole column without a header is most likely the decimals of the one before.
  const width = named > 1 && (table.delimiter === ',' || usual <= widthOf(titled)) ? named : usual;
  const long = data.find(({ cells }) => {
    if (cells.length <= width) return false;
    const spilled = cells.length > usual && isNumber(cells[width - 1]) && !isNumber(cellAt(data[0], width - 1));
    return spilled || cells.slice(width).some(isNumber);
  });
  if (!long) return;
  const cure = 'Give each column a header, and put numbers that hold the delimiter in quotes.';
  throw tableError(table, long.line, `this row has ${long.cells.length} cells, where the table has ${width}`, cure);
}

/** Between single spaces, a blank cell leaves no trace, and the cells after it move up. */
export function checkAligned(table: Table, data: Row[], width: number): void {
  const short = table.delimiter === ' ' && data.find(({ cells }) => cells.length > 1 && cells.length < width);
  if (!short) return;
  const cure = 'Write NA in its place, so that it is clear which.';
  throw tableError(table, short.line, 'a value is missing from this row, and the columns do not line up', cure);
}

/** Whether a row heads the columns that say when. */
export function isMainHeader(row: Row, timeColumns: number[]): boolean {
  const labelled = timeColumns.some((column) =>
    (['date', 'when', 'year', 'month'] as const).some((kind) => isHeader(kind, cellAt(row, column))),
  );
  return labelled && filledCells(row).length > 1 && !row.cells.some(parseDate);
}

/** A group, a key and its value, as in `series,units,m3/s`. */
function isKeyInGroup(cells: Cell[]): boolean {
  const [, key, value] = cells;
  const isKey = (['site', 'unit', 'kind', 'code'] as const).some((kind) => isHeader(kind, key));
  return (
    cells.length === 3 && !parseDate(key) && (parseDate(value) !== undefined || (isKey && !isHeader('flow', value)))
  );
}

/** Of the rows above the data, the titles and the keys with their values. */
function statementsAmong(above: Row[], data: Row[], timeColumns: number[]): Row[] {
  const others = above.filter((row) => !isMainHeader(row, timeColumns));
  // Flags come on some rows only, so the table is as wide as most of them.
  const width = data.map(reachOf).sort((a, b) => a - b)[data.length >> 1];
  const short = others.filter((row) => filledCells(row).length <= 3);
  // One row that reaches past the data may be a header with an empty column. Several are a table of their own.
  const wider = short.filter((row) => reachOf(row) > width);
  const grouped = short.filter((row) => row.cells[0] !== '' && isKeyInGroup(filledCells(row)));
  return others.filter((row) => {
    const filled = filledCells(row);
    // However many cells it has, a key with dates heads no columns, nor does a row of keys above a later one.
    const isKey = (cell: Cell): boolean => /:$/.test(`${cell}`);
    if (isKey(filled[0]) && (filled.some(parseDate) || (filled.every(isKey) && row !== above.at(-1)))) return true;
    if (!short.includes(row)) return false;
    const isKeyed = /[:=]$|^[^\d:=]+[:=] /.test(`${filled[0]}`) || row.cells.some(parseDate);
    return (
      (filled.length === 1 && row.cells[0] !== '') ||
      (isKeyed && filled.length <= 2) ||
      grouped.some((other) => other.line >= row.line || other.cells[0] === row.cells[0]) ||
      (wider.includes(row) && (isKeyed || wider.length > 1 || filled.some((cell) => isHeader('unit', cell))))
    );
  });
}

/**
 * Finds the rows of data first, and parts the rest by where they stand. A row with figures whose date is damaged is
 * an error: passed over, it would shorten the record or leave a gap for no visible reason.
 * @param years of each row that has a date
 */
export function bodyOf(table: Table, years: (number | undefined)[], timeColumns: number[], what = 'date'): Body {
  const { rows } = table;
  const hasFigures = (row: Row): boolean =>
    row.cells.some((cell, column) => !timeColumns.includes(column) && isNumber(cell));
  const labelOf = (row: Row): string =>
    timeColumns
      .map((column) => cellAt(row, column))
      .join(' ')
      .trim();
  const dated = years.map((year) => year !== undefined);
  const continues = (last: number, next: number): boolean =>
    Math.abs(Number(years[last]) - Number(years[next])) <= 1 &&
    labelOf(rows[last]) !== labelOf(rows[next]) &&
    labelOf(rows[last]).includes(':') === labelOf(rows[next]).includes(':');
  const start = startOfBody(dated, continues);
  // A date without figures above a header is part of the title.
  const first = rows.findIndex((row, k) => k >= start && dated[k] && (hasFigures(row) || dated[k + 1]));
  const body: Body = { data: [], headers: [], preamble: [], breaks: new Map(), passedRows: [] };
  if (first < 0) return body;

  const last = dated.lastIndexOf(true);
  // Above a line of words alone, a row is no part of the data, whatever it looks like.
  const lastText = rows.slice(0, first).findLastIndex((row) => !/\d/.test(row.cells.join()));
  // Under a header of its own, after an empty line, comes another table, such as one of statistics.
  const another = rows.findIndex(
    (row, k) =>
      k > last && row.line > rows[k - 1].line + 1 && filledCells(row).length > 1 && /^\D*$/.test(`${row.cells[0]}`),
  );
  const top = rows.slice(first, first + TOP_ROWS).filter((_, k) => dated[first + k]);
  const statements = new Set(statementsAmong(rows.slice(0, first), top, timeColumns));
  for (const [k, row] of rows.entries()) {
    if (k >= first && dated[k]) {
      body.data.push(row);
      continue;
    }
    if (isRdbFormatRow(row)) continue;
    const label = labelOf(row);
    const isBetween = k > first && k < last;
    const isLabelled = (['date', 'year', 'site'] as const).some((kind) =>
      timeColumns.concat(0).some((column) => isHeader(kind, cellAt(row, column))),
    );
    const isNote =
      (another >= 0 && k >= another) ||
      label === '' ||
      dated[k] ||
      isLabelled ||
      isYearOrSpan(label) ||
      /[:=]$/.test(label) ||
      row.cells.some(isSummary);
    // A row that has lost its delimiters is all in its first cell.
    const isRunTogether =
      k >= first - 1 && filledCells(row).length === 1 && /^\d[-\d/.]{3,}[\s,;]+-?\d[-\d.,;\s]*$/.test(label);
    if (k > lastText && (isRunTogether || (hasFigures(row) && !isNote && (resemblesDate(label) || isBetween)))) {
      throw tableError(table, row.line, `${quote(label)} is not a ${what}`, 'Correct it, or remove the row.');
    }
    const isInPreamble = k < first && (dated[k] || (k < lastText && resemblesDate(label)) || statements.has(row));
    if (k < first) (isInPreamble ? body.preamble : body.headers).push(row);
    if (isBetween) body.breaks.set(body.data.length, [...(body.breaks.get(body.data.length) ?? []), row]);
    // Figures just above the data are gauge numbers, or a first row that has lost its date.
    const isStray = k === first - 1 && hasFigures(row) && !isLabelled;
    if (k > first || isStray || isInPreamble) body.passedRows.push(row);
  }
  return body;
}
