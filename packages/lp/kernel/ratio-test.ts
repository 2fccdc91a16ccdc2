import { Arena, Doubles, Ints } from './arrays';
import { Form } from './form';
import { Heap } from './heap';
import { PackedVector, SparseVector } from './sparse-vector';

const SMALLEST_PIVOT = 1e-9;

/** How far the duals move in a pivot, and which variable then enters the basis. */
@unmanaged
export class RatioTest {
  /** That of the last run. */
  step: f64;
  /** How fast each variable's price falls. */
  rates: SparseVector;
  /** The variables that had a piece to cross, in the last run. */
  candidates: Ints;
  candidateCount: i32;
  /** The same, by the step of the duals at which they would cross their next one. */
  private steps: Heap;
  /** By row: where its entries end, without a slack that cannot move. */
  private ends: Ints;
  private form: Form;
  private prices: Doubles;
  private knotOf: Ints;

  static within(arena: Arena, form: Form, prices: Doubles, knotOf: Ints): RatioTest {
    const test = arena.record<RatioTest>();
    test.rates = SparseVector.within(arena, form.variableCount);
    test.steps = Heap.within(arena, form.variableCount);
    test.candidates = arena.ints(form.variableCount + 1);
    test.ends = arena.ints(form.rowCount);
    test.form = form;
    test.prices = prices;
    test.knotOf = knotOf;
    return test;
  }

  /** Notes which rows are equations. Their slacks can never make up for anything, so they are passed over. */
  readBounds(): void {
    const form = this.form;
    for (let i = 0, slack = form.variableCount - form.rowCount; i < form.rowCount; i++, slack++)
      this.ends[i] =
        form.rows.starts[i + 1] - i32(form.knots[form.firsts[slack]] === form.knots[form.firsts[slack] + 1]);
  }

  /** Finds how fast each price outside the basis falls, as the duals move along a row of the inverse. */
  findRates(row: PackedVector, direction: f64, placeOf: Ints): void {
    const starts = this.form.rows.starts;
    const places = this.form.rows.places;
    const values = this.form.rows.values;
    const rates = this.rates;
    rates.clear();
    for (let k = 0; k < row.count; k++) {
      const i = row.places[k];
      const factor = direction * row.values[k];
      for (let e = starts[i], end = this.ends[i]; e < end; e++)
        rates.add(places[e], factor * values[e], i32(placeOf[places[e]] < 0));
    }
  }

  /** Moves the prices until the variables that cross pieces make up an excess. Gives the one that does, or -1. */
  run(excess: f64, tolerance: f64): i32 {
    const knots = this.form.knots;
    const knotOf = this.knotOf;
    const moving = this.rates.places;
    const rates = this.rates.values;
    const count = this.rates.count;
    const steps = this.steps;
    steps.order(this.findCandidates());
    for (let left = excess; ; ) {
      const step = steps.keys[0];
      if (!(step < Infinity)) return -1;
      const j = steps.items[0];
      const piece = knotOf[j] - i32(!(rates[j] > 0));
      left -= abs(rates[j]) * (knots[piece + 1] - knots[piece]);
      if (left > tolerance) {
        knotOf[j] += rates[j] > 0 ? 1 : -1;
        steps.sink(0, (this.prices[j] - this.nextSlope(j)) / rates[j]);
        continue;
      }
      for (let k = 0, prices = this.prices; k < count; k++) prices[moving[k]] -= step * rates[moving[k]];
      knotOf[j] = piece;
      this.step = step;
      return j;
    }
  }

  /** Lists them, with their steps. Each is written whether or not it counts, as a branch here cannot be predicted. */
  @inline
  private findCandidates(): i32 {
    const steps = this.steps;
    const rates = this.rates;
    let found = 0;
    for (let k = 0, count = rates.count; k < count; k++) {
      const j = rates.places[k];
      const slope = this.nextSlope(j);
      steps.keys[found] = (this.prices[j] - slope) / rates.values[j];
      steps.items[found] = this.candidates[found] = j;
      found += i32(abs(rates.values[j]) >= SMALLEST_PIVOT) & i32(abs(slope) < Infinity);
    }
    this.candidateCount = found;
    return found;
  }

  /** That of the piece which a variable would cross next. It is infinite at the variable's end. */
  @inline
  private nextSlope(j: i32): f64 {
    return this.form.slopes[this.knotOf[j] - i32(!(this.rates.values[j] > 0))];
  }
}
