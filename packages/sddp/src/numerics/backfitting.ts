// Least squares with a sum of falling curves. It knows nothing of rivers.
//
// Given samples n, each with some observations y[e][n] and some arguments z[j][n], find a falling function f_j for each
// argument, so that Σ_j a[j][e] × f_j(z[j][n]) is nearest to y[e][n]. They are fitted in turn, each to what the others
// leave. Where arguments move together, that alone creeps, so each round starts some way further along the last one's
// direction: Nesterov's momentum, which is dropped whenever the error rises.
import { interpolate } from '@tailrace/model/internal';
import { FallingFit, type Polyline } from './isotonic.js';

/** One function to be fitted. */
export interface Regressor {
  /** Its argument in each sample. */
  at: number[];
  /** The observations that it is part of, each with its factor. */
  enters: [observation: number, factor: number][];
}

/** What is observed in each sample, and how much an error in it weighs there, which is above 0. */
export interface Observation {
  values: number[];
  weights: number[];
}

/** It ends when a round takes less than this share off the error. */
const TOLERANCE = 1e-4;
const MOST_ROUNDS = 100;

function add(from: ArrayLike<number>, factor: number, into: Float64Array): void {
  for (let n = 0; n < into.length; n++) into[n] += factor * from[n];
}

/** What the functions leave of one observation. */
interface Residual {
  left: Float64Array;
  weights: Float64Array;
}

class Term {
  readonly fit: FallingFit;
  readonly #parts: { residual: Residual; factor: number }[];
  readonly #before: Float64Array;
  readonly #scratch: Float64Array;

  constructor({ at, enters }: Regressor, residuals: Residual[], from?: Polyline) {
    const weights = new Float64Array(at.length);
    this.#parts = enters.map(([e, factor]) => ({ residual: residuals[e], factor }));
    for (const { residual, factor } of this.#parts) add(residual.weights, factor * factor, weights);
    this.fit = new FallingFit(at, weights);
    if (from) for (let n = 0; n < at.length; n++) this.fit.fitted[n] = interpolate(from.x, from.y, at[n]);
    this.#before = this.fit.fitted.slice();
    this.#scratch = new Float64Array(at.length);
    this.#explain(this.fit.fitted);
  }

  coast(momentum: number): void {
    const { fitted } = this.fit;
    const before = this.#before;
    const step = this.#scratch;
    for (let n = 0; n < fitted.length; n++) {
      step[n] = momentum * (fitted[n] - before[n]);
      before[n] = fitted[n];
      fitted[n] += step[n];
    }
    if (momentum > 0) this.#explain(step);
  }

  refit(): void {
    const { fitted } = this.fit;
    const pulls = this.#scratch;
    for (let n = 0; n < pulls.length; n++) pulls[n] = 0;
    for (const { residual, factor } of this.#parts) {
      const { left, weights } = residual;
      for (let n = 0; n < left.length; n++) {
        left[n] += factor * fitted[n];
        pulls[n] += factor * weights[n] * left[n];
      }
    }
    this.fit.fit(pulls);
    this.#explain(fitted);
  }

  #explain(values: Float64Array): void {
    for (const { residual, factor } of this.#parts) add(values, -factor, residual.left);
  }
}

function errorOf(residuals: Residual[]): number {
  let error = 0;
  for (const { left, weights } of residuals) for (let n = 0; n < left.length; n++) error += weights[n] * left[n] ** 2;
  return error;
}

/** Fits a falling function for each regressor, starting `from` those of an earlier fit if there was one. */
export function fitFalling(regressors: Regressor[], observed: Observation[], from?: Polyline[]): Polyline[] {
  const residuals = observed.map(({ values, weights }) => ({
    left: new Float64Array(values),
    weights: new Float64Array(weights),
  }));
  const terms = regressors.map((regressor, j) => new Term(regressor, residuals, from?.[j]));
  // One that enters few observations has no other way to be found, so it goes first.
  const turns = [...terms.keys()].sort((a, b) => regressors[a].enters.length - regressors[b].enters.length);
  for (let round = 0, run = 0, error = Infinity; round < (terms.length > 1 ? MOST_ROUNDS : 1); round++) {
    for (const term of terms) term.coast(run / (run + 3));
    for (const j of turns) terms[j].refit();
    const now = errorOf(residuals);
    if (now <= error && error - now <= TOLERANCE * now) break;
    run = now > error ? 0 : run + 1;
    error = now;
  }
  return terms.map(({ fit }) => fit.polyline());
}
