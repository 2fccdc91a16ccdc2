import { Arena, Doubles, Ints } from './arrays';

/** Stands for 0 in a place that is listed. */
export const NEXT_TO_NOTHING = 1e-300;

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

  @inline
  add(place: i32, value: f64): void {
    const values = this.values;
    const before = values[place];
    // It is written either way, as a branch here cannot be predicted.
    this.places[this.count] = place;
    this.count += i32(before === 0);
    // One that cancels out must not be listed again.
    const after = before + value;
    values[place] = after === 0 ? NEXT_TO_NOTHING : after;
  }

  /** `value` must not be 0. */
  @inline
  put(place: i32, value: f64): void {
    this.places[this.count] = place;
    this.count += i32(this.values[place] === 0);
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
