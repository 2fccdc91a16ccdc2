// Least squares with a sum of falling curves. It knows nothing of rivers, and kernel/fit does the work.
//
// Given samples n, each with some observations y[e][n] and some arguments z[j][n], find a falling function f_j for each
// argument, so that Σ_j a[j][e] × f_j(z[j][n]) is nearest to y[e][n].
import { Kernel } from '../kernel.js';
import type { Polyline } from './polyline.js';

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

let shared: Kernel | undefined;

/** It starts `from` the functions of an earlier fit to as many samples, if there was one. */
export function backfit(unknowns: Unknown[], observed: Observation[], from?: Polyline[]): Polyline[] {
  shared ??= new Kernel();
  const [kernel, arena, samples] = [shared, shared.exports.open(), unknowns[0]?.at.length ?? 0];
  const ints = (values: number[]): number => kernel.putInts(arena, values);
  const doubles = (values: ArrayLike<number>, room?: number): number => kernel.putDoubles(arena, values, room);

  const observations = observed.map(({ values, weights }) => ints([doubles(values), doubles(weights)]));
  const records = unknowns.map(({ enters, at }, j) => {
    const line = from?.[j] ?? [];
    const [parts, factors] = [enters.map(([e]) => observations[e]), enters.map(([, factor]) => factor)];
    return ints([doubles(at), enters.length, ints(parts), doubles(factors), doubles(line, 2 * samples), line.length]);
  });
  // One that enters few observations has no other way to be found, so it goes first.
  const turns = [...unknowns.keys()].sort((a, b) => unknowns[a].enters.length - unknowns[b].enters.length);
  kernel.exports.backfit(
    arena,
    ints([samples, observed.length, ints(observations), unknowns.length, ints(records), ints(turns)]),
  );

  const lines = records.map((record) => {
    const first = kernel.ints[(record >>> 2) + LINE] >>> 3;
    return kernel.doubles.slice(first, first + kernel.ints[(record >>> 2) + SIZE]);
  });
  kernel.exports.close(arena);
  return lines;
}

/** The falling function that is nearest to some values. */
export function fitFalling(at: ArrayLike<number>, observation: Observation): Polyline {
  return backfit([{ enters: [[0, 1]], at }], [observation])[0];
}
