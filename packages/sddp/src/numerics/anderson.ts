// Anderson acceleration of a fixed-point iteration, with a memory of one step.
import { clamp } from '@tailrace/model/internal/numerics';

/** One iteration of some rows of numbers. */
export interface Move {
  from: Float64Array[];
  to: Float64Array[];
}

/** What is left of moves that each keep 80% of the last. Any slower, and two moves cannot tell the rate from noise. */
const FURTHEST = 4;

/**
 * How far beyond `next.to` the fixed point seems to lie, as a multiple of the way from `last.to` to there. If each move
 * is r times the one before, that is r / (1 - r). It is 0 for moves that turn back, grow, or have nothing in common.
 * Each number counts by its weight, and as a share of its own size, or of its row's mean size plus `least` if that is more.
 */
export function leapAfter(last: Move, next: Move, weights: Float64Array, least: number): number {
  let [along, squares] = [0, 0];
  for (const [r, to] of next.to.entries()) {
    const [from, lastFrom, lastTo] = [next.from[r], last.from[r], last.to[r]];
    let usual = least;
    for (let n = 0; n < to.length; n++) usual += weights[n] * Math.abs(to[n]);
    for (let n = 0; n < to.length; n++) {
      const size = Math.max(Math.abs(to[n]), usual);
      const move = (to[n] - from[n]) / size;
      const slowing = (lastTo[n] - lastFrom[n]) / size - move;
      along += weights[n] * move * slowing;
      squares += weights[n] * slowing * slowing;
    }
  }
  return clamp(along / squares || 0, 0, FURTHEST);
}
