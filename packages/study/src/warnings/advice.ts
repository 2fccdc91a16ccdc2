// Settings that would most likely give a better answer.
import type { ReplaySeries, System } from '@tailrace/model';
import { beyondRounding, correlation, inflowsIn, MONTH_NAMES, mean, sum } from '@tailrace/model/internal';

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

/** A lake at least this full has no drought to ration for. */
const FULL = 0.9;

/** With an exponent, the first drop short costs nothing, so any other use of the water takes a little in every month. */
export function rationingWarnings({ demands = [], dams }: System, series: ReplaySeries): string[] {
  const lakes = series.dams.flatMap((own, i) => {
    const dam = dams[i];
    return own.kind === 'reservoir' && dam.kind === 'reservoir' ? { start: own.start, ...dam.storage } : [];
  });
  const fills = series.steps.map(
    (_, k) => sum(lakes.map(({ start, min }) => start[k] - min)) / sum(lakes.map(({ min, max }) => max - min)),
  );
  const fullest = fills.reduce((a, b) => Math.max(a, b), 0);
  const rationed = demands.flatMap(({ id, exponent, firstPenalty }, d) => {
    const { target = [], supplied = [] } = series.demands?.[d] ?? {};
    const wanted = [...target.keys()].filter((k) => target[k] > 0);
    const isShort = (k: number): boolean => beyondRounding(target[k] - supplied[k], target[k]) > 0;
    const whenFull = wanted.filter((k) => fills[k] >= FULL * fullest);
    const mostly = (steps: number[], share: number): boolean => steps.filter(isShort).length > share * steps.length;
    if (exponent === 1 || firstPenalty?.some(Boolean) || !mostly(wanted, 0.8) || !mostly(whenFull, 0.8)) return [];
    const short = mean(whenFull.map((k) => 1 - supplied[k] / target[k]));
    return `${id} (by ${Number((100 * short).toPrecision(2))}%)`;
  });
  if (rationed.length === 0) return [];
  const named = rationed.slice(0, 5).join(', ') + (rationed.length > 5 ? ` and ${rationed.length - 5} more` : '');
  return [
    `The policy rations ${named} in nearly every month, even when the lakes are at their fullest. With an exponent above 1 the first hm³ short is free, however high the penalty. Give the demand a firstPenalty above what the water is otherwise worth.`,
  ];
}
