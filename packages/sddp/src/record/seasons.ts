import type { WetnessModel } from '@tailrace/hydrology';
import { checkYears, classify } from '@tailrace/model/internal/inflows';
import { mean, sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import type { Month } from './record.js';

/** A month that may come next. */
export interface Outcome {
  /** Its position among the model's months. */
  year: number;
  inflowClass: number;
  probability: number;
}

/** What the record says of one calendar month. */
export interface Season {
  classEdges: number[];
  /** `years` are positions among the model's months, the driest first. `visits` are the months of the record that are like them. */
  classes: { years: number[]; visits: number[]; meanInflows: number[] }[];
  /** By the class of the month before, the driest first. */
  outcomes: Outcome[][];
}

/** What may come in each month. */
export interface InflowModel {
  /** Those of the record, and then any that the model makes. */
  months: Month[];
  seasons: Season[];
  wetness?: WetnessModel;
}

export function fitSeasons(record: Month[], classes: number): Season[] {
  const totals = record.map(({ inflows }) => sum(inflows));
  const classOf: number[] = [];
  const classified = MONTH_NAMES.map((name, month) => {
    const years = [...record.keys()].filter((k) => record[k].part.month === month);
    checkYears(name, years.length, classes > 1 ? classes : undefined);
    const found = classify(
      years.map((k) => totals[k]),
      classes,
    );
    for (const [year, k] of years.entries()) classOf[k] = found.classOf[year];
    return { years: years.toSorted((a, b) => totals[a] - totals[b]), edges: found.edges };
  });
  const meanOf = (years: number[]): number[] =>
    record[0].inflows.map((_, i) => mean(years.map((k) => record[k].inflows[i])));
  const each = <T>(make: (inflowClass: number) => T): T[] => Array.from({ length: classes }, (_, c) => make(c));

  return classified.map(({ years, edges }) => ({
    classEdges: edges,
    classes: each((inflowClass) => {
      const own = years.filter((k) => classOf[k] === inflowClass);
      return { years: own, visits: own, meanInflows: meanOf(own) };
    }),
    outcomes: each((before) => {
      const following = years.filter((k) => classes > 1 && record[k].follows && classOf[k - 1] === before);
      // With months left out, a class can lose all of its successors. It then knows no more than the season.
      return (following.length > 0 ? following : years).map((year, _, { length }) => ({
        year,
        inflowClass: classOf[year],
        probability: 1 / length,
      }));
    }),
  }));
}
