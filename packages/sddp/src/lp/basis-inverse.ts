import { SparseVector } from './sparse-vector.js';

/** Entries under this are rounding. Dropping them keeps the inverse of a network's basis sparse. */
const NEGLIGIBLE = 1e-13;

/**
 * The inverse of a simplex basis, written out in full, with a bit for each entry that is not 0. Up to a few hundred
 * rows, that is quicker than factors.
 */
export class BasisInverse {
  /** The row that was read last. */
  readonly row: SparseVector;
  /** By row, its squared length: the weight of dual steepest edge. */
  readonly weights: Float64Array;
  readonly #size: number;
  /** Column by column. */
  readonly #entries: Float64Array;
  /** The bits of each row, and of each column, in `#words` words each. */
  readonly #inRows: Int32Array;
  readonly #inColumns: Int32Array;
  readonly #words: number;

  constructor(size: number) {
    this.#size = size;
    this.#words = Math.ceil(size / 32);
    this.#entries = new Float64Array(size * size);
    this.#inRows = new Int32Array(size * this.#words);
    this.#inColumns = new Int32Array(size * this.#words);
    this.weights = new Float64Array(size);
    this.row = new SparseVector(size);
  }

  /** Becomes that of the slacks, whose columns are those of -I. */
  reset(): void {
    for (const array of [this.#entries, this.#inRows, this.#inColumns]) array.fill(0);
    for (let k = 0; k < this.#size; k++) {
      this.#entries[k * (this.#size + 1)] = -1;
      this.#flip(k, k);
    }
    this.weights.fill(1);
  }

  readRow(r: number): SparseVector {
    const { row } = this;
    row.clear();
    for (let word = 0; word < this.#words; word++) {
      for (let bits = this.#inRows[r * this.#words + word]; bits !== 0; bits &= bits - 1) {
        const k = 32 * word + 31 - Math.clz32(bits & -bits);
        row.add(k, this.#entries[k * this.#size + r]);
      }
    }
    return row;
  }

  /** Adds a multiple of column `k` to a vector. */
  addColumn(k: number, factor: number, into: SparseVector): void {
    for (let word = 0; word < this.#words; word++) {
      for (let bits = this.#inColumns[k * this.#words + word]; bits !== 0; bits &= bits - 1) {
        const r = 32 * word + 31 - Math.clz32(bits & -bits);
        into.add(r, factor * this.#entries[k * this.#size + r]);
      }
    }
  }

  /** Puts a new column in place `r` of the basis. `solved` is the inverse times that column. Row `r` must have been read. */
  pivot(r: number, solved: SparseVector): void {
    const { row, weights } = this;
    const entries = this.#entries;
    const pivot = solved.values[r];
    for (let n = 0; n < solved.count; n++) {
      const i = solved.places[n];
      const factor = (i === r ? pivot - 1 : solved.values[i]) / pivot;
      if (Math.abs(factor) <= NEGLIGIBLE) continue;
      for (let e = 0; e < row.count; e++) {
        const k = row.places[e];
        const before = entries[k * this.#size + i];
        const exact = before - factor * row.values[k];
        const after = Math.abs(exact) > NEGLIGIBLE ? exact : 0;
        entries[k * this.#size + i] = after;
        weights[i] += after * after - before * before;
        if ((before === 0) !== (after === 0)) this.#flip(i, k);
      }
    }
  }

  #flip(r: number, k: number): void {
    this.#inRows[r * this.#words + (k >> 5)] ^= 1 << (k & 31);
    this.#inColumns[k * this.#words + (r >> 5)] ^= 1 << (r & 31);
  }
}
