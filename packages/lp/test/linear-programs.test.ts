// Our own simplex method, with HiGHS as its judge.

import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { seededRandom } from '../../model/dist/internal/numerics.js';
import { Bundles } from '../dist/bundles.js';
import { loadHighs } from '../dist/highs.js';
import { LinearProgram, termsOf } from '../dist/linear-program.js';
import { loadQuickSolver } from '../dist/quick-solver.js';
import { FORM, LINES, SimplexKernel } from '../dist/records.js';

const UNITS = { amount: 1, gain: 1 };
const [quick, highs] = [await loadQuickSolver(), await loadHighs('once')];
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Always feasible, through dear slacks. Whole numbers make for many ties, which are what a simplex stumbles on. */
function drawProgram(random) {
  const whole = (most) => Math.floor((most + 1) * random());
  const program = new LinearProgram();
  const drawColumn = () => {
    const gains = Array.from({ length: 1 + whole(6) }, () => whole(10) - 3).sort((a, b) => b - a);
    return random() < 0.4
      ? program.curve(gains.map((gain) => ({ width: 1 + whole(3), gain })))
      : program.column(gains[0], whole(9), random() < 0.2 ? -1 : 0);
  };
  // The columns of a group are in the same rows, as a dam's turbines and its spillway are.
  const groups = Array.from({ length: 2 + whole(12) }, () => Array.from({ length: 1 + whole(3) }, drawColumn));
  for (let k = 0, rows = 1 + whole(12); k < rows; k++) {
    const terms = groups.filter(() => random() < 0.3).flatMap((group) => termsOf(group, [1, -1, 0.5, 2][whole(3)]));
    const bound = whole(12);
    const slacks = [1, -1].map((sign) => [program.column(-50), sign]);
    program.row(k % 3 === 1 ? -Infinity : bound, k % 3 === 2 ? Infinity : bound, [...terms, ...slacks]);
  }
  return program;
}

function gainOf({ gains, pieces }, values) {
  return sum(
    Array.from(values, (value, j) => {
      let left = value;
      const earned = (pieces[j] ?? []).map(({ width, gain }) => {
        const used = Math.min(left, width);
        left -= used;
        return used * gain;
      });
      return gains[j] * value + sum(earned);
    }),
  );
}

function judged(program) {
  const loaded = highs(program, UNITS);
  const { values } = loaded.solve();
  loaded.dispose();
  return gainOf(program, values);
}

/** Each makes a change in a loaded program, and in the program that the judge is given. */
const CHANGES = [
  () => {},
  (program, loaded, random) => {
    program.rows[0].lower = program.rows[0].upper = 20 * random() - 5;
    loaded.setFirstRows(Float64Array.of(program.rows[0].lower));
  },
  (program, loaded, random) => {
    [program.gains[0], program.gains[1]] = [4 * random(), -4 * random()];
    loaded.setGains([0, 1], Float64Array.from(program.gains.slice(0, 2)));
  },
  (program, loaded, random) => {
    const { rows, columns, coefficients } = program.entries;
    const e = columns.findIndex((column, k) => rows[k] === 0 && !program.pieces[column]);
    if (!program.rows[0].mayChange || coefficients[e] < 0) return;
    coefficients[e] = 0.5 + random();
    loaded.setCoefficient(0, columns[e], coefficients[e]);
  },
];

function expectOptimaAfterEachChange(trials) {
  const random = seededRandom(1947);
  for (let trial = 0; trial < trials; trial++) {
    const program = drawProgram(random);
    program.rows[0].mayChange = trial % 2 === 0;
    const loaded = quick(program, UNITS);
    for (const change of CHANGES) {
      change(program, loaded, random);
      const { values } = loaded.solve();
      expect(gainOf(program, values)).toBeCloseTo(judged(program), 5);
      const isWithin = (amount, lower, upper) => amount >= lower - 1e-6 && amount <= upper + 1e-6;
      const { rows, columns, coefficients } = program.entries;
      const activityOf = (row) =>
        sum(columns.map((column, e) => (rows[e] === row ? coefficients[e] * values[column] : 0)));
      expect(program.rows.every(({ lower, upper }, row) => isWithin(activityOf(row), lower, upper))).toBe(true);
      expect(values.every((value, j) => isWithin(value, program.lower[j], program.upper[j]))).toBe(true);
    }
  }
}

test('it finds the optimum of random programs by itself, afresh and after each kind of change', () => {
  const own = vi.spyOn(SimplexKernel.prototype, 'solve');
  expectOptimaAfterEachChange(150);
  expect(own.mock.results.filter(({ value }) => !value)).toEqual([]);
  own.mockRestore();
});

test('neighbouring columns are one variable if they are in the same rows, which cannot change', () => {
  const program = new LinearProgram();
  const [a, b, c, d, e, f] = [3, 5, 1, 2, 2, 2].map((gain) => program.column(gain, 2));
  program.row(0, 3, [...termsOf([a, b, c], 1), ...termsOf([d, e, f], 2)]);
  program.rows[program.row(0, 9, termsOf([e, f], 1))].mayChange = true;
  expect([...new Bundles(program, program.lines(), 1e9).variableOf]).toEqual([0, 0, 0, 1, 2, 3]);
  expect([...quick(program, UNITS).solve().values]).toEqual([1, 2, 0, 0, 0, 0]);
});

test('a dual lies between the slopes on the two sides of its bound', () => {
  const random = seededRandom(1954);
  for (let trial = 0; trial < 50; trial++) {
    const program = drawProgram(random);
    const loaded = quick(program, UNITS);
    const [dual, bound] = [loaded.solve().duals[0], program.rows[0].lower];
    const [less, same, more] = [-1, 0, 1].map((move) => {
      program.rows[0].lower = program.rows[0].upper = bound + move;
      return judged(program);
    });
    expect([same - less >= dual - 1e-6, dual >= more - same - 1e-6]).toEqual([true, true]);
  }
});

describe('a start from a saved basis', () => {
  const variablesIn = (loaded) => [...loaded.basis().subarray(1, 1 + loaded.rowCount)].sort((a, b) => a - b);

  test('takes the basic variables of a like program, and passes over those of another size', () => {
    const random = seededRandom(1962);
    for (let trial = 0; trial < 50; trial++) {
      const program = drawProgram(random);
      const [solved, fresh] = [quick(program, UNITS), quick(program, UNITS)];
      solved.solve();
      fresh.startFrom(solved.basis());
      expect(variablesIn(fresh)).toEqual(variablesIn(solved));

      program.column(1, 1, -1);
      const wider = quick(program, UNITS);
      const slacks = variablesIn(wider);
      wider.startFrom(solved.basis());
      expect(variablesIn(wider)).toEqual(slacks);
    }
  });

  test('ends at the optimum, even from variables that make no basis', () => {
    const random = seededRandom(1963);
    const own = vi.spyOn(SimplexKernel.prototype, 'solve');
    for (let trial = 0; trial < 150; trial++) {
      const program = drawProgram(random);
      const loaded = quick(program, UNITS);
      const [count] = loaded.basis();
      const drawn = (draw) => Array.from({ length: loaded.rowCount }, draw);
      const variables = drawn(() => Math.floor(count * random()));
      loaded.startFrom(Float64Array.of(count, ...variables, ...drawn(() => 20 * random() - 5)));
      expect(gainOf(program, loaded.solve().values)).toBeCloseTo(judged(program), 5);
    }
    expect(own.mock.results.filter(({ value }) => !value)).toEqual([]);
    own.mockRestore();
  });
});

describe('when a solve fails', () => {
  test('HiGHS takes over from ours, with all the changes that were made', () => {
    vi.spyOn(SimplexKernel.prototype, 'solve').mockReturnValue(false);
    expectOptimaAfterEachChange(20);
    vi.restoreAllMocks();
  });

  test('a simplex that reaches its iteration limit goes on to the other ways', async () => {
    const program = drawProgram(seededRandom(3));
    const solveWith = async (limits) => (await loadHighs('once', limits))(program, UNITS).solve();
    expect(gainOf(program, (await solveWith({ simplex_iteration_limit: 0 })).values)).toBeCloseTo(judged(program), 5);
    await expect(solveWith({ simplex_iteration_limit: 0, ipm_iteration_limit: 0 })).rejects.toThrow(/in 5 ways/);
  });

  test.each([quick, highs])('a program with no optimum is an error, never a solution', (load) => {
    const program = new LinearProgram();
    program.row(2, 2, [[program.column(1, 1), 1]]);
    const loaded = load(program, UNITS);
    expect(() => loaded.solve()).toThrow(/could not be solved in 5 ways/);
    loaded.setFirstRows(Float64Array.of(0.5));
    expect([...loaded.solve().values]).toEqual([0.5]);
    loaded.dispose();
  });

  test('a number that HiGHS would take for infinity is named', () => {
    const program = new LinearProgram();
    program.row(0, 1, [[program.column(1), 1e16]]);
    expect(() => highs(program, UNITS)).toThrow(/10000000000000000 is too large/);
  });
});

test("the host's layouts have the fields of the kernel's records, in their order", () => {
  const source = readFileSync(new URL('../kernel/form.ts', import.meta.url), 'utf8');
  const records = source.split('export class').map((text) => text.match(/(?<=^ {2})\w+(?=: )/gm));
  expect(records.slice(1)).toEqual([LINES, FORM]);
});
