import { Bundles } from './bundles.js';
import { Arena } from './kernel.js';
import type { LinearProgram } from './linear-program.js';
import type { Lines } from './lines.js';
import { FORM, LINES, type SimplexKernel } from './records.js';
import { type LoadedProgram, type LoadProgram, ProgramError, type Solution, type Units } from './solver.js';
import { programOf, standardForm } from './standard-form.js';

/** Each gain is lowered by up to this share of its unit. That ends ties, and with them cycling. */
const JITTER = 1e-9;
/** What stands for infinity, in units. */
const FAR = 1e9;

/** A program in our own simplex method. It lives in the kernel alone, as the collector would have to move what was kept here. */
export class Simplex implements LoadedProgram {
  readonly #simplex: number;
  readonly #firsts: Int32Array;
  readonly #rows: Lines;
  readonly #bundles: Bundles;
  /** By column: what is taken off its gain, and what that leaves. */
  readonly #jitter: Float64Array;
  readonly #gains: Float64Array;
  /** Where these arrays begin among the kernel's doubles. */
  readonly #at: Record<'knots' | 'slopes' | 'costs' | 'values' | 'duals' | 'basis', number>;
  readonly #solution: Solution;
  #arena?: Arena;

  constructor(
    private readonly kernel: SimplexKernel,
    program: LinearProgram,
    private readonly units: Units,
    private readonly fallback?: LoadProgram,
  ) {
    const { gains, rows } = program;
    const far = FAR * units.amount;
    const lines = program.lines();
    const bundles = new Bundles(program, lines, far);
    const form = standardForm(program, lines, bundles, far);
    const [count, arena] = [bundles.count + rows.length, new Arena(kernel)];
    const put = ({ starts, places, values }: Lines): number =>
      arena.record(LINES, { starts: arena.ints(starts), places: arena.ints(places), values: arena.doubles(values) });
    const arrays = {
      knots: arena.doubles(form.knots),
      slopes: arena.doubles(form.slopes),
      costs: arena.doubles([], count),
      values: arena.doubles([], count),
      duals: arena.doubles([], rows.length),
    };
    const record = arena.record(FORM, {
      rowCount: rows.length,
      variableCount: count,
      rows: put(form.rows),
      columns: put(form.columns),
      firsts: arena.ints(form.firsts),
      ...arrays,
    });
    const [knots, slopes, costs, values, duals] = Object.values(arrays).map((address) => address >>> 3);
    this.#at = { knots, slopes, costs, values, duals, basis: arena.doubles([count], 1 + 2 * rows.length) >>> 3 };
    this.#bundles = bundles;
    this.#solution = { values: new Float64Array(gains.length), duals: new Float64Array(rows.length) };
    this.#firsts = form.firsts;
    this.#rows = form.rows;
    this.#arena = arena;
    this.#jitter = new Float64Array(gains.length);
    this.#gains = new Float64Array(gains);
    this.#shake();
    this.#simplex = kernel.exports.start(arena.address, record, units.amount, units.gain, far);
  }

  get rowCount(): number {
    return this.#solution.duals.length;
  }

  setFirstRows(amounts: Float64Array): void {
    const { doubles } = this.kernel;
    const { knots } = this.#at;
    for (let row = 0, slack = this.#bundles.count; row < amounts.length; row++, slack++)
      doubles[knots + this.#firsts[slack]] = doubles[knots + this.#firsts[slack] + 1] = amounts[row];
  }

  setRow(row: number, lower: number, upper: number): void {
    const { doubles } = this.kernel;
    const at = this.#at.knots + this.#firsts[this.#bundles.count + row];
    doubles[at] = lower === -Infinity ? -FAR * this.units.amount : lower;
    doubles[at + 1] = upper === Infinity ? FAR * this.units.amount : upper;
  }

  setGains(columns: readonly number[], gains: Float64Array): void {
    const { variableOf } = this.#bundles;
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      this.#gains[column] = gains[k] - this.#jitter[column];
      if (k + 1 === columns.length || variableOf[columns[k + 1]] !== variableOf[column])
        this.#writeGains(variableOf[column]);
    }
  }

  setPieces(column: number, gains: ArrayLike<number>): void {
    this.kernel.doubles.set(gains, this.#at.slopes + this.#firsts[this.#bundles.variableOf[column]]);
  }

  /**
   * Gives a curve other pieces, as many as it had: from `knots[0]`, piece `k` earns `gains[k]` up to `knots[k + 1]`. The gains
   * must not rise. A program with a fallback must have its curves begin at 0.
   */
  setCurve(column: number, knots: ArrayLike<number>, gains: ArrayLike<number>): void {
    const { doubles } = this.kernel;
    const variable = this.#bundles.variableOf[column];
    const first = this.#firsts[variable];
    const count = this.#firsts[variable + 1] - first - 2;
    for (let k = 0; k <= count; k++) doubles[this.#at.knots + first + k] = knots[k];
    for (let k = 0; k < count; k++) doubles[this.#at.slopes + first + k] = gains[k];
  }

  /** Solves with no fallback, and copies nothing out. False if it finds no optimum. */
  trySolve(): boolean {
    return this.kernel.solve(this.#simplex);
  }

  /** A curve's value in the last solution. */
  valueOfCurve(column: number): number {
    return this.kernel.doubles[this.#at.values + this.#bundles.variableOf[column]];
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    const { starts, places, values } = this.#rows;
    const variable = this.#bundles.variableOf[column];
    values[places.indexOf(variable, starts[row])] = coefficient;
    this.kernel.exports.setCoefficient(this.#simplex, row, variable, coefficient);
  }

  solve(): Solution {
    if (!this.kernel.solve(this.#simplex)) return this.#solveByFallback();
    const { doubles } = this.kernel;
    const { values, duals } = this.#at;
    const solution = this.#solution;
    this.#bundles.share(doubles, values, solution.values);
    for (let row = 0; row < solution.duals.length; row++) solution.duals[row] = doubles[duals + row];
    return solution;
  }

  /** That of the last solution: the number of variables, the basic ones, and their values. It writes over an `old` one that fits. */
  basis(old?: Float64Array): Float64Array {
    const at = this.#at.basis;
    this.kernel.exports.save(this.#simplex, 8 * (at + 1));
    const size = 1 + 2 * this.rowCount;
    const basis = old?.length === size ? old : new Float64Array(size);
    basis.set(this.kernel.doubles.subarray(at, at + size));
    return basis;
  }

  /** Any basis is a valid start. That of a program of another size is passed over. */
  startFrom(basis: Float64Array): void {
    const { doubles } = this.kernel;
    const at = this.#at.basis;
    if (basis[0] !== doubles[at] || basis.length !== 1 + 2 * this.rowCount) return;
    doubles.set(basis, at);
    this.kernel.exports.startFrom(this.#simplex, 8 * (at + 1));
  }

  dispose(): void {
    this.#arena?.close();
    this.#arena = undefined;
  }

  #shake(): void {
    for (let j = 0; j < this.#gains.length; j++) {
      this.#jitter[j] = JITTER * this.units.gain * (0.2 + 0.8 * ((j * j * Math.SQRT2) % 1));
      this.#gains[j] -= this.#jitter[j];
    }
    for (let variable = 0; variable < this.#bundles.count; variable++) this.#writeGains(variable);
  }

  #writeGains(variable: number): void {
    const { doubles } = this.kernel;
    const { knots, slopes, costs } = this.#at;
    const first = this.#firsts[variable];
    if (this.#bundles.sizeOf(variable) > 1)
      this.#bundles.arrange(variable, this.#gains, doubles, knots + first, slopes + first);
    else doubles[costs + variable] = -this.#gains[this.#bundles.starts[variable]];
  }

  #solveByFallback(): Solution {
    const [knots, slopes, costs] = [this.#at.knots, this.#at.slopes, this.#at.costs].map((at) =>
      this.kernel.doubles.subarray(at),
    );
    const form = { rows: this.#rows, firsts: this.#firsts, knots, slopes };
    if (!this.fallback) throw new ProgramError('a linear program could not be solved');
    const loaded = this.fallback(programOf(form, costs, FAR * this.units.amount), this.units);
    try {
      const { values, duals } = loaded.solve();
      this.#bundles.share(values, 0, this.#solution.values);
      this.#solution.duals.set(duals);
      return this.#solution;
    } finally {
      loaded.dispose();
    }
  }
}
