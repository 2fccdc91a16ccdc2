// The one file that knows HiGHS.
import { createRequire } from 'node:module';
import { InputError } from '@tailrace/model';
import type { Highs, InitOptions, Model, ModelData, OptionValue } from 'highs';
import type { LinearProgram } from './linear-program.js';

/** What a variable and a gain are measured in. HiGHS's tolerances are absolute, so it is given numbers near 1. */
export interface Units {
  amount: number;
  gain: number;
}

export interface Solution {
  objective: number;
  /** By column. */
  values: Float64Array;
  /** By row: what one more unit of its bound would gain. */
  duals: Float64Array;
}

/** Hands a program to the solver. */
export type LoadProgram = (program: LinearProgram, units: Units, use?: 'often' | 'once') => LoadedProgram;

type Options = Record<string, OptionValue>;

const TINY = 1e-9;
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

function modelData(highs: Highs, { gains, lower, upper, rows }: LinearProgram, units: Units): ModelData {
  const starts = new Int32Array(rows.length + 1);
  const size = rows.reduce((count, { terms }) => count + terms.length, 0);
  const [indices, values] = [new Int32Array(size), new Float64Array(size)];
  let used = 0;
  rows.forEach(({ terms }, row) => {
    for (const [column, coefficient] of terms) {
      if (Math.abs(coefficient) <= TINY) continue;
      indices[used] = column;
      values[used++] = coefficient;
    }
    starts[row + 1] = used;
  });
  const shape = { numRows: rows.length, numCols: gains.length };
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: inUnit(gains, units.gain),
    colLower: inUnit(lower, units.amount),
    colUpper: inUnit(upper, units.amount),
    rowLower: inUnit(
      rows.map((row) => row.lower),
      units.amount,
    ),
    rowUpper: inUnit(
      rows.map((row) => row.upper),
      units.amount,
    ),
    matrix: { format: 'csr', ...shape, starts, indices: indices.subarray(0, used), values: values.subarray(0, used) },
  };
}

function inUnit(values: ArrayLike<number>, unit: number): Float64Array {
  const scaled = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) scaled[k] = values[k] / unit;
  return scaled;
}

/** A program inside the solver, which starts each solve from the last one's basis. It must be disposed of. */
export class LoadedProgram {
  readonly #model: Model;
  readonly #units: Units;
  readonly #options: Options;
  readonly #optimal: number;

  constructor(highs: Highs, program: LinearProgram, units: Units, use = 'often') {
    this.#units = units;
    this.#options = use === 'often' ? WARM : COLD;
    this.#optimal = highs.constants.modelStatus.optimal;
    this.#model = highs.createModel();
    try {
      this.#model.options.set({ output_flag: false, ...this.#options });
      this.#model.passModel(modelData(highs, program, units));
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Makes each of the first rows equal an amount. */
  setFirstRows(amounts: ArrayLike<number>): void {
    const scaled = inUnit(amounts, this.#units.amount);
    this.#model.changeRowsBounds({ kind: 'range', from: 0, to: amounts.length - 1 }, scaled, scaled);
  }

  setAtLeast(row: number, amount: number): void {
    this.#model.changeRowBounds(row, amount / this.#units.amount, Infinity);
  }

  /** The columns must be in rising order. */
  setGains(columns: Int32Array | number[], gains: ArrayLike<number>): void {
    if (columns.length > 0)
      this.#model.changeColsCost({ kind: 'set', indices: columns }, inUnit(gains, this.#units.gain));
  }

  setCoefficient(row: number, column: number, coefficient: number): void {
    this.#model.changeCoefficient(row, column, Math.abs(coefficient) > TINY ? coefficient : 2 * TINY);
  }

  /** @throws if no way of solving it ends at an optimum */
  solve(): Solution {
    if (this.#run() !== this.#optimal) this.#retry();
    const { amount, gain } = this.#units;
    const { colValue: values, rowDual: duals } = this.#model.getSolution();
    for (let k = 0; k < values.length; k++) values[k] *= amount;
    for (let k = 0; k < duals.length; k++) duals[k] *= gain;
    return { objective: this.#model.getObjectiveValue() * amount * gain, values, duals };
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
    throw new InputError({
      message: `a linear program could not be solved in ${RETRIES.length + 1} ways (HiGHS status ${status})`,
      cure: 'Look for a penalty, a limit or an inflow that is many powers of ten out of scale with the rest.',
    });
  }
}

let loading: Promise<LoadProgram> | undefined;

/** Starts HiGHS in this thread, the first time that it is needed. */
export function loadSolver(): Promise<LoadProgram> {
  loading ??= (async () => {
    const start: (options?: InitOptions) => Promise<Highs> = createRequire(import.meta.url)('highs');
    const highs = await start();
    return (program, units, use) => new LoadedProgram(highs, program, units, use);
  })();
  return loading;
}
