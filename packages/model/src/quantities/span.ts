import { commonDays } from './calendar.js';
import { type Rate, volumeOf } from './units.js';

/** `days` days of a month (0 to 11) that has `monthDays` in all. */
export interface MonthPart {
  month: number;
  days: number;
  monthDays: number;
  /** For one day of a replay by day: which it is, from 1. Curves of month ends then run straight between them. */
  day?: number;
}

export const dayOf = (month: number, day: number, monthDays = commonDays(month)): MonthPart => ({
  month,
  days: 1,
  monthDays,
  day,
});

/** The share of its month that is gone at a part's end, as far as guide curves are concerned. */
export const elapsedAt = ({ day, monthDays }: MonthPart): number => (day === undefined ? 1 : day / monthDays);

/** A curve of twelve month ends, at a part's end. */
export function curveAt(curve: number[], part: MonthPart): number {
  return curve[part.month] + (1 - elapsedAt(part)) * (curve[(part.month + 11) % 12] - curve[part.month]);
}

/** A whole month (0 to 11), by default of a 365-day year. */
export function wholeMonth(month: number, days = commonDays(month)): MonthPart {
  return { month, days, monthDays: days };
}

/** What twelve monthly rates bring over a span. A limit that is not given is no limit. */
export function amountOver(rates: Rate[] | undefined, span: MonthPart[]): number {
  if (!rates) return Infinity;
  let amount = 0;
  for (const { month, days, monthDays } of span) amount += volumeOf(rates[month], days, monthDays);
  return amount;
}
