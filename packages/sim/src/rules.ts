import { type MonthIndex, type Policy, plansAt, type ReleaseRule, type System } from '@tailrace/model';
import { classOfTotal } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import { checkFit, observedStage } from '@tailrace/model/internal/policy';
import { stageDays, stageOfMonth } from '@tailrace/model/internal/quantities';
import { foldCascade } from '@tailrace/model/internal/river';

/** The plain rules that serve as yardsticks: always plan the least release, or always the most. */
export const PLAIN_RULES: Readonly<Record<'minimum' | 'maximum', ReleaseRule>> = {
  minimum: ({ storages }) => storages.map(() => 0),
  maximum: ({ storages }) => storages.map(() => Infinity),
};

/**
 * The rule that follows a policy of the grid on a system's record. It allows every demand in full.
 * @throws InputError if the policy was made for other dams or other storage ranges
 */
export function policyRule(system: System, policy: Policy): ReleaseRule {
  checkFit(system, policy);
  const folded = foldCascade(system);
  const { start, months } = system.inflows;
  // Branches may be listed in another order than when the policy was made.
  const order = policy.reservoirs.map(({ id }) => folded.findIndex(({ reservoir }) => reservoir.id === id));

  function classIn(stage: number, month: MonthIndex): number {
    const observed = observedStage(policy, stage);
    const { length } = policy.stages[observed].months;
    const stageStart = month - policy.stages[stage].months.indexOf(month % 12);
    const from = stageStart - (policy.inflowModel.kind === 'markov' ? length : 0) - start;
    if (from < 0 || from + length > months) return Math.floor(policy.inflowModel.classes / 2);
    const totals = folded.map(({ inflow }) => sum(inflow.slice(from, from + length)));
    return classOfTotal(policy.stages[observed].classEdges, sum(totals));
  }

  return ({ month, days, storages }) => {
    const stage = stageOfMonth(policy.stages, month % 12);
    const plans = plansAt(
      policy,
      { stage, inflowClass: classIn(stage, month) },
      order.map((i) => storages[i]),
    );
    return storages.map((_, i) => (plans[order.indexOf(i)] * days) / stageDays(policy.stages[stage]));
  };
}
