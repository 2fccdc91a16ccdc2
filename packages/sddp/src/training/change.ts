// The stopping criterion: how far the water values moved in a year of the recursion.
import type { Problem } from './problem.js';
import type { Curves } from './recursion.js';

/**
 * The mean change of a lake's water value as a share of its mean size, over all months and classes and as all lakes
 * fill together. Each lake is judged by itself, or a large one would hide a small one; this gives the largest.
 */
export function changeOf(
  { network, pools, effort: { cells } }: Problem,
  before: Curves[][],
  after: Curves[][],
): number {
  const [olds, news] = [before.flat(), after.flat()];
  const changes = network.lakes.map((_, r) => {
    const own = [...pools.keys()].filter((p) => pools[p].weights[r] > 0);
    // Water that is worth no more than a few tie-breaks decides nothing.
    let [moved, size] = [0, 10 * network.nudge * news.length];
    news.forEach((curves, n) => {
      for (let k = 0; k < cells.length - 1; k++) {
        let old = 0;
        let value = 0;
        for (const p of own) {
          old += pools[p].weights[r] * olds[n][p][k];
          value += pools[p].weights[r] * curves[p][k];
        }
        moved += (cells[k + 1] - cells[k]) * Math.abs(value - old);
        size += (cells[k + 1] - cells[k]) * Math.abs(value);
      }
    });
    return moved / size;
  });
  return Math.max(...changes);
}
