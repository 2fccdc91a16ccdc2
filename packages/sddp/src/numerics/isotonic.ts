/** A function through some points by rising `x`: straight between them, and flat beyond. */
export interface Polyline {
  x: number[];
  y: number[];
}

/** The weighted fit of one falling function to so many samples. It can be used again and again, and makes no garbage. */
export class FallingFit {
  /** By sample: its argument and its weight, for the caller to fill in before `sort`; and the function's value there. */
  readonly at: Float64Array;
  readonly weights: Float64Array;
  readonly fitted: Float64Array;
  readonly #order: Int32Array;
  /** By run of samples with one argument: its weight, and where in the order it ends. */
  readonly #tieWeights: Float64Array;
  readonly #tieEnds: Int32Array;
  /** The same by block of pooled samples, with the weighted sum of its values. */
  readonly #blockSums: Float64Array;
  readonly #blockWeights: Float64Array;
  readonly #blockEnds: Int32Array;
  #ties = 0;
  #blocks = 0;

  constructor(samples: number) {
    this.at = new Float64Array(samples);
    this.weights = new Float64Array(samples);
    this.fitted = new Float64Array(samples);
    this.#order = new Int32Array(samples);
    this.#tieWeights = new Float64Array(samples);
    this.#tieEnds = new Int32Array(samples);
    this.#blockSums = new Float64Array(samples);
    this.#blockWeights = new Float64Array(samples);
    this.#blockEnds = new Int32Array(samples);
  }

  sort(): void {
    const { at, weights } = this;
    const order = this.#order;
    // Samples are few, and come roughly in order.
    for (let n = 0; n < at.length; n++) {
      let place = n;
      for (; place > 0 && at[order[place - 1]] > at[n]; place--) order[place] = order[place - 1];
      order[place] = n;
    }
    this.#ties = 0;
    for (let k = 0, weight = 0; k < at.length; k++) {
      weight += weights[order[k]];
      if (k + 1 < at.length && at[order[k + 1]] === at[order[k]]) continue;
      this.#tieWeights[this.#ties] = weight;
      this.#tieEnds[this.#ties++] = k + 1;
      weight = 0;
    }
  }

  /** `pulls` are the samples' values times their weights. */
  fit(pulls: Float64Array): void {
    const { fitted } = this;
    const order = this.#order;
    const tieEnds = this.#tieEnds;
    const tieWeights = this.#tieWeights;
    const sums = this.#blockSums;
    const weights = this.#blockWeights;
    const ends = this.#blockEnds;
    let blocks = 0;
    for (let tie = 0, k = 0, ties = this.#ties; tie < ties; tie++) {
      let sum = 0;
      let weight = tieWeights[tie];
      for (const end = tieEnds[tie]; k < end; k++) sum += pulls[order[k]];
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
      for (const level = sums[block] / weights[block]; k < ends[block]; k++) fitted[order[k]] = level;
  }

  polyline(): Polyline {
    const line: Polyline = { x: [], y: [] };
    for (let block = 0, from = 0; block < this.#blocks; from = this.#blockEnds[block++]) {
      const first = this.#order[from];
      const last = this.#order[this.#blockEnds[block] - 1];
      line.x.push(this.at[first]);
      line.y.push(this.fitted[first]);
      if (last === first) continue;
      line.x.push(this.at[last]);
      line.y.push(this.fitted[first]);
    }
    return line;
  }
}

function sortedFit(at: ArrayLike<number>, weights: ArrayLike<number>): FallingFit {
  const fit = new FallingFit(at.length);
  fit.at.set(at);
  fit.weights.set(weights);
  fit.sort();
  return fit;
}

export function fitOneFalling(at: number[], values: number[]): Polyline {
  const fit = sortedFit(at, new Float64Array(at.length).fill(1));
  fit.fit(new Float64Array(values));
  return fit.polyline();
}

/** Gives a way to change values that come in order, and have these weights, into the nearest that fall. */
export function fallingMaker(weights: number[]): (values: Float64Array) => void {
  const fit = sortedFit([...weights.keys()], weights);
  return (values) => {
    let k = 1;
    while (k < values.length && values[k] <= values[k - 1]) k++;
    if (k >= values.length) return;
    for (k = 0; k < values.length; k++) values[k] *= fit.weights[k];
    fit.fit(values);
    values.set(fit.fitted);
  };
}

/** Adds `share` × line(`shift` + at[k]) to each total. `at` must rise. */
export function addShifted(
  { x, y }: Polyline,
  at: Float64Array,
  shift: number,
  share: number,
  totals: Float64Array,
): void {
  let k = 0;
  for (const level = share * y[0], end = x[0] - shift; k < at.length && at[k] <= end; k++) totals[k] += level;
  for (let next = 1; next < x.length && k < at.length; next++) {
    const end = x[next] - shift;
    if (at[k] > end) continue;
    const level = share * y[next];
    const slope = (level - share * y[next - 1]) / (x[next] - x[next - 1]);
    for (; k < at.length && at[k] <= end; k++) totals[k] += level + slope * (at[k] - end);
  }
  for (const level = share * y[y.length - 1]; k < at.length; k++) totals[k] += level;
}
