import { parseTime } from '../../cells/dates.js';
import { type Cell, cellAt, type Row, type Table, TOP_ROWS } from '../../tables/table.js';
import type { TimeColumns } from '../layout.js';
import { headed, sampleRows, share } from '../sampling.js';

/** With no header, numbers after the dates are hours if they rise within each day, or are always the same hhmm. */
function passesForTime(rows: Row[], column: number, isHhmm: boolean): boolean {
  const dayOf = (row: Row): string => row.cells.slice(0, column).join();
  const rises = rows.filter(
    (row, k) =>
      k > 0 && dayOf(row) === dayOf(rows[k - 1]) && Number(cellAt(row, column)) > Number(cellAt(rows[k - 1], column)),
  );
  const isFixed = isHhmm && rows.every((row) => cellAt(row, column) === cellAt(rows[0], column));
  return rows[0].cells.length > column + 1 && (rises.length > rows.length / 3 || isFixed);
}

/** Adds a time of day that has a column of its own: as 06:30, 0630 or 6. */
export function withTimes(table: Table, found: TimeColumns): TimeColumns {
  if (found.dates.some((date) => date?.minute)) return found;
  const dated = table.rows.filter((_, k) => found.dates[k]);
  const [sample, named] = [sampleRows(dated), headed(table, 'hour')];
  const column = named >= 0 && !found.columns.includes(named) ? named : Math.max(...found.columns) + 1;
  const all = (test: (cell: Cell) => boolean): boolean => share(sample, column, test) === 1;
  const isClock = share(sample, column, (cell) => parseTime(cell) !== undefined) > 0.9;
  const isHhmm = all((cell) => /^([01]\d|2[0-4])[0-5]\d$/.test(`${cell}`));
  const isCount = all((cell) => /^\d{1,4}$/.test(`${cell}`) && Number(cell) <= 2400);
  const isUnheaded = (): boolean =>
    table.rows[0] === dated[0] && passesForTime(dated.slice(0, TOP_ROWS), column, isHhmm);
  if (!isClock && !(isCount && (column === named || isUnheaded()))) return found;

  const inHours = !isHhmm && all((cell) => Number(cell) <= 24);
  const counted = (count: number): number => (inHours ? 60 * count : 60 * Math.floor(count / 100) + (count % 100));
  const dates = found.dates.map((date, k) => {
    const cell = cellAt(table.rows[k], column);
    return date && { ...date, minute: isClock ? parseTime(cell) : counted(Number(cell)) };
  });
  return { ...found, columns: [...found.columns, column], dates };
}
