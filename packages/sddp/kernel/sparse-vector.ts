import { Arena, Doubles, Ints } from './arrays';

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
    values[place] = after === 0 ? 1e-300 : after;
  }

  /** Makes the `k`th of the listed places 0. The last takes its position in the list. */
  @inline
  removeAt(k: i32): void {
    this.values[this.places[k]] = 0;
    this.places[k] = this.places[--this.count];
  }

  @inline
  clear(): void {
    const values = this.values;
    const places = this.places;
    for (let k = this.count - 1; k >= 0; k--) values[places[k]] = 0;
    this.count = 0;
  }
}
