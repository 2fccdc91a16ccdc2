// The dual simplex method, for small programs that are solved many times over with small changes.
//
// A variable's price is what the duals charge for its column, less its own gain. A variable outside the basis sits at
// the knot where its slopes pass its price, and one in the basis has the slope of its piece as its price. So any basis
// is dual feasible, and a pivot mends a basic variable that has left its piece. Its step is long: it carries other
// variables across as many knots as pays, so a curve of many pieces costs little more than a plain column.
import { BasisInverse } from './basis-inverse.js';
import type { LinearProgram } from './linear-program.js';
import type { Solution, Units } from './solver.js';
import { StandardForm } from './standard-form.js';

/** As shares of the units. */
const TOLERANCE = { amount: 1e-8, gain: 1e-11 };
/** Each gain is lowered by up to this share of its unit. That ends ties, and with them cycling. */
const JITTER = 1e-9;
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
  readonly #residual: Float64Array;
  readonly #solved: Float64Array;
  /** Of one pivot: how fast each variable's price moves, which variables' do, and the step to their next slope. */
  readonly #rates: Float64Array;
  readonly #moving: Int32Array;
  readonly #steps: Float64Array;
  #movingCount = 0;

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
    this.#residual = new Float64Array(rows);
    this.#solved = new Float64Array(rows);
    this.#rates = new Float64Array(all);
    this.#moving = new Int32Array(2 * this.#form.rows.places.length);
    this.#steps = new Float64Array(this.#moving.length);
    this.#restart();
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    const change = coefficient - this.#form.setCoefficient(row, column, coefficient);
    const place = this.#placeOf[column];
    if (place < 0 || change === 0) return;
    const solved = this.#solved.fill(0);
    solved[place] = 1;
    this.#inverse.addColumn(row, change, solved);
    if (Math.abs(solved[place]) < 1e-4) return this.#restart();
    this.#inverse.readRow(place);
    this.#inverse.pivot(place, solved);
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
    this.#rates.fill(0);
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
      if (Math.abs(error) <= this.#tolerance.gain) continue;
      this.#moveDuals(error, place);
      wasRight = false;
    }
    if (!wasRight) this.#priceAll();
    return wasRight;
  }

  #moveDuals(step: number, place?: number): void {
    const { places, values, count } = place === undefined ? this.#inverse.row : this.#inverse.readRow(place);
    for (let k = 0; k < count; k++) this.#duals[places[k]] += step * values[k];
  }

  /** Puts the other variables at the knots that their prices ask for, and closes the rows. True if they were closed. */
  #refreshValues(): boolean {
    const { knots, slopes, rows } = this.#form;
    const values = this.#values;
    const slack = 10 * this.#tolerance.gain;
    for (let j = 0; j < values.length; j++) {
      if (this.#placeOf[j] >= 0) continue;
      let knot = this.#knotOf[j];
      while (slopes[knot] > this.#prices[j] + slack) knot++;
      while (slopes[knot - 1] < this.#prices[j] - slack) knot--;
      this.#knotOf[j] = knot;
      values[j] = knots[knot];
    }
    let wereClosed = true;
    for (let i = 0, e = 0; i < this.#residual.length; i++) {
      let total = 0;
      for (; e < rows.starts[i + 1]; e++) total += rows.values[e] * values[rows.places[e]];
      if (Math.abs(total) <= this.#tolerance.amount / 100) continue;
      this.#residual[i] = total;
      wereClosed = false;
    }
    if (!wereClosed) this.#closeRows();
    return wereClosed;
  }

  /** The basic variables take up the residual. */
  #closeRows(): void {
    const residual = this.#residual;
    const solved = this.#solved.fill(0);
    for (let i = 0; i < residual.length; i++) {
      if (residual[i] === 0) continue;
      this.#inverse.addColumn(i, residual[i], solved);
      residual[i] = 0;
    }
    for (let place = 0; place < solved.length; place++) this.#values[this.#basis[place]] -= solved[place];
  }

  /** The place of the basic variable that is furthest outside its piece, by steepest edge, or -1. */
  #worstPlace(): number {
    const { knots } = this.#form;
    const { weights } = this.#inverse;
    const basis = this.#basis;
    const tolerance = this.#tolerance.amount;
    let worst = -1;
    let most = 0;
    for (let place = 0; place < basis.length; place++) {
      const value = this.#values[basis[place]];
      const knot = this.#knotOf[basis[place]];
      const outside = value < knots[knot] ? knots[knot] - value : value - knots[knot + 1];
      if (outside <= tolerance) continue;
      const merit = (outside * outside) / Math.max(weights[place], 1e-6);
      if (merit <= most) continue;
      most = merit;
      worst = place;
    }
    return worst;
  }

  /** Finds how fast each price falls as the duals move along a row of the inverse. */
  #findRates(place: number, direction: number): void {
    const { starts, places, values } = this.#form.rows;
    const row = this.#inverse.readRow(place);
    const rates = this.#rates;
    let count = 0;
    for (let k = 0; k < row.count; k++) {
      const factor = direction * row.values[k];
      for (let e = starts[row.places[k]]; e < starts[row.places[k] + 1]; e++) {
        const j = places[e];
        if (this.#placeOf[j] >= 0) continue;
        // One that has cancelled out must not be listed again.
        if (rates[j] === 0) this.#moving[count++] = j;
        rates[j] = rates[j] + factor * values[e] || Number.MIN_VALUE;
      }
    }
    this.#movingCount = count;
  }

  /** The step of the duals at which a variable would cross its next piece. */
  #stepOf(j: number): number {
    const rate = this.#rates[j];
    if (Math.abs(rate) < SMALLEST_PIVOT) return Infinity;
    return (this.#prices[j] - this.#form.slopes[rate > 0 ? this.#knotOf[j] : this.#knotOf[j] - 1]) / rate;
  }

  /** Moves the duals until the variables that cross pieces make up an excess. Gives the one that does, or -1. */
  #ratioTest(excess: number, direction: number): number {
    const { knots } = this.#form;
    const moving = this.#moving;
    const steps = this.#steps;
    const count = this.#movingCount;
    for (let k = 0; k < count; k++) steps[k] = this.#stepOf(moving[k]);
    for (let left = excess; ; ) {
      let nearest = 0;
      for (let k = 1; k < count; k++) if (steps[k] < steps[nearest]) nearest = k;
      if (!(steps[nearest] < Infinity)) return -1;
      const j = moving[nearest];
      const rate = this.#rates[j];
      const piece = rate > 0 ? this.#knotOf[j] : this.#knotOf[j] - 1;
      left -= Math.abs(rate) * (knots[piece + 1] - knots[piece]);
      if (left > this.#tolerance.amount / 2) {
        this.#knotOf[j] += rate > 0 ? 1 : -1;
        steps[nearest] = this.#stepOf(j);
        continue;
      }
      this.#moveDuals(-direction * steps[nearest]);
      for (let k = 0; k < count; k++) this.#prices[moving[k]] -= steps[nearest] * this.#rates[moving[k]];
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

    for (let k = 0; k < this.#movingCount; k++) {
      const j = this.#moving[k];
      const change = j === entering ? 0 : knots[this.#knotOf[j]] - values[j];
      this.#rates[j] = 0;
      if (change === 0) continue;
      values[j] = knots[this.#knotOf[j]];
      for (let e = columns.starts[j]; e < columns.starts[j + 1]; e++)
        this.#residual[columns.places[e]] += change * columns.values[e];
    }
    this.#basis[place] = entering;
    this.#placeOf[entering] = place;
    if (entering !== leaving) {
      const solved = this.#solved.fill(0);
      for (let e = columns.starts[entering]; e < columns.starts[entering + 1]; e++)
        this.#inverse.addColumn(columns.places[e], columns.values[e], solved);
      this.#inverse.pivot(place, solved);
    }
    this.#closeRows();
    return true;
  }
}
