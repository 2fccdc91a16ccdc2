import type { Curves } from '../month/worth.js';
import { leapAfter, type Move } from '../numerics/anderson.js';
import { meanChange, valuesOf } from './change.js';
import type { SddpProblem } from './problem.js';

/** Any less, and values that still drift would pass for settled. */
const LEAST_STEP = 1 / 8;

function blendOf(from: Float64Array, to: Float64Array, step: number): Float64Array {
  const blend = new Float64Array(from.length);
  for (let k = 0; k < blend.length; k++) blend[k] = from[k] + step * (to[k] - from[k]);
  return blend;
}

const blended = (from: Curves[][], to: Curves[][], step: number): Curves[][] =>
  from.map((byClass, m) => byClass.map((curves, c) => curves.map((curve, p) => blendOf(curve, to[m][c][p], step))));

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
  /** The last two, each with the curves that it led to. */
  #moves: (Move & { future: Curves[][] })[] = [];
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
    // Earlier moves also followed the samples and the heads, which now stand still. A leap along them would overshoot.
    if (this.#least === Infinity) this.#moves = [];
    this.#moveFrom(values, fitted);
    if (this.change >= this.#least) this.#stalls++;
    this.#least = Math.min(this.#least, this.change);
    if (this.#stalls > 0) this.#moveFrom(values, blended(before, fitted, Math.max(LEAST_STEP, 1 / (1 + this.#stalls))));
  }

  /**
   * Lakes that hold years of their flow approach their values slowly, by a like share in each iteration. This goes on to
   * where that would end. The curves may then rise in places, so they serve only as the start of another iteration.
   */
  leap(): void {
    if (this.#moves.length < 2 || this.#stalls > 0) return;
    const [last, next] = this.#moves;
    const beyond = leapAfter(last, next, this.#widths, 10 * this.problem.network.nudge);
    if (beyond > 0) this.#take(blended(next.future, last.future, -beyond));
  }

  #take(future: Curves[][]): void {
    this.future = future;
    this.#values = valuesOf(this.problem, future);
  }

  #moveFrom(from: Float64Array[], future: Curves[][]): void {
    this.#take(future);
    this.#moves = [...this.#moves.slice(-1), { from, to: this.#values, future }];
    this.change = Math.max(...this.#values.map((to, r) => meanChange(this.problem.network, this.#widths, from[r], to)));
  }
}
