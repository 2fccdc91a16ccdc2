import { isYearOrSpan, resemblesDate } from '../cells/dates.js';
import { isNumber } from '../cells/numbers.js';
import { isHeader, isSummary, plain } from '../cells/words.js';
import { cellAt, filledCells, quote, type Row, type Table, tableError, widthOf } from '../tables/table.js';
import { isRdbFormatRow, withoutSeriesNumber } from './agencies.js';

/** A table parted into its data and what surrounds it. */
export interface Body {
  data: Row[];
  headers: Row[];
  passedRows: Row[];
}

/** A stray delimiter moves every later cell of its row to the wrong column. */
export function checkWidths(table: Table, { data, headers }: Body): void {
  const titled = headers.filter((row) => row.cells.length > 1);
  if (table.delimiter === undefined) return;
  const lengths = data.map((row) => row.cells.length).sort((a, b) => a - b);
  const named = Math.max(0, ...titled.map((row) => row.cells.findLastIndex((cell) => cell !== '') + 1));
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

function checkRepeatedHeader(table: Table, row: Row, headers: Row[], column: number): void {
  const words = ({ cells }: Row): string =>
    cells
      .map((cell) => plain(withoutSeriesNumber(cell)))
      .join()
      .replace(/,+$/, '');
  const twins = headers.filter(
    (header) => cellAt(row, column) !== '' && cellAt(header, column) === cellAt(row, column),
  );
  if (twins.length === 0 || filledCells(row).length < 2 || twins.some((twin) => words(twin) === words(row))) return;
  const cure = 'Put each table in a file or a sheet of its own.';
  throw tableError(table, row.line, 'a second table with other columns begins here', cure);
}

/**
 * Parts the rows that have a date from the rest. A row with figures whose date is damaged is an error: passed over,
 * it would shorten the record or leave a gap for no visible reason.
 */
export function bodyOf(table: Table, dated: boolean[], timeColumns: number[], what = 'date'): Body {
  const { rows } = table;
  const hasFigures = (row: Row): boolean =>
    row.cells.some((cell, column) => !timeColumns.includes(column) && isNumber(cell));
  // A date without figures above a header is part of the title.
  const first = rows.findIndex((row, k) => dated[k] && (hasFigures(row) || dated[k + 1]));
  if (first < 0) return { data: [], headers: rows, passedRows: [] };
  const last = dated.lastIndexOf(true);
  const body: Body = { data: [], headers: [], passedRows: [] };
  for (const [k, row] of rows.entries()) {
    if (k >= first && dated[k]) {
      body.data.push(row);
      continue;
    }
    if (isRdbFormatRow(row)) continue;
    const labels = timeColumns.map((column) => cellAt(row, column));
    const label = labels.join(' ').trim();
    const isNote = label === '' || isYearOrSpan(label) || row.cells.some(isSummary);
    // A row that has lost its delimiters is all in its first cell.
    const isRunTogether = filledCells(row).length === 1 && /^\d[-\d/.]{3,}[\s,;]+-?\d[-\d.,;\s]*$/.test(label);
    if (isRunTogether || (hasFigures(row) && !isNote && (resemblesDate(label) || (k > first && k < last)))) {
      throw tableError(table, row.line, `${quote(label)} is not a ${what}`, 'Correct it, or remove the row.');
    }
    if (k > first && k < last) checkRepeatedHeader(table, row, body.headers, timeColumns[0]);
    // Figures just above the data are gauge numbers, or a first row that has lost its date.
    const isLabelled = (['date', 'year', 'site'] as const).some((kind) => isHeader(kind, labels[0]));
    const isStray = k === first - 1 && hasFigures(row) && !isLabelled;
    if (k < first) body.headers.push(row);
    if (k > first || isStray || (filledCells(row).length === 1 && label !== '')) body.passedRows.push(row);
  }
  return body;
}
