import { cellAt, type Row, type Table } from '../../tables/table.js';
import type { Body } from '../body.js';
import type { Column, Hints } from '../layout.js';
import type { Statement } from '../statements.js';

export interface Site {
  /** The first is the one to call it by. */
  labels: string[];
  statements: Statement[];
  /** Positions in the data rows. */
  rows: number[];
}

export interface Grouping {
  table: Table;
  body: Body;
  /** A column that turns out to name sites is given that role. */
  columns: Column[];
  /** When each row of data is, as a number. */
  times: number[];
  hints: Hints;
  /** The values lie across months or days, in none of `columns`. */
  spread: boolean;
}

/** Merged cells give a site once. */
export function carriedDown(data: Row[], column: number): string[] {
  let last = '';
  return data.map((row) => {
    last = String(cellAt(row, column)) || last;
    return last;
  });
}

export const repeatsIn = (times: number[], rows: number[]): number =>
  rows.length - new Set(rows.map((k) => times[k])).size;
