// New York's space rule: of several reservoirs, draw first on the one that will refill soonest, and spare one that is
// nearly empty. Stored water is worth more as this rises:
//
//   wait = (the empty room / the mean inflow that can reach it) / sqrt(how full it is)
import { reservoirsOf } from '@tailrace/model';
import { type Basin, lakeDamsOf } from '@tailrace/model/internal/river';

export const LAYERS = 16;
/** A reservoir with no inflow is taken to refill in so many months. */
const LONGEST_REFILL = 1200;
/** With no range, its worth decides nothing, and must not stretch the scale of the others. */
const NO_RANGE = 0.5;

/**
 * By reservoir, and by equal layer from the bottom: what its water is worth, from 0 to 1 and falling.
 * @param flows by dam, the hm³ that can reach it in a mean month
 */
export function spaceWorths(basin: Basin, flows: readonly number[]): number[][] {
  const dams = lakeDamsOf(basin);
  const fills = Array.from({ length: LAYERS }, (_, k) => (k + 0.5) / LAYERS);
  const waits = reservoirsOf(basin).map(({ storage: { min, max } }, r) => {
    const refill = Math.min(LONGEST_REFILL, (max - min) / Math.max(0, flows[dams[r]]));
    return max > min ? fills.map((fill) => Math.log((refill * (1 - fill)) / Math.sqrt(fill))) : [];
  });
  const [least, most] = [Math.min(...waits.flat()), Math.max(...waits.flat())];
  return waits.map((own) => fills.map((_, k) => (own.length > 0 ? (own[k] - least) / (most - least) : NO_RANGE)));
}
