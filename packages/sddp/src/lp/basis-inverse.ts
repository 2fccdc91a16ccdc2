/** Entries under this are rounding. Dropping them keeps the inverse of a network's basis sparse. */
const NEGLIGIBLE = 1e-13;

/** A vector that knows where it is not zero. */
export class SparseVector {
  readonly places: Int32Array;
  readonly values: Float64Array;
  count = 0;

  constructor(size: number) {
    this.places = new Int32Array(size);
    this.values = new Float64Array(size);
  }

  /** Takes every `stride`th entry of some numbers, beginning at `from`. */
  gather(numbers: Float64Array, from: number, stride: number): void {
    const { places, values } = this;
    let count = 0;
    for (let k = 0, at = from; k < places.length; k++, at += stride) {
      const value = numbers[at];
      if (value === 0 || Math.abs(value) <= NEGLIGIBLE) continue;
      places[count] = k;
      values[count++] = value;
    }
    this.count = count;
  }
}

/** The inverse of a simplex basis, written out in full. Up to a few hundred rows, that is quicker than factors. */
export class BasisInverse {
  /** The row that was read last. */
  readonly row: SparseVector;
  /** By row, its squared length: the weight of dual steepest edge. */
  readonly weights: Float64Array;
  readonly #size: number;
  /** Column by column. */
  readonly #entries: Float64Array;
  readonly #column: SparseVector;

  constructor(size: number) {
    this.#size = size;
    this.#entries = new Float64Array(size * size);
    this.weights = new Float64Array(size);
    this.row = new SparseVector(size);
    this.#column = new SparseVector(size);
  }

  /** Becomes that of the slacks, whose columns are those of -I. */
  reset(): void {
    this.#entries.fill(0);
    for (let k = 0; k < this.#size; k++) this.#entries[k * (this.#size + 1)] = -1;
    this.weights.fill(1);
  }

  readRow(r: number): SparseVector {
    this.row.gather(this.#entries, r, this.#size);
    return this.row;
  }

  /** Adds a multiple of column `k` to a vector. */
  addColumn(k: number, factor: number, into: Float64Array): void {
    const entries = this.#entries;
    for (let r = 0, at = k * this.#size; r < into.length; r++, at++) into[r] += factor * entries[at];
  }

  /** Puts a new column in place `r` of the basis. `solved` is the inverse times that column. Row `r` must have been read. */
  pivot(r: number, solved: Float64Array): void {
    const { row, weights } = this;
    const entries = this.#entries;
    const column = this.#column;
    const pivot = solved[r];
    solved[r] = pivot - 1;
    column.gather(solved, 0, 1);
    const { places, values, count } = column;
    for (let k = 0; k < row.count; k++) {
      const start = row.places[k] * this.#size;
      const factor = row.values[k] / pivot;
      for (let i = 0; i < count; i++) {
        const before = entries[start + places[i]];
        const change = before - values[i] * factor;
        const after = Math.abs(change) > NEGLIGIBLE ? change : 0;
        entries[start + places[i]] = after;
        weights[places[i]] += after * after - before * before;
      }
    }
  }
}
