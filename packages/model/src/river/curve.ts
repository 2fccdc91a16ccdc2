import { interpolate } from '../numerics/interpolate.js';

/** A lake's level (m) and area (km²) at rising storages (hm³), linear in between. */
export interface Curve {
  storage: number[];
  elevation: number[];
  area: number[];
}

export interface CurvePoint {
  storage: number;
  elevation: number;
  area?: number;
}

/** The share of a curve's range that is its bottom. */
const LOWEST = 0.01;

/** The points by rising storage, if they were listed in either order. Of rows at the bottom with one storage, the highest counts. */
export function lowestFirst(points: CurvePoint[]): CurvePoint[] {
  const rising = points[0].storage > points[points.length - 1].storage ? points.toReversed() : points;
  // A survey's lowest rows differ by less than its last digit.
  const [bottom, top] = [rising[0].storage, rising[rising.length - 1].storage];
  return rising.filter(({ storage, elevation }, k) => {
    const next = rising[k + 1];
    return !(next?.storage === storage && next.elevation >= elevation && storage < bottom + LOWEST * (top - bottom));
  });
}

/** The storage at a level, or why the curve does not tell it. */
export function storageAtLevel(
  { storage, elevation }: Omit<Curve, 'area'>,
  level: number,
): number | 'outside' | 'flat' {
  const [lowest, highest] = [elevation[0], elevation[elevation.length - 1]];
  // A level that was converted from feet may miss an end by rounding.
  const slack = 1e-8 * Math.max(Math.abs(lowest), Math.abs(highest));
  if (level < lowest - slack || level > highest + slack) return 'outside';
  const alike = storage.filter((_, k) => Math.abs(elevation[k] - level) <= slack);
  return alike[0] < alike[alike.length - 1] ? 'flat' : (alike[0] ?? interpolate(elevation, storage, level));
}

/** Points as one list for each quantity, by rising storage. */
export function curveOf(points: CurvePoint[]): Curve {
  const rising = lowestFirst(points);
  const [storage, elevation, area] = (['storage', 'elevation', 'area'] as const).map((key) =>
    rising.map((point) => point[key] ?? 0),
  );
  return { storage, elevation, area };
}

/** The part of a curve from `min` to `max`, with a point at each end. */
export function curveBetween(points: CurvePoint[], min: number, max: number): Curve {
  const whole = curveOf(points);
  const storage = [min, ...whole.storage.filter((knot) => knot > min && knot < max), max];
  const along = (values: number[]): number[] => storage.map((volume) => interpolate(whole.storage, values, volume));
  return { storage, elevation: along(whole.elevation), area: along(whole.area) };
}
