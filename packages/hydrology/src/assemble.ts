// A new record, from months of a real one.
import { daysInMonth, type InflowRecord, type MonthIndex, type MonthRange } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { daysBetween, isWithin } from '@tailrace/model/internal/quantities';
import { totalsOfRecord } from '@tailrace/model/internal/river';

export interface MadeMonth {
  /** The position in the real record of the month whose days it has. */
  source: number;
  /** hm³, in the order of the record's series. */
  inflows: number[];
}

/** A leap day is dropped, or repeats the day before. */
function daysOf({ start }: InflowRecord, days: number[], source: number, count: number, volume: number): number[] {
  const [first, length] = [daysBetween(start, start + source), daysInMonth(start + source)];
  const shape = Array.from({ length: count }, (_, day) => days[first + Math.min(day, length - 1)]);
  const total = sum(shape);
  // Where gains and losses nearly cancel, a factor would blow both up.
  const canScale = total > 0.1 * sum(shape.map(Math.abs)) && volume >= 0;
  return shape.map((day) => (canScale ? (day * volume) / total : day + (volume - total) / count));
}

export function assemble(record: InflowRecord, start: MonthIndex, months: MadeMonth[]): InflowRecord {
  const ids = Object.keys(record.series);
  const days = Object.entries(record.days ?? {}).map(([id, values]) => {
    const site = ids.indexOf(id);
    return [
      id,
      months.flatMap(({ source, inflows }, k) => daysOf(record, values, source, daysInMonth(start + k), inflows[site])),
    ];
  });
  return {
    start,
    months: months.length,
    series: Object.fromEntries(ids.map((id, site) => [id, months.map(({ inflows }) => inflows[site])])),
    ...(record.days && { days: Object.fromEntries(days) }),
  };
}

/** Month `source` of a record, with all its sites scaled alike. */
export function scaledMonth({ series }: InflowRecord, source: number, factor = 1): MadeMonth {
  return { source, inflows: Object.values(series).map((values) => factor * values[source]) };
}

/** A month with less than this share of the mean has no pattern to scale. */
const NO_PATTERN = 0.01;

/** Gives the inflows of month `source` with another total. Where it had next to no flow, the sites share any gain as they share the river. */
export function resizerOf(record: InflowRecord, without?: MonthRange): (source: number, total: number) => number[] {
  const [all, totals] = [Object.values(record.series), totalsOfRecord(record)];
  const kept = [...totals.keys()].filter((k) => !isWithin(without, record.start + k));
  const sizes = all.map((values) => sum(kept.map((k) => Math.max(0, values[k]))));
  const whole = sum(sizes) || 1;
  return (k, total) => {
    const isScaled = totals[k] > 0 && (total < totals[k] || totals[k] > (NO_PATTERN * whole) / kept.length);
    return all.map((values, i) =>
      isScaled ? (values[k] * total) / totals[k] : values[k] + ((total - totals[k]) * sizes[i]) / whole,
    );
  };
}
