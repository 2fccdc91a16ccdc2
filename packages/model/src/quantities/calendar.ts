/** A month of a given year, as `12 × year + month`, with January as month 0. */
export type MonthIndex = number;

/** The months from `from` to `to`, both included. */
export interface MonthRange {
  from: MonthIndex;
  to: MonthIndex;
}

export const isWithin = (range: MonthRange | undefined, month: MonthIndex): boolean =>
  range !== undefined && month >= range.from && month <= range.to;

/** English month names, January first. */
export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Days in a month (0 to 11) of a 365-day year. */
export function commonDays(month: number): number {
  return DAYS[month];
}

/** Days in a month of the Gregorian calendar. */
export function daysInMonth(index: MonthIndex): number {
  const year = Math.floor(index / 12);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return index % 12 === 1 && leap ? 29 : DAYS[index % 12];
}

function daysBefore(index: MonthIndex): number {
  const month = index % 12;
  // A leap day counts from March on.
  const leaps = Math.floor(index / 12) - Number(month < 2);
  let days = 365 * Math.floor(index / 12) + Math.floor(leaps / 4) - Math.floor(leaps / 100) + Math.floor(leaps / 400);
  for (let m = 0; m < month; m++) days += DAYS[m];
  return days;
}

/** The days from the first of one month to the first of another. */
export const daysBetween = (from: MonthIndex, to: MonthIndex): number => daysBefore(to) - daysBefore(from);

/** Writes a month as `YYYY-MM`. */
export function formatMonth(index: MonthIndex): string {
  return `${String(Math.floor(index / 12)).padStart(4, '0')}-${String((index % 12) + 1).padStart(2, '0')}`;
}

/** Writes a day, from 1, as `YYYY-MM-DD`. */
const DAY_SUFFIXES = Array.from({ length: 32 }, (_, day) => `-${String(day).padStart(2, '0')}`);
/** A replay by day asks for each month some thirty times in a row. */
let lastMonth = { month: Number.NaN, text: '' };

export function formatDay(month: MonthIndex, day: number): string {
  if (month !== lastMonth.month) lastMonth = { month, text: formatMonth(month) };
  return lastMonth.text + DAY_SUFFIXES[day];
}

export const MONTH_PATTERN = /^(\d{4})(?:-(0?[1-9]|1[0-2])(?:-\d\d)?)?$/;

/** Reads `YYYY-MM`. A year alone stands for its month `fallback`. */
export function parseMonth(text: string | number, fallback = 0): MonthIndex {
  const [, year, month] = MONTH_PATTERN.exec(String(text)) ?? [];
  return 12 * Number(year) + (month ? Number(month) - 1 : fallback);
}

/** The month (0 to 11) that an English name or its first three letters or more stand for, or -1. */
export function monthNamed(text: string): number {
  const name = text.trim().toLowerCase();
  return name.length < 3 ? -1 : MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(name));
}
