// A lake's area, as the straight line from empty to full that a program can hold, and what that line misses.
import type { Reservoir } from '@tailrace/model';
import { interpolate } from '@tailrace/model/internal';

/** km² for each hm³, along the line. */
export function wideningOf({ curve: { area }, storage: { min, max } }: Reservoir): number {
  return max > min ? (area[area.length - 1] - area[0]) / (max - min) : 0;
}

/** The km² beyond the line at a storage. */
export function bulgeOf(reservoir: Reservoir, storage: number): number {
  const {
    curve,
    storage: { min, max },
  } = reservoir;
  if (storage <= min || storage >= max) return 0;
  return interpolate(curve.storage, curve.area, storage) - curve.area[0] - wideningOf(reservoir) * (storage - min);
}
