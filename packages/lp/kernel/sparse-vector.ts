import { Arena, Doubles, Ints, keptIf } from './arrays';

/** Stands for 0 in a place that is listed. */
export const NEXT_TO_NOTHING = 1e-300;

/** The entries of a vector that are not 0, side by side: entry `k` is `values[k]`, at `places[k]`. */
@unmanaged
export class PackedVector {
  values: Doubles;
  places: Ints;
  count: i32;

  static within(arena: Arena, size: i32): PackedVector {
    const vector = arena.record<PackedVector>();
    vector.values = arena.doubles(size);
    vector.places = arena.ints(size);
    return vector;
  }
}

/** A vector that lists the places where it has been written, so that work on it takes no look at the rest. */
@unmanaged
export class SparseVector {
  values: Doubles;
  places: Ints;
  count: i32;

  static within(arena: Arena, size: i32): SparseVector {
    const vector = arena.record<SparseVector>();
    vector.values = arena.doubles(size);
    vector.places = arena.ints(size + 1);
    return vector;
  }

  /** With a `bit` of 0 it does nothing, and the place must be clear. */
  @inline
  add(place: i32, value: f64, bit: i32 = 1): void {
    const values = this.values;
    // It is written either way, as a branch here cannot be predicted.
    this.places[this.count] = place;
    this.count += values.isClear(place) & bit;
    // One that cancels out must not be listed again.
    const after = values[place] + value;
    values[place] = keptIf(bit, after + keptIf(i32(after === 0), NEXT_TO_NOTHING));
  }

  /** `value` must not be 0. */
  @inline
  put(place: i32, value: f64): void {
    this.places[this.count] = place;
    this.count += this.values.isClear(place);
    this.values[place] = value;
  }

  /** Clears all its `size` places, whatever went wrong in them. */
  reset(size: i32): void {
    this.values.clear(size);
    this.count = 0;
  }

  @inline
  clear(): void {
    const values = this.values;
    const places = this.places;
    for (let k = this.count - 1; k >= 0; k--) values[places[k]] = 0;
    this.count = 0;
  }
}
