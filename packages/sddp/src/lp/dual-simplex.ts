// The dual simplex method, for small programs that are solved many times over with small changes.
//
// A variable's price is what the duals charge for its column, less its own gain. A variable outside the basis sits at
// the knot where its slopes pass its price, and one in the basis has the slope of its piece as its price. So any basis
// is dual feasible, and a pivot mends a basic variable that has left its piece. Its step is long: it carries other
// variables across as many knots as pays, so a curve of many pieces costs little more than a plain column.
import { BasisInverse } from './basis-inverse.js';
import type { LinearProgram } from './linear-program.js';
import type { Solution, Units } from './solver.js';
import { SparseVector } from './sparse-vector.js';
import { StandardForm } from './standard-form.js';

/** As shares of the units. */
const TOLERANCE = { amount: 1e-8, gain: 1e-11 };
/** Each gain is lowered by up to this share of its unit. That ends ties, and with them cycling. */
const JITTER = 1e-9;
/** The share of the largest dual that is rounding. Gains may differ by 1e9 and more, so it can outweigh the tolerance. */
const ROUNDING = 1e-14;
const FAR = 1e9;
const SMALLEST_PIVOT = 1e-9;
const MOST_REFRESHES = 6;

export class DualSimplex {
  readonly #program: LinearProgram;
  readonly #form: StandardForm;
  readonly #inverse: BasisInverse;
  readonly #tolerance: Units;
  /** By variable. */
  readonly #jitter: Float64Array;
  readonly #values: Float64Array;
  readonly #prices: Float64Array;
  /** The knot that it sits at, or that its piece begins at. */
  readonly #knotOf: Int32Array;
  /** Its place in the basis, or -1. */
  readonly #placeOf: Int32Array;
  /** By row, or place in the basis. */
  readonly #basis: Int32Array;
  readonly #duals: Float64Array;
  readonly #residual: SparseVector;
  readonly #solved: SparseVector;
  /** The places whose variables may lie outside their pieces. */
  readonly #suspects: SparseVector;
  /** Of one pivot: how fast each variable's price falls, and in the same order the step to its next slope. */
  readonly #rates: SparseVector;
  readonly #steps: Float64Array;

  /** The error in a price that is let pass, at the duals of the last pricing. */
  #priceSlack = 0;

  /** It reads the program's gains and the bounds of its rows again for each solve. */
  constructor(program: LinearProgram, units: Units) {
    const [rows, columns] = [program.rows.length, program.gains.length];
    const all = rows + columns;
    this.#program = program;
    this.#form = new StandardForm(program, FAR * units.amount);
    this.#inverse = new BasisInverse(rows);
    this.#tolerance = { amount: TOLERANCE.amount * units.amount, gain: TOLERANCE.gain * units.gain };
    this.#jitter = new Float64Array(columns);
    for (let j = 0; j < columns; j++) this.#jitter[j] = JITTER * units.gain * (0.2 + 0.8 * ((j * j * Math.SQRT2) % 1));
    this.#values = new Float64Array(all);
    this.#prices = new Float64Array(all);
    this.#knotOf = new Int32Array(all);
    this.#placeOf = new Int32Array(all);
    this.#basis = new Int32Array(rows);
    this.#duals = new Float64Array(rows);
    this.#residual = new SparseVector(rows);
    this.#solved = new SparseVector(rows);
    this.#suspects = new SparseVector(rows);
    this.#rates = new SparseVector(all);
    this.#steps = new Float64Array(all);
    this.#restart();
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    const change = coefficient - this.#form.setCoefficient(row, column, coefficient);
    const place = this.#placeOf[column];
    if (place < 0 || change === 0) return;
    const solved = this.#solved;
    solved.clear();
    solved.add(place, 1);
    this.#inverse.addColumn(row, change, solved);
    this.#inverse.readRow(place);
    if (Math.abs(solved.values[place]) > 1e-4) this.#inverse.pivot(place, solved);
    else this.#restart();
  }

  setPieces(column: number, gains: ArrayLike<number>): void {
    this.#form.slopes.set(gains, this.#form.firsts[column]);
  }

  /** An optimum that has been checked against the program itself, or undefined if none was found. */
  solve(): Solution | undefined {
    const { rows, gains } = this.#program;
    for (let i = 0; i < rows.length; i++) this.#form.setBounds(gains.length + i, rows[i].lower, rows[i].upper);
    if (!this.#optimize()) {
      this.#restart();
      if (!this.#optimize()) return undefined;
    }
    const solution: Solution = { values: gains.slice(), duals: new Array(rows.length) };
    for (let j = 0; j < gains.length; j++) solution.values[j] = this.#values[j];
    for (let i = 0; i < rows.length; i++) solution.duals[i] = this.#duals[i];
    return solution;
  }

  #restart(): void {
    const columns = this.#jitter.length;
    this.#inverse.reset();
    this.#values.fill(0);
    this.#duals.fill(0);
    for (let j = 0; j < this.#knotOf.length; j++) {
      this.#knotOf[j] = this.#form.firsts[j];
      this.#placeOf[j] = Math.max(-1, j - columns);
      if (j >= columns) this.#basis[j - columns] = j;
    }
  }

  /** Rounding in the inverse does no harm: it ends only when the prices and the rows, worked out afresh, need no change. */
  #optimize(): boolean {
    let pivotsLeft = 200 + 10 * this.#form.knots.length;
    for (let round = 0; round < MOST_REFRESHES; round++) {
      let isOptimal = this.#refreshPrices();
      if (!this.#refreshValues()) isOptimal = false;
      for (let place = this.#worstPlace(); place >= 0; place = this.#worstPlace()) {
        if (--pivotsLeft < 0 || !this.#pivot(place)) return false;
        isOptimal = false;
      }
      if (isOptimal) return this.#isFinite();
    }
    return false;
  }

  #isFinite(): boolean {
    const most = this.#form.far / 2;
    for (let j = 0; j < this.#values.length; j++) if (!(Math.abs(this.#values[j]) < most)) return false;
    return true;
  }

  #priceAll(): void {
    const { starts, places, values } = this.#form.columns;
    const { gains } = this.#program;
    const prices = this.#prices;
    const duals = this.#duals;
    let largest = 0;
    for (let i = 0; i < duals.length; i++) largest = Math.max(largest, Math.abs(duals[i]));
    this.#priceSlack = this.#tolerance.gain + ROUNDING * largest;
    for (let j = 0, e = 0; j < prices.length; j++) {
      let price = j < gains.length ? this.#jitter[j] - gains[j] : 0;
      for (; e < starts[j + 1]; e++) price += values[e] * duals[places[e]];
      prices[j] = price;
    }
  }

  /** Gives the basic variables their slopes as prices. True if they had them. */
  #refreshPrices(): boolean {
    this.#priceAll();
    let wasRight = true;
    for (let place = 0; place < this.#basis.length; place++) {
      const j = this.#basis[place];
      const slope = this.#form.slopes[this.#knotOf[j]];
      const error = slope - this.#prices[j];
      if (Math.abs(error) <= this.#priceSlack) continue;
      this.#moveDuals(error, place);
      wasRight = false;
    }
    if (!wasRight) this.#priceAll();
    return wasRight;
  }

  #moveDuals(step: number, place?: number): void {
    const { places, values, count } = place === undefined ? this.#inverse.row : this.#inverse.readRow(place);
    for (let k = 0; k < count; k++) this.#duals[places[k]] += step * values[places[k]];
  }

  /** Puts the other variables at the knots that their prices ask for, and closes the rows. True if they were closed. */
  #refreshValues(): boolean {
    const { knots, slopes, rows } = this.#form;
    const values = this.#values;
    const slack = 10 * this.#priceSlack;
    for (let j = 0; j < values.length; j++) {
      if (this.#placeOf[j] >= 0) continue;
      let knot = this.#knotOf[j];
      while (slopes[knot] > this.#prices[j] + slack) knot++;
      while (slopes[knot - 1] < this.#prices[j] - slack) knot--;
      this.#knotOf[j] = knot;
      values[j] = knots[knot];
    }
    for (let i = 0, e = 0; i < this.#basis.length; i++) {
      let total = 0;
      for (; e < rows.starts[i + 1]; e++) total += rows.values[e] * values[rows.places[e]];
      if (Math.abs(total) > this.#tolerance.amount / 100) this.#residual.add(i, total);
      this.#suspects.add(i, 1);
    }
    const wereClosed = this.#residual.count === 0;
    this.#closeRows();
    return wereClosed;
  }

  /** The basic variables take up the residual. */
  #closeRows(): void {
    const residual = this.#residual;
    const solved = this.#solved;
    solved.clear();
    for (let k = 0; k < residual.count; k++)
      this.#inverse.addColumn(residual.places[k], residual.values[residual.places[k]], solved);
    residual.clear();
    for (let k = 0; k < solved.count; k++) {
      const place = solved.places[k];
      this.#values[this.#basis[place]] -= solved.values[place];
      this.#suspects.add(place, 1);
    }
  }

  /** The place of the basic variable that is furthest outside its piece, by steepest edge, or -1. */
  #worstPlace(): number {
    const { knots } = this.#form;
    const { weights } = this.#inverse;
    const suspects = this.#suspects;
    let worst = -1;
    let most = 0;
    for (let k = suspects.count - 1; k >= 0; k--) {
      const place = suspects.places[k];
      const value = this.#values[this.#basis[place]];
      const knot = this.#knotOf[this.#basis[place]];
      const outside = value < knots[knot] ? knots[knot] - value : value - knots[knot + 1];
      if (!(outside > this.#tolerance.amount)) {
        suspects.removeAt(k);
      } else if (outside * outside > most * weights[place]) {
        most = (outside * outside) / Math.max(weights[place], 1e-6);
        worst = place;
      }
    }
    return worst;
  }

  /** Finds how fast each price falls as the duals move along a row of the inverse. */
  #findRates(place: number, direction: number): void {
    const { starts, places, values } = this.#form.rows;
    const row = this.#inverse.readRow(place);
    const placeOf = this.#placeOf;
    const rates = this.#rates;
    rates.clear();
    for (let k = 0; k < row.count; k++) {
      const i = row.places[k];
      const factor = direction * row.values[i];
      for (let e = starts[i]; e < starts[i + 1]; e++)
        if (placeOf[places[e]] < 0) rates.add(places[e], factor * values[e]);
    }
  }

  /** The step of the duals at which a variable would cross its next piece. */
  #stepOf(j: number): number {
    const rate = this.#rates.values[j];
    if (Math.abs(rate) < SMALLEST_PIVOT) return Infinity;
    return (this.#prices[j] - this.#form.slopes[rate > 0 ? this.#knotOf[j] : this.#knotOf[j] - 1]) / rate;
  }

  /** Moves the duals until the variables that cross pieces make up an excess. Gives the one that does, or -1. */
  #ratioTest(excess: number, direction: number): number {
    const { knots } = this.#form;
    const { places: moving, values: rates, count } = this.#rates;
    const steps = this.#steps;
    for (let k = 0; k < count; k++) steps[k] = this.#stepOf(moving[k]);
    for (let left = excess; ; ) {
      let nearest = -1;
      let step = Infinity;
      for (let k = 0; k < count; k++) {
        if (!(steps[k] < step)) continue;
        step = steps[k];
        nearest = k;
      }
      if (nearest < 0) return -1;
      const j = moving[nearest];
      const piece = rates[j] > 0 ? this.#knotOf[j] : this.#knotOf[j] - 1;
      left -= Math.abs(rates[j]) * (knots[piece + 1] - knots[piece]);
      if (left > this.#tolerance.amount / 2) {
        this.#knotOf[j] += rates[j] > 0 ? 1 : -1;
        steps[nearest] = this.#stepOf(j);
        continue;
      }
      this.#moveDuals(-direction * step);
      for (let k = 0; k < count; k++) this.#prices[moving[k]] -= step * rates[moving[k]];
      this.#knotOf[j] = piece;
      return j;
    }
  }

  /** False if nothing can bring the variable in a place back to its piece. */
  #pivot(place: number): boolean {
    const { knots, columns } = this.#form;
    const values = this.#values;
    const leaving = this.#basis[place];
    const direction = values[leaving] < knots[this.#knotOf[leaving]] ? -1 : 1;
    if (direction > 0) this.#knotOf[leaving]++;
    this.#placeOf[leaving] = -1;
    this.#findRates(place, direction);
    const entering = this.#ratioTest(Math.abs(values[leaving] - knots[this.#knotOf[leaving]]), direction);
    if (entering < 0) return false;

    for (let k = 0; k < this.#rates.count; k++) {
      const j = this.#rates.places[k];
      const change = knots[this.#knotOf[j]] - values[j];
      if (change === 0 || j === entering) continue;
      values[j] = knots[this.#knotOf[j]];
      for (let e = columns.starts[j]; e < columns.starts[j + 1]; e++)
        this.#residual.add(columns.places[e], change * columns.values[e]);
    }
    this.#basis[place] = entering;
    this.#placeOf[entering] = place;
    if (entering !== leaving) {
      this.#solved.clear();
      for (let e = columns.starts[entering]; e < columns.starts[entering + 1]; e++)
        this.#inverse.addColumn(columns.places[e], columns.values[e], this.#solved);
      this.#inverse.pivot(place, this.#solved);
    }
    this.#closeRows();
    return true;
  }
}
