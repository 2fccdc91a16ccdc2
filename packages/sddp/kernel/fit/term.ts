import { Arena, Doubles, List } from '@tailrace/lp/kernel/arrays';
import { FallingFit } from './falling-fit';

/** By sample. */
@unmanaged
export class Observation {
  /** What the terms leave of it. */
  errors: Doubles;
  weights: Doubles;
}

/** A function to be found, as src/numerics/backfitting.ts writes it. */
@unmanaged
export class Unknown {
  at: Doubles;
  /** The observations that it is part of, and its factor in each. */
  parts: i32;
  observations: List<Observation>;
  factors: Doubles;
  /** The polyline to start from, and then the one found, with how many numbers it has. */
  line: Doubles;
  size: i32;
}

function addTimes(from: Doubles, factor: f64, into: Doubles, count: i32): void {
  const factors = f64x2.splat(factor);
  for (let n = 0; n < count; n += 2) into.putPair(n, f64x2.add(into.pair(n), f64x2.mul(factors, from.pair(n))));
}

/** One function of a sum, while it is being fitted. */
@unmanaged
export class Term {
  private unknown: Unknown;
  private samples: i32;
  private fit: FallingFit;
  /** By sample: its value in the round before. */
  private before: Doubles;
  private scratch: Doubles;

  static within(arena: Arena, unknown: Unknown, samples: i32): Term {
    const term = arena.record<Term>();
    term.unknown = unknown;
    term.samples = samples;
    term.before = arena.doubles(samples);
    term.scratch = arena.doubles(samples);
    for (let k = 0; k < unknown.parts; k++)
      addTimes(unknown.observations[k].weights, unknown.factors[k] * unknown.factors[k], term.scratch, samples);
    term.fit = FallingFit.within(arena, samples, unknown.at, term.scratch);
    if (unknown.size > 0) term.fit.read(unknown.line, unknown.size);
    term.explain(term.fit.fitted);
    return term;
  }

  /** Goes some way further in the direction of the last round. */
  coast(momentum: f64): void {
    const fitted = this.fit.fitted;
    const before = this.before;
    const steps = this.scratch;
    const momenta = f64x2.splat(momentum);
    for (let n = 0, samples = this.samples; n < samples; n += 2) {
      const now = fitted.pair(n);
      const step = f64x2.mul(momenta, f64x2.sub(now, before.pair(n)));
      steps.putPair(n, step);
      before.putPair(n, now);
      fitted.putPair(n, f64x2.add(now, step));
    }
    if (momentum > 0) this.explain(steps);
  }

  /** Fits it to what the other terms leave. */
  refit(): void {
    const fitted = this.fit.fitted;
    const pulls = this.scratch;
    pulls.clear(this.samples);
    for (let k = 0; k < this.unknown.parts; k++) {
      const errors = this.unknown.observations[k].errors;
      const weights = this.unknown.observations[k].weights;
      const factors = f64x2.splat(this.unknown.factors[k]);
      for (let n = 0, samples = this.samples; n < samples; n += 2) {
        const left = f64x2.add(errors.pair(n), f64x2.mul(factors, fitted.pair(n)));
        errors.putPair(n, left);
        pulls.putPair(n, f64x2.add(pulls.pair(n), f64x2.mul(f64x2.mul(factors, weights.pair(n)), left)));
      }
    }
    this.fit.fit(pulls);
    this.explain(fitted);
  }

  finish(): void {
    this.unknown.size = this.fit.write(this.unknown.line);
  }

  private explain(values: Doubles): void {
    const unknown = this.unknown;
    for (let k = 0; k < unknown.parts; k++)
      addTimes(values, -unknown.factors[k], unknown.observations[k].errors, this.samples);
  }
}
