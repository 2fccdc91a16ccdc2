// The dual simplex method, for small programs that are solved many times over with small changes.
//
// A variable's price is what the duals charge for its column, less its own gain. A variable outside the basis sits at
// the knot where its slopes pass its price, and one in the basis has the slope of its piece as its price. So any basis
// is dual feasible, and a pivot mends a basic variable that has left its piece. Its step is long: it carries other
// variables across as many knots as pays, so a curve of many pieces costs little more than a plain column.
import { Arena, Doubles, Ints } from './arrays';
import { Basis } from './basis';
import { Form } from './form';
import { RatioTest } from './ratio-test';
import { NEXT_TO_NOTHING, PackedVector, SparseVector } from './sparse-vector';

/** As shares of the units. */
const AMOUNT_TOLERANCE = 1e-8;
const GAIN_TOLERANCE = 1e-11;
/** The share of the largest dual that is rounding. Gains may differ by 1e9 and more, so it can outweigh the tolerance. */
const ROUNDING = 1e-14;
const MOST_REFRESHES = 6;

@unmanaged
export class DualSimplex {
  private amountTolerance: f64;
  private gainTolerance: f64;
  private far: f64;
  /** The error in a price that is let pass, at the duals of the last pricing. */
  private priceSlack: f64;
  private form: Form;
  private basis: Basis;
  private test: RatioTest;
  /** By variable. */
  private prices: Doubles;
  /** The knot that it sits at, or that its piece begins at. */
  private knotOf: Ints;
  /** By row, or place in the basis. */
  private residual: SparseVector;
  private solved: SparseVector;
  /** By place: the square of how far its variable lies outside its piece. */
  private excesses: SparseVector;

  /** It reads the form's costs, knots and slopes again for each solve. */
  static within(arena: Arena, form: Form, amountUnit: f64, gainUnit: f64, far: f64): DualSimplex {
    const simplex = arena.record<DualSimplex>();
    simplex.amountTolerance = AMOUNT_TOLERANCE * amountUnit;
    simplex.gainTolerance = GAIN_TOLERANCE * gainUnit;
    simplex.far = far;
    simplex.form = form;
    simplex.basis = Basis.within(arena, form);
    simplex.prices = arena.doubles(form.variableCount);
    simplex.knotOf = arena.ints(form.variableCount);
    simplex.test = RatioTest.within(arena, form, simplex.prices, simplex.knotOf);
    simplex.residual = SparseVector.within(arena, form.rowCount);
    simplex.solved = SparseVector.within(arena, form.rowCount);
    simplex.excesses = SparseVector.within(arena, form.rowCount);
    simplex.restart();
    return simplex;
  }

  setCoefficient(row: i32, column: i32, coefficient: f64): void {
    const columns = this.form.columns;
    const entry = columns.find(column, row);
    const change = coefficient - columns.values[entry];
    columns.values[entry] = coefficient;
    this.form.rows.values[this.form.rows.find(row, column)] = coefficient;
    if (!this.basis.followEntry(row, column, change)) this.restart();
  }

  /** Writes the basic variables, and after them their values. */
  save(into: Doubles): void {
    for (let place = 0, rows = this.form.rowCount; place < rows; place++) {
      into[place] = this.basis.variables[place];
      into[rows + place] = this.form.values[this.basis.variables[place]];
    }
  }

  /** Takes what a form of the same size saved. Each variable gets the piece that holds its value there. */
  startFrom(saved: Doubles): void {
    const form = this.form;
    this.basis.moveTo(saved);
    for (let k = 0, rows = form.rowCount; k < rows; k++) {
      const j = <i32>saved[k];
      let knot = form.firsts[j];
      while (knot < form.firsts[j + 1] - 3 && form.knots[knot + 1] < saved[rows + k]) knot++;
      this.knotOf[j] = knot;
    }
  }

  /** True if the form now has an optimum that has been checked against the program itself. */
  solve(): bool {
    this.test.readBounds();
    for (let attempt = 0; attempt < 2; attempt++) {
      if (this.optimize()) return true;
      this.restart();
    }
    return false;
  }

  private restart(): void {
    const form = this.form;
    this.basis.reset();
    this.excesses.reset(form.rowCount);
    form.values.clear(form.variableCount);
    form.duals.clear(form.rowCount);
    for (let j = 0; j < form.variableCount; j++) this.knotOf[j] = form.firsts[j];
  }

  /** Rounding in the inverse does no harm: it ends only when the prices and the rows, worked out afresh, need no change. */
  private optimize(): bool {
    let pivotsLeft = 200 + 10 * this.form.firsts[this.form.variableCount];
    for (let round = 0; round < MOST_REFRESHES; round++) {
      let isOptimal = this.refreshPrices();
      if (!this.refreshValues()) isOptimal = false;
      for (let place = this.worstPlace(); place >= 0; place = this.worstPlace()) {
        if (--pivotsLeft < 0 || !this.pivot(place)) return false;
        isOptimal = false;
      }
      if (isOptimal) return this.isFinite();
    }
    return false;
  }

  private isFinite(): bool {
    const values = this.form.values;
    const most = this.far / 2;
    for (let j = this.form.variableCount - 1; j >= 0; j--) if (!(abs(values[j]) < most)) return false;
    return true;
  }

  private priceAll(): void {
    const form = this.form;
    const starts = form.columns.starts;
    const places = form.columns.places;
    const values = form.columns.values;
    const duals = form.duals;
    let largest = 0.0;
    for (let i = 0; i < form.rowCount; i++) if (abs(duals[i]) > largest) largest = abs(duals[i]);
    this.priceSlack = this.gainTolerance + ROUNDING * largest;
    for (let j = 0, e = 0, count = form.variableCount; j < count; j++) {
      let price = form.costs[j];
      for (const end = starts[j + 1]; e < end; e++) price += values[e] * duals[places[e]];
      this.prices[j] = price;
    }
  }

  /** Gives the basic variables their slopes as prices. True if they had them. */
  private refreshPrices(): bool {
    this.priceAll();
    let wasRight = true;
    for (let place = 0; place < this.form.rowCount; place++) {
      const j = this.basis.variables[place];
      const error = this.form.slopes[this.knotOf[j]] - this.prices[j];
      if (abs(error) <= this.priceSlack) continue;
      this.moveDuals(error, this.basis.inverse.readRow(place));
      wasRight = false;
    }
    if (!wasRight) this.priceAll();
    return wasRight;
  }

  private moveDuals(step: f64, row: PackedVector): void {
    const duals = this.form.duals;
    for (let k = 0; k < row.count; k++) duals[row.places[k]] += step * row.values[k];
  }

  /** Puts the other variables at the knots that their prices ask for, and closes the rows. True if they were closed. */
  private refreshValues(): bool {
    const form = this.form;
    const slopes = form.slopes;
    const values = form.values;
    const slack = 10 * this.priceSlack;
    for (let j = 0, count = form.variableCount; j < count; j++) {
      if (this.basis.placeOf[j] >= 0) continue;
      const price = this.prices[j];
      let knot = this.knotOf[j];
      while (slopes[knot] > price + slack) knot++;
      while (slopes[knot - 1] < price - slack) knot--;
      this.knotOf[j] = knot;
      values[j] = form.knots[knot];
    }
    const places = form.rows.places;
    const coefficients = form.rows.values;
    for (let i = 0, e = 0; i < form.rowCount; i++) {
      let total = 0.0;
      for (const end = form.rows.starts[i + 1]; e < end; e++) total += coefficients[e] * values[places[e]];
      if (abs(total) > this.amountTolerance / 100) this.residual.add(i, total);
      this.measure(i);
    }
    const wereClosed = this.residual.count === 0;
    this.closeRows();
    return wereClosed;
  }

  /** The basic variables take up the residual. */
  @inline
  private closeRows(): void {
    const residual = this.residual;
    const solved = this.solved;
    solved.clear();
    for (let k = 0; k < residual.count; k++)
      this.basis.inverse.addColumn(residual.places[k], residual.values[residual.places[k]], solved);
    residual.clear();
    for (let k = 0; k < solved.count; k++) {
      const place = solved.places[k];
      this.form.values[this.basis.variables[place]] -= solved.values[place];
      this.measure(place);
    }
  }

  @inline
  private measure(place: i32): void {
    const j = this.basis.variables[place];
    const value = this.form.values[j];
    const under = this.form.knots[this.knotOf[j]] - value;
    const over = value - this.form.knots[this.knotOf[j] + 1];
    const tolerance = this.amountTolerance;
    const outside = under * f64(under > tolerance) + over * f64(over > tolerance);
    this.excesses.put(place, outside * outside + NEXT_TO_NOTHING);
  }

  /** The place of the basic variable that is furthest outside its piece, by steepest edge, or -1. */
  @inline
  private worstPlace(): i32 {
    const weights = this.basis.inverse.weights;
    const excesses = this.excesses;
    const places = excesses.places;
    const values = excesses.values;
    let worst = -1;
    let most = NEXT_TO_NOTHING;
    let kept = 0;
    for (let k = 0, count = excesses.count; k < count; k++) {
      const place = places[k];
      const isOutside = values[place] > NEXT_TO_NOTHING;
      const excess = values[place] * f64(isOutside);
      values[place] = excess;
      places[kept] = place;
      kept += i32(isOutside);
      if (excess > most * abs(weights[place])) {
        most = excess / max(weights[place], 1e-6);
        worst = place;
      }
    }
    excesses.count = kept;
    return worst;
  }

  /** False if nothing can bring the variable in a place back to its piece. */
  private pivot(place: i32): bool {
    const knots = this.form.knots;
    const values = this.form.values;
    const knotOf = this.knotOf;
    const test = this.test;
    const leaving = this.basis.variables[place];
    const direction = values[leaving] < knots[knotOf[leaving]] ? -1.0 : 1.0;
    if (direction > 0) knotOf[leaving]++;
    this.basis.placeOf[leaving] = -1;
    const row = this.basis.inverse.readRow(place);
    test.findRates(row, direction, this.basis.placeOf);
    const entering = test.run(abs(values[leaving] - knots[knotOf[leaving]]), this.amountTolerance / 2);
    if (entering < 0) return false;
    this.moveDuals(-direction * test.step, row);

    if (entering !== leaving) this.moveToKnot(leaving);
    for (let k = 0, moving = test.candidates, count = test.candidateCount; k < count; k++)
      if (moving[k] !== entering) this.moveToKnot(moving[k]);
    this.basis.enter(place, entering);
    this.closeRows();
    this.measure(place);
    return true;
  }

  @inline
  private moveToKnot(j: i32): void {
    const form = this.form;
    const knot = form.knots[this.knotOf[j]];
    const change = knot - form.values[j];
    if (change === 0) return;
    form.values[j] = knot;
    const columns = form.columns;
    for (let e = columns.starts[j]; e < columns.starts[j + 1]; e++)
      this.residual.add(columns.places[e], change * columns.values[e]);
  }
}
