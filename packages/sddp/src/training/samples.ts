// The storages and inflows at which a month is solved.
import type { Bookmark } from '@tailrace/lp/internal';
import { clamp, seededRandom, sum } from '@tailrace/model/internal/numerics';
import type { Trajectory } from '../record/trajectory.js';
import type { SddpProblem } from './problem.js';

export interface Sample {
  /** By reservoir. */
  storages: number[];
  /** The position in the inflow model of the month whose inflows it has. */
  year: number;
  weight: number;
  /** It lies near where the replay went. */
  isVisited: boolean;
  /** Once the replays end, it is solved again in each iteration, under much the same curves. */
  bookmark: Bookmark | undefined;
}

/** The share of a lake's range by which a sample that lies where the replay went may be moved. */
const STRAY = 0.1;
/** The others run from empty to full. That takes some number of them, so they are a larger share of few samples. */
const SPREAD = { count: 18, leastShare: 0.3, mostShare: 0.45, weight: 0.2 };

/** The same seed and replay give the same samples, so that the iteration can settle. They come by rising water. */
export function drawSamples(
  { network: { lakes }, record, months, seasons, effort }: SddpProblem,
  trajectory: Trajectory,
  month: number,
  inflowClass: number,
  seed: number,
): Sample[] {
  const random = seededRandom(seed + 7919 * (12 * inflowClass + month));
  const { years, visits } = seasons[month].classes[inflowClass];
  const allYears = seasons[month].classes.flatMap((one) => one.visits);
  const pick = (from: number[], share: number): number =>
    from[Math.min(from.length - 1, Math.floor(share * from.length))];
  const filled = (fillOf: (r: number) => number): number[] =>
    lakes.map(({ min, max }, r) => {
      const fill = Math.abs(fillOf(r));
      return min + (max - min) * Math.min(fill, 2 - fill);
    });

  const far = Math.round(clamp(SPREAD.count, SPREAD.leastShare * effort.samples, SPREAD.mostShare * effort.samples));
  const near = effort.samples - far;
  const visited = Array.from({ length: near }, (_, n): Sample => {
    const year = pick(years, (n + random()) / near);
    // Some keep the storages that their year really had.
    const isReal = random() < visits.length / near;
    const start =
      trajectory.storages[isReal && year < record.length ? year : pick(isReal ? visits : allYears, random())];
    const stray = isReal && n % 2 === 0 ? 0 : STRAY;
    const fillOf = (r: number): number =>
      (Math.max(0, start[r] - lakes[r].min) / (lakes[r].max - lakes[r].min) || 0) + stray * (2 * random() - 1);
    const storages = filled((r) => Math.min(1 + STRAY, fillOf(r)));
    return { storages, year, weight: 1, isVisited: true, bookmark: undefined };
  });
  // None is forced to the very top. A fit is flat beyond its samples, and that hope draws the next replay up there.

  const spread = Array.from({ length: far }, (_, n): Sample => {
    const level = ((n + random()) / far) ** 2;
    // Only dry years show what the last water is worth.
    const year = pick(years, random() * Math.min(1, 0.05 + 4 * level));
    const isEven = n % 2 === 1 || lakes.length === 1;
    const storages = filled(() => (isEven ? level : random() ** 2));
    return { storages, year, weight: SPREAD.weight, isVisited: false, bookmark: undefined };
  });
  return [...visited, ...spread]
    .map((sample) => ({ sample, water: sum(sample.storages) + sum(months[sample.year].inflows) }))
    .sort((a, b) => a.water - b.water)
    .map(({ sample }) => sample);
}
