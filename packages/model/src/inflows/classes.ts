// Inflow classes: equal shares of a season's years, by total inflow. Class 0 is the driest.
import { InputError } from '../problems/input-error.js';

// Sums in another order must not change a class.
const rounded = (total: number): number => Math.round(total * 1e6) / 1e6;

export interface Classes {
  /** The class of each total. Ties go by date. */
  classOf: number[];
  /** Midway between the nearest totals of two classes. */
  edges: number[];
}

export function classify(totals: readonly number[], classes: number): Classes {
  const ranked = totals.map((total, k) => ({ total: rounded(total), k })).sort((a, b) => a.total - b.total);
  const classAt = (rank: number): number => Math.floor((rank * classes) / ranked.length);
  const classOf = totals.map(() => 0);
  for (const [rank, { k }] of ranked.entries()) classOf[k] = classAt(rank);
  const edges = ranked.flatMap(({ total }, rank) =>
    rank > 0 && classAt(rank) > classAt(rank - 1) ? [(total + ranked[rank - 1].total) / 2] : [],
  );
  return { classOf, edges };
}

/** The class of a total inflow in hm³. A total on an edge is in the lower class. */
export function classOfTotal(edges: readonly number[], total: number): number {
  return edges.filter((edge) => rounded(total) > edge).length;
}

/** Refuses a record that holds a season too seldom. `classes` is left out for a model that has none. */
export function checkYears(season: string, years: number, classes?: number): void {
  if (years === 0) {
    const cure = 'Give a record that holds every stage at least once.';
    throw new InputError({ path: 'inflows', message: `the record never holds ${season} whole`, cure });
  }
  if (classes !== undefined && years < 2 * classes) {
    throw new InputError({
      path: 'optimization.inflowModel.classes',
      message: `${classes} classes need ${2 * classes} years of ${season}, and the record holds ${years}`,
      cure: `Use a longer record, or ${years >= 4 ? `at most ${Math.floor(years / 2)} classes` : 'kind: historic'}.`,
    });
  }
}
