import { Arena, Doubles, keptIf, List } from './arrays';
import { PackedVector, SparseVector } from './sparse-vector';

/** Entries under this are rounding. Dropping them keeps the inverse of a network's basis sparse. */
const NEGLIGIBLE = 1e-13;

/**
 * The inverse of a simplex basis, written out in full, with a bit for each entry that is not 0. Up to a few hundred
 * rows, that is quicker than factors.
 */
@unmanaged
export class BasisInverse {
  /** The row that was read last. */
  row: PackedVector;
  /** By row, its squared length: the weight of dual steepest edge. */
  weights: Doubles;
  private size: i32;
  /** Column by column. */
  private entries: Doubles;
  /** The bits of each row, and of each column, in `words` words each. */
  private inRows: List<u64>;
  private inColumns: List<u64>;
  private words: i32;

  static within(arena: Arena, size: i32): BasisInverse {
    const inverse = arena.record<BasisInverse>();
    inverse.size = size;
    inverse.words = (size + 63) >> 6;
    inverse.entries = arena.doubles(size * size);
    inverse.inRows = arena.records<u64>(size * inverse.words);
    inverse.inColumns = arena.records<u64>(size * inverse.words);
    inverse.weights = arena.doubles(size);
    inverse.row = PackedVector.within(arena, size);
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

  @inline
  readRow(r: i32): PackedVector {
    const row = this.row;
    let count = 0;
    for (let word = 0, words = this.words; word < words; word++) {
      for (let bits = this.inRows[r * words + word]; bits !== 0; bits &= bits - 1) {
        const k = 64 * word + <i32>ctz(bits);
        row.places[count] = k;
        row.values[count++] = this.entries[k * this.size + r];
      }
    }
    row.count = count;
    return row;
  }

  /** Adds a multiple of column `k` to a vector. */
  @inline
  addColumn(k: i32, factor: f64, into: SparseVector): void {
    const entries = this.entries;
    const first = k * this.size;
    for (let word = 0, words = this.words; word < words; word++) {
      for (let bits = this.inColumns[k * words + word]; bits !== 0; bits &= bits - 1) {
        const r = 64 * word + <i32>ctz(bits);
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
        const exact = before - factor * values[e];
        const isKept = i32(abs(exact) > NEGLIGIBLE);
        const after = keptIf(isKept, exact);
        this.flip(i, k, 1 ^ entries.isClear(k * size + i) ^ isKept);
        entries[k * size + i] = after;
        weight += after * after - before * before;
      }
      this.weights[i] = weight;
    }
  }

  /** It takes a `bit` of 0 too, as a branch here cannot be predicted. */
  @inline
  private flip(r: i32, k: i32, bit: i32): void {
    this.inRows[r * this.words + (k >> 6)] ^= (<u64>bit) << k;
    this.inColumns[k * this.words + (r >> 6)] ^= (<u64>bit) << r;
  }
}
