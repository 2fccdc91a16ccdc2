import { InputError, type Policy, plansAt, waterValues } from '@tailrace/model';
import { clamp } from '@tailrace/model/internal/numerics';
import { axesOf, interpolateStates, observedStage } from '@tailrace/model/internal/policy';
import { validate } from '@tailrace/model/internal/problems';
import { amountOver, stageDays, stageOfMonth } from '@tailrace/model/internal/quantities';
import { withinRamp } from '@tailrace/model/internal/river';
import {
  classAsked,
  lakeAdvice,
  NO_WETNESS,
  partAsked,
  type ReleaseAdvice,
  type ReleaseQuery,
  releaseQuerySchema,
  yesterdayAsked,
} from '../state/question.js';
import { readStorages } from '../state/storages.js';

/**
 * What a policy of the grid says to release in a month at the present storages, and what the water is worth.
 * @throws InputError for a storage out of range, a missing or unknown reservoir, or a missing class
 */
export function adviceFromGrid(policy: Policy, given: ReleaseQuery): ReleaseAdvice {
  const query = validate(releaseQuerySchema, given);
  const month = query.month - 1;
  const stage = stageOfMonth(policy.stages, month);
  const observed = policy.stages[observedStage(policy, stage)];
  const inflowClass = classAsked(query, observed.classEdges, observed.name);
  const { storages, problems } = readStorages(policy.reservoirs, query, 'policy');
  if (query.inflow !== undefined && policy.inflowModel.classes === 1) {
    problems.push({ path: 'inflow', message: 'this policy has no inflow classes', cure: 'Leave it out.' });
  }
  if (Object.keys(query.forecast ?? {}).length > 0) {
    const message = "a policy of the grid commits before the month's inflow is known";
    problems.push({ path: 'forecast', message, cure: 'Leave it out, or optimize with method: sddp.' });
  }
  const yesterday = yesterdayAsked(policy.reservoirs, query);
  problems.push(...yesterday.problems);
  if (query.before) problems.push(NO_WETNESS);
  if (typeof inflowClass !== 'number') throw new InputError([inflowClass, ...problems]);
  if (problems.length > 0) throw new InputError(problems);

  const part = partAsked(query);
  const { days } = part;
  const releases = plansAt(policy, { stage, inflowClass }, storages).map((plan, i) => {
    const { min, max, ramp } = policy.reservoirs[i].release;
    const ramped = withinRamp(
      (plan * days) / stageDays(policy.stages[stage]),
      yesterday.releases[i],
      ramp?.up,
      ramp?.down,
    );
    return clamp(ramped, amountOver(min, [part]), amountOver(max, [part]));
  });
  const values = waterValues(policy, { stage, inflowClass }).map((table) =>
    interpolateStates(axesOf(policy), table, storages),
  );
  return {
    month: query.month,
    stage: policy.stages[stage].name,
    class: inflowClass + 1,
    ...lakeAdvice(policy.reservoirs, part, { storages, releases, waterValues: values }),
    withdrawals: {},
    ...(yesterday.assumed && { assumed: yesterday.assumed }),
  };
}
