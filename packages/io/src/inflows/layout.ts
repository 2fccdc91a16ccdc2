import { daysInMonth, type MonthIndex, type MonthRange } from '@tailrace/model';
import type { InflowSource } from '@tailrace/model/internal/document';
import { daysBetween } from '@tailrace/model/internal/quantities';
import type { WrittenDate } from '../cells/dates.js';
import type { Placed } from '../cells/numbers.js';
import type { Row, Table } from '../tables/table.js';
import type { Statement } from './statements.js';

export interface Stamp {
  month: MonthIndex;
  /** From 1, if the date has one. */
  day?: number;
  /** For a numbered week, whose first day this is: its length. */
  days?: number;
  /** Since midnight, if it has a time. */
  minute?: number;
}

/** Sorts as the dates do, and rises by one from day to day within a month. */
export const dayKey = ({ month, day = 1 }: Stamp): number => 32 * month + day;

const dateOf = ({ month, day = 1 }: Stamp): number => daysBetween(0, month) + day;

export const daysApart = (from: Stamp, to: Stamp): number => dateOf(to) - dateOf(from);

/** The day that is some days, up to a few weeks, after another or before it. */
export function daysAfter({ month, day = 1 }: Stamp, days: number): Required<Pick<Stamp, 'month' | 'day'>> {
  const moved = day + days;
  if (moved < 1) return daysAfter({ month: month - 1, day: daysInMonth(month - 1) }, moved);
  return moved > daysInMonth(month)
    ? daysAfter({ month: month + 1, day: 1 }, moved - daysInMonth(month) - 1)
    : { month, day: moved };
}

export interface Entry extends Placed, Stamp {}

export interface Column {
  index: number;
  name: string;
  headers: string[];
  /** A `kind` says what each row's value is of, as flow or level. */
  role: 'values' | 'site' | 'unit' | 'kind' | 'other' | 'empty';
}

/** A cell that stands in the rows of a series. */
export interface Label extends Pick<Column, 'role' | 'name'> {
  text: string;
  /** Its column is the one that gives the units of this series. */
  isOwnUnit: boolean;
}

/** A series that a table holds, not yet given to a dam. */
export interface Candidate {
  /** As messages call it. */
  name: string;
  /** The header cells above it. */
  headers: string[];
  /** What else may name it: its site, and the values of a preamble. */
  sites: string[];
  /** What the file says of it, outside its columns. */
  statements: Statement[];
  /** Nothing says whose it is. */
  isNameless: boolean;
  /** The words that stand in its rows. */
  labels(): Label[];
  entries(): Entry[];
}

export interface Recognized {
  candidates: Candidate[];
  /** The rows that head its columns. */
  headers: Row[];
  /** Titles, totals and notes. */
  passedRows: Row[];
  /** Columns that hold no series, as messages call them. */
  passedColumns: string[];
  /** What had to be assumed. */
  warnings: string[];
}

export interface Hints extends Pick<InflowSource, 'dateOrder' | 'firstYear' | 'where' | 'weeks'> {
  /** The months between `from` and `to`. */
  keep: MonthRange;
  /** Whether a cell names one of the system's dams. */
  namesDam(label: string): boolean;
}

/** Finds the series in a table, or gives undefined if the table is not laid out this way. */
export type Layout = (table: Table, hints: Hints) => Recognized | undefined;

/** The columns that say when, and what they say in each row of the table. */
export interface TimeColumns {
  columns: number[];
  dates: (WrittenDate | undefined)[];
  warning?: string;
}
