/** A vector that lists the places where it has been written, so that work on it takes no look at the rest. */
export class SparseVector {
  readonly values: Float64Array;
  readonly places: Int32Array;
  count = 0;

  constructor(size: number) {
    this.values = new Float64Array(size);
    this.places = new Int32Array(size);
  }

  add(place: number, value: number): void {
    const before = this.values[place];
    if (before === 0) this.places[this.count++] = place;
    // One that cancels out must not be listed again.
    this.values[place] = before + value || 1e-300;
  }

  /** Makes the `k`th of the listed places 0. The last takes its position in the list. */
  removeAt(k: number): void {
    this.values[this.places[k]] = 0;
    this.places[k] = this.places[--this.count];
  }

  clear(): void {
    for (let k = 0; k < this.count; k++) this.values[this.places[k]] = 0;
    this.count = 0;
  }
}
