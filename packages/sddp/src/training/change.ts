// The stopping criterion: how far the water values moved in a year of the recursion.
import { clamp } from '@tailrace/model/internal/numerics';
import { type SddpOptimization, SETTLED } from '@tailrace/model/internal/policy';
import type { Network } from '../month/network.js';
import type { Curves } from '../month/worth.js';
import type { SddpProblem } from './problem.js';

/** By reservoir: its water value in each month, class and cell, as all lakes fill together. */
export function valuesOf({ network, pools, effort }: SddpProblem, future: Curves[][]): Float64Array[] {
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
export function meanChange(
  { units, nudge }: Network,
  widths: Float64Array,
  old: Float64Array,
  now: Float64Array,
): number {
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
