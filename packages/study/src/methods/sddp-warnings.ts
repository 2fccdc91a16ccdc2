// What is wrong with a policy of SDDP, and why it may lose to a plain rule.

import type { ReplaySeries, System } from '@tailrace/model';
import { mean, sum } from '@tailrace/model/internal/numerics';
import { beyondRounding } from '@tailrace/model/internal/river';
import { unknownToGrid } from '@tailrace/model/internal/solving';

/** The limits that are not convex, and that the replay really met. */
function* suspects(system: System, { dams }: ReplaySeries): Generator<string> {
  for (const dam of dams) {
    if (dam.kind !== 'reservoir') continue;
    const hasUsers = system.demands?.some(({ at, takes }) => at === dam.id && takes === 'above');
    if (dam.spill.some((spill, k) => spill > 0 && dam.most[k] > 0 && dam.arriving[k] > dam.most[k]))
      yield `the outlets of ${dam.id} cannot pass its floods`;
    if (hasUsers && dam.least.some(Boolean)) yield `the minimum release of ${dam.id} competes with a demand`;
  }
}

export function whySddpLoses(system: System, series: ReplaySeries): string {
  const causes = [...suspects(system, series)].slice(0, 3);
  return [
    causes.length > 0
      ? `A linear program can misjudge this river, as ${causes.join(', and ')}.`
      : 'The policy also guards against sequences of wet and dry months that the record does not hold.',
    unknownToGrid(system).length === 0
      ? 'Try optimization.method: grid.'
      : 'Try the rule curves of the study "rules", which are fitted with the real arithmetic.',
  ].join(' ');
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
    `The policy rations ${named} in nearly every month, even when the reservoirs are at their fullest. With an exponent above 1 the first hm³ short is free, however high the penalty. Give the demand a firstPenalty above what the water is otherwise worth.`,
  ];
}
