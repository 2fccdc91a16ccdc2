// Wherever a storage goes, it may be a plain number, a volume with its unit, a level, or a share of the usable storage.
import type { Problem } from '../problems/input-error.js';
import { parseStorage, unitSize } from '../quantities/units.js';
import { type Curve, curveOf, storageAtLevel } from '../river/curve.js';
import { twelve } from './fields.js';
import type { ReservoirDocument } from './river-schema.js';

/** The size in hm³ and in m of the units that a curve and plain numbers are in. */
export interface Scale {
  volume: number;
  length: number;
}

type Range = Record<'min' | 'max', number>;

export const SI: Scale = { volume: 1, length: 1 };

export function scaleOf({ volume, length }: { volume: string; length: string }): Scale {
  return { volume: unitSize('volume', volume) ?? 1, length: unitSize('length', length) ?? 1 };
}

/** The storage at a level in m, in the curve's own unit, or what is wrong with it. `written` is how it was given. */
export function storageAt(level: number, written: string, curve: Curve | undefined, scale: Scale): number | Problem {
  if (!curve) {
    return {
      message: `${written} is a level, and this reservoir has no curve`,
      cure: 'Give it a curve, or give a storage.',
    };
  }
  const found = storageAtLevel(curve, level / scale.length);
  if (found === 'flat')
    return {
      message: `the curve is flat at ${written}, so the level does not tell the storage`,
      cure: 'Give the storage.',
    };
  if (found !== 'outside') return found;
  const [lowest, highest] = [curve.elevation[0], curve.elevation[curve.elevation.length - 1]].map(
    (end) => `${Number((end * scale.length).toPrecision(7))} m`,
  );
  return {
    message: `${written} is outside the curve, which runs from ${lowest} to ${highest}`,
    cure: 'Give a level in that range and on the same datum, or a storage.',
  };
}

export const storageAtShare = ({ min, max }: Range, share: number): number =>
  share === 1 ? max : min + share * (max - min);

export const isLevel = (written: unknown): boolean =>
  typeof written === 'string' && 'level' in (parseStorage(written) ?? {});

/** A storage that the schema has passed, as a plain number, or what is wrong with it. A share needs the lake's `range`. */
export function plainStorage(
  written: number | string,
  curve: Curve | undefined,
  scale: Scale,
  range?: Range,
): number | Problem {
  const given = typeof written === 'string' ? parseStorage(written) : undefined;
  if (!given) return Number(written);
  if ('share' in given)
    return range
      ? storageAtShare(range, given.share)
      : { message: `${written} is a share of the range that this key sets`, cure: 'Give a volume or a level.' };
  return 'volume' in given ? given.volume / scale.volume : storageAt(given.level, `${written}`, curve, scale);
}

/** A reservoir with all its storages as plain numbers. A level that has a problem, or whose curve is in a file, is NaN. */
export function inPlainNumbers(
  given: ReservoirDocument,
  scale: Scale,
): { reservoir: ReservoirDocument; problems: Problem[] } {
  const curve = Array.isArray(given.curve) ? curveOf(given.curve) : undefined;
  const problems = new Map<string, Problem>();
  function plain(written: number | string, path: string, range?: Range): number {
    const found = plainStorage(written, curve, scale, range);
    if (typeof found === 'number') return found;
    if (curve || given.curve === undefined || !isLevel(written)) problems.set(path, { ...found, path });
    return NaN;
  }
  const range = { min: plain(given.storage.min, 'storage.min'), max: plain(given.storage.max, 'storage.max') };
  function group<Group extends object>(name: string, values: Group): Group {
    const entries = Object.entries(values).map(([key, value]) => {
      const path = `${name}.${key}`;
      if (typeof value === 'object') return [key, twelve(value).map((one) => plain(one, path, range))];
      return [key, value === undefined ? value : plain(value, path, range)];
    });
    return Object.fromEntries(entries);
  }
  const reservoir = { ...given, storage: group('storage', given.storage), guide: group('guide', given.guide) };
  return { reservoir, problems: [...problems.values()] };
}

/** The ids of the reservoirs whose range or guide curves are written as levels. */
export function lakesInLevels(reservoirs: ReservoirDocument[]): string[] {
  return reservoirs
    .filter(({ storage, guide }) =>
      [storage.min, storage.max, ...twelve(guide.upper), ...twelve(guide.lower)].some(isLevel),
    )
    .map(({ id }) => id);
}
