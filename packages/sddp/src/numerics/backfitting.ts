// Least squares with a sum of falling curves. It knows nothing of rivers.
//
// Given samples n, each with some observations y[e][n] and some arguments z[j][n], find a falling function f_j for each
// argument, so that Σ_j a[j][e] × f_j(z[j][n]) is nearest to y[e][n]. They are fitted in turn, each to what the others
// leave. Where arguments move together, that alone creeps, so each round starts some way further along the last one's
// direction: Nesterov's momentum, which is dropped whenever the error rises.
import { interpolate } from '@tailrace/model/internal';
import { FallingFit, type Polyline } from './isotonic.js';

/** The observations that a function is part of, each with its factor. */
export type Enters = [observation: number, factor: number][];

/** By sample: what is observed, and how much an error in it weighs, which is above 0. */
export interface Observation {
  /** A fit leaves its errors here. */
  values: Float64Array;
  weights: Float64Array;
}

/** It ends when a round takes less than this share off the error. */
const TOLERANCE = 1e-4;
const MOST_ROUNDS = 100;

function add(from: Float64Array, factor: number, into: Float64Array): void {
  for (let n = 0; n < into.length; n++) into[n] += factor * from[n];
}

class Term {
  readonly fit: FallingFit;
  readonly #parts: (Observation & { factor: number })[];
  readonly #before: Float64Array;
  readonly #scratch: Float64Array;

  constructor(enters: Enters, observed: Observation[], samples: number) {
    this.#parts = enters.map(([e, factor]) => ({ values: observed[e].values, weights: observed[e].weights, factor }));
    this.fit = new FallingFit(samples);
    this.#before = new Float64Array(samples);
    this.#scratch = new Float64Array(samples);
  }

  start(from?: Polyline): void {
    const { at, weights, fitted } = this.fit;
    weights.fill(0);
    for (const part of this.#parts) add(part.weights, part.factor ** 2, weights);
    this.fit.sort();
    for (let n = 0; n < at.length; n++) fitted[n] = from ? interpolate(from.x, from.y, at[n]) : 0;
    this.#before.set(fitted);
    this.#explain(fitted);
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
    for (let k = 0; k < this.#parts.length; k++) {
      const { values, weights, factor } = this.#parts[k];
      for (let n = 0; n < values.length; n++) {
        const left = values[n] + factor * fitted[n];
        values[n] = left;
        pulls[n] = (k > 0 ? pulls[n] : 0) + factor * weights[n] * left;
      }
    }
    this.fit.fit(pulls);
    this.#explain(fitted);
  }

  #explain(values: Float64Array): void {
    for (let k = 0; k < this.#parts.length; k++) add(values, -this.#parts[k].factor, this.#parts[k].values);
  }
}

/** Some falling functions, to be fitted to one set of samples after another. */
export class Backfitting {
  /** For the caller to fill in before each fit: the observations, and by function its argument in each sample. */
  readonly observed: Observation[];
  readonly at: Float64Array[];
  readonly #terms: Term[];
  readonly #turns: Term[];

  constructor(functions: Enters[], observations: number, samples: number) {
    this.observed = Array.from({ length: observations }, () => ({
      values: new Float64Array(samples),
      weights: new Float64Array(samples),
    }));
    this.#terms = functions.map((enters) => new Term(enters, this.observed, samples));
    this.at = this.#terms.map(({ fit }) => fit.at);
    // One that enters few observations has no other way to be found, so it goes first.
    this.#turns = [...functions.keys()]
      .sort((a, b) => functions[a].length - functions[b].length)
      .map((j) => this.#terms[j]);
  }

  /** It starts `from` the functions of an earlier fit, if there was one. */
  fit(from?: Polyline[]): Polyline[] {
    const terms = this.#terms;
    for (let j = 0; j < terms.length; j++) terms[j].start(from?.[j]);
    for (let round = 0, run = 0, error = Infinity; round < (terms.length > 1 ? MOST_ROUNDS : 1); round++) {
      const now = this.#round(run / (run + 3));
      if (now <= error && error - now <= TOLERANCE * now) break;
      run = now > error ? 0 : run + 1;
      error = now;
    }
    return terms.map(({ fit }) => fit.polyline());
  }

  /** Gives the error that is left. */
  #round(momentum: number): number {
    for (const term of this.#terms) term.coast(momentum);
    for (const term of this.#turns) term.refit();
    let error = 0;
    for (const { values, weights } of this.observed)
      for (let n = 0; n < values.length; n++) error += weights[n] * values[n] * values[n];
    return error;
  }
}
