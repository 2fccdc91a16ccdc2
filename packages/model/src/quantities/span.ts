import { sum } from '../numerics/statistics.js';
import { commonDays } from './calendar.js';
import { type Rate, volumeOf } from './units.js';

/** `days` days of a month (0 to 11) that has `monthDays` in all. */
export interface MonthPart {
  month: number;
  days: number;
  monthDays: number;
}

/** A whole month (0 to 11), by default of a 365-day year. */
export function wholeMonth(month: number, days = commonDays(month)): MonthPart {
  return { month, days, monthDays: days };
}

/** What twelve monthly rates bring over a span. A limit that is not given is no limit. */
export function amountOver(rates: Rate[] | undefined, span: MonthPart[]): number {
  return rates ? sum(span.map(({ month, days, monthDays }) => volumeOf(rates[month], days, monthDays))) : Infinity;
}
