import { interpolate } from '@tailrace/model/internal';

/** The least concave function that is nowhere below some points, which come by rising x. */
export function concaveEnvelope(xs: readonly number[], f: (x: number) => number): (x: number) => number {
  const [knots, values]: number[][] = [[], []];
  for (const x of xs) {
    const y = f(x);
    for (let n = knots.length; n > 1; n--) {
      const sags =
        (values[n - 1] - values[n - 2]) * (x - knots[n - 2]) <= (y - values[n - 2]) * (knots[n - 1] - knots[n - 2]);
      if (!sags) break;
      knots.pop();
      values.pop();
    }
    knots.push(x);
    values.push(y);
  }
  return (x) => interpolate(knots, values, x);
}

/** `count` + 1 points from `from` to `to`. */
export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, k) => (k === count ? to : from + ((to - from) * k) / count));
}

export interface Stretch {
  from: number;
  to: number;
}

/** The stretches that some knots cut a range into. */
export function stretches(from: number, to: number, knots: number[]): Stretch[] {
  const ends = [...new Set([from, ...knots.filter((knot) => knot > from && knot < to), to])].sort((a, b) => a - b);
  return ends.slice(1).map((end, k) => ({ from: ends[k], to: end }));
}

export function slopeOver(f: (x: number) => number, { from, to }: Stretch): number {
  return to > from ? (f(to) - f(from)) / (to - from) : 0;
}
