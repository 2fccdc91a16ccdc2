import type { Simplex } from '@tailrace/lp/internal';

const MOST_PIECES = 20;

/** Builds a column's concave gain from bonuses, each for all units up to some amount. It makes no objects. */
export class ConcaveGain {
  readonly #ends = new Float64Array(MOST_PIECES);
  readonly #bonuses = new Float64Array(MOST_PIECES);
  readonly #knots = new Float64Array(MOST_PIECES + 1);
  readonly #gains = new Float64Array(MOST_PIECES);
  #count = 0;

  /** The column runs from `lower` to `upper`, and earns `base` beside its bonuses. */
  begin(lower: number, upper: number, base: number): void {
    this.#knots[0] = lower;
    this.#ends[0] = Math.max(lower, upper);
    this.#bonuses[0] = base;
    this.#count = 1;
  }

  add(upTo: number, bonus: number): void {
    if (upTo <= this.#knots[0]) return;
    const ends = this.#ends;
    const bonuses = this.#bonuses;
    if (upTo >= ends[0]) {
      bonuses[0] += bonus;
      return;
    }
    // They are kept by falling end.
    let k = this.#count++;
    for (; ends[k - 1] < upTo; k--) {
      ends[k] = ends[k - 1];
      bonuses[k] = bonuses[k - 1];
    }
    ends[k] = upTo;
    bonuses[k] = bonus;
  }

  /** Writes it into a curve of so many `pieces`. Past its upper end, it may go on for `beyond` more units at a `cost`. */
  write(simplex: Simplex, column: number, pieces: number, beyond = 0, cost = 0): void {
    const knots = this.#knots;
    const gains = this.#gains;
    const count = this.#count;
    for (let k = 0, gain = 0; k < count; k++) {
      gain += this.#bonuses[k];
      gains[count - 1 - k] = gain;
      knots[count - k] = this.#ends[k];
    }
    for (let k = count; k < pieces; k++) {
      gains[k] = gains[count - 1] - cost;
      knots[k + 1] = knots[count] + beyond;
    }
    simplex.setCurve(column, knots, gains);
  }
}
