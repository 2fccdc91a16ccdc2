import { Doubles, Ints, List } from '@tailrace/lp/kernel/arrays';

/** A function through some points, as src/numerics/backfitting.ts describes it, and how many numbers it has. */
@unmanaged
export class Polyline {
  numbers: Doubles;
  size: i32;
}

/** As src/numerics/mixture.ts writes it, which explains the terms. */
@unmanaged
export class Mixture {
  lines: List<Polyline>;
  parts: i32;
  lineOf: Ints;
  shifts: Doubles;
  shares: Doubles;
}

/** `at` ends with NaN, which fails every comparison, and so spares the inner loops a test. */
function addShifted(line: Doubles, size: i32, shift: f64, share: f64, at: Doubles, count: i32, totals: Doubles): void {
  let k = 0;
  for (const level = share * line[1], end = line[0] - shift; at[k] <= end; k++) totals[k] += level;
  for (let next = 2; next < size && k < count; next += 2) {
    const end = line[next] - shift;
    if (at[k] > end) continue;
    const level = share * line[next + 1];
    const slope = (level - share * line[next - 1]) / (line[next] - line[next - 2]);
    for (; at[k] <= end; k++) totals[k] += level + slope * (at[k] - end);
  }
  for (const level = share * line[size - 1]; k < count; k++) totals[k] += level;
}

/** `at` must have room for one more than its `count`. */
export function mix(mixture: Mixture, at: Doubles, count: i32, totals: Doubles): void {
  at[count] = NaN;
  for (let n = 0; n < mixture.parts; n++) {
    const line = mixture.lines[mixture.lineOf[n]];
    addShifted(line.numbers, line.size, mixture.shifts[n], mixture.shares[n], at, count, totals);
  }
}
