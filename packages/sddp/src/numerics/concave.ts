import { interpolate } from '@tailrace/model/internal/numerics';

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
  const points: number[] = [];
  for (let k = 0; k < count; k++) points.push(from + ((to - from) * k) / count);
  points.push(to);
  return points;
}

export interface Stretch {
  from: number;
  to: number;
}

/** The stretches that some knots cut a range into. */
export function stretches(from: number, to: number, knots: number[]): Stretch[] {
  const ends = [to];
  // Knots come nearly in order, which is quick for an insertion sort.
  for (const knot of knots) {
    if (!(knot > from && knot < to)) continue;
    let place = ends.length;
    for (; place > 0 && ends[place - 1] > knot; place--) ends[place] = ends[place - 1];
    ends[place] = knot;
  }
  const found: Stretch[] = [];
  for (let k = 0, start = from; k < ends.length; start = ends[k++])
    if (ends[k] > start) found.push({ from: start, to: ends[k] });
  return found;
}

export function slopeOver(f: (x: number) => number, { from, to }: Stretch): number {
  return to > from ? (f(to) - f(from)) / (to - from) : 0;
}
