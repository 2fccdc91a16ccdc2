/** A function through some points by rising `x`: straight between them, and flat beyond. */
export interface Polyline {
  x: number[];
  y: number[];
}

/** The weighted fit of one falling function, which can be repeated for other values at the same arguments. */
export class FallingFit {
  /** By sample. */
  readonly fitted: Float64Array;
  readonly #order: number[];
  /** By run of samples with one argument: its weight, and where in the order it ends. */
  readonly #ties: { weights: number[]; ends: number[] } = { weights: [], ends: [] };
  /** The same by block of pooled samples, with the weighted sum of its values. */
  readonly #pooled: { sums: number[]; weights: number[]; ends: number[] } = { sums: [], weights: [], ends: [] };
  #blocks = 0;

  constructor(
    private readonly at: number[],
    weights: Float64Array,
  ) {
    this.fitted = new Float64Array(at.length);
    this.#order = at.map((_, n) => n).sort((a, b) => at[a] - at[b]);
    for (let k = 0, weight = 0; k < at.length; k++) {
      weight += weights[this.#order[k]];
      if (k + 1 < at.length && at[this.#order[k + 1]] === at[this.#order[k]]) continue;
      this.#ties.weights.push(weight);
      this.#ties.ends.push(k + 1);
      weight = 0;
    }
  }

  /** `pulls` are the samples' values times their weights. */
  fit(pulls: Float64Array): void {
    const order = this.#order;
    const { ends: tieEnds, weights: tieWeights } = this.#ties;
    const { sums, weights, ends } = this.#pooled;
    let blocks = 0;
    for (let tie = 0, k = 0; tie < tieEnds.length; tie++) {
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
      for (const level = sums[block] / weights[block]; k < ends[block]; k++) this.fitted[order[k]] = level;
  }

  polyline(): Polyline {
    const line: Polyline = { x: [], y: [] };
    for (let block = 0, from = 0; block < this.#blocks; from = this.#pooled.ends[block++]) {
      const first = this.#order[from];
      const last = this.#order[this.#pooled.ends[block] - 1];
      line.x.push(this.at[first], this.at[last]);
      line.y.push(this.fitted[first], this.fitted[first]);
    }
    return line;
  }
}

export function fitOneFalling(at: number[], values: number[]): Polyline {
  const fit = new FallingFit(at, new Float64Array(at.length).fill(1));
  fit.fit(new Float64Array(values));
  return fit.polyline();
}

/** The falling values that are nearest to some that come in order. */
export function madeFalling(values: number[], weights: number[]): number[] {
  if (values.every((value, k) => k === 0 || value <= values[k - 1])) return values;
  const fit = new FallingFit([...values.keys()], new Float64Array(weights));
  fit.fit(Float64Array.from(values, (value, k) => value * weights[k]));
  return Array.from(fit.fitted);
}

/** Adds `share` × line(`shift` + at[k]) to each total. `at` must rise. */
export function addShifted({ x, y }: Polyline, at: number[], shift: number, share: number, totals: Float64Array): void {
  const last = x.length - 1;
  let k = 0;
  for (; k < at.length && shift + at[k] <= x[0]; k++) totals[k] += share * y[0];
  for (let next = 1; k < at.length && shift + at[k] <= x[last]; k++) {
    const here = shift + at[k];
    while (x[next] < here) next++;
    totals[k] += share * (y[next - 1] + ((y[next] - y[next - 1]) * (here - x[next - 1])) / (x[next] - x[next - 1]));
  }
  for (; k < at.length; k++) totals[k] += share * y[last];
}
