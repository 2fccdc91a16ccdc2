// The stopping criterion: how far the water values moved in a year of the recursion.
import { clamp } from '@tailrace/model/internal/numerics';
import { type SddpOptimization, SETTLED } from '@tailrace/model/internal/policy';
import type { Network } from '../month/network.js';
import type { Curves } from '../month/worth.js';
import type { SddpProblem } from './problem.js';

/** By reservoir: its water value in each month, class and cell, as all lakes fill together. */
function valuesOf({ network, pools, effort }: SddpProblem, future: Curves[][]): Float64Array[] {
  const [all, cells] = [future.flat(), effort.cells.length - 1];
  const values = network.lakes.map(() => new Float64Array(all.length * cells));
  const ofPool = new Float64Array(all.length * cells);
  for (const [p, { members, weights }] of pools.entries()) {
    for (const [n, curves] of all.entries()) ofPool.set(curves[p], n * cells);
    for (const r of members) addTimes(ofPool, weights[r], values[r]);
  }
  return values;
}

function addTimes(from: Float64Array, factor: number, into: Float64Array): void {
  for (let n = 0; n < into.length; n++) into[n] += factor * from[n];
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

/** A guess, from how fast the change has been falling. */
export function iterationsLeft(trace: SddpOptimization['trace'], isLearning: boolean): number {
  const [before = 1, last = before] = trace.slice(-2).map(({ change }) => change);
  const left = Math.log(SETTLED / last) / Math.log(clamp(last / before || 0, 0.5, 0.9));
  return Math.max(Number(isLearning), Math.ceil(left));
}

/** Any less, and values that still drift would pass for settled. */
const LEAST_STEP = 1 / 8;

/** The curves from one iteration to the next. */
export class Iterate {
  /**
   * In the last move: the mean change of a lake's water value as a share of its size, over all months, classes and
   * fills. A value that is above the lake's usual one counts by its own size, or a dear penalty near the bottom would
   * hide all the rest. So too each lake is judged by itself, and this is the largest.
   */
  change = Infinity;
  #values: Float64Array[];
  readonly #widths: Float64Array;
  #least = Infinity;
  #stalls = 0;

  constructor(
    private readonly problem: SddpProblem,
    public future: Curves[][],
  ) {
    const [{ cells }, all] = [problem.effort, future.flat()];
    this.#widths = new Float64Array(all.flatMap(() => cells.slice(1).map((edge, k) => (edge - cells[k]) / all.length)));
    this.#values = valuesOf(problem, future);
  }

  moveTo(future: Curves[][]): void {
    this.#moveFrom(this.#values, future);
  }

  /** Fits can cycle by a little. Each time that the change fails to fall, the curves move less far towards the new fit. */
  moveTowards(fitted: Curves[][]): void {
    const [before, values] = [this.future, this.#values];
    this.#moveFrom(values, fitted);
    if (this.change >= this.#least) this.#stalls++;
    this.#least = Math.min(this.#least, this.change);
    if (this.#stalls === 0) return;
    const step = Math.max(LEAST_STEP, 1 / (1 + this.#stalls));
    const blend = (old: Float64Array, now: Float64Array): Float64Array =>
      old.map((value, k) => value + step * (now[k] - value));
    this.#moveFrom(
      values,
      before.map((byClass, m) => byClass.map((curves, c) => curves.map((old, p) => blend(old, fitted[m][c][p])))),
    );
  }

  #moveFrom(before: Float64Array[], future: Curves[][]): void {
    this.future = future;
    this.#values = valuesOf(this.problem, future);
    this.change = Math.max(
      ...this.#values.map((now, r) => meanChange(this.problem.network, this.#widths, before[r], now)),
    );
  }
}
