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

/** The points by rising storage, if they were listed in either order. */
export function lowestFirst(points: CurvePoint[]): CurvePoint[] {
  return points[0].storage > points[points.length - 1].storage ? points.toReversed() : points;
}

/** The part of a curve from `min` to `max`, with a point at each end. */
export function curveBetween(points: CurvePoint[], min: number, max: number): Curve {
  const rising = lowestFirst(points);
  const knots = rising.map((point) => point.storage);
  const storage = [min, ...knots.filter((knot) => knot > min && knot < max), max];
  const along = (values: number[]): number[] => storage.map((volume) => interpolate(knots, values, volume));
  return {
    storage,
    elevation: along(rising.map((point) => point.elevation)),
    area: along(rising.map((point) => point.area ?? 0)),
  };
}
