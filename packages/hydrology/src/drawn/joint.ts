// Drawn years must follow on each other. They are joined in the dry season, when a small lake is at its lowest, so each
// carries on from how wet or dry the drawn month before it really was.
import type { InflowRecord, MonthRange } from '@tailrace/model';
import { mean, sum } from '@tailrace/model/internal/numerics';
import { isWithin, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { totalsOfRecord } from '@tailrace/model/internal/river';
import type { Year } from './annual.js';

/** It is added to a flow before its logarithm is taken, as a share of the mean month. */
const FLOOR = 0.05;

function slopeOf(xs: number[], ys: number[]): number {
  const [x, y] = [mean(xs), mean(ys)];
  const spread = sum(xs.map((one) => (one - x) ** 2));
  return spread > 1e-9 ? sum(xs.map((one, k) => (one - x) * (ys[k] - y))) / spread : 0;
}

/** The totals of a real year's twelve months, with its gains times a `factor`, as they would be after a month of `before` hm³. */
export type Joiner = (year: Year, factor: number, before?: number) => number[];

export function joinerOf(record: InflowRecord, years: Year[], without?: MonthRange): Joiner {
  const totals = totalsOfRecord(record);
  const floor = (FLOOR * mean(years.map(({ total }) => total))) / 12;
  const log = (flow: number): number => Math.log(Math.max(0, flow) + floor);
  const isPreceded = ({ first }: Year): boolean => first > 0 && !isWithin(without, record.start + first - 1);
  const logsOf = (n: number): number[] => years.filter(isPreceded).map(({ first }) => log(totals[first + n]));
  const slopes: number[] = [];
  for (const n of MONTH_NAMES.keys())
    slopes[n] = Math.max(0, Math.min(slopes[n - 1] ?? Infinity, slopeOf(logsOf(-1), logsOf(n))));

  return (year, factor, before) => {
    const anomaly = before !== undefined && isPreceded(year) ? log(before) - log(factor * totals[year.first - 1]) : 0;
    return slopes.map((slope, n) => {
      const real = totals[year.first + n];
      // A loss stays as it is, and so does a month with no flow.
      if (real <= 0) return real;
      return anomaly * slope === 0
        ? factor * real
        : Math.max(0, (factor * real + floor) * Math.exp(slope * anomaly) - floor);
    });
  };
}
