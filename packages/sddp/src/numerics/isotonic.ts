// Least squares with falling curves. It knows nothing of rivers.
//
// Given samples n, each with some observations y[e][n] and some arguments z[j][n], find a falling function f_j for each
// argument, so that Σ_j a[j][e] × f_j(z[j][n]) is nearest to y[e][n]. One function is fitted by pooling adjacent
// violators. Several are fitted in turn, each to what the others leave (backfitting).

/** A function through some points by rising `x`: straight between them, and flat beyond. */
export interface Polyline {
  x: number[];
  y: number[];
}

/** One function to be fitted. */
export interface Regressor {
  /** Its argument in each sample. */
  at: number[];
  /** The observations that it is part of, each with its factor. */
  enters: [observation: number, factor: number][];
}

/** The weighted fit of one falling function, which can be repeated for other values at the same arguments. */
class FallingFit {
  /** By sample. */
  readonly fitted: number[];
  readonly #order: number[];
  /** By block of pooled samples: the weighted sum of its values, its weight, and where in the order it ends. */
  readonly #sums: number[] = [];
  readonly #weights: number[] = [];
  readonly #ends: number[] = [];
  #blocks = 0;

  constructor(
    private readonly at: number[],
    private readonly weights: number[],
  ) {
    this.fitted = at.map(() => 0);
    this.#order = at.map((_, n) => n).sort((a, b) => at[a] - at[b]);
  }

  fit(values: number[]): void {
    const [order, sums, weights, ends] = [this.#order, this.#sums, this.#weights, this.#ends];
    let blocks = 0;
    for (let k = 0; k < order.length; ) {
      let sum = 0;
      let weight = 0;
      for (const here = this.at[order[k]]; k < order.length && this.at[order[k]] === here; k++) {
        sum += this.weights[order[k]] * values[order[k]];
        weight += this.weights[order[k]];
      }
      for (; blocks > 0 && sums[blocks - 1] * weight <= sum * weights[blocks - 1]; blocks--) {
        sum += sums[blocks - 1];
        weight += weights[blocks - 1];
      }
      sums[blocks] = sum;
      weights[blocks] = weight;
      ends[blocks++] = k;
    }
    this.#blocks = blocks;
    for (let block = 0, k = 0; block < blocks; block++)
      for (const level = sums[block] / weights[block]; k < ends[block]; k++) this.fitted[order[k]] = level;
  }

  polyline(): Polyline {
    const line: Polyline = { x: [], y: [] };
    for (let block = 0, from = 0; block < this.#blocks; from = this.#ends[block++]) {
      const [first, last] = [this.#order[from], this.#order[this.#ends[block] - 1]];
      line.x.push(this.at[first], this.at[last]);
      line.y.push(this.fitted[first], this.fitted[first]);
    }
    return line;
  }
}

/**
 * Fits a falling function for each regressor.
 * @param observed by observation and sample
 * @param weights by sample, above 0
 */
export function fitFalling(
  regressors: Regressor[],
  observed: number[][],
  weights: number[],
  rounds: number,
): Polyline[] {
  const left = observed.map((values) => values.slice());
  const fits = regressors.map(({ at }) => new FallingFit(at, weights));
  // One that enters few observations has no other way to be found, so it goes first.
  const turns = [...regressors.keys()].sort((a, b) => regressors[a].enters.length - regressors[b].enters.length);
  const target = weights.slice();
  const add = (from: number[], factor: number, into: number[]): void => {
    for (let n = 0; n < into.length; n++) into[n] += factor * from[n];
  };
  for (let round = 0; round < (regressors.length > 1 ? rounds : 1); round++) {
    for (const j of turns) {
      const { enters } = regressors[j];
      const norm = enters.reduce((total, [, factor]) => total + factor * factor, 0);
      target.fill(0);
      for (const [e, factor] of enters) {
        add(fits[j].fitted, factor, left[e]);
        add(left[e], factor / norm, target);
      }
      fits[j].fit(target);
      for (const [e, factor] of enters) add(fits[j].fitted, -factor, left[e]);
    }
  }
  return fits.map((fit) => fit.polyline());
}

/** Adds `share` × line(`shift` + at[k]) to each total. `at` must rise. */
export function addShifted({ x, y }: Polyline, at: number[], shift: number, share: number, totals: number[]): void {
  for (let k = 0, next = 0; k < at.length; k++) {
    const here = shift + at[k];
    while (next < x.length && x[next] < here) next++;
    if (next === 0 || next === x.length) totals[k] += share * y[next === 0 ? 0 : next - 1];
    else
      totals[k] += share * (y[next - 1] + ((y[next] - y[next - 1]) * (here - x[next - 1])) / (x[next] - x[next - 1]));
  }
}
