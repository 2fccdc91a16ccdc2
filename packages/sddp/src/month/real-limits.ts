// Two rules of a real lake are not convex: it overflows only when it is full, and it falls short of its minimum
// release only when it is empty. A program that breaks one is solved again, with a gain that makes it comply.
import { totalOf } from '../lp/linear-program.js';
import type { LakeColumns } from './month-program.js';
import type { Lake } from './network.js';

/** Some columns that must add up to `total`, which is their least (`push` -1) or their most (1). */
export interface Correction {
  columns: number[];
  total: number;
  push: -1 | 1;
}

export function correctionsFor(
  { min, max }: Lake,
  lake: LakeColumns,
  values: Float64Array,
  tolerance: number,
): Correction[] {
  const [stored, overflow] = [values[lake.storage], values[lake.overflow]];
  const room = max - min - stored;
  // Where the water would just fill the lake, or just make the minimum, the gain could get into the duals.
  if (Math.min(overflow, room, Math.abs(overflow - room)) > tolerance) {
    return [
      overflow <= room
        ? { columns: [lake.overflow], total: 0, push: -1 }
        : { columns: [lake.storage], total: max - min, push: 1 },
    ];
  }
  const deficit = lake.least - totalOf(values, lake.minimum);
  return deficit > tolerance && deficit < stored - tolerance
    ? [{ columns: lake.minimum, total: lake.least, push: 1 }]
    : [];
}

export function isMet({ columns, total }: Correction, values: Float64Array, tolerance: number): boolean {
  return Math.abs(totalOf(values, columns) - total) <= tolerance;
}
