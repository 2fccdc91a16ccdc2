// A search leaves zones, rations and waves that gain next to nothing. An operator is better off without them.
import type { Rules, Zone } from '@tailrace/model';
import { mean } from '@tailrace/model/internal/numerics';
import type { SearchTerms } from './search.js';
import type { ZoneTrial } from './trial.js';

/** What all the simplifying together may lose: shares of the score, and of a score that is all cost. */
const LOSS = { ofScore: 2e-5, ofCost: 0.003 };

type Simplification = (zones: Zone[], z: number) => Zone[][];

/** Its storages go to the zone below it, or to the one above. */
const withoutZone: Simplification = (zones, z) =>
  z + 1 < zones.length
    ? [zones.toSpliced(z, 1), zones.toSpliced(z, 2, { ...zones[z], floor: zones[z + 1].floor })]
    : [];

const withoutRation: Simplification = (zones, z) =>
  Object.entries(zones[z].allow)
    .filter(([, shares]) => shares.some((share) => share < 1))
    .map(([id, shares]) => zones.with(z, { ...zones[z], allow: { ...zones[z].allow, [id]: shares.map(() => 1) } }));

const withLevelFloor: Simplification = (zones, z) => {
  const { floor } = zones[z];
  if (!floor || new Set(floor).size === 1) return [];
  const level = mean(floor);
  const fits = floor.every(
    (_, m) => level <= (zones[z - 1]?.floor?.[m] ?? Infinity) && level >= (zones[z + 1].floor?.[m] ?? 0),
  );
  return fits ? [zones.with(z, { ...zones[z], floor: floor.map(() => level) })] : [];
};

const withPlainRelease: Simplification = (zones, z) =>
  zones[z].release.some((one) => typeof one !== 'string') &&
  zones.slice(z + 1).every(({ release }) => release.every((one) => one === 'min'))
    ? [zones.with(z, { ...zones[z], release: zones[z].release.map(() => 'min') })]
    : [];

/** Simplifies the zones of some lakes, as far as the budget goes. The trial must stand at the `rules`, which have the `score`. */
export async function prune(
  trial: ZoneTrial,
  rules: Rules,
  score: number,
  lakes: number[],
  { budget, pause }: Omit<SearchTerms, 'random'>,
): Promise<Rules> {
  const allowance = LOSS.ofScore * Math.abs(score) + LOSS.ofCost * Math.max(0, -score);
  const pruned = rules.slice();
  let [now, spent] = [score, 0];
  // What loses nothing goes first, and no one change may use up much of the allowance.
  for (const most of [0, allowance / 3]) {
    for (const simplify of [withoutZone, withoutRation, withPlainRelease, withLevelFloor]) {
      for (const r of lakes) {
        for (let z = 0, option = 0; z < pruned[r].length && spent < budget; ) {
          const zones = simplify(pruned[r], z)[option++];
          if (!zones) {
            [z, option] = [z + 1, 0];
            continue;
          }
          await pause(spent / budget);
          spent += trial.costOf(r);
          const tried = trial.attempt(r, zones);
          if (tried < Math.max(now - most, score - allowance)) continue;
          trial.keep();
          [pruned[r], now, option] = [zones, tried, 0];
        }
      }
    }
  }
  return pruned;
}
