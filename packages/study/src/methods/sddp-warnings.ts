// Why a policy of SDDP may lose to a plain rule.
import type { ReplaySeries, System } from '@tailrace/model';
import { unknownToGrid } from '@tailrace/model/internal';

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
      : 'The policy also guards against orders of wet and dry months that the record does not hold.',
    unknownToGrid(system).length === 0
      ? 'Try optimization.method: grid.'
      : 'Try the rule curves of the study "rules", which are fitted with the real arithmetic.',
  ].join(' ');
}
