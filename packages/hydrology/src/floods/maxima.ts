// The largest flood of each year of a daily record.
import type { InflowRecord } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { daysBetween, HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';
import { drawableYears } from '../drawn/annual.js';

/** The largest mean flow over some days that begin in one year. */
export interface YearlyFlood {
  /** The position among the record's days of the first of them. */
  day: number;
  /** m³/s, at all sites together. */
  flow: number;
}

/** For each whole year, which begins after the driest month. A record with no days has none. */
export function yearlyFloods(record: InflowRecord, days: number): YearlyFlood[] {
  const sites = Object.values(record.days ?? {});
  if (sites.length === 0) return [];
  const totals = sites[0].map((_, day) => sites.reduce((total, own) => total + own[day], 0));
  return drawableYears(record).map(({ first }) => {
    const [from, to] = [first, first + 12].map((month) => daysBetween(record.start, record.start + month));
    let best = { day: from, volume: -Infinity };
    for (let day = from; day < Math.min(to, totals.length - days + 1); day++) {
      const volume = days === 1 ? totals[day] : sum(totals.slice(day, day + days));
      if (volume > best.volume) best = { day, volume };
    }
    return { day: best.day, flow: best.volume / days / HM3_PER_CUMEC_DAY };
  });
}
