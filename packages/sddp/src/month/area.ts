// A lake's area, as the straight line from empty to full that a program can hold, and what that line misses.
import type { Reservoir } from '@tailrace/model';

/** km² for each hm³, along the line. */
export function wideningOf({ curve: { area }, storage: { min, max } }: Reservoir): number {
  return max > min ? (area[area.length - 1] - area[0]) / (max - min) : 0;
}

/** The km² beyond the line, by storage. */
export function bulgeOf(reservoir: Reservoir): (storage: number) => number {
  const { min, max } = reservoir.storage;
  const [storages, areas] = [reservoir.curve.storage, reservoir.curve.area].map((list) => Float64Array.from(list));
  const widening = wideningOf(reservoir);
  return (storage) => {
    if (storage <= min || storage >= max) return 0;
    let k = 1;
    while (k < storages.length - 1 && storages[k] <= storage) k++;
    const area =
      areas[k - 1] + ((areas[k] - areas[k - 1]) * (storage - storages[k - 1])) / (storages[k] - storages[k - 1]);
    return area - areas[0] - widening * (storage - min);
  };
}
