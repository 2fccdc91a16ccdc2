// Our own simplex method, with HiGHS as its judge.
import { seededRandom } from '@tailrace/model/internal';
import { describe, expect, test, vi } from 'vitest';
import { loadHighs } from '../dist/lp/highs.js';
import { Kernel } from '../dist/lp/kernel.js';
import { LinearProgram } from '../dist/lp/linear-program.js';
import { loadQuickSolver } from '../dist/lp/quick-solver.js';

const UNITS = { amount: 1, gain: 1 };
const [quick, highs] = [await loadQuickSolver(), await loadHighs('once')];
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Always feasible, through dear slacks. Whole numbers make for many ties, which are what a simplex stumbles on. */
function drawProgram(random) {
  const whole = (most) => Math.floor((most + 1) * random());
  const program = new LinearProgram();
  const columns = Array.from({ length: 2 + whole(20) }, () => {
    const gains = Array.from({ length: 1 + whole(6) }, () => whole(10) - 3).sort((a, b) => b - a);
    return random() < 0.4
      ? program.curve(gains.map((gain) => ({ width: 1 + whole(3), gain })))
      : program.column(gains[0], whole(9), -whole(1));
  });
  for (let k = 0, rows = 1 + whole(12); k < rows; k++) {
    const terms = columns.filter(() => random() < 0.3).map((column) => [column, [1, -1, 0.5, 2][whole(3)]]);
    const bound = whole(12);
    const slacks = [1, -1].map((sign) => [program.column(-50), sign]);
    program.row(k % 3 === 1 ? -Infinity : bound, k % 3 === 2 ? Infinity : bound, [...terms, ...slacks]);
  }
  return program;
}

function gainOf({ gains, pieces }, values) {
  return sum(
    values.map((value, j) => {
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

test('it finds the optimum of random programs by itself, afresh and after each kind of change', () => {
  const random = seededRandom(1947);
  const own = vi.spyOn(Kernel.prototype, 'solve');
  for (let trial = 0; trial < 150; trial++) {
    const program = drawProgram(random);
    const loaded = quick(program, UNITS);
    const plain = program.rows[0].terms.find(([column]) => !program.pieces[column]);
    for (const change of [
      () => {},
      () => loaded.setFirstRows([20 * random() - 5]),
      () => loaded.setGains([0, 1], [4 * random(), -4 * random()]),
      () => plain[1] > 0 && loaded.setCoefficient(0, plain[0], 0.5 + random()),
    ]) {
      change();
      const { values } = loaded.solve();
      expect(gainOf(program, values)).toBeCloseTo(judged(program), 5);
      for (const { lower, upper, terms } of program.rows) {
        const activity = sum(terms.map(([column, coefficient]) => coefficient * values[column]));
        expect([activity >= lower - 1e-6, activity <= upper + 1e-6]).toEqual([true, true]);
      }
    }
  }
  expect(own.mock.results.filter(({ value }) => !value)).toEqual([]);
  own.mockRestore();
});

test('a dual lies between the slopes on the two sides of its bound', () => {
  const random = seededRandom(1954);
  for (let trial = 0; trial < 50; trial++) {
    const program = drawProgram(random);
    const loaded = quick(program, UNITS);
    const [dual, bound] = [loaded.solve().duals[0], program.rows[0].lower];
    const [less, same, more] = [-1, 0, 1].map((move) => loaded.setFirstRows([bound + move]) ?? judged(program));
    expect([same - less >= dual - 1e-6, dual >= more - same - 1e-6]).toEqual([true, true]);
  }
});

describe('when a solve fails', () => {
  test('HiGHS takes over from ours', () => {
    const program = drawProgram(seededRandom(1));
    vi.spyOn(Kernel.prototype, 'solve').mockReturnValueOnce(false);
    expect(gainOf(program, quick(program, UNITS).solve().values)).toBeCloseTo(judged(program), 6);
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
    loaded.setFirstRows([0.5]);
    expect(loaded.solve().values).toEqual([0.5]);
    loaded.dispose();
  });

  test('a number that HiGHS would take for infinity is named', () => {
    const program = new LinearProgram();
    program.row(0, 1, [[program.column(1), 1e16]]);
    expect(() => highs(program, UNITS)).toThrow(/10000000000000000 is too large/);
  });
});
