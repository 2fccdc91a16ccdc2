// The stopping criterion: how far the water values moved in a year of the recursion.
import { clamp, type SddpOptimization, SETTLED } from '@tailrace/model/internal';
import type { Problem } from './problem.js';
import type { Curves } from './recursion.js';

/** A lake's water value in each month, class and cell, as all lakes fill together. */
function valuesOf({ pools, effort }: Problem, r: number, all: Curves[]): Float64Array {
  const cells = effort.cells.length - 1;
  const values = new Float64Array(all.length * cells);
  pools.forEach(({ weights }, p) => {
    for (let n = 0; weights[r] > 0 && n < all.length; n++)
      for (let k = 0; k < cells; k++) values[n * cells + k] += weights[r] * all[n][p][k];
  });
  return values;
}

/**
 * The mean change of a lake's water value as a share of its size, over all months, classes and fills. A value that is
 * above the lake's usual one counts by its own size, or a dear penalty near the bottom would hide all the rest. So
 * too each lake is judged by itself, and this gives the largest.
 */
export function changeOf(problem: Problem, before: Curves[][], after: Curves[][]): number {
  const {
    network,
    effort: { cells },
  } = problem;
  const [olds, news] = [before.flat(), after.flat()];
  const widths = news.flatMap(() => cells.slice(1).map((edge, k) => (edge - cells[k]) / news.length));
  const changes = network.lakes.map((_, r) => {
    const [old, now] = [valuesOf(problem, r, olds), valuesOf(problem, r, news)];
    const sizes = now.map(Math.abs);
    let [meanSize, change] = [0, 0];
    for (let n = 0; n < sizes.length; n++) meanSize += widths[n] * sizes[n];
    const median = sizes.slice().sort()[sizes.length >> 1];
    // Water that is worth no more than a few tie-breaks decides nothing.
    const usual = Math.min(meanSize, Math.max(median, 100 * network.units.gain)) + 10 * network.nudge;
    for (let n = 0; n < sizes.length; n++)
      change += (widths[n] * Math.abs(now[n] - old[n])) / Math.max(sizes[n], usual);
    return change;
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
