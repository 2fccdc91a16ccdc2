// Settings that would most likely give a better answer.
import type { System } from '@tailrace/model';
import { correlation, mean, sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { inflowsIn } from '@tailrace/model/internal/river';

/** From this correlation on, a month's inflow explains a quarter of the variance in the next. */
const TELLING = 0.5;
/** With fewer, such a correlation may be chance. */
const LEAST_YEARS = 15;

const ranksOf = (values: number[]): number[] => {
  const sorted = values.toSorted((a, b) => a - b);
  const firsts = new Map(sorted.map((value, rank) => [value, rank] as const).reverse());
  return values.map((value) => firsts.get(value) ?? 0);
};

/** By ranks, so that one flood does not decide. */
function persistenceOf(system: System): number {
  const totals = Array.from({ length: system.inflows.months }, (_, k) => sum(inflowsIn(system, k)));
  return mean(
    MONTH_NAMES.map((_, month) => {
      const places = [...totals.keys()].filter((k) => k > 0 && k % 12 === month);
      return correlation(ranksOf(places.map((k) => totals[k - 1])), ranksOf(places.map((k) => totals[k])));
    }),
  );
}

export function persistenceAdvice(system: System): string[] {
  const { inflows, optimization } = system;
  if (optimization.inflowModel.kind !== 'historic' || inflows.months < 12 * LEAST_YEARS) return [];
  const persistence = persistenceOf(system);
  if (persistence < TELLING) return [];
  return [
    `A month's inflow tells much about the next (a rank correlation of ${persistence.toFixed(2)}), which the historic model ignores. Try optimization.inflowModel.kind: autoregressive, which is solved by SDDP, and compare the two with the study "evaluate".`,
  ];
}
