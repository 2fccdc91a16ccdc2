import {
  InputError,
  type MonthIndex,
  type Policy,
  type Problem,
  plansAt,
  type ReleaseRule,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { classOfInflow, foldCascade, observedStage, stageDays, stageOfMonth, sum } from '@tailrace/model/internal';

/** The plain rules that serve as yardsticks: always plan the least release, or always the most. */
export const PLAIN_RULES: Readonly<Record<'minimum' | 'maximum', ReleaseRule>> = {
  minimum: ({ storages }) => storages.map(() => 0),
  maximum: ({ storages }) => storages.map(() => Infinity),
};

function* mismatches(system: System, policy: Policy): Generator<string> {
  const links = (dams: { id: string; downstream?: string }[]): string =>
    dams
      .map(({ id, downstream }) => (downstream ? `${id} → ${downstream}` : id))
      .sort()
      .join(', ') || 'none';
  const plants = system.dams.filter((dam) => dam.kind === 'runOfRiver');
  const kinds = [
    ['reservoirs', links(policy.reservoirs), links(reservoirsOf(system))],
    ['run-of-river plants', links(policy.runOfRiver), links(plants)],
  ];
  for (const [kind, its, ours] of kinds) if (its !== ours) yield `its ${kind} are ${its}, and the system's are ${ours}`;
  for (const { id, storage } of reservoirsOf(system)) {
    const { min, max } = policy.reservoirs.find((reservoir) => reservoir.id === id)?.storage ?? storage;
    if (Math.abs(min - storage.min) + Math.abs(max - storage.max) > 1e-9 * max) {
      yield `its storage range for ${id} is ${min} to ${max} hm³, and the system's is ${storage.min} to ${storage.max}`;
    }
  }
}

/**
 * The rule that follows a policy on a system's record.
 * @throws InputError if the policy was made for other dams or other storage ranges
 */
export function policyRule(system: System, policy: Policy): ReleaseRule {
  const cure = 'Optimize this system to get a policy for it.';
  const problems = [...mismatches(system, policy)].map(
    (found): Problem => ({ message: `the policy is for another system: ${found}`, cure }),
  );
  if (problems.length > 0) throw new InputError(problems);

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
    return classOfInflow(policy, observed, sum(totals));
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
