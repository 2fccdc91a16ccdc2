import { formatMonth, parseRules, type RulesDocument, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { combinedRange } from '@tailrace/model/internal/document';
import { observedRuns } from '@tailrace/model/internal/inflows';
import { figure } from '../figure.js';
import { shareWarning } from './system.js';

const floorsOf = (zones: Zone[]): number[] => zones.flatMap(({ floor = [] }) => floor);

/** A floor far outside its lake's range was most likely meant in another unit, as a level, or as a share. */
export function floorWarnings(system: System, document: RulesDocument): string[] {
  const rules = parseRules(system, document);
  const stray = (name: string, ids: string[], zones: Zone[]): string[] => {
    const { min, max } = combinedRange(system, ids);
    const margin = 0.02 * max;
    const floor = floorsOf(zones).find((one) => one < min - margin || one > max + margin);
    if (floor === undefined) return [];
    return [
      `${name}: a floor of ${figure(floor)} hm³ is outside the range of ${figure(min)} to ${figure(max)}, and counts as its nearer end. Plain numbers are in ${system.volumeUnit}, and a ${ids.length > 1 ? 'share needs its % sign' : 'level needs its unit'}.`,
    ];
  };
  return [
    ...reservoirsOf(system).flatMap(
      (lake, r) => shareWarning(system, lake, 'a floor', floorsOf(rules[r])) || stray(lake.id, [lake.id], rules[r]),
    ),
    ...(rules.groups ?? []).flatMap(({ name, of, zones }) => stray(name, of, zones)),
  ];
}

/** A replay cannot hold more, so it would count the rest as spilt. */
function overfullWarnings(system: System): string[] {
  return reservoirsOf(system).flatMap(({ id, storage: { max } }) => {
    const over = (system.observed?.storages[id] ?? []).filter(
      (storage) => storage !== null && storage > 1.001 * max,
    ) as number[];
    return over.length > 0
      ? `${id}: the observed storage is above storage.max (${figure(max)} hm³) in ${over.length} of its months, up to ${figure(Math.max(...over))}. The replay is capped at storage.max, so raise that if the reservoir really holds more.`
      : [];
  });
}

export const observationWarnings = (system: System): string[] => [...gapWarnings(system), ...overfullWarnings(system)];

function gapWarnings({ observed }: System): string[] {
  const [longest, ...others] = observed ? observedRuns(observed) : [];
  if (others.length === 0) return [];
  return [
    `The observations have gaps, so only their longest run is used, ${formatMonth(longest.from)} to ${formatMonth(longest.to)}. To use them all, set observed.missing: interpolate.`,
  ];
}
