// Least squares with a sum of falling curves. It knows nothing of rivers, and kernel/fit does the work.
//
// Given samples n, each with some observations y[e][n] and some arguments z[j][n], find a falling function f_j for each
// argument, so that Σ_j a[j][e] × f_j(z[j][n]) is nearest to y[e][n].
import { type FitArena, withArena } from '../kernel.js';

/** A function through some points by rising x, written as x, y, x, y and so on: straight between them, and flat beyond. */
export type Polyline = Float64Array;

/** The observations that a function is part of, each with its factor. */
export type Enters = [observation: number, factor: number][];

/** A function to be found. */
export interface Unknown {
  enters: Enters;
  /** By sample: its argument. */
  at: ArrayLike<number>;
}

/** By sample: what is observed, and how much an error in it weighs, which is above 0. */
export interface Observation {
  values: ArrayLike<number>;
  weights: ArrayLike<number>;
}

/** The fields of the kernel's `Unknown` that hold its answer. */
const [LINE, SIZE] = [4, 5];

function putUnknown(
  arena: FitArena,
  { enters, at }: Unknown,
  observations: number[],
  from: ArrayLike<number> = [],
): number {
  const parts = [arena.ints(enters.map(([e]) => observations[e])), arena.doubles(enters.map(([, factor]) => factor))];
  return arena.ints([arena.doubles(at), enters.length, ...parts, arena.doubles(from, 2 * at.length), from.length]);
}

/** It starts `from` the functions of an earlier fit to as many samples, if there was one. */
export function backfit(unknowns: Unknown[], observed: Observation[], from?: Polyline[]): Polyline[] {
  return withArena((arena) => {
    const { kernel } = arena;
    const observations = observed.map(({ values, weights }) =>
      arena.ints([arena.doubles(values), arena.doubles(weights)]),
    );
    const records = unknowns.map((unknown, j) => putUnknown(arena, unknown, observations, from?.[j]));
    // One that enters few observations has no other way to be found, so it goes first.
    const turns = [...unknowns.keys()].sort((a, b) => unknowns[a].enters.length - unknowns[b].enters.length);
    const sizes = [unknowns[0]?.at.length ?? 0, observed.length, unknowns.length];
    kernel.exports.backfit(
      arena.address,
      arena.ints([...sizes, arena.ints(observations), arena.ints(records), arena.ints(turns)]),
    );
    return records.map((record) =>
      arena.view(kernel.ints[(record >>> 2) + LINE], kernel.ints[(record >>> 2) + SIZE]).slice(),
    );
  });
}

/** The falling function that is nearest to some values. */
export function fitFalling(at: ArrayLike<number>, observation: Observation): Polyline {
  return backfit([{ enters: [[0, 1]], at }], [observation])[0];
}
