import { InputError, type Policy, type Problem, plansAt, waterValues } from '@tailrace/model';
import {
  axesOf,
  classOfTotal,
  commonDays,
  HM3_PER_CUMEC_DAY,
  interpolate,
  interpolateStates,
  observedStage,
  stageDays,
  stageOfMonth,
  validate,
  volumeOf,
} from '@tailrace/model/internal';
import * as z from 'zod';

/** The question that {@link release} answers. */
export const releaseQuerySchema = z.object({
  month: z.int().min(1).max(12).describe('From 1, January'),
  storages: z.record(z.string(), z.number()).optional().describe('hm³ by reservoir id'),
  levels: z.record(z.string(), z.number()).optional().describe('m by reservoir id, in place of a storage'),
  class: z.int().min(1).optional().describe('The inflow class, from 1, the driest'),
  inflow: z
    .number()
    .optional()
    .describe(
      "In place of a class: the reservoirs' total inflow in hm³, over the stage before (markov) or this one (forecast)",
    ),
});

/** A month, the present storages or levels, and for a policy with classes, the class or the inflow. */
export type ReleaseQuery = z.input<typeof releaseQuerySchema>;

/** What a policy says to do. Each record is by reservoir id. */
export interface ReleaseAdvice {
  month: number;
  stage: string;
  /** From 1, the driest. */
  class: number;
  /** hm³. */
  storages: Record<string, number>;
  /** hm³ in that month, within its limits. February has 28 days. */
  releases: Record<string, number>;
  /** The same as mean m³/s. */
  flows: Record<string, number>;
  /** GWh that one more hm³ in store is worth. */
  waterValues: Record<string, number>;
}

type PolicyReservoir = Policy['reservoirs'][number];

const own = (record: Record<string, number> | undefined, id: string): number | undefined =>
  record && Object.hasOwn(record, id) ? record[id] : undefined;
const figure = (value: number): number => Number(value.toPrecision(9));

function storageAtLevel({ id, curve: { storage, elevation } }: PolicyReservoir, level: number): number | Problem {
  const path = `levels.${id}`;
  const [lowest, highest] = [elevation[0], elevation[elevation.length - 1]].map(figure);
  if (level < lowest || level > highest) {
    return { path, message: `${level} m is out of range`, cure: `Give a level from ${lowest} to ${highest} m.` };
  }
  if (elevation.filter((knot) => knot === level).length > 1) {
    return {
      path,
      message: `the curve is flat at ${level} m, so the level does not tell the storage`,
      cure: 'Give the storage.',
    };
  }
  return interpolate(elevation, storage, level);
}

function storageOf(reservoir: PolicyReservoir, query: ReleaseQuery): number | Problem {
  const { id } = reservoir;
  const [path, storage, level] = [`storages.${id}`, own(query.storages, id), own(query.levels, id)];
  const [min, max] = [reservoir.storage.min, reservoir.storage.max].map(figure);
  if (level !== undefined) {
    const both = { path, message: 'both a storage and a level are given', cure: 'Give one of them.' };
    return storage === undefined ? storageAtLevel(reservoir, level) : both;
  }
  if (storage === undefined)
    return { path, message: 'missing', cure: `Give the storage of ${id} in hm³, or its level in m.` };
  if (figure(storage) >= min && figure(storage) <= max) return storage;
  return { path, message: `${storage} hm³ is out of range`, cure: `Give a storage from ${min} to ${max} hm³.` };
}

function classOf(policy: Policy, stage: number, query: ReleaseQuery): number | Problem {
  const { classes, kind } = policy.inflowModel;
  const observed = observedStage(policy, stage);
  const cure =
    classes === 1
      ? 'Leave it out.'
      : `Give a class from 1 (the driest) to ${classes}, or the total inflow of ${policy.stages[observed].name} in hm³.`;
  const refuse = (path: string, message: string): Problem => ({ path, message, cure });
  if (query.inflow !== undefined) {
    if (query.class !== undefined) return refuse('class', 'both a class and an inflow are given');
    return classes > 1
      ? classOfTotal(policy.stages[observed].classEdges, query.inflow)
      : refuse('inflow', 'this policy has no inflow classes');
  }
  if (query.class === undefined)
    return classes === 1 ? 0 : refuse('class', `missing, and this ${kind} policy depends on it`);
  return query.class <= classes ? query.class - 1 : refuse('class', `this policy has no class ${query.class}`);
}

/**
 * What a policy says to release in a month at the present storages, and what the water is worth.
 * @throws InputError for a storage out of range, a missing or unknown reservoir, or a missing class
 */
export function release(policy: Policy, given: ReleaseQuery): ReleaseAdvice {
  const query = validate(releaseQuerySchema, given);
  const ids = policy.reservoirs.map(({ id }) => id);
  const month = query.month - 1;
  const stage = stageOfMonth(policy.stages, month);
  const unknown = (['storages', 'levels'] as const).flatMap((key) =>
    Object.keys(query[key] ?? {})
      .filter((id) => !ids.includes(id))
      .map((id) => ({
        path: `${key}.${id}`,
        message: 'the policy has no such reservoir',
        cure: `It has ${ids.join(', ')}.`,
      })),
  );
  const found = [classOf(policy, stage, query), ...policy.reservoirs.map((reservoir) => storageOf(reservoir, query))];
  const problems = [...unknown, ...found.filter((item) => typeof item !== 'number')];
  if (problems.length > 0) throw new InputError(problems);

  const [inflowClass, ...storages] = found as number[];
  const days = commonDays(month);
  const releases = plansAt(policy, { stage, inflowClass }, storages).map((plan, i) => {
    const { min, max } = policy.reservoirs[i].release;
    const share = (plan * days) / stageDays(policy.stages[stage]);
    return Math.min(Math.max(share, volumeOf(min[month], days)), volumeOf(max[month], days));
  });
  const byId = (values: number[]): Record<string, number> => Object.fromEntries(ids.map((id, i) => [id, values[i]]));
  return {
    month: query.month,
    stage: policy.stages[stage].name,
    class: inflowClass + 1,
    storages: byId(storages),
    releases: byId(releases),
    flows: byId(releases.map((volume) => volume / (days * HM3_PER_CUMEC_DAY))),
    waterValues: byId(
      waterValues(policy, { stage, inflowClass }).map((table) => interpolateStates(axesOf(policy), table, storages)),
    ),
  };
}
