// What a lake's level is worth to its outlets. That goes by the storage alone, and is often a tall, narrow step at the
// bottom which a good policy never visits. So it has samples of its own, on a ladder of storages.
import { ReservoirStep } from '@tailrace/model';
import type { MonthSolver } from '../month/month-solver.js';
import { fitFalling, type Polyline } from '../numerics/backfitting.js';
import { evenly, slopeOver, stretches } from '../numerics/concave.js';
import type { SddpProblem } from './problem.js';
import type { Sample } from './samples.js';

const RUNGS = 48;
/** Rungs are closest at the bottom. */
const CROWDING = 2.5;
/** Its multiples spread evenly, so each stretch of the ladder meets wet and dry months alike. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** By reservoir, if it has outlets: what one more hm³ gains by letting more through them, against its storage. */
export function fitOutlets(
  { network: { lakes }, months }: SddpProblem,
  solver: MonthSolver,
  samples: Sample[],
): (Polyline | undefined)[] {
  const ladders = lakes.map(({ reservoir, min, max }) =>
    reservoir.release.outlets && max > min
      ? stretches(
          min,
          max,
          evenly(0, 1, RUNGS).map((share) => min + (max - min) * share ** CROWDING),
        )
      : undefined,
  );
  if (!ladders.some(Boolean)) return [];
  const visited = samples.filter(({ isVisited }) => isVisited);
  // Each lake starts at another rung, so that they are seldom low together.
  const rungOf = (r: number, n: number) => ladders[r]?.[(n + Math.round(RUNGS * GOLDEN * r)) % ladders[r].length];
  const trials = Array.from({ length: RUNGS }, (_, n) => {
    const { storages, year } = visited[Math.floor(((n * GOLDEN) % 1) * visited.length)];
    const moved = storages.map((storage, r) => {
      const rung = rungOf(r, n);
      return rung ? (rung.from + rung.to) / 2 : storage;
    });
    return { moved, duals: solver.flowValues(moved, months[year].inflows).ofOutlets };
  });
  return lakes.map(({ reservoir, min }, r) => {
    if (!ladders[r]) return undefined;
    const step = new ReservoirStep(reservoir, [months[samples[0].year].part]);
    const widening = (n: number): number =>
      slopeOver((storage) => step.mostAt(storage), rungOf(r, n) ?? { from: 0, to: 0 });
    return fitFalling(
      trials.map(({ moved }) => moved[r] - min),
      { values: trials.map(({ duals }, n) => duals[r] * widening(n)), weights: trials.map(() => 1) },
    );
  });
}
