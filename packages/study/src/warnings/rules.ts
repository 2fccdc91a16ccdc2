import { formatMonth, parseRules, type RulesDocument, reservoirsOf, type System } from '@tailrace/model';
import { observedRuns } from '@tailrace/model/internal';
import { figure, shareWarning } from './system.js';

/** A floor far outside its lake's range was most likely meant in another unit, as a level, or as a share. */
export function floorWarnings(system: System, document: RulesDocument): string[] {
  const rules = parseRules(system, document);
  return reservoirsOf(system).flatMap((lake, r) => {
    const {
      id,
      storage: { min, max },
    } = lake;
    const doubt = shareWarning(
      system,
      lake,
      'a floor',
      rules[r].flatMap(({ floor = [] }) => floor),
    );
    if (doubt) return doubt;
    const margin = 0.02 * max;
    const stray = rules[r]
      .flatMap(({ floor = [] }) => floor)
      .find((floor) => floor < min - margin || floor > max + margin);
    return stray === undefined
      ? []
      : `${id}: a floor of ${figure(stray)} hm³ is outside the range of ${figure(min)} to ${figure(max)}, and counts as its nearer end. Plain numbers are in ${system.volumeUnit}, and a level needs its unit.`;
  });
}

export function gapWarnings({ observed }: System): string[] {
  const [longest, ...others] = observed ? observedRuns(observed) : [];
  if (others.length === 0) return [];
  return [
    `The observations have gaps, so only their longest run is used, ${formatMonth(longest.from)} to ${formatMonth(longest.to)}. To use them all, set observed.missing: interpolate.`,
  ];
}
