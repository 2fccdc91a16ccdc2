// Two rules of a real lake are not convex: it overflows only when it is full, and it falls short of its minimum
// release only when it is empty. A program that breaks one is solved again, with a gain that makes it comply.
import type { LoadedProgram, Solution } from '@tailrace/lp';
import { totalOf } from '@tailrace/lp/internal';
import type { LakeColumns } from './lake-columns.js';
import type { Lake, Network } from './network.js';

/** Some columns that must add up to `total`, which is their least (`push` -1) or their most (1). */
interface Correction {
  columns: number[];
  total: number;
  push: -1 | 1;
}

const MOST_ROUNDS = 3;

function correctionFor(
  { min, max }: Lake,
  lake: LakeColumns,
  values: Float64Array,
  tolerance: number,
): Correction | undefined {
  const stored = values[lake.storage];
  const overflow = values[lake.overflow];
  const room = max - min - stored;
  // Where the water would just fill the lake, or just make the minimum, the gain could get into the duals.
  if (Math.min(overflow, room, Math.abs(overflow - room)) > tolerance) {
    return overflow <= room
      ? { columns: [lake.overflow], total: 0, push: -1 }
      : { columns: [lake.storage], total: max - min, push: 1 };
  }
  const deficit = lake.least - totalOf(values, lake.minimum);
  return deficit > tolerance && deficit < stored - tolerance
    ? { columns: lake.minimum, total: lake.least, push: 1 }
    : undefined;
}

function push(loaded: LoadedProgram, { columns }: Correction, gains: Float64Array, by: number): void {
  loaded.setGains(
    columns,
    Float64Array.from(columns, (column) => gains[column] + by),
  );
}

/**
 * The best solution that a real lake could follow, or the nearest to one that a few corrections find.
 * @param gains by column, as the solver has them
 * @param dearest a gain that outweighs every other
 */
export function solveWithRealLimits(
  loaded: LoadedProgram,
  { lakes, units }: Network,
  columns: LakeColumns[],
  gains: Float64Array,
  dearest: number,
): Solution {
  const tolerance = 1e-6 * units.amount;
  const made: Correction[] = [];
  let solution = loaded.solve();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = made.length;
    for (let r = 0; r < lakes.length; r++) {
      const correction = correctionFor(lakes[r], columns[r], solution.values, tolerance);
      if (!correction) continue;
      push(loaded, correction, gains, correction.push * dearest);
      made.push(correction);
    }
    if (made.length === before) break;
    solution = { values: solution.values.slice(), duals: solution.duals.slice() };
    const corrected = loaded.solve();
    // Where one cannot be met, its gain would get into the duals.
    if (made.some((one) => Math.abs(totalOf(corrected.values, one.columns) - one.total) > tolerance)) break;
    solution = corrected;
  }
  for (const correction of made) push(loaded, correction, gains, 0);
  return solution;
}
