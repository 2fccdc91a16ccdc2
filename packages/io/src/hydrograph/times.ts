// The time of each reading of a hydrograph: dates with times, or the time since the start.
import { daysInMonth } from '@tailrace/model';
import { parseDate, parseSerialDate, parseTime, type WrittenDate } from '../cells/dates.js';
import { type DecimalMark, isNumber, readNumber } from '../cells/numbers.js';
import { isHeader } from '../cells/words.js';
import { type Cell, cellAt, quote, type Row, type Table, tableError } from '../tables/table.js';

export interface Column {
  index: number;
  /** All that stands above it, and the same in plain words. */
  header: string;
  words: string;
}

export interface Times {
  hours: number[];
  start?: string;
  /** The columns that they were read from. */
  used: Column[];
}

const HOURS_IN: [RegExp, number][] = [
  [/\b(hours?|hrs?|h|horas?|heures?|stunden?)\b/, 1],
  [/\b(minutes?|mins?|minutos?|minuten)\b/, 1 / 60],
  [/\b(seconds?|secs?|s)\b/, 1 / 3600],
  [/\b(days?|d|dias?|jours?|tage?)\b/, 24],
];
const ELAPSED = /^(elapsed |cumulative )?(time|t|tiempo|tempo|temps|zeit|hours?|hrs?|h|horas?|minutes?|mins?|days?)\b/;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/;
const MS_IN_AN_HOUR = 3_600_000;

export const isTimeLike = (cell: Cell): boolean =>
  CLOCK.test(String(cell)) || parseTime(cell) !== undefined || parseDate(cell)?.day !== undefined;

function msOf({ year, month, day = 0, swappable, shortYear }: WrittenDate, isSwapped: boolean): number {
  const [m, d] = swappable && isSwapped ? [day, month] : [month, day];
  const whole = shortYear ? year + (year < 50 ? 2000 : 1900) : year;
  const exists = m >= 1 && m <= 12 && d >= 1 && d <= daysInMonth(12 * whole + m - 1);
  return exists ? new Date(0).setUTCFullYear(whole, m - 1, d) : Number.NaN;
}

/** Of 06:30, or of 0630 as HEC's tools write it. */
function minuteOf(cell: Cell): number | undefined {
  const [, hour, minute] = /^([0-2]?\d)([0-5]\d)$/.exec(String(cell).padStart(3, '0')) ?? [];
  return (
    parseTime(cell) ?? parseDate(cell)?.minute ?? (hour === undefined ? undefined : 60 * Number(hour) + Number(minute))
  );
}

function datedTimes(table: Table, rows: Row[], dated: Column, clock?: Column): Times {
  const refuse = (row: Row, { index }: Column, what: string) =>
    tableError(table, row.line, `${quote(cellAt(row, index))} is not a ${what}`, 'Correct it, as in 1955-05-19 06:00.');
  // A column of whole hours has none above 24.
  const isInHours = clock && rows.every((row) => /^(1?\d|2[0-4])$/.test(String(cellAt(row, clock.index))));
  const written = rows.map((row) => {
    const cell = cellAt(row, dated.index);
    const date = parseDate(cell) ?? parseSerialDate(cell, table.epoch);
    if (date?.day === undefined) throw refuse(row, dated, 'date');
    if (!clock) return date;
    const minute = isInHours ? 60 * Number(cellAt(row, clock.index)) : minuteOf(cellAt(row, clock.index));
    if (minute === undefined || minute > 1440) throw refuse(row, clock, 'time');
    return { ...date, minute };
  });
  // A flood's days follow on each other, so the right order of day and month is the one that travels least.
  const [first, second] = [false, true]
    .map((isSwapped) => written.map((date) => msOf(date, isSwapped) + 60_000 * (date.minute ?? 0)))
    .map((ms) => {
      const way = ms.reduce((total, one, k) => total + Math.abs(one - ms[Math.max(0, k - 1)]), 0);
      return { ms, way: Number.isNaN(way) ? Infinity : way, wrong: ms.filter(Number.isNaN).length };
    })
    .sort((a, b) => a.wrong - b.wrong || a.way - b.way || 0);
  if (first.wrong > 0) throw refuse(rows[first.ms.findIndex(Number.isNaN)], dated, 'date that exists');
  const isInDoubt = first.way === second.way && first.ms[0] !== second.ms[0];
  return {
    hours: first.ms.map((ms) => (ms - first.ms[0]) / MS_IN_AN_HOUR),
    ...(!isInDoubt && { start: new Date(first.ms[0]).toISOString().slice(0, 16) }),
    used: clock ? [dated, clock] : [dated],
  };
}

/** @param markOf gives the decimal mark of the table, with some columns of numbers */
export function readTimes(
  table: Table,
  rows: Row[],
  columns: Column[],
  markOf: (more: Column[]) => DecimalMark,
  warn: (warning: string) => void,
): Times {
  const [top] = rows;
  const isDated = ({ index, header }: Column): boolean =>
    parseDate(cellAt(top, index))?.day !== undefined ||
    (isHeader('when', header) && parseSerialDate(cellAt(top, index), table.epoch) !== undefined);
  const dated = columns.find(isDated);
  if (dated) {
    const isClock = (one: Column): boolean =>
      one !== dated && (parseTime(cellAt(top, one.index)) !== undefined || isHeader('hour', one.header));
    const hasOwnTime = rows.some((row) => (parseDate(cellAt(row, dated.index))?.minute ?? 0) > 0);
    return datedTimes(table, rows, dated, hasOwnTime ? undefined : columns.find(isClock));
  }
  const [elapsed, another] = columns.filter(
    ({ words, index }) => ELAPSED.test(words) || CLOCK.test(`${cellAt(top, index)}`),
  );
  if (!elapsed || another) {
    const found = another
      ? `${quote(elapsed.header)} and ${quote(another.header)} could both be the time`
      : 'no column of times was found';
    throw tableError(
      table,
      top.line,
      found,
      'Give dates with times, or one column headed "hours" that counts from the start.',
    );
  }
  const size = HOURS_IN.find(([words]) => words.test(elapsed.words))?.[1];
  const isPlain = isNumber(cellAt(top, elapsed.index));
  if (isPlain && !size) warn(`${table.file}: ${quote(elapsed.header)} has no unit, and is taken to be in hours.`);
  const mark = isPlain ? markOf([elapsed]) : 'point';
  const hours = rows.map((row) => {
    const cell = cellAt(row, elapsed.index);
    const [, hour, minute, second = 0] = CLOCK.exec(String(cell)) ?? [];
    if (hour !== undefined) return Number(hour) + Number(minute) / 60 + Number(second) / 3600;
    const count = readNumber(table, { line: row.line, cell }, mark);
    if (Number.isNaN(count))
      throw tableError(table, row.line, 'this reading has no time', 'Fill it in, or remove the row.');
    return count * (size ?? 1);
  });
  return { hours, used: [elapsed] };
}
