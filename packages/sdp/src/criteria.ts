import type { Optimization, System } from '@tailrace/model';

/** What one iteration, a year of the recursion, found. Values are in GWh. */
export interface Iteration {
  /** Counted from 1. */
  iteration: number;
  bounds: Optimization['bounds'];
  /**
   * Over all stages, classes and states: the change of the yearly increment of the value or, with discounting, the
   * change of the value.
   */
  changes: Float64Array;
  /** The states whose plan changed. Counted only for a criterion that `needsPlans`. */
  changedPlans?: number;
}

/** Decides when the recursion has converged: once `difference` is at most `threshold`. */
export interface StoppingCriterion {
  name: string;
  threshold: number;
  difference(iteration: Iteration): number;
  /** How many iterations in a row must pass. 1 by default. */
  inARow?: number;
  /** Where to give up, unless the system says otherwise. 1000 by default. */
  maxIterations?: number;
  needsPlans?: boolean;
  /**
   * It looks at the bounds alone. Years may then start from extrapolated values, which takes fewer of them, and
   * `changes` is empty.
   */
  boundsOnly?: boolean;
}

type Stop = System['optimization']['stop'];

function total(changes: Float64Array, term: (change: number) => number, aggregate: Stop['aggregate']): number {
  let sum = 0;
  for (let i = 0; i < changes.length; i++) sum += term(changes[i]);
  return aggregate === 'mean' ? sum / changes.length : sum;
}

/** The criteria of Mendoza-Ramírez et al. (2022) share their threshold. */
function ofChanges(measure: (changes: Float64Array, aggregate: Stop['aggregate']) => number) {
  return ({ tolerance = 1e-3, beta, aggregate }: Stop): Omit<StoppingCriterion, 'name'> => ({
    threshold: (tolerance * (1 - beta)) / (2 * beta),
    maxIterations: 100,
    difference: ({ changes }) => measure(changes, aggregate),
  });
}

const CRITERIA: Record<Stop['criterion'], (stop: Stop) => Omit<StoppingCriterion, 'name'>> = {
  bounds: ({ tolerance = 1e-6 }) => ({
    threshold: tolerance,
    boundsOnly: true,
    difference: ({ bounds }) => bounds.gap,
  }),
  absolute: ofChanges((changes, aggregate) => total(changes, Math.abs, aggregate)),
  squared: ofChanges((changes, aggregate) => total(changes, (change) => change * change, aggregate)),
  max: ofChanges((changes) => changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0)),
  policy: () => ({ threshold: 0, inARow: 3, needsPlans: true, difference: ({ changedPlans = NaN }) => changedPlans }),
};

export function builtInCriterion(stop: Stop): StoppingCriterion {
  return { name: stop.criterion, ...CRITERIA[stop.criterion](stop) };
}

export function isMet({ threshold, inARow = 1 }: StoppingCriterion, trace: Optimization['trace']): boolean {
  return trace.length >= inARow && trace.slice(-inARow).every(({ difference }) => difference <= threshold);
}
