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
  /** By block of pooled samples: the weighted sum of its values, its weight, and where in the order it ends. */
  readonly #sums: number[] = [];
  readonly #weights: number[] = [];
  readonly #ends: number[] = [];
  #blocks = 0;

  constructor(
    private readonly at: number[],
    private readonly weights: Float64Array,
  ) {
    this.fitted = new Float64Array(at.length);
    this.#order = at.map((_, n) => n).sort((a, b) => at[a] - at[b]);
  }

  /** `pulls` are the samples' values times their weights. */
  fit(pulls: Float64Array): void {
    const [order, sums, weights, ends] = [this.#order, this.#sums, this.#weights, this.#ends];
    let blocks = 0;
    for (let k = 0; k < order.length; ) {
      let sum = 0;
      let weight = 0;
      for (const here = this.at[order[k]]; k < order.length && this.at[order[k]] === here; k++) {
        sum += pulls[order[k]];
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
export function addShifted({ x, y }: Polyline, at: number[], shift: number, share: number, totals: number[]): void {
  for (let k = 0, next = 0; k < at.length; k++) {
    const here = shift + at[k];
    while (next < x.length && x[next] < here) next++;
    if (next === 0 || next === x.length) totals[k] += share * y[next === 0 ? 0 : next - 1];
    else
      totals[k] += share * (y[next - 1] + ((y[next] - y[next - 1]) * (here - x[next - 1])) / (x[next] - x[next - 1]));
  }
}
