import type { Cell } from '../tables/table.js';
import { isSummary, monthOfName, plain } from './words.js';

/** A date as written. The year may have two digits, and `month` and `day` count from 1. */
export interface WrittenDate {
  year: number;
  month: number;
  day?: number;
  /** The month and day may be the other way round, as in 01/02/1959. */
  swappable?: boolean;
  shortYear?: boolean;
  /** For a numbered week, whose first day this is: its length. */
  days?: number;
  /** Since midnight, if a time was given. */
  minute?: number;
}

// The zone is dropped: a row belongs to the day that it names.
const TIME =
  /(?:T|,? +(?:at +|- +)?| *@ *)(\d{1,2}):(\d\d)(?::\d\d(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(?:Z|[A-Z]{3,4})? ?(?:[+-]\d\d(?::?\d\d)?)?$/i;
const COMPACT_WITH_TIME = /^([12]\d{3}[01]\d[0-3]\d)(?:[T/ _:-]?([0-2]\d):?([0-5]\d)(?::?\d\d)?|[T/ _]([0-2]\d))Z?$/;
/** As HEC's tools write it: 31JAN1990 2400. */
const WITH_BARE_TIME = /^(\d\d? ?\p{L}{3} ?\d{4}),? +([0-2]\d)([0-5]\d)$/u;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})(?:\2(\d{1,2}))?$/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const MONTH_YEAR = /^(\d{1,2})[-/](\d{4})$|^(\d\d)\.((?:1[89]|20)\d\d)$/;
const FILLER = /^(de|del|of|st|nd|rd|th|o|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?)$/;

function withMonthName(text: string): WrittenDate | undefined {
  const words = (plain(text).match(/\d+|\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  const numbers = words.filter((word) => /^\d/.test(word));
  const month = monthOfName(words.find((word) => /^\D/.test(word)) ?? '');
  if (month === undefined || words.length !== numbers.length + 1 || ![1, 2].includes(numbers.length)) return undefined;
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  if ((year.length !== 4 && year.length !== 2) || day?.length > 2) return undefined;
  return { year: Number(year), month: month + 1, day: day ? Number(day) : undefined, shortYear: year.length === 2 };
}

/** Minutes since midnight, of 06:30 or 6:30 PM. */
export function parseTime(cell: Cell): number | undefined {
  const found = TIME.exec(` ${cell}`);
  if (found?.index !== 0) return undefined;
  const [, hour, minute, half] = found;
  return 60 * (half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)) + Number(minute);
}

/** Reads anything shaped like a date, with or without a time. Whether that date exists is for the caller to check. */
export function parseDate(cell: Cell): WrittenDate | undefined {
  const written = typeof cell === 'number' && cell < 1e11 ? '' : String(cell);
  if (written.length > 60 || written.length < 5) return undefined;
  if (written.length <= 10 && /^\d/.test(written)) return parseDay(written);
  const text = written.replace(/^="(.*)"$|^'(.*)$/, '$1$2').replace(WITH_BARE_TIME, '$1 $2:$3');
  const [, compact, hours, minutes = 0, hoursAlone] = COMPACT_WITH_TIME.exec(text) ?? [];
  const time = TIME.exec(text);
  const date = compact ? parseCompactDate(compact) : parseDay(text.slice(0, time?.index));
  const minute = compact
    ? 60 * Number(hours ?? hoursAlone) + Number(minutes)
    : time && parseTime(time[0].replace(/^[T,]/i, ''));
  return date && typeof minute === 'number' ? { ...date, minute } : date;
}

function parseDay(text: string): WrittenDate | undefined {
  let parts = YEAR_FIRST.exec(text);
  // 1959.1 is more likely a flow than a month. Some monthly exports give the day as 00.
  if (parts && (parts[4] || parts[2] !== '.')) {
    return { year: Number(parts[1]), month: Number(parts[3]), day: Number(parts[4]) || undefined };
  }
  parts = YEAR_LAST.exec(text);
  if (parts) {
    const [day, month, year] = [parts[1], parts[3], parts[4]].map(Number);
    return { year, month, day, swappable: true, shortYear: parts[4].length === 2 };
  }
  parts = MONTH_YEAR.exec(text);
  if (parts) return { year: Number(parts[2] ?? parts[4]), month: Number(parts[1] ?? parts[3]) };
  parts = /^(\d{4}) ?M(\d\d)$/.exec(text);
  if (parts) return { year: Number(parts[1]), month: Number(parts[2]) };
  return /\p{L}{3}/u.test(text) ? withMonthName(text) : undefined;
}

/** 195901, 19590131 and 1959.01, which are dates only in a column that is known to hold dates. */
export function parseCompactDate(cell: Cell): WrittenDate | undefined {
  const [, year, month, day] = /^([12]\d{3})\.?(0[1-9]|1[0-2])(\d\d)?$/.exec(String(cell)) ?? [];
  return year ? { year: Number(year), month: Number(month), day: day ? Number(day) : undefined } : undefined;
}

const DAYS_TO_1904 = 1462;

/** A spreadsheet's count of days. Small counts are left alone, as they are more likely years or row numbers. */
export function parseSerialDate(cell: Cell, epoch?: 1904): WrittenDate | undefined {
  if (!/^\d{4,5}([.,]\d+)?$/.test(String(cell)) || Number.parseInt(String(cell), 10) < 2200) return undefined;
  const minutes = Math.round(1440 * Number(String(cell).replace(',', '.')));
  const date = new Date(Date.UTC(1899, 11, 30 + (epoch ? DAYS_TO_1904 : 0), 0, minutes));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), minute: minutes % 1440 };
}

/** A year, or a span such as 1906-2020, which labels a summary. */
export function isYearOrSpan(cell: Cell): boolean {
  return /^\d{4}( ?[-–/] ?\d{4})?$/.test(String(cell));
}

/** Whether text that is no date was probably meant as one. */
export function resemblesDate(cell: Cell): boolean {
  const text = String(cell);
  const letters = text.replace(/[^\p{L}]/gu, '').length;
  return /\d.*\d/.test(text) && text.length < 25 && letters <= 4 && !isSummary(text) && !isYearOrSpan(text);
}
