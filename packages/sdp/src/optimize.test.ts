import { applySettings, parsePolicy, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { lake, river, seasonal } from '../../../test/support/systems.js';
import { describeGrid, optimize, TooLargeError } from './index.js';
import { buildProblem } from './problem.js';

const system = (settings = {}) => parseSystem(applySettings(river(), settings));

// One stage a year. The lake is empty or holds 12 hm³, and may plan 0 or 12. Half of the years bring nothing, and half
// bring 12. The head is fixed, so that 12 hm³ make one `UNIT` of energy.
function pond(settings = {}) {
  const curve = [0, 12].map((storage) => ({ storage, elevation: 100 }));
  const document = {
    reservoirs: [
      {
        id: 'a',
        storage: { min: 0, max: 12 },
        curve,
        release: { max: '1 hm3/month' },
        plant: { tailwater: 0, efficiency: 1 },
      },
    ],
    inflows: { start: '2001-01', unit: 'hm3', series: { a: [...Array(12).fill(0), ...Array(12).fill(1)] } },
    optimization: { stages: ['jan-dec'], grid: { step: 12 } },
  };
  return parseSystem(applySettings(document, settings));
}
const UNIT = (9.81 / 3600) * 100 * 12;

describe.each(['fast', 'reference'])('a pond, worked out on paper (%s)', (engine) => {
  test('releases all that comes', async () => {
    // Year 1: V = (1/2, 1). Year 2: V = (1/2 + 1/2, 1 + 3/4). Year 3: V = (3/2, 1 + 11/8). The upper bound halves its way down.
    const { optimization, stages } = await optimize(pond({ 'optimization.stop.criterion': 'max' }), { engine });
    const [lower, upper] = ['lower', 'upper'].map((bound) =>
      optimization.trace.slice(0, 3).map((entry) => entry[bound] / UNIT),
    );
    expect(lower).toEqual([0.5, 0.5, 0.5].map((value) => expect.closeTo(value, 12)));
    expect(upper).toEqual([1, 0.75, 0.625].map((value) => expect.closeTo(value, 12)));
    expect(optimization.value).toBeCloseTo(UNIT / 2, 3);
    expect(stages[0].choices).toEqual([[[1, 1]]]);
  });

  test('with a discount of a half', async () => {
    // V0 = 1/2 + V0 / 2 gives 1, and V1 = 1 + (V0 + V1) / 4 gives 5/3.
    const { optimization, stages } = await optimize(pond({ 'optimization.discount': 0.5 }), { engine });
    expect(optimization.value / UNIT).toBeCloseTo(4 / 3, 5);
    expect(stages[0].values[0][1] / UNIT).toBeCloseTo(2 / 3, 4);
  });

  test('takes the smallest of plans that tie', async () => {
    expect((await optimize(pond({ price: 0 }), { engine })).stages[0].choices).toEqual([[[0, 0]]]);
  });
});

describe('inflow models, on yearly totals of 40, 10, 30, 20 and 50', () => {
  function outcomes(kind, without) {
    const series = [40, 10, 30, 20, 50].flatMap((total) => [total, ...Array(11).fill(0)]);
    const settings = { 'inflows.series.a': series, 'optimization.inflowModel': { kind, classes: 2 } };
    const [{ byClass, classEdges }] = buildProblem(pond(settings), 25, without).stages;
    const listed = byClass.map((one) =>
      one
        .outcomes()
        .map((o) => `${o.inflow}→${o.nextClass} ${o.probability.toFixed(2)}`)
        .join(', '),
    );
    return [...listed, ...classEdges];
  }

  test.each([
    ['historic', ['40→0 0.20, 10→0 0.20, 30→0 0.20, 20→0 0.20, 50→0 0.20']],
    ['histogram', ['50→0 0.40, 0→0 0.20, 25→0 0.40']],
    ['markov', ['30→0 0.33, 20→0 0.33, 50→1 0.33', '10→0 1.00', 35]],
    ['forecast', ['10→0 0.33, 30→0 0.33, 20→1 0.33', '40→0 1.00', 35]],
  ])('%s', (kind, expected) => expect(outcomes(kind)).toEqual(expected));

  test('no pair spans months that are left out', () => {
    expect(outcomes('markov', { from: 12 * 2003, to: 12 * 2003 + 11 })).toEqual(['50→1 1.00', '10→0 1.00', 30]);
  });

  test('too few years for the classes', () => {
    expect(() => describeGrid(system({ 'optimization.inflowModel': { kind: 'markov', classes: 7 } }))).toThrow(
      /7 classes need 14 years .* holds 12\. Use a longer record, or at most 6 classes/,
    );
  });
});

describe('criteria', () => {
  // In the pond the increments are (1/2, 1), (1/2, 3/4), (1/2, 5/8), so they change by (1/2, 1), (0, -1/4), (0, -1/8).
  test.each([
    [{ criterion: 'absolute' }, [1.5, 0.25, 0.125].map((sum) => sum * UNIT)],
    [{ criterion: 'absolute', aggregate: 'mean' }, [0.75, 0.125, 0.0625].map((mean) => mean * UNIT)],
    [{ criterion: 'squared' }, [1.25, 1 / 16, 1 / 64].map((sum) => sum * UNIT ** 2)],
    [{ criterion: 'max' }, [1, 0.25, 0.125].map((most) => most * UNIT)],
  ])('%j', async (stop, differences) => {
    const { trace, threshold } = (await optimize(pond({ 'optimization.stop': stop }))).optimization;
    expect(trace.slice(0, 3).map(({ difference }) => difference)).toEqual(
      differences.map((value) => expect.closeTo(value, 10)),
    );
    expect(threshold).toBe(5e-4);
    expect(trace.findIndex(({ difference }) => difference <= 5e-4)).toBe(trace.length - 1);
  });

  test('policy waits for three years without a change', async () => {
    const { trace } = (await optimize(pond({ 'optimization.stop.criterion': 'policy' }))).optimization;
    expect(trace.map(({ difference }) => difference)).toEqual([2, 0, 0, 0]);
  });

  test('one that takes extrapolated years is still told how many plans changed', async () => {
    const criterion = {
      name: 'settled',
      threshold: 0,
      boundsOnly: true,
      needsPlans: true,
      difference: ({ changedPlans }) => changedPlans,
    };
    const { trace } = (await optimize(pond(), { criterion })).optimization;
    expect(trace.map(({ difference }) => difference)).toEqual([2, 0]);
  });

  test("a criterion of one's own", async () => {
    const criterion = { name: 'width', threshold: UNIT / 5, difference: ({ bounds }) => bounds.upper - bounds.lower };
    expect((await optimize(pond(), { criterion })).optimization).toMatchObject({
      criterion: 'width',
      iterations: 3,
      converged: true,
    });
  });

  test('a run that is cut short says that it was still falling, and how far to go', async () => {
    const full = await optimize(pond({ 'optimization.stop': { criterion: 'max' } }));
    const { optimization } = await optimize(pond({ 'optimization.stop': { criterion: 'max', maxIterations: 8 } }));
    expect(optimization).toMatchObject({ converged: false, stop: { reason: 'maxIterations', trend: 'falling' } });
    expect(optimization.stop.message).toContain(`maxIterations to about ${full.optimization.iterations}`);
  });

  test('one whose difference only wavers says that it has stalled', async () => {
    const criterion = {
      name: 'noise',
      threshold: 1e-4,
      maxIterations: 20,
      difference: ({ iteration }) => 2 + Math.sin(iteration ** 2),
    };
    expect((await optimize(pond(), { criterion })).optimization.stop).toMatchObject({ trend: 'stalled' });
  });

  test('extrapolation reaches the same value in fewer years', async () => {
    const slow = {
      'inflows.scale': 0.3,
      'reservoirs.upper.release.min': 0,
      'reservoirs.lower.release.min': 0,
      'inflows.series.upper': seasonal(12, 8),
    };
    const plain = { name: 'gap', threshold: 1e-6, difference: ({ bounds }) => bounds.gap };
    const [quick, steady] = [
      (await optimize(system(slow))).optimization,
      (await optimize(system(slow), { criterion: plain })).optimization,
    ];
    expect(quick.value / steady.value).toBeCloseTo(1, 5);
    expect(quick.iterations).toBeLessThan(steady.iterations);
  });
});

describe('limits', () => {
  const chain = (count) => {
    const ids = Array.from({ length: count }, (_, k) => `r${k}`);
    const series = Object.fromEntries(ids.map((id) => [id, seasonal(10, 10)]));
    return {
      reservoirs: ids.map((id, k) => lake(id, { downstream: ids[k + 1] })),
      inflows: { start: '2001-01', unit: 'hm3', series },
    };
  };

  test.each([
    [2, 0.01],
    [8, 5],
  ])('%i reservoirs on a step of %d are refused, with a step that fits', async (count, step) => {
    const on = (size) => parseSystem({ ...chain(count), optimization: { grid: { step: size } } });
    const error = await optimize(on(step)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TooLargeError);
    const fitting = Number(/A step of ([\d.]+) hm3 would fit/.exec(error.message)[1]);
    expect(describeGrid(on(fitting)).estimate.memory).toBeLessThanOrEqual(2048);
    expect(() => describeGrid(on(fitting / 1.4))).toThrow(TooLargeError);
  });

  test('the automatic step grows with the cascade, and does not depend on the threads', () => {
    const steps = [1, 2, 3, 4, 5].map((count) => describeGrid(parseSystem(chain(count))).step);
    expect(steps).toEqual([...new Set(steps)].sort((a, b) => a - b));
    expect(describeGrid(parseSystem(chain(3)), { threads: 8 })).toMatchObject({ step: steps[2], automatic: true });
  });
});

describe('threads', () => {
  const endless = () =>
    system({ 'optimization.grid.step': 2, 'optimization.stop': { criterion: 'max', maxIterations: 100_000 } });
  const criterion = { name: 'never', threshold: -1, difference: () => 0 };
  function spawned() {
    const workers = [];
    process.once('worker', (worker) => workers.push(worker));
    return workers;
  }

  test('an abort stops them all', async () => {
    const [workers, controller] = [spawned(), new AbortController()];
    setTimeout(() => controller.abort(), 300);
    await expect(optimize(endless(), { threads: 2, criterion, signal: controller.signal })).rejects.toThrow(/abort/);
    expect(workers.map(({ threadId }) => threadId)).toEqual([-1]);
  });

  test('one that dies gives an error, not a hang', async () => {
    const workers = spawned();
    const onProgress = ({ iteration }) => iteration === 30 && workers[0].terminate();
    await expect(optimize(endless(), { threads: 2, criterion, onProgress })).rejects.toThrow(/helper thread stopped/);
  });
});

test('a policy survives being written and read, and damage to it is noticed', async () => {
  const text = JSON.stringify(await optimize(system({ 'optimization.inflowModel.kind': 'markov' })));
  expect(parsePolicy(JSON.parse(text))).toEqual(JSON.parse(text));
  const torn = JSON.parse(text);
  torn.stages[3].choices[1][0].pop();
  expect(() => parsePolicy(torn)).toThrow(/stages\.3: this does not fit/);
  expect(() => parsePolicy({ version: 3 })).toThrow(/policies of version 1/);
});
