// The functions are fitted in turn, each to what the others leave. Where arguments move together, that alone creeps, so
// each round starts some way further along the last one's direction: Nesterov's momentum, which is dropped whenever the
// error rises.
import { Arena, Ints, List } from '@tailrace/lp/kernel/arrays';
import { Observation, Term, Unknown } from './term';

/** It ends when a round takes less than this share off the error. */
const TOLERANCE = 1e-4;
const MOST_ROUNDS = 100;

/** As src/numerics/backfitting.ts writes it, which explains the terms. */
@unmanaged
export class Regression {
  samples: i32;
  observationCount: i32;
  unknownCount: i32;
  observations: List<Observation>;
  unknowns: List<Unknown>;
  /** The order in which the unknowns are fitted. */
  turns: Ints;
}

function errorOf(regression: Regression): f64 {
  let totals = f64x2.splat(0);
  for (let e = 0; e < regression.observationCount; e++) {
    const errors = regression.observations[e].errors;
    const weights = regression.observations[e].weights;
    for (let n = 0, samples = regression.samples; n < samples; n += 2)
      totals = f64x2.add(totals, f64x2.mul(f64x2.mul(weights.pair(n), errors.pair(n)), errors.pair(n)));
  }
  return f64x2.extract_lane(totals, 0) + f64x2.extract_lane(totals, 1);
}

export function backfit(arena: Arena, regression: Regression): void {
  const count = regression.unknownCount;
  const terms = arena.records<Term>(count);
  for (let j = 0; j < count; j++) terms[j] = Term.within(arena, regression.unknowns[j], regression.samples);
  for (let round = 0, run = 0.0, error = Infinity; round < (count > 1 ? MOST_ROUNDS : 1); round++) {
    for (let j = 0; j < count; j++) terms[j].coast(run / (run + 3));
    for (let j = 0; j < count; j++) terms[regression.turns[j]].refit();
    const now = errorOf(regression);
    if (now <= error && error - now <= TOLERANCE * now) break;
    run = now > error ? 0 : run + 1;
    error = now;
  }
  for (let j = 0; j < count; j++) terms[j].finish();
}
