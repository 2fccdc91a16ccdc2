import type { InflowRecord } from '@tailrace/model';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { assemble, scaledMonth } from './assemble.js';

/**
 * The record's own whole years in another order, in runs of `blockYears` and the same for all sites. A run may wrap
 * from the last year to the first, so all are as likely. It holds no year that is drier than the record's driest.
 * @param random gives numbers from 0 up to 1
 */
export function resampleRecord(record: InflowRecord, blockYears: number, random: () => number): InflowRecord {
  const count = Math.floor(record.months / 12);
  const years: number[] = [];
  for (let k = 0; k < count; k++)
    years.push(k % blockYears === 0 ? Math.floor(random() * count) : (years[k - 1] + 1) % count);
  return assemble(
    record,
    record.start,
    years.flatMap((year) => MONTH_NAMES.map((_, month) => scaledMonth(record, 12 * year + month))),
  );
}
