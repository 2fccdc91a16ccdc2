import type { MonthIndex } from '@tailrace/model';
import type { InflowSource } from '@tailrace/model/internal';
import type { Placed } from '../cells/numbers.js';
import type { Row, Table } from '../tables/table.js';

export interface Stamp {
  month: MonthIndex;
  /** From 1, if the date has one. */
  day?: number;
}

/** Sorts as the dates do, and rises by one from day to day within a month. */
export const dayKey = ({ month, day = 1 }: Stamp): number => 32 * month + day;

export interface Entry extends Placed, Stamp {}

/** A series that a table holds, not yet given to a dam. */
export interface Candidate {
  /** As messages call it. */
  name: string;
  /** The header cells above it. */
  headers: string[];
  /** Its site, where a column names one. */
  sites: string[];
  /** Other cells that state its unit. */
  units: string[];
  /** Nothing says that it is anything but a flow, or whose. */
  isNameless: boolean;
  entries(): Entry[];
}

export interface Recognized {
  candidates: Candidate[];
  /** The rows above the data. */
  headers: Row[];
  /** Titles, totals and notes. */
  passedRows: Row[];
  /** Columns that hold no series, as messages call them. */
  passedColumns: string[];
  /** What had to be assumed. */
  warnings: string[];
}

export interface Hints extends Pick<InflowSource, 'dateOrder' | 'firstYear'> {
  /** Whether a cell names one of the system's dams. */
  namesDam(label: string): boolean;
}

/** Finds the series in a table, or gives undefined if the table is not laid out this way. */
export type Layout = (table: Table, hints: Hints) => Recognized | undefined;
