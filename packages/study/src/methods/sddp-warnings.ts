// A linear program cannot look ahead to a limit that is not convex, so its policy is checked against the plain rules.
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { mean, scoreOf, sum, unknownToGrid } from '@tailrace/model/internal';
import { PLAIN_RULES } from '@tailrace/sim';
import { figure } from '../warnings/system.js';
import { operate, type Replayed } from './operators.js';

/** A loss is clear if it is over both shares: of the score, and of what supplying nothing would cost. */
const CLEAR_LOSS = { ofScore: 0.01, ofStakes: 2e-4 };

/** Near a score of 0, the small premium that any hedging pays would be a large share of it. */
function stakesOf(system: System, { dams, demands = [] }: ReplaySeries): number {
  const lakes = dams.filter((dam) => dam.kind === 'reservoir');
  return (
    sum(demands.map(({ target }, d) => sum(target) * mean(system.demands?.[d].penalty ?? [0]))) +
    sum(reservoirsOf(system).map(({ penalties }, r) => sum(lakes[r].least) * penalties.deficit))
  );
}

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

export function lossWarnings(system: System, { series, simulation }: Replayed): string[] {
  // Neither a discounted policy nor a cautious one aims at the record's total.
  if (system.optimization.discount < 1 || system.optimization.caution) return [];
  const score = scoreOf(system, simulation);
  const [[name, best]] = Object.entries(PLAIN_RULES)
    .map(([key, rule]) => [key, scoreOf(system, operate(system, { rule }).simulation)] as const)
    .sort((a, b) => b[1] - a[1]);
  const margin = Math.max(CLEAR_LOSS.ofScore * Math.abs(score), CLEAR_LOSS.ofStakes * stakesOf(system, series), 1e-6);
  if (best - score <= margin) return [];
  const causes = [...suspects(system, series)].slice(0, 3);
  return [
    [
      `On this record, always releasing the ${name} scores ${figure(best)}, and the policy only ${figure(score)}.`,
      causes.length > 0
        ? `A linear program can misjudge this river, as ${causes.join(', and ')}.`
        : 'The policy also guards against orders of wet and dry months that the record does not hold.',
      unknownToGrid(system).length === 0
        ? 'Try optimization.method: grid.'
        : 'Try the rule curves of `tailrace rules`, which are fitted with the real arithmetic.',
    ].join(' '),
  ];
}
