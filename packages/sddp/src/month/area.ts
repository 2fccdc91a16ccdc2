// A lake's area, as the straight line from empty to full that a program can hold, and what that line misses.
import type { Reservoir } from '@tailrace/model';

/** km² for each hm³, along the line. */
export function wideningOf({ curve: { area }, storage: { min, max } }: Reservoir): number {
  return max > min ? (area[area.length - 1] - area[0]) / (max - min) : 0;
}

/** The km² beyond the line. */
export class Bulge {
  /** The most km² by which the line misses. */
  readonly size: number;
  readonly #storages: Float64Array;
  readonly #areas: Float64Array;

  constructor(reservoir: Reservoir) {
    const { storage, area } = reservoir.curve;
    this.#storages = new Float64Array(storage);
    this.#areas = this.#storages.map((held, k) => area[k] - area[0] - wideningOf(reservoir) * (held - storage[0]));
    this.size = Math.max(...this.#areas.map(Math.abs));
  }

  at(storage: number): number {
    const storages = this.#storages;
    const areas = this.#areas;
    if (storage <= storages[0] || storage >= storages[storages.length - 1]) return 0;
    let k = 1;
    while (storages[k] <= storage) k++;
    return areas[k - 1] + ((areas[k] - areas[k - 1]) * (storage - storages[k - 1])) / (storages[k] - storages[k - 1]);
  }
}
