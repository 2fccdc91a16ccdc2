import { withArena } from '../kernel.js';
import type { Polyline } from './backfitting.js';

/** A weighted sum of some polylines, each taken any number of times with a shift. */
export interface Mixture {
  lines: Polyline[];
  /** By part: it is `share` × line(`shift` + x). */
  lineOf: ArrayLike<number>;
  shifts: ArrayLike<number>;
  shares: ArrayLike<number>;
}

/** Adds its value `at` each of some rising points to what is there. */
export function mix({ lines, lineOf, shifts, shares }: Mixture, at: Float64Array, into: Float64Array): void {
  withArena((arena) => {
    const records = lines.map((line) => arena.ints([arena.doubles(line), line.length]));
    const parts = [lineOf.length, arena.ints(lineOf), arena.doubles(shifts), arena.doubles(shares)];
    const totals = arena.doubles(into);
    arena.kernel.exports.mix(
      arena.ints([arena.ints(records), ...parts]),
      arena.doubles(at, at.length + 1),
      at.length,
      totals,
    );
    into.set(arena.view(totals, at.length));
  });
}
