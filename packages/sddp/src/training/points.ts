// The storages at which a month gets new cuts.
import { sum } from '@tailrace/model/internal';
import type { Cut } from '../month/month-solver.js';
import { largeLakes } from '../month/proportions.js';
import type { Problem } from './problem.js';
import { dot, heightOf, type Point } from './worth.js';

/** How full all lakes are at the points that every month gets, so that there are cuts where no replay has been. */
export const ANCHORS = [0.002, 0.3, 0.6, 0.98];

/**
 * Where the cuts have their sharpest corners on the way from one point to another, as shares of the way. A new cut there
 * rounds the corner off. Without that, the worth of the last water never spreads up to where rationing should begin.
 */
function sharpestCorners(cuts: Cut[], from: Point, to: Point): number[] {
  const way = to.map((storage, r) => storage - from[r]);
  const lines = cuts.map((cut) => ({ level: heightOf(cut, from), slope: dot(cut, way, 1) }));
  const corners: { fill: number; turn: number }[] = [];
  for (let line = lines.reduce((a, b) => (b.level < a.level ? b : a)); ; ) {
    const { level, slope } = line;
    const [next] = lines
      .filter((other) => other.slope < slope)
      .map((other) => ({ other, fill: (other.level - level) / (slope - other.slope) }))
      .sort((a, b) => a.fill - b.fill);
    if (!next || next.fill >= 1) break;
    corners.push({ fill: Math.max(0, next.fill), turn: slope - next.other.slope });
    line = next.other;
  }
  return corners
    .map(({ fill, turn }, k) => ({ fill, error: turn * ((corners[k + 1]?.fill ?? 1) - (corners[k - 1]?.fill ?? 0)) }))
    .sort((a, b) => b.error - a.error)
    .map(({ fill }) => fill);
}

/** From the emptiest, always on to the nearest: a solve is quick when the one before it was alike. */
function asTour([first, ...rest]: Point[]): Point[] {
  const tour = [first];
  while (rest.length > 0) {
    const here = tour[tour.length - 1];
    const distances = rest.map((point) => sum(point.map((storage, r) => Math.abs(storage - here[r]))));
    tour.push(...rest.splice(distances.indexOf(Math.min(...distances)), 1));
  }
  return tour;
}

/**
 * The anchors; the corners of the cuts so far, as all lakes fill and as one fills alone; and one visited point from
 * each band of total storage. Every other visited one is moved at random, or the policy would learn nothing of the
 * storages that it happens to avoid.
 */
export function drawPoints({ network, effort }: Problem, visited: Point[], cuts: Cut[], random: () => number): Point[] {
  const ranges = network.lakes.map(({ min, max }) => max - min);
  const moved = (storage: number, r: number): number => {
    const reflected = Math.abs(storage + effort.stray * ranges[r] * (2 * random() - 1));
    return Math.min(reflected, 2 * ranges[r] - reflected);
  };
  const sorted = visited.toSorted((a, b) => sum(a) - sum(b));
  const drawn = Array.from({ length: effort.points }, (_, band) => {
    const point = sorted[Math.floor(((band + random()) * sorted.length) / effort.points)];
    return band % 2 === 0 ? point.map(moved) : point;
  });
  const filled = (fill: number): Point => ranges.map((range) => fill * range);
  const corners = (from: Point, to: Point, count: number): Point[] =>
    sharpestCorners(cuts, from, to)
      .slice(0, count)
      // Right on a corner, a program can have many duals.
      .map((share) => share * (1 - 0.01 * random()))
      .map((share) => from.map((storage, r) => storage + share * (to[r] - storage)));
  const large = largeLakes(network).map((lake) => network.lakes.indexOf(lake));
  const first = Math.floor(random() * large.length);
  const alone = Array.from({ length: effort.drained }, (_, k) => large[(first + k) % large.length]).flatMap((r) => {
    const others = filled(0.1 + 0.3 * random());
    const empty = others.with(r, ANCHORS[0] * ranges[r]);
    return [empty, ...corners(empty, others.with(r, ranges[r]), 2)];
  });
  const anchors = [...ANCHORS.map(filled), ...corners(filled(0), filled(1), effort.corners), ...alone];
  return asTour([...new Map([...anchors, ...drawn].map((point) => [point.join(), point])).values()]);
}
