// Neighbouring columns that differ only in their gains and widths, such as a dam's turbines and its spillway, fill in the
// order of their gains. So the simplex method can take them as the pieces of one variable.
import type { LinearProgram } from './linear-program.js';
import type { Lines } from './lines.js';

/** By variable, its first column; and last, the number of columns. */
function startsOf({ rows, pieces, lower }: LinearProgram, { starts: firsts, places, values }: Lines): number[] {
  const [entries, alike] = [new Int32Array(lower.length), new Int32Array(lower.length)];
  for (let i = 0; i < rows.length; i++) {
    for (let e = firsts[i]; e < firsts[i + 1]; e++) {
      const column = places[e];
      entries[column]++;
      if (!rows[i].mayChange && e > firsts[i] && places[e - 1] === column - 1 && values[e - 1] === values[e])
        alike[column]++;
    }
  }
  const isPlain = (j: number): boolean => !pieces[j] && lower[j] === 0;
  const starts: number[] = [];
  for (let j = 0; j < lower.length; j++)
    if (!(j > 0 && isPlain(j) && isPlain(j - 1) && alike[j] === entries[j] && alike[j] === entries[j - 1]))
      starts.push(j);
  starts.push(lower.length);
  return starts;
}

/** A program's columns, gathered into variables. */
export class Bundles {
  /** Variable `v` has the columns from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  /** By column. */
  readonly variableOf: Int32Array;
  readonly #widths: Float64Array;
  /** In the places of each variable's columns: those columns, by falling gain. */
  readonly #order: Int32Array;

  /** @param far what stands for infinity */
  constructor(program: LinearProgram, lines: Lines, far: number) {
    const columns = program.gains.length;
    this.starts = new Int32Array(startsOf(program, lines));
    this.variableOf = new Int32Array(columns);
    this.#widths = new Float64Array(columns);
    this.#order = new Int32Array(columns);
    for (let j = 0, v = 0; j < columns; j++) {
      if (j === this.starts[v + 1]) v++;
      this.variableOf[j] = v;
      this.#widths[j] = Math.min(program.upper[j], far);
      this.#order[j] = j;
    }
  }

  get count(): number {
    return this.starts.length - 1;
  }

  sizeOf(variable: number): number {
    return this.starts[variable + 1] - this.starts[variable];
  }

  /** Writes a variable's columns as its pieces, from the positions `knots` and `slopes` on. `gains` is by column. */
  arrange(variable: number, gains: Float64Array, into: Float64Array, knots: number, slopes: number): void {
    const order = this.#order;
    const from = this.starts[variable];
    const to = this.starts[variable + 1];
    for (let k = from + 1; k < to; k++) {
      const column = order[k];
      let place = k;
      for (; place > from && gains[order[place - 1]] < gains[column]; place--) order[place] = order[place - 1];
      order[place] = column;
    }
    for (let k = 0; k < to - from; k++) {
      into[slopes + k] = gains[order[from + k]];
      into[knots + k + 1] = into[knots + k] + this.#widths[order[from + k]];
    }
  }

  /** Gives each column its part of the variables' values, which begin at the position `first`. */
  share(values: Float64Array, first: number, shares: Float64Array): void {
    const { starts } = this;
    const order = this.#order;
    shares.fill(0);
    for (let v = 0; v < starts.length - 1; v++) {
      const total = values[first + v];
      const last = starts[v + 1] - 1;
      let k = starts[v];
      let filled = 0;
      // The sums are those of `arrange`, so a variable at a knot fills its columns exactly.
      for (; k < last && total >= filled + this.#widths[order[k]]; k++) {
        shares[order[k]] = this.#widths[order[k]];
        filled += this.#widths[order[k]];
      }
      shares[order[k]] = total - filled;
    }
  }
}
