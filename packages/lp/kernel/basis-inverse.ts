import { Arena, Doubles, Ints } from './arrays';
import { SparseVector } from './sparse-vector';

/** Entries under this are rounding. Dropping them keeps the inverse of a network's basis sparse. */
const NEGLIGIBLE = 1e-13;

/**
 * The inverse of a simplex basis, written out in full, with a bit for each entry that is not 0. Up to a few hundred
 * rows, that is quicker than factors.
 */
@unmanaged
export class BasisInverse {
  /** The row that was read last. */
  row: SparseVector;
  /** By row, its squared length: the weight of dual steepest edge. */
  weights: Doubles;
  private size: i32;
  /** Column by column. */
  private entries: Doubles;
  /** The bits of each row, and of each column, in `words` words each. */
  private inRows: Ints;
  private inColumns: Ints;
  private words: i32;

  static within(arena: Arena, size: i32): BasisInverse {
    const inverse = arena.record<BasisInverse>();
    inverse.size = size;
    inverse.words = (size + 31) >> 5;
    inverse.entries = arena.doubles(size * size);
    inverse.inRows = arena.ints(size * inverse.words);
    inverse.inColumns = arena.ints(size * inverse.words);
    inverse.weights = arena.doubles(size);
    inverse.row = SparseVector.within(arena, size);
    return inverse;
  }

  /** Becomes that of the slacks, whose columns are those of -I. */
  reset(): void {
    const size = this.size;
    this.entries.clear(size * size);
    this.inRows.clear(size * this.words);
    this.inColumns.clear(size * this.words);
    for (let k = 0; k < size; k++) {
      this.entries[k * (size + 1)] = -1;
      this.flip(k, k, 1);
      this.weights[k] = 1;
    }
  }

  readRow(r: i32): SparseVector {
    const row = this.row;
    row.clear();
    for (let word = 0, words = this.words; word < words; word++) {
      for (let bits = this.inRows[r * words + word]; bits !== 0; bits &= bits - 1) {
        const k = 32 * word + ctz(bits);
        row.add(k, this.entries[k * this.size + r]);
      }
    }
    return row;
  }

  /** Adds a multiple of column `k` to a vector. */
  addColumn(k: i32, factor: f64, into: SparseVector): void {
    const entries = this.entries;
    const first = k * this.size;
    for (let word = 0, words = this.words; word < words; word++) {
      for (let bits = this.inColumns[k * words + word]; bits !== 0; bits &= bits - 1) {
        const r = 32 * word + ctz(bits);
        into.add(r, factor * entries[first + r]);
      }
    }
  }

  /** Puts a new column in place `r` of the basis. `solved` is the inverse times that column. Row `r` must have been read. */
  pivot(r: i32, solved: SparseVector): void {
    const entries = this.entries;
    const size = this.size;
    const places = this.row.places;
    const values = this.row.values;
    const count = this.row.count;
    const pivot = solved.values[r];
    for (let n = 0; n < solved.count; n++) {
      const i = solved.places[n];
      const factor = (i === r ? pivot - 1 : solved.values[i]) / pivot;
      if (abs(factor) <= NEGLIGIBLE) continue;
      let weight = this.weights[i];
      for (let e = 0; e < count; e++) {
        const k = places[e];
        const before = entries[k * size + i];
        const exact = before - factor * values[k];
        const after = exact * f64(abs(exact) > NEGLIGIBLE);
        entries[k * size + i] = after;
        weight += after * after - before * before;
        this.flip(i, k, i32(before === 0) ^ i32(after === 0));
      }
      this.weights[i] = weight;
    }
  }

  /** It takes a `bit` of 0 too, as a branch here cannot be predicted. */
  @inline
  private flip(r: i32, k: i32, bit: i32): void {
    this.inRows[r * this.words + (k >> 5)] ^= bit << (k & 31);
    this.inColumns[k * this.words + (r >> 5)] ^= bit << (r & 31);
  }
}
