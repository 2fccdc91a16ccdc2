// Nothing proves a policy right for the real river, so each is set against the plain rules on the record.
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { mean, sum } from '@tailrace/model/internal/numerics';
import { scoreOf } from '@tailrace/model/internal/river';
import { amountInWords } from '@tailrace/model/internal/wording';
import { figure } from '../figure.js';
import { operate, operatorFor, type Replayed } from '../methods/operators.js';

/** A loss is clear if it is over both shares: of the score, and of the stakes. */
const CLEAR_LOSS = { ofScore: 0.01, ofStakes: 2e-4 };

const RIVALS = {
  minimum: 'always releasing the minimum',
  maximum: 'always releasing the maximum',
  demand: 'meeting the demands while there is water',
} as const;

/**
 * What it would cost to supply nothing to those whom the policy rations. Near a score of 0, the small premium that any
 * hedging pays would be a large share of the score. A penalty that is never paid is no part of that premium.
 */
function stakesOf(system: System, { series, simulation }: Replayed): number {
  const lakes = series.dams.filter((dam) => dam.kind === 'reservoir');
  const ofDemands = (system.demands ?? []).map(({ id, penalty }) => {
    const { target = 0, shortage = 0 } = simulation.demands?.[id] ?? {};
    return shortage > 0 ? target * mean(penalty) : 0;
  });
  const ofMinimums = reservoirsOf(system).map(({ id, penalties }, r) => {
    const dam = simulation.dams[id];
    return 'deficit' in dam && dam.deficit > 0 ? sum(lakes[r].least) * penalties.deficit : 0;
  });
  return sum(ofDemands) + sum(ofMinimums);
}

function aimOf({ optimization: { discount, caution } }: System): string | undefined {
  const key = caution ? 'caution' : discount < 1 && 'discount';
  return key
    ? `That may be the price of optimization.${key}, with which the policy does not aim at the record's total.`
    : undefined;
}

/** `why` is what the policy's method makes of a loss. */
export async function lossWarnings(
  system: System,
  policy: Replayed,
  why: (series: ReplaySeries) => string,
): Promise<string[]> {
  const score = scoreOf(system, policy.simulation);
  let best = { words: '', score };
  for (const [rule, words] of Object.entries(RIVALS)) {
    const { simulation } = operate(system, await operatorFor(system, rule as keyof typeof RIVALS));
    if (scoreOf(system, simulation) > best.score) best = { words, score: scoreOf(system, simulation) };
  }
  const margin = Math.max(CLEAR_LOSS.ofScore * Math.abs(score), CLEAR_LOSS.ofStakes * stakesOf(system, policy), 1e-6);
  if (best.score - score <= margin) return [];
  return [
    `On this record, ${best.words} scores ${amountInWords(system, best.score, figure)}, and the policy only ${amountInWords(system, score, figure)}. ${aimOf(system) ?? why(policy.series)}`,
  ];
}
