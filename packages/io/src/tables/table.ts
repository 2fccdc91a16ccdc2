import { InputError, type Problem } from '@tailrace/model';
import { LIMITS } from '../limits.js';

/** Trimmed text, or a workbook's number. A workbook's dates are ISO text. */
export type Cell = string | number;

export interface Row {
  line: number;
  cells: Cell[];
}

/** A file or a worksheet as cells, with nothing said yet about what they mean. */
export interface Table {
  /** The file, and the sheet if it has any, as messages name them. */
  file: string;
  sheet?: string;
  /** Those that are not empty. */
  rows: Row[];
  /** Lines that begin with `#`, without it. */
  comments: { line: number; text: string }[];
  /** A space stands for aligned text. A workbook has none. */
  delimiter?: string;
  /** The year from which a workbook counts its days, if it is not 1900. */
  epoch?: 1904;
  /** What is amiss with the file, and may be why it is refused or has gaps. */
  fault?: Problem;
}

/** How far down a table its headers are looked for. */
export const TOP_ROWS = 100;

export const cellAt = (row: Row, column: number): Cell => row.cells[column] ?? '';
export const filledCells = (row: Row): Cell[] => row.cells.filter((cell) => cell !== '');
export const widthOf = (rows: Row[]): number => rows.reduce((most, row) => Math.max(most, row.cells.length), 0);

export function quote(cell: Cell): string {
  const text = String(cell).replace(/\p{Cc}+/gu, ' ');
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

export function tableError(
  { file }: Pick<Table, 'file'>,
  line: number | undefined,
  message: string,
  cure: string,
): InputError {
  return new InputError({ file, line, message, cure });
}

export function checkSize(
  file: string,
  size: Partial<Record<'rows' | 'columns' | 'cells', number>>,
  cure = 'Keep only the data that is needed.',
): void {
  for (const measure of ['rows', 'columns', 'cells'] as const) {
    if ((size[measure] ?? 0) <= LIMITS[measure]) continue;
    const message = `the table is over the limit of ${LIMITS[measure].toLocaleString('en-US')} ${measure}`;
    throw tableError({ file }, undefined, message, cure);
  }
}

const MOST_IN_A_PREAMBLE = 20;

/**
 * Where the body of a table begins, given which rows look like data. A few such rows may stand apart in a preamble.
 * @param continues whether the second of two rows carries on from the first, with only a note between them
 */
export function startOfBody(
  isData: boolean[],
  continues: (last: number, next: number) => boolean = () => false,
): number {
  const runs: { from: number; length: number }[] = [];
  isData.forEach((data, k) => {
    if (data && isData[k - 1]) runs[runs.length - 1].length++;
    else if (data) runs.push({ from: k, length: 1 });
  });
  const longest = runs.reduce((most, { length }) => Math.max(most, length), 0);
  let first = runs.findIndex(
    ({ from, length }) => from > TOP_ROWS || length > Math.min(MOST_IN_A_PREAMBLE, longest / 4),
  );
  while (first > 0 && continues(runs[first - 1].from + runs[first - 1].length - 1, runs[first].from)) first--;
  return runs[first]?.from ?? -1;
}
