import { loadHighs } from './highs.js';
import { Kernel } from './kernel.js';
import type { LinearProgram } from './linear-program.js';
import type { LoadedProgram, LoadProgram, Solution, Units } from './solver.js';
import { type Lines, standardForm } from './standard-form.js';

/** Each gain is lowered by up to this share of its unit. That ends ties, and with them cycling. */
const JITTER = 1e-9;
/** What stands for infinity, in units. */
const FAR = 1e9;

/** A program in our own simplex method. Its changes are kept in the program, so another solver can take over. */
class QuickProgram implements LoadedProgram {
  readonly #simplex: number;
  readonly #firsts: Int32Array;
  readonly #jitter: Float64Array;
  /** Where these arrays begin among the kernel's doubles. */
  readonly #at: Record<'knots' | 'slopes' | 'costs' | 'values' | 'duals', number>;
  #arena?: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly program: LinearProgram,
    private readonly units: Units,
    private readonly fallback: LoadProgram,
  ) {
    const { gains, rows } = program;
    const [far, count, arena] = [FAR * units.amount, gains.length + rows.length, kernel.exports.open()];
    const form = standardForm(program, far);
    const costs = new Float64Array(count);
    this.#jitter = new Float64Array(gains.length);
    for (let j = 0; j < gains.length; j++) {
      this.#jitter[j] = JITTER * units.gain * (0.2 + 0.8 * ((j * j * Math.SQRT2) % 1));
      costs[j] = this.#jitter[j] - gains[j];
    }
    const put = (array: Int32Array | Float64Array): number => kernel.put(arena, array);
    const putLines = ({ starts, places, values }: Lines): number =>
      put(Int32Array.from([starts, places, values].map(put)));
    const arrays = [form.knots, form.slopes, costs, new Float64Array(count), new Float64Array(rows.length)].map(put);
    const record = [rows.length, count, putLines(form.rows), putLines(form.columns), put(form.firsts), ...arrays];
    const [knots, slopes, atCosts, values, duals] = arrays.map((address) => address >>> 3);
    this.#at = { knots, slopes, costs: atCosts, values, duals };
    this.#firsts = form.firsts;
    this.#arena = arena;
    this.#simplex = kernel.exports.start(arena, put(Int32Array.from(record)), units.amount, units.gain, far);
  }

  setFirstRows(amounts: readonly number[]): void {
    for (let row = 0; row < amounts.length; row++) this.setRow(row, amounts[row], amounts[row]);
  }

  setRow(row: number, lower: number, upper: number): void {
    const { doubles } = this.kernel;
    const at = this.#at.knots + this.#firsts[this.#jitter.length + row];
    this.program.rows[row].lower = lower;
    this.program.rows[row].upper = upper;
    doubles[at] = lower === -Infinity ? -FAR * this.units.amount : lower;
    doubles[at + 1] = upper === Infinity ? FAR * this.units.amount : upper;
  }

  setGains(columns: readonly number[], gains: readonly number[]): void {
    const { doubles } = this.kernel;
    for (let k = 0; k < columns.length; k++) {
      this.program.gains[columns[k]] = gains[k];
      doubles[this.#at.costs + columns[k]] = this.#jitter[columns[k]] - gains[k];
    }
  }

  setPieces(column: number, gains: ArrayLike<number>): void {
    const pieces = this.program.pieces[column] ?? [];
    for (let k = 0; k < pieces.length; k++) pieces[k].gain = gains[k];
    this.kernel.doubles.set(gains, this.#at.slopes + this.#firsts[column]);
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    for (const term of this.program.rows[row].terms) if (term[0] === column) term[1] = coefficient;
    this.kernel.exports.setCoefficient(this.#simplex, row, column, coefficient);
  }

  solve(): Solution {
    if (this.kernel.solve(this.#simplex))
      return {
        values: this.#read(this.#at.values, this.program.gains.slice()),
        duals: this.#read(this.#at.duals, new Array(this.program.rows.length)),
      };
    const loaded = this.fallback(this.program, this.units);
    try {
      return loaded.solve();
    } finally {
      loaded.dispose();
    }
  }

  dispose(): void {
    if (this.#arena !== undefined) this.kernel.exports.close(this.#arena);
    this.#arena = undefined;
  }

  #read(from: number, into: number[]): number[] {
    const { doubles } = this.kernel;
    for (let k = 0; k < into.length; k++) into[k] = doubles[from + k];
    return into;
  }
}

/** The solver for a month's program: our own simplex method, and HiGHS wherever that finds no optimum. */
export async function loadQuickSolver(): Promise<LoadProgram> {
  const [kernel, fallback] = [new Kernel(), await loadHighs('once')];
  return (program, units) => new QuickProgram(kernel, program, units, fallback);
}
