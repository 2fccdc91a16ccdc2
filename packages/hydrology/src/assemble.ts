// A new record, from months of a real one.
import { daysInMonth, type InflowRecord, type MonthIndex } from '@tailrace/model';
import { daysBetween, sum } from '@tailrace/model/internal';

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
