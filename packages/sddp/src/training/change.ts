// The stopping criterion: how far the water values moved in a year of the recursion.
import { clamp, type SddpOptimization, SETTLED } from '@tailrace/model/internal';
import type { Network } from '../month/network.js';
import type { Curves } from '../month/worth.js';
import type { Problem } from './problem.js';

/** A lake's water value in each month, class and cell, as all lakes fill together. */
function valuesOf({ pools, effort }: Problem, r: number, all: Curves[]): Float64Array {
  const cells = effort.cells.length - 1;
  const values = new Float64Array(all.length * cells);
  for (let p = 0; p < pools.length; p++) {
    const weight = pools[p].weights[r];
    for (let n = 0; weight > 0 && n < all.length; n++) {
      const curve = all[n][p];
      for (let k = 0; k < cells; k++) values[n * cells + k] += weight * curve[k];
    }
  }
  return values;
}

/** The mean of the changes, each as a share of its value or of the usual one. */
function meanChange({ units, nudge }: Network, widths: Float64Array, old: Float64Array, now: Float64Array): number {
  const sizes = new Float64Array(now.length);
  let [meanSize, change] = [0, 0];
  for (let n = 0; n < sizes.length; n++) {
    sizes[n] = Math.abs(now[n]);
    meanSize += widths[n] * sizes[n];
  }
  const ordinary = 100 * units.gain;
  // Water that is worth no more than a few tie-breaks decides nothing.
  const usual =
    (meanSize <= ordinary ? meanSize : clamp(sizes.toSorted()[sizes.length >> 1], ordinary, meanSize)) + 10 * nudge;
  for (let n = 0; n < sizes.length; n++) change += (widths[n] * Math.abs(now[n] - old[n])) / Math.max(sizes[n], usual);
  return change;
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
  const widths = new Float64Array(news.flatMap(() => cells.slice(1).map((edge, k) => (edge - cells[k]) / news.length)));
  const changes = network.lakes.map((_, r) =>
    meanChange(network, widths, valuesOf(problem, r, olds), valuesOf(problem, r, news)),
  );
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
    const blend = (old: Float64Array, now: Float64Array): Float64Array =>
      old.map((value, k) => value + step * (now[k] - value));
    return before.map((byClass, m) => byClass.map((curves, c) => curves.map((old, p) => blend(old, fitted[m][c][p]))));
  }
}
