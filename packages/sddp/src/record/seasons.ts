import type { System } from '@tailrace/model';
import { checkYears, classify, MONTH_NAMES, mean, sum } from '@tailrace/model/internal';
import type { Month } from './record.js';

/** Years of one class with like totals, as their mean. */
export interface Outcome {
  inflows: number[];
  /** By the class of the month before. */
  probabilities: number[];
}

/** What the record says of one calendar month. */
export interface Season {
  classEdges: number[];
  /** `years` are positions in the record. */
  classes: { years: number[]; meanInflows: number[]; outcomes: Outcome[] }[];
}

export function classCount({ inflowModel: { kind, classes } }: System['optimization']): number {
  return kind === 'historic' ? 1 : classes;
}

/** Cuts years, driest first, into groups. With a `skew` above 1, the dry groups are smaller, as shortages begin there. */
function grouped(years: number[], groups: number, skew: number): number[][] {
  const count = Math.min(groups, years.length);
  const edge = (k: number): number => k + Math.round((years.length - count) * (k / count) ** skew);
  return Array.from({ length: count }, (_, k) => years.slice(edge(k), edge(k + 1)));
}

/**
 * The outcomes are the same after every class, and only their probabilities differ. One solve then serves the cuts of
 * all classes.
 */
export function fitSeasons(record: Month[], classes: number, outcomes: number): Season[] {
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

  return classified.map(({ years, edges }) => {
    const after = each((before) => {
      const following = years.filter((k) => classes > 1 && record[k].follows && classOf[k - 1] === before);
      // With months left out, a class can lose all of its successors. It then knows no more than the season.
      return new Set(following.length > 0 ? following : years);
    });
    return {
      classEdges: edges,
      classes: each((inflowClass) => {
        const own = years.filter((k) => classOf[k] === inflowClass);
        const groups = grouped(own, Math.ceil(outcomes / classes), inflowClass === 0 ? 1.5 : 1);
        return {
          years: own,
          meanInflows: meanOf(own),
          outcomes: groups.map((group) => ({
            inflows: meanOf(group),
            probabilities: after.map((following) => group.filter((k) => following.has(k)).length / following.size),
          })),
        };
      }),
    };
  });
}
