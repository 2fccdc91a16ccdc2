// The one file that knows HiGHS.
import { createRequire } from 'node:module';
import { InputError } from '@tailrace/model';
import type { Highs, InitOptions, Model, ModelData, OptionValue } from 'highs';
import type { LinearProgram } from './linear-program.js';
import type { LoadedProgram, LoadProgram, Solution, Units } from './solver.js';

type Options = Record<string, OptionValue>;

const TINY = 1e-9;
/** HiGHS takes numbers from these sizes on as infinite. */
const LARGEST = { coefficient: 1e15, bound: 1e20 };
// Presolve and scaling cost more than the few pivots that a warm solve takes.
const WARM: Options = {
  solver: 'simplex',
  presolve: 'off',
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: 1,
};
const COLD: Options = { ...WARM, simplex_scale_strategy: 2 };
/** Each is tried from scratch, on top of those before it. */
const RETRIES: Options[] = [{}, { simplex_scale_strategy: 2 }, { presolve: 'on' }, { solver: 'ipm' }];
const SCALE_CURE = 'Look for a penalty, a limit or an inflow that is many powers of ten out of scale with the rest.';

/** Far more than a solve needs, so that only one that cycles reaches them, and goes on to the retries. */
function iterationLimits(rows: number, columns: number): Options {
  return { simplex_iteration_limit: 1000 + 20 * (rows + columns), ipm_iteration_limit: 500 };
}

/** HiGHS's tolerances are absolute, so it is given numbers near 1. */
function inUnit(value: number, unit: number, largest = LARGEST.bound): number {
  if (Math.abs(value) < largest * unit || Math.abs(value) === Infinity) return value / unit;
  throw new InputError({ message: `${value} is too large for a linear program of this basin`, cure: SCALE_CURE });
}

const allInUnit = (values: readonly number[], unit: number): Float64Array =>
  new Float64Array(values.map((value) => inUnit(value, unit)));

/** HiGHS has a column for each piece. Those of the program's column `j` begin at `firsts[j]`. */
function modelData(highs: Highs, program: LinearProgram, firsts: number[], units: Units): ModelData {
  const { gains, lower, upper, pieces, rows } = program;
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const { terms } of rows) {
    for (const [j, coefficient] of terms) {
      for (let column = firsts[j]; column < firsts[j + 1] && Math.abs(coefficient) > TINY; column++) {
        indices.push(column);
        values.push(inUnit(coefficient, 1, LARGEST.coefficient));
      }
    }
    starts.push(indices.length);
  }
  const shape = { numRows: rows.length, numCols: firsts[gains.length] };
  const amounts = (all: number[]): Float64Array => allInUnit(all, units.amount);
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: allInUnit(
      gains.flatMap((own, j) => pieces[j]?.map(({ gain }) => own + gain) ?? own),
      units.gain,
    ),
    colLower: amounts(lower.flatMap((least, j) => pieces[j]?.map(() => 0) ?? least)),
    colUpper: amounts(upper.flatMap((most, j) => pieces[j]?.map(({ width }) => width) ?? most)),
    rowLower: amounts(rows.map((row) => row.lower)),
    rowUpper: amounts(rows.map((row) => row.upper)),
    matrix: {
      format: 'csr',
      ...shape,
      starts: new Int32Array(starts),
      indices: new Int32Array(indices),
      values: new Float64Array(values),
    },
  };
}

class HighsProgram implements LoadedProgram {
  readonly #model: Model;
  readonly #pieces: LinearProgram['pieces'];
  readonly #gains: number[];
  readonly #firsts = [0];
  readonly #units: Units;
  readonly #options: Options;
  readonly #optimal: number;

  constructor(highs: Highs, program: LinearProgram, units: Units, options: Options) {
    this.#pieces = program.pieces;
    this.#gains = program.gains.slice();
    for (const [j, pieces] of program.pieces.entries()) this.#firsts.push(this.#firsts[j] + (pieces?.length ?? 1));
    this.#units = units;
    this.#options = options;
    this.#optimal = highs.constants.modelStatus.optimal;
    const data = modelData(highs, program, this.#firsts, units);
    this.#model = highs.createModel();
    try {
      this.#model.options.set({ output_flag: false, ...iterationLimits(data.numRows, data.numCols), ...options });
      this.#model.passModel(data);
    } catch (cause) {
      this.dispose();
      throw Object.assign(new InputError({ message: 'HiGHS refused a linear program', cure: SCALE_CURE }), { cause });
    }
  }

  setFirstRows(amounts: readonly number[]): void {
    const scaled = allInUnit(amounts, this.#units.amount);
    this.#model.changeRowsBounds({ kind: 'range', from: 0, to: amounts.length - 1 }, scaled, scaled);
  }

  setRow(row: number, lower: number, upper: number): void {
    this.#model.changeRowBounds(row, inUnit(lower, this.#units.amount), inUnit(upper, this.#units.amount));
  }

  setGains(columns: readonly number[], gains: readonly number[]): void {
    if (columns.length === 0) return;
    for (const [k, column] of columns.entries()) this.#gains[column] = gains[k];
    const indices = columns.flatMap((j) => this.#pieces[j]?.map((_, k) => this.#firsts[j] + k) ?? this.#firsts[j]);
    const all = columns.flatMap((j, k) => this.#pieces[j]?.map(({ gain }) => gains[k] + gain) ?? gains[k]);
    this.#model.changeColsCost({ kind: 'set', indices }, allInUnit(all, this.#units.gain));
  }

  setPieces(column: number, gains: ArrayLike<number>): void {
    for (const [k, piece] of this.#pieces[column]?.entries() ?? []) piece.gain = gains[k];
    this.setGains([column], [this.#gains[column]]);
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    const value = Math.abs(coefficient) > TINY ? inUnit(coefficient, 1, LARGEST.coefficient) : 2 * TINY;
    this.#model.changeCoefficient(row, this.#firsts[column], value);
  }

  solve(): Solution {
    if (this.#run() !== this.#optimal) this.#retry();
    const { amount, gain } = this.#units;
    const { colValue, rowDual } = this.#model.getSolution();
    const values = this.#pieces.map((_, j) => {
      let total = 0;
      for (let column = this.#firsts[j]; column < this.#firsts[j + 1]; column++) total += colValue[column];
      return total * amount;
    });
    return { values, duals: Array.from(rowDual, (dual) => dual * gain) };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #run(): number | undefined {
    // The raw call reports a failure by its status, where the other would throw.
    return this.#model.raw.run().status < 0 ? undefined : this.#model.getModelStatus();
  }

  #retry(): void {
    const solved = RETRIES.some((options) => {
      this.#model.options.set(options);
      this.#model.clearSolver();
      return this.#run() === this.#optimal;
    });
    const status = this.#model.getModelStatus();
    this.#model.options.set(this.#options);
    if (solved) return;
    const message = `a linear program could not be solved in ${RETRIES.length + 1} ways (HiGHS status ${status})`;
    throw new InputError({ message, cure: SCALE_CURE });
  }
}

let loading: Promise<Highs> | undefined;

/** Starts HiGHS in this thread, the first time that it is needed. `use` is how often each program will be solved. */
export async function loadHighs(use: 'often' | 'once', more: Options = {}): Promise<LoadProgram> {
  loading ??= (createRequire(import.meta.url)('highs') as (options?: InitOptions) => Promise<Highs>)();
  const highs = await loading;
  return (program, units) => new HighsProgram(highs, program, units, { ...(use === 'often' ? WARM : COLD), ...more });
}
