// The stopping criterion: how far the water values moved in a year of the recursion.
import { clamp, type SddpOptimization, SETTLED } from '@tailrace/model/internal';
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

/** A guess, from how fast the change has been falling. */
export function iterationsLeft(trace: SddpOptimization['trace'], isLearning: boolean): number {
  const [before = 1, last = before] = trace.slice(-2).map(({ change }) => change);
  const left = Math.log(SETTLED / last) / Math.log(clamp(last / before || 0, 0.5, 0.9));
  return Math.max(Number(isLearning), Math.ceil(left));
}

/** Any less, and values that still drift would pass for settled. */
const LEAST_STEP = 1 / 8;

/** Fits can cycle by a little. Each time that the change fails to fall, the curves move less far towards the new fit. */
export class Damper {
  #least = Infinity;
  #stalls = 0;

  constructor(private readonly problem: Problem) {}

  next(before: Curves[][], fitted: Curves[][]): Curves[][] {
    const change = changeOf(this.problem, before, fitted);
    if (change >= this.#least) this.#stalls++;
    this.#least = Math.min(this.#least, change);
    if (this.#stalls === 0) return fitted;
    const step = Math.max(LEAST_STEP, 1 / (1 + this.#stalls));
    const blend = (old: number[], now: number[]): number[] => old.map((value, k) => value + step * (now[k] - value));
    return before.map((byClass, m) => byClass.map((curves, c) => curves.map((old, p) => blend(old, fitted[m][c][p]))));
  }
}
