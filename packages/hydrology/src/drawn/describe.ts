import type { InflowRecord } from '@tailrace/model';
import { seededRandom, sum } from '@tailrace/model/internal/numerics';
import { drawTotals, fitAnnual } from './annual.js';

/** Whether drawn years are to be believed. */
export interface DrawsDescription {
  /** The whole years of the record that they come from. */
  recordYears: number;
  /** The standard error of the record's mean, as a share of it. */
  meanError: number;
  /** The correlation of one year with the next. */
  memory: number;
  /** For droughts of so many years: the share of drawn records, as long as the real one, that have a worse one than it has. */
  outdone: { years: number; share: number }[];
}

const DROUGHTS = [1, 2, 3, 5, 10];
const RECORDS = 400;

const driest = (totals: number[], years: number): number =>
  totals.slice(years - 1).reduce((least, _, y) => Math.min(least, sum(totals.slice(y, y + years))), Infinity);

/**
 * How the drawn years of a record stand to it. A share `outdone` near 0 or 1 says that they miss its droughts.
 * @throws InputError if the record is too short to draw from
 */
export function describeDraws(record: InflowRecord): DrawsDescription {
  const model = fitAnnual(record);
  const real = model.years.map(({ total }) => total);
  const drawn = [...drawTotals(model, RECORDS * real.length, seededRandom(1))];
  const records = Array.from({ length: RECORDS }, (_, k) => drawn.slice(k * real.length, (k + 1) * real.length));
  const outdone = DROUGHTS.map((years) => {
    const worst = driest(real, years);
    return { years, share: records.filter((totals) => driest(totals, years) < worst).length / RECORDS };
  });
  return { recordYears: real.length, meanError: model.meanError, memory: model.memory, outdone };
}
