// The water values of a month's samples, as a sum of falling curves: one for each pool, against its water at hand.
import { clamp } from '@tailrace/model/internal';
import type { MonthSolver } from '../month/month-solver.js';
import { fitFalling, type Observation } from '../numerics/backfitting.js';
import type { Polyline } from '../numerics/isotonic.js';
import { fitOutlets } from './outlets.js';
import { nextLakes } from './pools.js';
import type { Problem } from './problem.js';
import type { Sample } from './samples.js';

export interface Fit {
  /** By pool: its water value against its storage plus the inflows that reach it. */
  atHand: Polyline[];
  /** By reservoir, if it has outlets: what its level is worth to them, against its storage alone. */
  outlets: (Polyline | undefined)[];
}

/** Water values up to the larger of these multiples are ordinary. */
const ORDINARY = { ofMedian: 10, ofTypicalGain: 100 };

function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

/**
 * A lake's value less that of the next. An error in a dear value pulls no harder than one in an ordinary value. Else
 * a few samples at a penalty of 1e9 would swamp all those that decide the ordinary months.
 */
function difference(samples: Sample[], values: number[][], r: number, next: number, gain: number): Observation {
  const below = values.map((value) => (next < 0 ? 0 : value[next]));
  const sizes = values.map((value, n) => Math.max(Math.abs(value[r]), Math.abs(below[n])));
  const median = Float64Array.from(sizes).sort()[sizes.length >> 1];
  const ordinary = Math.max(ORDINARY.ofMedian * median, ORDINARY.ofTypicalGain * gain);
  return {
    values: values.map((value, n) => value[r] - below[n]),
    weights: samples.map(({ weight }, n) => weight / (ordinary * Math.max(ordinary, sizes[n]))),
  };
}

/** Gives a way to fit any month. `last` is that month's fit in the iteration before, from which this one starts. */
export function fitterOf(problem: Problem): (solver: MonthSolver, samples: Sample[], last?: Fit) => Fit {
  const { network, months, pools } = problem;
  const { lakes, nudge, units } = network;
  const [next, minimums] = [nextLakes(network), lakes.map(({ min }) => min)];
  // Nudges only break ties. Left in, they would make it worth keeping water for a demand that wants it now.
  const unnudged = (value: number): number => value - clamp(value, -2 * nudge, 2 * nudge);
  return (solver, samples, last) => {
    const values = samples.map(({ storages, year }) =>
      solver.flowValues(storages, months[year].inflows).ofWater.map(unnudged),
    );
    const regressors = pools.map(({ weights, enters, inflows }) => {
      const dead = dot(weights, minimums);
      return { enters, at: samples.map(({ storages, year }) => dot(weights, storages) - dead + inflows[year]) };
    });
    const observed = lakes.map((_, r) => difference(samples, values, r, next[r], units.gain));
    return {
      atHand: fitFalling(regressors, observed, last?.atHand),
      outlets: fitOutlets(problem, solver, samples),
    };
  };
}
