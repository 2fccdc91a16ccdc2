// A month of the record as it would have been after another wetness: its own residual, on top of that wetness's slope.
import { daysInMonth, type InflowRecord, type MonthRange } from '@tailrace/model';
import { isWithin, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { totalsOfRecord } from '@tailrace/model/internal/river';
import { assemble, resizerOf } from '../assemble.js';
import { anomalyOf, blend, flowAt, type WetnessModel, wetnessThrough } from './wetness.js';

/** How far z may go above its month's highest. A flood is not to be made by extrapolation. */
const ABOVE_HIGHEST = 0.3;

/** Remakes month `k` of a record. Its `inflows` are in the order of the record's series. */
export type Remaker = (k: number, before: number) => { inflows: number[]; wetness: number };

export function remakerOf(model: WetnessModel, record: InflowRecord, without?: MonthRange): Remaker {
  const [resize, totals, wetness] = [
    resizerOf(record, without),
    totalsOfRecord(record),
    wetnessThrough(model, record, 0, without),
  ];
  const anomalies = totals.map((total, k) =>
    anomalyOf(model, (record.start + k) % 12, total / daysInMonth(record.start + k)),
  );
  const kept = [...totals.keys()].filter((k) => !isWithin(without, record.start + k));
  const highest = MONTH_NAMES.map(() => -Infinity);
  for (const k of kept) highest[(record.start + k) % 12] = Math.max(highest[(record.start + k) % 12], anomalies[k]);
  return (k, before) => {
    const [month, days] = [(record.start + k) % 12, daysInMonth(record.start + k)];
    const moved = Math.min(
      highest[month] + ABOVE_HIGHEST,
      anomalies[k] + model.slopes[month] * (before - (wetness[k - 1] ?? 0)),
    );
    const total = days * flowAt(model, month, moved);
    // What a losing month lost stays lost.
    return { inflows: resize(k, total + Math.min(0, totals[k])), wetness: blend(before, moved) };
  };
}

/** Gives a way to take any months of a record as they would have been, had they followed a wetness. */
export function afterWetness(
  model: WetnessModel,
  record: InflowRecord,
): (months: MonthRange, before: number) => InflowRecord {
  const remake = remakerOf(model, record);
  return ({ from, to }, before) => {
    let wetness = before;
    const months = Array.from({ length: to - from + 1 }, (_, n) => {
      const source = from + n - record.start;
      const made = remake(source, wetness);
      wetness = made.wetness;
      return { source, inflows: made.inflows };
    });
    return assemble(record, from, months);
  };
}
