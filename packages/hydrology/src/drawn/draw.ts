// Drawn years. Each drawn total takes the months or days of a real year that is near it, scaled (Nowak et al., 2010).
import { type InflowRecord, InputError, type MonthRange } from '@tailrace/model';
import { seededRandom, sum } from '@tailrace/model/internal';
import { assemble, type MadeMonth, scaledMonth } from '../assemble.js';
import { drawTotals, fitAnnual, type Year } from './annual.js';

/** Which years to draw. The same options give the same years. */
export interface DrawOptions {
  years: number;
  /** 1 by default. */
  seed?: number;
  /** Months of the record that the draws must know nothing of. */
  without?: MonthRange;
  /** A factor on all inflows, as for a drier climate. */
  scale?: number;
}

/** Drawn years count from 1, so that nobody takes them for real ones. */
const START = 12;

/** One of the √N years nearest to a total, the k-th with a weight of 1/k. */
function yearLike(years: Year[], total: number, random: () => number): Year {
  const near = years
    .toSorted((a, b) => Math.abs(a.total - total) - Math.abs(b.total - total))
    .slice(0, Math.round(Math.sqrt(years.length)));
  let left = random() * sum(near.map((_, k) => 1 / (k + 1)));
  for (const [k, year] of near.entries()) {
    left -= 1 / (k + 1);
    if (left < 0) return year;
  }
  return near[0];
}

function* drawMonths(
  record: InflowRecord,
  { years: count, seed = 1, without, scale = 1 }: DrawOptions,
): Generator<MadeMonth> {
  const [model, random] = [fitAnnual(record, without), seededRandom(seed)];
  const wet = model.years.filter(({ total }) => total > 0);
  // The first drawn year is entered in its January.
  let skipped = (12 - ((record.start + wet[0].first) % 12)) % 12;
  for (const total of drawTotals(model, count, random)) {
    const like = yearLike(wet, total, random);
    for (let n = skipped; n < 12; n++) yield scaledMonth(record, like.first + n, (scale * total) / like.total);
    skipped = 0;
  }
}

/**
 * The years of {@link drawRecord}, a part of `partYears` at a time, so that memory does not grow with them.
 * @throws InputError if the record is too short to draw from
 */
export function* drawInParts(record: InflowRecord, options: DrawOptions, partYears: number): Generator<InflowRecord> {
  if (![options.years, partYears].every((years) => Number.isInteger(years) && years > 0))
    throw new InputError({
      path: 'years',
      message: `found ${options.years}, in parts of ${partYears}`,
      cure: 'Give whole numbers above 0.',
    });
  const months = drawMonths(record, options);
  for (let done = 0; done < options.years; done += partYears) {
    const length = 12 * Math.min(partYears, options.years - done);
    yield assemble(
      record,
      START + 12 * done,
      Array.from({ length }, () => months.next().value as MadeMonth),
    );
  }
}

/**
 * Draws one continuous record of calendar years for all sites together, with the real one's mean, spread and memory.
 * It is a model of that record, and no forecast.
 * @throws InputError if the record is too short to draw from
 */
export function drawRecord(record: InflowRecord, options: DrawOptions): InflowRecord {
  const [whole] = drawInParts(record, options, options.years);
  return whole;
}
