// Edits of rule curves. Each keeps the unit that a floor is written in, and leaves curves that do not cross.

import { rulesYaml } from '@tailrace/io';
import { type Rules, type RulesDocument, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { combinedRange } from '@tailrace/model/internal/document';
import { clamp } from '@tailrace/model/internal/numerics';
import type { Key } from '@tailrace/model/internal/problems';
import { unitSize } from '@tailrace/model/internal/quantities';
import { levelOf } from '@tailrace/model/internal/river';
import { readAmounts, writeAmounts } from './amounts.js';
import { bytesOf, type Project, pathOf, rulesInForce, withFile, withNotes, withYaml } from './project.js';
import { type Entry, entriesOf, freeName, getIn, isSame, listOf, setIn } from './values.js';

export const NO_CURVES: Entry = { version: 1, reservoirs: {} };

/** A reservoir or a group, with its zones. */
export interface Ruled {
  name: string;
  of: string[];
  /** Of its list of zones in the document. */
  keys: Key[];
  zones: Zone[];
}

export const curvesInHand = (project: Project): Entry => project.notes.draft ?? rulesInForce(project) ?? NO_CURVES;

export function withDraft(project: Project, change: (rules: Entry) => Entry): Project {
  const draft = change(curvesInHand(project));
  if (isSame(draft, curvesInHand(project))) return project;
  return withNotes(project, { draft: isSame(draft, rulesInForce(project) ?? NO_CURVES) ? undefined : draft });
}

/** Writes the draft into the rules file, whose comments stay. */
export function withDraftInForce(project: Project, system: System): Project {
  const [draft, { rules }] = [curvesInHand(project), project.notes];
  if (rules && rulesInForce(project))
    return withNotes(
      withYaml(project, rules, () => draft),
      { draft: undefined },
    );
  const path = freeName(pathOf(project, 'rules'), [...project.files.keys()], '.yaml');
  return withNotes(withFile(project, path, bytesOf(rulesYaml(system, draft as RulesDocument))), {
    rules: path,
    draft: undefined,
  });
}

/** Each reservoir, and then each group. */
export const ruledIn = (system: System, rules: Rules): Ruled[] => [
  ...reservoirsOf(system).map(({ id, name }, r) => ({ name, of: [id], keys: ['reservoirs', id], zones: rules[r] })),
  ...(rules.groups ?? []).map((group, g) => ({ ...group, keys: ['groups', g, 'zones'] })),
];

/** What turns a storage into a number of the unit that a floor is written in. */
function converterTo(unit: string, system: System, { of }: Ruled): (storage: number) => number {
  const [{ min, max }, length] = [combinedRange(system, of), unitSize('length', unit)];
  const reservoir = reservoirsOf(system).find(({ id }) => id === of[0]);
  if (unit === '%') return (storage) => (100 * (storage - min)) / (max - min || 1);
  if (length && reservoir) return (storage) => (levelOf(reservoir, storage) ?? 0) / length;
  return (storage) => storage / (unitSize('volume', unit || system.volumeUnit) ?? 1);
}

/** The storages between which a zone's floor may lie in a month. */
function roomFor(system: System, { of, zones }: Ruled, z: number, month: number): number[] {
  const { min, max } = combinedRange(system, of);
  return [zones[z + 1]?.floor?.[month] ?? min, zones[z - 1]?.floor?.[month] ?? max].map((storage) =>
    clamp(storage, min, max),
  );
}

const ROUNDING = 1e-10;

/**
 * Moves a floor to some storages, by month, as far as its neighbours let it. A month without one is left as written.
 * The numbers are round to about a thousandth of the range.
 */
export function withFloor(
  rules: Entry,
  system: System,
  ruled: Ruled,
  z: number,
  storages: (number | undefined)[],
): Entry {
  const keys = [...ruled.keys, z, 'above'];
  const { unit, cells } = readAmounts(getIn(rules, keys));
  const [convert, { min, max }] = [converterTo(unit, system, ruled), combinedRange(system, ruled.of)];
  const step = 10 ** Math.floor(Math.log10(convert(max) - convert(min) || 1) - 3 + ROUNDING);
  const moved = storages.map((storage, month) => {
    const [low, high] = roomFor(system, ruled, z, month).map((end) => convert(end) / step);
    const [least, most] = [Math.ceil(low - ROUNDING), Math.floor(high + ROUNDING)];
    if (storage === undefined || least > most) return cells[month] ?? cells[0];
    return String(Number((step * clamp(Math.round(convert(storage) / step), least, most)).toPrecision(12)));
  });
  return setIn(rules, keys, writeAmounts({ unit, cells: new Set(moved).size === 1 ? [moved[0]] : moved }));
}

/** Halves a zone. The lower half is a new zone, with the same orders until they are changed. */
export function withZoneSplit(rules: Entry, system: System, ruled: Ruled, z: number): Entry {
  const written = entriesOf(getIn(rules, ruled.keys));
  const zone = written[z] ?? { name: 'normal' };
  const name = freeName(
    'new zone',
    written.map((one) => one.name),
  ).replace('-', ' ');
  const split = setIn(
    rules,
    ruled.keys,
    written.toSpliced(z, 1, { ...zone, above: zone.above ?? '0%' }, { ...zone, name }),
  );
  const both = { ...ruled, zones: ruled.zones.toSpliced(z, 0, ruled.zones[z]) };
  const middles = ruled.zones[z].release.map((_, month) =>
    roomFor(system, both, z, month).reduce((low, high) => (low + high) / 2),
  );
  return withFloor(split, system, both, z, middles);
}

/** The zone below takes its place, or for the last zone the one above. Without its only zone, it has no rules. */
export function withoutZone(rules: Entry, { keys }: Ruled, z: number): Entry {
  const left = listOf(getIn(rules, keys)).toSpliced(z, 1);
  if (left.length > 0) return setIn(setIn(rules, keys, left), [...keys, left.length - 1, 'above'], undefined);
  const { groups, ...rest } = setIn({ reservoirs: {}, ...rules }, keys.slice(0, 2), undefined);
  return listOf(groups).length > 0 ? { ...rest, groups } : rest;
}

export function withGroup(rules: Entry, system: System): Entry {
  const [groups, of] = [listOf(rules.groups), reservoirsOf(system).map(({ id }) => id)];
  const zones = [{ name: 'normal', above: '40%' }, { name: 'drought' }];
  return { ...rules, groups: [...groups, { name: `Group ${groups.length + 1}`, of, zones }] };
}
