// A row for each month, with a column for each of its days.
import { isNumber } from '../../cells/numbers.js';
import { isHeader } from '../../cells/words.js';
import { cellAt, type Row, widthOf } from '../../tables/table.js';
import type { Body } from '../body.js';
import type { Values } from '../candidates.js';
import type { Stamp } from '../layout.js';

export interface DayColumns {
  /** What their headers have in common, as `Vazao#`. */
  name: string;
  columns: number[];
}

/** Headers that differ only in a number, from 1 to 31. Flags may stand between them, numbered likewise. */
function numberedDays({ cells }: Row): DayColumns[] {
  const families = new Map<string, number[]>();
  cells.forEach((cell, column) => {
    const [, before, day, after] = /^(\D*)(\d\d?)(\D*)$/.exec(String(cell)) ?? [];
    const columns = families.get(`${before}#${after}`) ?? [];
    if (Number(day) === columns.length + 1) families.set(`${before}#${after}`, [...columns, column]);
  });
  return [...families].filter(([, columns]) => columns.length === 31).map(([name, columns]) => ({ name, columns }));
}

/** All the sets of day columns, with that of the values first. */
export function findDayColumns({ headers, data }: Body, timeColumns: number[]): DayColumns[] {
  const first = Math.max(...timeColumns) + 1;
  if (headers.length === 0) {
    // The length of the months shows that 31 columns are no 31 series.
    const lengths = new Set(
      data.map(({ cells }) => cells.findLastIndex((cell) => isNumber(cell) && !/^-/.test(`${cell}`)) - first + 1),
    );
    const isMonths = widthOf(data) === first + 31 && lengths.has(30) && lengths.has(31);
    return isMonths ? [{ name: '#', columns: Array.from({ length: 31 }, (_, day) => first + day) }] : [];
  }
  const rank = ({ name, columns }: DayColumns): number =>
    (data.some((row) => isNumber(cellAt(row, columns[0]))) ? 0 : 2000) +
    (isHeader('flow', name) ? 0 : 1000) +
    name.length;
  return headers.flatMap(numberedDays).sort((a, b) => rank(a) - rank(b));
}

export function acrossDays({ data }: Body, stamps: Stamp[], { name, columns }: DayColumns): Values {
  return {
    index: columns[0],
    name: 'the table',
    headers: [name],
    entriesIn: (k) =>
      columns.map((column, day) => ({
        line: data[k].line,
        cell: cellAt(data[k], column),
        month: stamps[k].month,
        day: day + 1,
      })),
  };
}
