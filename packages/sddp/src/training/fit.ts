// The water values of a month's samples, as a sum of falling curves: one for each pool, against its water at hand.
import { clamp } from '@tailrace/model/internal/numerics';
import type { MonthSolver } from '../month/month-solver.js';
import { backfit, type Polyline } from '../numerics/backfitting.js';
import { fitOutlets } from './outlets.js';
import { nextLakes } from './pools.js';
import type { SddpProblem } from './problem.js';
import type { Sample } from './samples.js';

export interface Fit {
  /** By pool: its water value against its storage plus the inflows that reach it. */
  atHand: Polyline[];
  /** By reservoir, if it has outlets: what its level is worth to them, against its storage alone. */
  outlets: (Polyline | undefined)[];
}

type Observed = Record<'values' | 'weights', Float64Array>;

/** Water values up to the larger of these multiples are ordinary. */
const ORDINARY = { ofMedian: 10, ofTypicalGain: 100 };

/**
 * A lake's value less that of the next. An error in a dear value pulls no harder than one in an ordinary value. Else
 * a few samples at a penalty of 1e9 would swamp all those that decide the ordinary months.
 */
function observe(samples: Sample[], own: Float64Array, below: Float64Array, gain: number, into: Observed): void {
  const { values, weights } = into;
  for (let n = 0; n < own.length; n++) weights[n] = Math.max(Math.abs(own[n]), Math.abs(below[n]));
  values.set(weights);
  const median = values.sort()[own.length >> 1];
  const ordinary = Math.max(ORDINARY.ofMedian * median, ORDINARY.ofTypicalGain * gain);
  for (let n = 0; n < own.length; n++) {
    values[n] = own[n] - below[n];
    weights[n] = samples[n].weight / (ordinary * Math.max(ordinary, weights[n]));
  }
}

/** Gives a way to fit any month. `last` is that month's fit in the iteration before, from which this one starts. */
export function fitterOf(problem: SddpProblem): (solver: MonthSolver, samples: Sample[], last?: Fit) => Fit {
  const { network, months, pools, effort } = problem;
  const { lakes, nudge, units } = network;
  const next = nextLakes(network);
  const bySample = (): Float64Array => new Float64Array(effort.samples);
  const unknowns = pools.map(({ enters }) => ({ enters, at: bySample() }));
  const observed = lakes.map((): Observed => ({ values: bySample(), weights: bySample() }));
  /** By reservoir and sample. Beyond the last lake, water is worth nothing. */
  const [values, nothing] = [lakes.map(bySample), bySample()];

  function take(n: number, { storages, year }: Sample, ofWater: Float64Array): void {
    // Nudges only break ties. Left in, they would make it worth keeping water for a demand that wants it now.
    for (let r = 0; r < lakes.length; r++) values[r][n] = ofWater[r] - clamp(ofWater[r], -2 * nudge, 2 * nudge);
    for (let p = 0; p < pools.length; p++) {
      const { members, weights, inflows } = pools[p];
      let stored = 0;
      for (const r of members) stored += weights[r] * (storages[r] - lakes[r].min);
      unknowns[p].at[n] = stored + inflows[year];
    }
  }
  return (solver, samples, last) => {
    for (const [n, sample] of samples.entries())
      take(n, sample, solver.flowValues(sample.storages, months[sample.year].inflows, sample.bookmark).ofWater);
    for (const [r, own] of values.entries())
      observe(samples, own, next[r] < 0 ? nothing : values[next[r]], units.gain, observed[r]);
    return { atHand: backfit(unknowns, observed, last?.atHand), outlets: fitOutlets(problem, solver, samples) };
  };
}
