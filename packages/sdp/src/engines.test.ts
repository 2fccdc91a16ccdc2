import { applySettings, parseSystem } from '@tailrace/model';
import { breather } from '@tailrace/model/internal/solving';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anySystem } from '../../../test/support/random-systems.js';
import { lake, river, seasonal } from '../../../test/support/systems.js';
import { coarseStart } from './coarse-start.js';
import { fastEngine } from './fast/fast-engine.js';
import { optimize } from './index.js';
import { buildProblem } from './problem.js';
import { referenceEngine } from './reference.js';

const stopping = (document, stop) => parseSystem(applySettings(document, { 'optimization.stop': stop }));

/** Backs up rough, non-concave values, which no shortcut that relies on their shape would survive. */
async function expectLikeReference(problem, backup) {
  const size = problem.lakes.reduce((count, { nodes }) => count * nodes, problem.classes);
  const next = Float64Array.from({ length: size }, (_, k) => 20 * Math.sin(k * k));
  const reference = referenceEngine(problem, breather());
  const tables = () => ({ values: new Float64Array(size), plans: new Float64Array(size) });
  for (const stage of problem.stages.keys()) {
    const [want, got, valuesAlone] = [tables(), tables(), { values: new Float64Array(size) }];
    await reference.backup(stage, next, want);
    await backup(stage, next, got);
    await backup(stage, next, valuesAlone);
    expect(Math.max(...got.values.map((value, k) => Math.abs(value - want.values[k])))).toBeLessThan(1e-9);
    expect(got.plans).toEqual(want.plans);
    expect(valuesAlone.values).toEqual(got.values);
  }
}

/** On a grid, and before that on a coarser one in the same memory. Gives whether that one fitted. */
async function expectSameBackups(system, step) {
  const [problem, coarser] = [step, 2 * step].map((size) => buildProblem(system, size));
  const fast = fastEngine(problem, { threads: 1, keepStages: true }, breather());
  const lent = fast.lend(coarser);
  if (lent) await expectLikeReference(coarser, lent);
  await expectLikeReference(problem, fast.backup);
  await fast.close();
  return Boolean(lent);
}

describe('the fast engine', () => {
  test('backs up any values as the reference does, to 1e-9, with the same plans', async () => {
    const property = fc.asyncProperty(anySystem(5), async (document) => {
      await expectSameBackups(parseSystem(document), 10);
    });
    await fc.assert(property, { seed: 2022, numRuns: cases(300) });
  });

  test.each([false, true])(
    'does so on a grid of many tasks and choices (turbineOverflow: %s)',
    async (turbineOverflow) => {
      const settings = {
        'optimization.stages': ['jan-feb', 'mar', 'apr-dec'],
        'reservoirs.upper.release.max': '14 hm3/month',
        'reservoirs.lower.release.max': '24 hm3/month',
        'reservoirs.lower.plant.turbineOverflow': turbineOverflow,
        'reservoirs.lower.evaporation': 300,
        'inflows.to': '2002-12',
        'inflows.scale': 0.5,
      };
      expect(await expectSameBackups(parseSystem(applySettings(river(), settings)), 3)).toBe(true);
    },
  );

  test('lends its memory to no grid that needs more', async () => {
    const [coarse, fine] = [20, 10].map((step) => buildProblem(parseSystem(river()), step));
    const fast = fastEngine(coarse, { threads: 1, keepStages: true }, breather());
    expect(fast.lend(fine)).toBeUndefined();
    await fast.close();
  });

  test('starts a grid from three years on one of twice the step, with straight lines between its nodes', async () => {
    const system = parseSystem({
      reservoirs: [lake('a')],
      inflows: { start: '2001-01', unit: 'hm3', series: { a: seasonal(3, 30) } },
    });
    const [fine, coarse] = [5, 10].map((step) => buildProblem(system, step));
    let want = new Float64Array(coarse.classes * coarse.lakes[0].nodes);
    for (let k = 35; k >= 0; k--) {
      const into = { values: want.slice(), plans: want.slice() };
      await referenceEngine(coarse, breather()).backup(k % 12, want, into);
      want = into.values;
    }
    const fast = fastEngine(fine, { threads: 1, keepStages: true }, breather());
    const got = await coarseStart(system, fine, fast);
    await fast.close();
    expect([...got.subarray(0, 3)]).toEqual(
      [want[0], (want[0] + want[1]) / 2, want[1]].map((value) => expect.closeTo(value, 9)),
    );
  });

  test.each(['bounds', 'absolute'])(
    'gives the bounds of the reference at every iteration under %s',
    async (criterion) => {
      const property = fc.asyncProperty(anySystem(3), async (document) => {
        const system = stopping(document, { criterion, maxIterations: 6, tolerance: 1e-7 });
        const [want, got] = [await optimize(system, { engine: 'reference' }), await optimize(system)];
        for (const [k, { lower, upper }] of want.optimization.trace.entries()) {
          const found = got.optimization.trace[k] ?? got.optimization.bounds;
          expect(Math.abs(found.lower - lower)).toBeLessThan(1e-9 * Math.max(1, Math.abs(lower)));
          expect(Math.abs(found.upper - upper)).toBeLessThan(1e-9 * Math.max(1, Math.abs(upper)));
        }
      });
      await fc.assert(property, { seed: 14, numRuns: cases(60) });
    },
  );

  test.each([2, 3])('gives the same bits on any number of threads, for %i reservoirs', async (count) => {
    const ids = ['a', 'b', 'c'].slice(0, count);
    const system = parseSystem({
      reservoirs: ids.map((id, k) => lake(id, { downstream: ids[k + 1], evaporation: 80 })),
      inflows: {
        start: '2001-01',
        unit: 'hm3',
        series: Object.fromEntries(ids.map((id, k) => [id, seasonal(20, 30 / (1 + 3 * k), k)])),
      },
      // Enough work that the helpers have started long before it ends.
      optimization: {
        grid: { step: count === 2 ? 1.6 : 5 },
        stop: { criterion: 'max', tolerance: 0, maxIterations: 8 },
      },
    });
    const solve = async (threads) => {
      const { stages, optimization } = await optimize(system, { threads });
      return JSON.stringify([stages, optimization.trace]);
    };
    const one = await solve(1);
    for (const threads of [2, 5]) expect((await solve(threads)) === one).toBe(true);
  });
});

test('the bounds enclose the converged value at every iteration', async () => {
  let converged = 0;
  const property = fc.asyncProperty(anySystem(4), fc.constantFrom('bounds', 'squared'), async (document, criterion) => {
    // The plain iteration, run far, is the yardstick for the accelerated one too.
    const { optimization: exact } = await optimize(
      stopping(document, { criterion: 'max', tolerance: 1e-9, maxIterations: 300 }),
    );
    const { optimization } = await optimize(stopping(document, { criterion, maxIterations: 40 }));
    const slack = 1e-7 * Math.max(1, Math.abs(exact.value));
    if (exact.bounds.gap > 1e-8) return;
    converged++;
    for (const { lower, upper } of optimization.trace) {
      expect(lower).toBeLessThanOrEqual(exact.value + slack);
      expect(upper).toBeGreaterThanOrEqual(exact.value - slack);
    }
  });
  await fc.assert(property, { seed: 2952, numRuns: cases(120) });
  expect(converged).toBeGreaterThan(cases(80));
});
