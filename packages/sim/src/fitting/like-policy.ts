// Zones that do about what a policy does. Its decisions go by the worth of the water that it leaves in a lake, so a zone
// is a band of that worth: its floor is where the worth reaches a level, and its orders are the policy's mean ones there.
import { type ReplaySeries, reservoirsOf, type SddpPolicy, type System, type Zone } from '@tailrace/model';
import { clamp, sum } from '@tailrace/model/internal/numerics';
import { worthByFill } from '@tailrace/model/internal/policy';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { beyondRounding } from '@tailrace/model/internal/river';

/** A policy, and its replay on the record. */
export interface Model {
  policy: SddpPolicy;
  replay: ReplaySeries;
}

/** The worths that part some steps into bands of equal weight, rising. */
function levelsOf(steps: { worth: number; weight: number }[], count: number): number[] {
  const sorted = steps.toSorted((a, b) => a.worth - b.worth);
  const whole = sum(sorted.map(({ weight }) => weight));
  let seen = 0;
  const shares = sorted.map(({ weight }) => {
    seen += weight;
    return seen / whole;
  });
  return Array.from(
    { length: count },
    (_, z) =>
      sorted[
        Math.max(
          0,
          shares.findIndex((share) => share >= (z + 0.5) / count),
        )
      ].worth,
  );
}

/**
 * The zones of a first guess, moved to where the policy would have them.
 * @param kept the positions of the replay's steps that may be looked at
 */
export function zonesLike(system: System, { policy, replay }: Model, kept: number[], r: number, guess: Zone[]): Zone[] {
  const {
    id,
    storage: { min, max },
  } = reservoirsOf(system)[r];
  const lake = replay.dams.filter((dam) => dam.kind === 'reservoir')[r];
  const { cells } = policy;
  if (!cells || guess.length < 2) return guess;
  const worths = worthByFill(
    policy,
    reservoirsOf(policy).findIndex((one) => one.id === id),
    Math.floor(policy.inflowModel.classes / 2),
  );
  const demands = (replay.demands ?? []).filter((demand) => Object.hasOwn(guess[0].allow, demand.id));
  const shortageIn = (k: number): number =>
    sum(demands.map(({ target, supplied }) => beyondRounding(target[k] - supplied[k], target[k])));
  // A lake that only supplies needs its zones where it rations, however seldom that is.
  const onlySupplies = guess
    .slice(1)
    .every(({ release }) => release.every((one) => typeof one === 'string' || one.volume === 0));
  const steps = kept.map((k) => {
    const fill = (lake.end[k] - min) / (max - min);
    const cell = clamp(
      cells.findLastIndex((edge) => edge <= fill),
      0,
      cells.length - 2,
    );
    return { k, worth: worths[replay.steps[k].month % 12][cell], weight: onlySupplies ? shortageIn(k) : 1 };
  });
  if (!steps.some(({ weight }) => weight > 0)) return guess;
  // Where more water does harm, the top zone lets it go.
  const dumps = guess[0].release[0] === 'max' && (onlySupplies || worths.some((curve) => curve[curve.length - 1] < 0));
  const levels = dumps
    ? [0, ...levelsOf(steps, guess.length - 2).map((level) => Math.max(0, level))]
    : levelsOf(steps, guess.length - 1);

  const zones: Zone[] = [];
  for (const [z, zone] of guess.entries()) {
    const within = steps
      .filter(({ worth }) => worth >= (levels[z - 1] ?? -Infinity) && worth < (levels[z] ?? Infinity))
      .map(({ k }) => k);
    const total = (series: number[]): number => sum(within.map((k) => series[k]));
    const daily = total(lake.release) / sum(within.map((k) => replay.steps[k].days));
    const rations = demands.map(({ id: demand, target, supplied }) => {
      const over = zones[z - 1]?.allow[demand][0];
      const share = over === undefined ? 1 : Math.min(over, total(target) > 0 ? total(supplied) / total(target) : over);
      return [demand, MONTH_NAMES.map(() => share)];
    });
    zones.push({
      name: zone.name,
      floor:
        zone.floor &&
        worths.map((curve) => min + (max - min) * cells[curve.findLastIndex((worth) => worth >= levels[z]) + 1]),
      release: zone.release.map((one) =>
        typeof one === 'string' || onlySupplies || within.length === 0 ? one : { volume: daily, per: 'day' },
      ),
      allow: { ...zone.allow, ...Object.fromEntries(rations) },
    });
  }
  return zones;
}
