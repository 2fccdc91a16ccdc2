// The one file that knows HiGHS.
import type { Highs, Model, ModelData, OptionValue } from 'highs';
import { startHighs } from '#highs';
import type { LinearProgram } from './linear-program.js';
import type { Lines } from './lines.js';
import { type LoadedProgram, ProgramError, type Solution, type Units } from './solver.js';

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

/** Far more than a solve needs, so that only one that cycles reaches them, and goes on to the retries. */
function iterationLimits(rows: number, columns: number): Options {
  return { simplex_iteration_limit: 1000 + 20 * (rows + columns), ipm_iteration_limit: 500 };
}

/** HiGHS's tolerances are absolute, so it is given numbers near 1. */
function inUnit(value: number, unit: number, largest = LARGEST.bound): number {
  if (Math.abs(value) < largest * unit || Math.abs(value) === Infinity) return value / unit;
  throw new ProgramError(`${value} is too large for this linear program`);
}

const allInUnit = (values: readonly number[] | Float64Array, unit: number): Float64Array =>
  new Float64Array(values.map((value) => inUnit(value, unit)));

/** HiGHS has a column for each piece. Those of the program's column `j` begin at `firsts[j]`. */
function matrixOf(lines: Lines, firsts: number[]): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const size = lines.places.reduce((count, j) => count + firsts[j + 1] - firsts[j], 0);
  const [starts, indices, values] = [new Int32Array(lines.starts.length), new Int32Array(size), new Float64Array(size)];
  let used = 0;
  for (let i = 0, e = 0; i < starts.length - 1; starts[++i] = used) {
    for (; e < lines.starts[i + 1]; e++) {
      const j = lines.places[e];
      for (let column = firsts[j]; column < firsts[j + 1] && Math.abs(lines.values[e]) > TINY; column++) {
        indices[used] = column;
        values[used++] = inUnit(lines.values[e], 1, LARGEST.coefficient);
      }
    }
  }
  return { starts, indices: indices.subarray(0, used), values: values.subarray(0, used) };
}

function modelData(highs: Highs, program: LinearProgram, firsts: number[], units: Units): ModelData {
  const { gains, lower, upper, pieces, rows } = program;
  const shape = { numRows: rows.length, numCols: firsts[gains.length] };
  const amounts = (all: number[]): Float64Array => allInUnit(all, units.amount);
  const [costs, least, most] = [0, 0, 0].map(() => new Float64Array(shape.numCols));
  for (let j = 0; j < gains.length; j++) {
    for (let column = firsts[j]; column < firsts[j + 1]; column++) {
      const piece = pieces[j]?.[column - firsts[j]];
      costs[column] = inUnit(piece ? gains[j] + piece.gain : gains[j], units.gain);
      least[column] = piece ? 0 : inUnit(lower[j], units.amount);
      most[column] = inUnit(piece ? piece.width : upper[j], units.amount);
    }
  }
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: costs,
    colLower: least,
    colUpper: most,
    rowLower: amounts(rows.map((row) => row.lower)),
    rowUpper: amounts(rows.map((row) => row.upper)),
    matrix: { format: 'csr', ...shape, ...matrixOf(program.lines(), firsts) },
  };
}

/** Where a block of a program's columns and rows ends. */
export interface BlockEnd {
  columns: number;
  rows: number;
}

/** What a solution's basis says of one block. A like block of another program can start from it. */
export interface BlockBasis {
  columns: Uint8Array;
  rows: Uint8Array;
}

const BASIC = 1;

export class HighsProgram implements LoadedProgram {
  readonly #model: Model;
  readonly #pieces: LinearProgram['pieces'];
  readonly #gains: number[];
  readonly #firsts = [0];
  readonly #rows: number;
  readonly #units: Units;
  readonly #options: Options;
  readonly #optimal: number;

  constructor(highs: Highs, program: LinearProgram, units: Units, options: Options) {
    this.#pieces = program.pieces;
    this.#gains = program.gains.slice();
    for (let j = 0; j < program.gains.length; j++)
      this.#firsts.push(this.#firsts[j] + (program.pieces[j]?.length ?? 1));
    this.#rows = program.rows.length;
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
      throw new ProgramError('HiGHS refused a linear program', { cause });
    }
  }

  setFirstRows(amounts: Float64Array): void {
    const scaled = allInUnit(amounts, this.#units.amount);
    this.#model.changeRowsBounds({ kind: 'range', from: 0, to: amounts.length - 1 }, scaled, scaled);
  }

  setRow(row: number, lower: number, upper: number): void {
    this.#model.changeRowBounds(row, inUnit(lower, this.#units.amount), inUnit(upper, this.#units.amount));
  }

  setGains(columns: readonly number[], gains: ArrayLike<number>): void {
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
    const values = new Float64Array(this.#pieces.length);
    for (let j = 0; j < values.length; j++) {
      let total = 0;
      for (let column = this.#firsts[j]; column < this.#firsts[j + 1]; column++) total += colValue[column];
      values[j] = total * amount;
    }
    return { values, duals: rowDual.map((dual) => dual * gain) };
  }

  /** The blocks need not make a basis together, as HiGHS mends that. One of another size is passed over. */
  startFrom(ends: BlockEnd[], bases: (BlockBasis | undefined)[]): void {
    const colStatus = new Int32Array(this.#firsts[this.#gains.length]);
    const rowStatus = new Int32Array(this.#rows).fill(BASIC);
    let isKnown = false;
    this.#blocksOf(ends, colStatus, rowStatus).forEach(([columns, rows], k) => {
      const basis = bases[k];
      if (basis?.columns.length !== columns.length || basis.rows.length !== rows.length) return;
      columns.set(basis.columns);
      rows.set(basis.rows);
      isKnown = true;
    });
    if (isKnown) this.#model.raw.setBasis({ colStatus, rowStatus });
  }

  /** Of the last solution, if it has a basis. */
  bases(ends: BlockEnd[]): BlockBasis[] {
    const found = this.#model.raw.getBasis().value;
    const blocks = found ? this.#blocksOf(ends, found.colStatus, found.rowStatus) : [];
    return blocks.map(([columns, rows]) => ({ columns: new Uint8Array(columns), rows: new Uint8Array(rows) }));
  }

  #blocksOf(ends: BlockEnd[], columns: Int32Array, rows: Int32Array): Int32Array[][] {
    return ends.map((end, k) => [
      columns.subarray(this.#firsts[ends[k - 1]?.columns ?? 0], this.#firsts[end.columns]),
      rows.subarray(ends[k - 1]?.rows ?? 0, end.rows),
    ]);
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
    throw new ProgramError(message);
  }
}

export type LoadHighs = (program: LinearProgram, units: Units) => HighsProgram;

let start = startHighs;
let loading: Promise<Highs> | undefined;

/** Says how to start HiGHS in this thread, which a browser needs. `load` gives what the loader of `highs` gives. */
export function provideHighs(load: () => Promise<unknown>): void {
  [start, loading] = [load as typeof startHighs, undefined];
}

/** Starts HiGHS in this thread, the first time that it is needed. `use` is how often each program will be solved, and `more` are options of HiGHS. */
export async function loadHighs(use: 'often' | 'once', more: Options = {}): Promise<LoadHighs> {
  loading ??= start();
  const highs = await loading;
  return (program, units) => new HighsProgram(highs, program, units, { ...(use === 'often' ? WARM : COLD), ...more });
}
