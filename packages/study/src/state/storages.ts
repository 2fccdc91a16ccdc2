// Where the lakes are now.
import type { Problem } from '@tailrace/model';
import { LARGEST_NUMBER } from '@tailrace/model/internal/document';
import type { damsOf } from '@tailrace/model/internal/policy';
import { storageAtLevel } from '@tailrace/model/internal/river';
import * as z from 'zod';

export const stateSchema = z.object({
  month: z.int().min(1).max(12).describe('From 1, January'),
  storages: z.record(z.string(), z.number()).optional().describe('hm³ by reservoir id'),
  levels: z.record(z.string(), z.number()).optional().describe('m by reservoir id, in place of a storage'),
});

export const beforeSchema = z
  .array(z.number().min(0, 'Give inflows of 0 or more.').max(LARGEST_NUMBER))
  .min(1)
  .max(120)
  .optional()
  .describe('The inflow of all dams together in the months before, in hm³, the latest first');

type State = z.output<typeof stateSchema>;
type Lake = Pick<ReturnType<typeof damsOf>['reservoirs'][number], 'id' | 'storage' | 'curve'>;

export const own = <T>(record: Record<string, T> | undefined, id: string): T | undefined =>
  record && Object.hasOwn(record, id) ? record[id] : undefined;
const figure = (value: number): number => Number(value.toPrecision(9));

export function byId<T>(things: { id: string }[], values: T[]): Record<string, T> {
  return Object.fromEntries(things.map(({ id }, k) => [id, values[k]]));
}

function storageFromLevel({ id, curve }: Lake, level: number): number | Problem {
  const path = `levels.${id}`;
  const [lowest, highest] = [curve.elevation[0], curve.elevation[curve.elevation.length - 1]].map(figure);
  if (lowest === 0 && highest === 0) return { path, message: 'this reservoir has no curve', cure: 'Give the storage.' };
  const found = storageAtLevel(curve, level);
  if (found === 'flat')
    return {
      path,
      message: `the curve is flat at ${level} m, so the level does not tell the storage`,
      cure: 'Give the storage.',
    };
  if (found !== 'outside') return found;
  const below = level < lowest && curve.storage[0] > 0 ? 'For a reservoir below its minimum, give the storage. ' : '';
  return { path, message: `${level} m is out of range`, cure: `${below}Give a level from ${lowest} to ${highest} m.` };
}

function storageOf(reservoir: Lake, query: State): number | Problem {
  const { id } = reservoir;
  const [path, storage, level] = [`storages.${id}`, own(query.storages, id), own(query.levels, id)];
  const max = figure(reservoir.storage.max);
  if (level !== undefined) {
    const both = { path, message: 'both a storage and a level are given', cure: 'Give one of them.' };
    return storage === undefined ? storageFromLevel(reservoir, level) : both;
  }
  if (storage === undefined)
    return { path, message: 'missing', cure: `Give the storage of ${id} in hm³, or its level in m.` };
  // Evaporation, or a first filling, can leave a lake below its minimum.
  if (storage >= 0 && figure(storage) <= max) return storage;
  return { path, message: `${storage} hm³ is out of range`, cure: `Give a storage from 0 to ${max} hm³.` };
}

/** The keys of a record that are no ids. `absence` says so, as in "the policy has no such reservoir". */
export function strangers(
  key: string,
  record: object | undefined,
  known: { id: string }[],
  absence: string,
): Problem[] {
  const ids = known.map(({ id }) => id);
  return Object.keys(record ?? {})
    .filter((id) => !ids.includes(id))
    .map((id) => ({ path: `${key}.${id}`, message: absence, cure: `It has ${ids.join(', ')}.` }));
}

/** Each reservoir's storage, if there are no problems. `owner` is what the reservoirs belong to. */
export function readStorages(
  reservoirs: Lake[],
  state: State,
  owner: string,
): { storages: number[]; problems: Problem[] } {
  const unknown = (['storages', 'levels'] as const).flatMap((key) =>
    strangers(key, state[key], reservoirs, `the ${owner} has no such reservoir`),
  );
  const found = reservoirs.map((reservoir) => storageOf(reservoir, state));
  return {
    storages: found.filter((item) => typeof item === 'number'),
    problems: [...unknown, ...found.filter((item) => typeof item !== 'number')],
  };
}
