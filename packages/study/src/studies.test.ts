import { resampleRecord } from '@tailrace/hydrology';
import { applySettings, parseSystem } from '@tailrace/model';
import { hindsightRule, optimize } from '@tailrace/sdp';
import { measure, policyRule, replay } from '@tailrace/sim';
import { describe, expect, test } from 'vitest';
import { lake, river } from '../../../test/support/systems.js';
import { check, compare, evaluate, release, run, sweep } from './index.js';

const system = (settings = {}) => parseSystem(applySettings(river(), settings));

describe('warnings', () => {
  const flashy = Array.from({ length: 144 }, (_, k) => (Math.sin(k * k) > 0.3 ? 90 : 5));
  const pond = {
    'reservoirs.upper.storage.max': 20,
    'inflows.series.upper': flashy,
    'reservoirs.upper.penalties.deficit': 5,
    'optimization.grid.step': 5,
  };

  test.each([
    [{}, /^$/],
    [{ 'reservoirs.upper.release.min': '50 hm3/month' }, /upper: the minimum release is 600 hm³ a year/],
    [{ 'inflows.unit': 'acre-ft' }, /upper: .*out of all proportion.*Check the unit/],
    [{ 'inflows.scale': 35 }, /out of all proportion/],
    [{ 'optimization.grid.step': 100 }, /only 2 storage nodes and 2 release choices.*runOfRiver/],
    [{ 'reservoirs.upper.guide.upper': 80 }, /upper: guide\.upper has no effect.*aboveGuide/],
    [pond, /upper: .*turbines stand idle.*turbineOverflow/],
  ])('check and run on %#', async (settings, expected) => {
    for (const study of [check, run]) expect((await study(system(settings))).warnings.join('\n')).toMatch(expected);
  });
});

describe('compare', () => {
  test("the file's tolerance reaches only the criteria that share its rule", async () => {
    const stop = { criterion: 'squared', tolerance: 1e9 };
    const { trials } = (
      await compare(system({ 'optimization.stop': stop }), { criteria: ['bounds', 'max', 'squared'] })
    ).summary;
    expect(trials.map(({ optimization }) => optimization.threshold)).toEqual([1e-6, 5e8, 5e8]);

    const [converged, hasty] = [await optimize(system()), await optimize(system({ 'optimization.stop': stop }))];
    const plans = ({ stages }) =>
      stages.flatMap(({ choices: [[upper, lower]] }) => upper.map((choice, state) => `${choice} ${lower[state]}`));
    const differing = plans(hasty).filter((plan, k) => plan !== plans(converged)[k]).length;
    expect(differing).toBeGreaterThan(0);
    expect(trials.map(({ policyDifferences }) => policyDifferences)).toEqual([0, differing, differing]);
  });

  test("the folded reservoirs have all dams' energy between them", async () => {
    const [{ folded, simulation }] = (await compare(system(), { criteria: ['bounds'] })).summary.trials;
    expect(folded.upper.energyPerStep + folded.lower.energyPerStep).toBeCloseTo(
      simulation.energy / simulation.steps,
      10,
    );
    expect(folded.lower.energyPerStep).toBe(simulation.dams.lower.energyPerStep);
  });
});

describe('release', async () => {
  const { policy, replay: series } = await run(system({ 'optimization.inflowModel.kind': 'markov' }));
  const storages = { upper: 40, lower: 55 };

  test('says what the replay did in the same month', () => {
    const [upper, weir, lower] = series.dams;
    for (const k of [5, 18, 47]) {
      const inflow = upper.inflow[k - 1] + weir.inflow[k - 1] + lower.inflow[k - 1];
      const { releases } = release(policy, {
        month: (k % 12) + 1,
        storages: { upper: upper.start[k], lower: lower.start[k] },
        inflow,
      });
      expect(releases).toEqual({ upper: expect.closeTo(upper.plan[k], 9), lower: expect.closeTo(lower.plan[k], 9) });
    }
  });

  test('takes a level for a storage', () => {
    expect(release(policy, { month: 3, class: 1, storages: { lower: 55 }, levels: { upper: 104 } })).toEqual(
      release(policy, { month: 3, class: 1, storages }),
    );
  });

  test('water that is sure to be turbined is worth its energy at every dam below', async () => {
    const curve = [0, 100].map((storage) => ({ storage, elevation: 100 }));
    const flat = {
      'reservoirs.upper.curve': curve,
      'reservoirs.lower.curve': curve,
      'reservoirs.upper.release.min': 0,
      'reservoirs.lower.release.min': 0,
      'inflows.scale': 0.3,
    };
    const { waterValues } = release((await run(system(flat))).policy, { month: 6, storages: { upper: 20, lower: 20 } });
    const metre = (9.81 / 3600) * 0.9;
    expect(waterValues).toEqual({ upper: expect.closeTo(120 * metre, 4), lower: expect.closeTo(50 * metre, 4) });
  });

  test.each([
    [
      { storages: { upper: 101, lower: 5 }, class: 1 },
      /storages\.upper: 101 hm³ is out of range\. Give a storage from 0 to 100/,
    ],
    [
      { storages: { upper: 1, lowr: 5 }, class: 1 },
      /lowr: the policy has no such reservoir.*\nstorages\.lower: missing/,
    ],
    [{ storages: { upper: 1 }, levels: { lower: 99 }, class: 1 }, /Give a level from 100 to 110 m/],
    [{ storages }, /class: missing.*total inflow of Feb/],
    [{ storages, class: 4 }, /no class 4/],
  ])('refuses %j', (query, message) => {
    expect(() => release(policy, { month: 3, ...query })).toThrow(message);
  });
});

describe('evaluate', () => {
  test('hindsight finds the best of all sequences of plans, where the inflows lie on the grid', async () => {
    const reservoirs = [
      lake('a', {
        storage: { min: 0, max: 60, initial: 30 },
        release: { max: '30 hm3/month' },
        penalties: { spill: 0.1 },
      }),
    ];
    const year = parseSystem({
      price: [1, 3, 1, 2, 0.5, 4, 1, 1, 1, 1, 1, 1],
      reservoirs,
      inflows: { start: '2001-01', unit: 'hm3', series: { a: [60, 0, 60, 30, 30, 0, 0, 30, 0, 0, 30, 0] } },
      optimization: { grid: { step: 30 } },
    });
    const outcome = (rule) => measure(year, replay(year, rule));
    const sequences = Array.from({ length: 2 ** 12 }, (_, bits) =>
      outcome(({ month }) => [30 * ((bits >> (month % 12)) & 1)]),
    );
    const best = Math.max(
      ...sequences.filter(({ dams }) => dams.a.finalStorage >= 30).map(({ objective }) => objective),
    );
    expect(best).toBeLessThan(Math.max(...sequences.map(({ objective }) => objective)));
    expect(outcome(await hindsightRule(year, { finalStorages: [30] })).objective).toBeCloseTo(best, 9);
  });

  test.each(['month', 'fortnight'])('hindsight beats the policy, which beats the plain rules (by %s)', async (step) => {
    const { objectives, simulations, folds } = (
      await evaluate(system({ 'simulation.step': step, 'optimization.grid.step': 5 }))
    ).summary;
    expect(objectives.hindsight).toBeGreaterThan(objectives.policy);
    expect(objectives.policy).toBeGreaterThan(Math.max(objectives.minimum, objectives.maximum));
    for (const id of ['upper', 'lower']) {
      expect(simulations.hindsight.dams[id].finalStorage).toBeGreaterThanOrEqual(
        simulations.policy.dams[id].finalStorage - 5,
      );
    }
    expect(folds.map(({ from }) => from)).toEqual(['2001-01', '2003-01', '2005-01', '2008-01', '2010-01']);
  });

  test('out of sample, each half is operated by the policy of the other', async () => {
    const whole = system();
    const [early, late] = [
      await optimize(system({ 'inflows.to': 2006 })),
      await optimize(system({ 'inflows.from': 2007 })),
    ];
    const crossed = replay(whole, (moment) => policyRule(whole, moment.month < 12 * 2007 ? late : early)(moment));
    expect((await evaluate(whole, { folds: 2 })).summary.objectives.outOfSample).toBe(
      measure(whole, crossed).objective,
    );
    await expect(evaluate(whole, { folds: 13 })).rejects.toThrow(/13 folds need 13 whole years/);
  });

  test('synthetic records are runs of whole years, the same for all dams', () => {
    const years = (...numbers) => numbers.flatMap((year) => Array(12).fill(year));
    const draws = [0.9, 0.3];
    const record = {
      start: 0,
      months: 50,
      series: { a: [...years(0, 1, 2, 3), 9, 9], b: [...years(10, 11, 12, 13), 9, 9] },
    };
    expect(resampleRecord(record, 2, () => draws.shift())).toEqual({
      start: 0,
      months: 48,
      series: { a: years(3, 0, 1, 2), b: years(13, 10, 11, 12) },
    });
  });

  test('a seed fixes them', async () => {
    const dry = system({ 'inflows.scale': 0.3 });
    const synthetic = async (seed) => (await evaluate(dry, { folds: 2, synthetic: 20, seed })).summary.synthetic;
    const first = await synthetic(7);
    expect(await synthetic(7)).toEqual(first);
    expect((await synthetic(8)).energy).not.toEqual(first.energy);
    expect(first.energy.p5).toBeLessThan(first.energy.p95);
    expect(first.deficitChance).toBeGreaterThan(0);
    expect(first.deficitChance).toBeLessThan(1);
  });
});

test('a sweep runs every combination, goes on past a failure, and marks the unbeaten', async () => {
  const vary = { 'runOfRiver.weir.head': [20, 40], 'optimization.grid.step': [10, -1] };
  const { runs } = (await sweep(river({ runOfRiver: [{ id: 'weir', head: 20 }] }), vary, { concurrency: 2 })).summary;
  expect(runs.map(({ settings }) => Object.values(settings))).toEqual([
    [20, 10],
    [20, -1],
    [40, 10],
    [40, -1],
  ]);
  expect(runs[1].error).toMatch(/optimization\.grid\.step: found -1/);
  expect(runs[2].simulation).toEqual(
    (await run(system({ runOfRiver: [{ id: 'weir', head: 40 }] }))).summary.simulation,
  );
  const figures = (energy, spill, deficit) => ({
    optimization: { converged: true },
    simulation: { energy, spill, deficit, years: 1 },
  });
  const made = [figures(5, 1, 1), figures(4, 1, 1), figures(3, 0, 2), figures(5, 1, 1)];
  const marked = await sweep(river(), { price: [0, 1, 2, 3] }, { runOne: async ({ price }) => made[price] });
  expect(marked.summary.runs.map(({ efficient }) => efficient)).toEqual([true, false, true, true]);
});
