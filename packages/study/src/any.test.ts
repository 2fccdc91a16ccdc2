import { applySettings, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';
import { check, evaluate, optimize, outlook, release, run, simulate, sweep } from './any.js';
import * as gridOnly from './index.js';

const BRIEF = { optimization: { stop: { maxIterations: 4 } } };
const system = (settings = {}, document = river()) => parseSystem(applySettings(document, settings));

function chain(lakes, optimization = {}) {
  const ids = Array.from({ length: lakes }, (_, k) => `lake${k}`);
  return parseSystem({
    reservoirs: ids.map((id, k) => lake(id, { downstream: ids[k + 1] })),
    inflows: { start: '2001-01', unit: 'hm3', series: Object.fromEntries(ids.map((id) => [id, seasonal(4, 12)])) },
    optimization,
  });
}

describe('the method', () => {
  test.each([
    ['grid', 'a small cascade', system()],
    ['sddp', 'one that asks for it', system({ 'optimization.method': 'sddp' })],
    ['sddp', 'a demand', parseSystem(town())],
    ['sddp', 'firm power', system({ firmPower: { target: '3 MW', penalty: 1 } })],
    ['sddp', 'twelve lakes', chain(12)],
  ])('is %s for %s', async (method, _, given) => {
    expect(await check(given)).toMatchObject({ method, reason: expect.any(String), [method]: expect.any(Object) });
  });

  test('a grid that was asked for and cannot be had names sddp', async () => {
    await expect(check(chain(12, { grid: { step: 5 } }))).rejects.toThrow(/sddp/);
    await expect(async () => check(parseSystem(town({ optimization: { method: 'grid' } })))).rejects.toThrow(/sddp/);
  });

  test('a caller of the main entry never gets a result of sddp', async () => {
    await expect(gridOnly.run(parseSystem(town()))).rejects.toThrow(/@tailrace\/study\/any/);
  });
});

describe('warnings', () => {
  test.each([
    [{ 'demands.town.target': '50 hm3/month' }, /lake: the demands .* need 600 hm³ a year.*shortages are certain/],
    [{ 'demands.town.takes': 'below' }, /lake: in January the demands below it want more than release\.max/],
    [{ 'optimization.grid.step': 5 }, /no effect on sddp: optimization\.grid\.step/],
  ])('check on %o', async (settings, expected) => {
    expect((await check(system(settings, town()))).warnings.join('\n')).toMatch(expected);
  });

  test('a stop far from the optimum names the bounds, though its criterion is met', async () => {
    const slow = system({ 'optimization.stop': { criterion: 'squared', tolerance: 1e12 } });
    const { summary, warnings } = await optimize(slow);
    expect([summary.converged, summary.bounds.gap > 0.01]).toEqual([true, true]);
    expect(warnings.join()).toMatch(/bounds/);
  });

  test('a policy that a plain rule beats says so', async () => {
    // Whatever stays in the lake must be released, at no penalty if it is gone. So it is best to take it all at once.
    const trap = town({
      reservoirs: [
        {
          id: 'lake',
          storage: { min: 0, max: 100, initial: 0 },
          release: { min: '10 hm3/month', max: '10 hm3/month' },
          guide: { lower: 50 },
          penalties: { belowGuide: 0.05 },
        },
      ],
      demands: [{ id: 'town', at: 'lake', target: '90 hm3/month', penalty: 1, exponent: 1 }],
      ...BRIEF,
    });
    expect((await run(parseSystem(trap))).warnings.join()).toMatch(
      /always releasing the minimum scores .*competes with a demand.*[Rr]ule curves/,
    );
  });

  test('a policy that loses to meeting the demands says so, whatever penalty it never pays', async () => {
    // With no care for the years ahead, the first iteration keeps nothing for the town, and turbines it all.
    const myopic = {
      reservoirs: [lake('lake', { storage: { min: 0, max: 100 }, release: { max: '90 hm3/month' } })],
      demands: [
        { id: 'hospital', at: 'lake', target: '0.001 hm3/month', penalty: 1e9 },
        { id: 'town', at: 'lake', takes: 'below', target: '18 hm3/month', penalty: 5 },
      ],
      inflows: { start: '2001-01', unit: 'hm3', series: { lake: seasonal(12, 30) } },
      optimization: { discount: 1e-30 },
    };
    expect((await run(parseSystem(myopic))).warnings.join()).toMatch(
      /meeting the demands while there is water scores .*optimization.discount/,
    );
  });

  test("the grid's expectation is explained where the replay is far from it", async () => {
    // All of the weir's own 100 hm³ a month fall 20 m at 90%: 58.86 GWh a year that the grid cannot see.
    const { summary } = await run(system({ 'inflows.series.weir': Array(144).fill(100) }));
    const [, named] = /\+([\d.]+) from the local inflows of run-of-river plants/.exec(summary.discrepancy);
    expect(Number(named)).toBeGreaterThanOrEqual(58.8);
    expect(Number(named)).toBeLessThan(60);
  });
});

describe('a supply system', async () => {
  const supply = parseSystem(town(BRIEF));
  const { policy, summary, replay: series } = await run(supply);

  test('says what its operator sees, and that it stopped at a limit', () => {
    expect(summary.optimization).toMatchObject({ method: 'sddp', converged: false, iterations: 4 });
    expect(summary.simulation.caveat).toMatch(/sees each month's inflow/);
  });

  test('release, given the forecast, allows what the replay allowed', async () => {
    for (const k of [5, 18, 32]) {
      const question = { month: (k % 12) + 1, storages: { lake: series.dams[0].start[k] } };
      const advice = await release(policy, { ...question, forecast: { lake: supply.inflows.series.lake[k] } });
      expect(advice.withdrawals.town).toBeCloseTo(series.demands[0].supplied[k], 4);
      expect(advice.assumed).toBeUndefined();
      expect((await release(policy, question)).assumed).toMatch(/No forecast/);
    }
  });

  test('evaluate gives differences, as shares of a cost mean nothing', async () => {
    const { objectives, shares, differences } = (await evaluate(supply, { folds: 2 })).summary;
    expect(Object.values(shares)).toEqual(Array(6).fill(null));
    expect(differences.policy).toBeCloseTo(objectives.policy - objectives.hindsight, 9);
    expect(objectives.minimum).toBeLessThan(objectives.policy);
    expect(objectives.policy).toBeLessThan(objectives.hindsight);
  });

  test('a policy warns of a demand that it never knew', async () => {
    const more = system({ demands: [{ id: 'farm', at: 'lake', target: '1 hm3/month', penalty: 1 }] }, town());
    expect((await simulate(more, policy)).warnings.join()).toMatch(/made without these demands.*farm/);
  });
});

describe('outlook', () => {
  // Each year brings the same in every month: 0, 10, 20, 30 and 40 hm³. The town takes 20 of them.
  const steady = parseSystem(
    town({
      demands: [{ id: 'town', at: 'lake', target: '20 hm3/month', penalty: 1 }],
      inflows: {
        start: '2001-01',
        unit: 'hm3',
        series: { lake: [0, 10, 20, 30, 40].flatMap((x) => Array(12).fill(x)) },
      },
      optimization: { inflowModel: { classes: 2 } },
    }),
  );
  const ask = async (more) => (await outlook(steady, 'minimum', { month: 3, storages: { lake: 50 }, ...more })).summary;

  test('is what paper gives', async () => {
    const { traces, months } = await ask({ months: 3 });
    expect([traces, months.map(({ month }) => month)]).toEqual([5, [3, 4, 5]]);
    // After March the storages are 30, 40, 50, 60 and 70; after May 0, 20, 50, 80 and 100.
    expect(months[0].storage.lake).toEqual({
      p5: expect.closeTo(32),
      p25: 40,
      p50: 50,
      p75: 60,
      p95: expect.closeTo(68),
    });
    expect(months[2].storage.lake).toMatchObject({ p25: 20, p50: 50, p75: 80 });
    expect(months.map(({ shortageChance, spillChance }) => [shortageChance.town, spillChance.lake])).toEqual([
      [0, 0],
      [0, 0],
      [0.2, 0.2],
    ]);
  });

  test('keeps only whole stretches, and those of a class', async () => {
    expect((await ask({ months: 11 })).years).toEqual([2001, 2002, 2003, 2004]);
    const [dry, wet] = [await ask({ months: 3, class: 1 }), await ask({ months: 3, class: 2 })];
    expect([...dry.years, ...wet.years]).toEqual([2001, 2002, 2003, 2004, 2005]);
    await expect(ask({ months: 59 })).rejects.toThrow(/never holds 59 months from March/);
  });
});

test('a sweep refuses a misspelt key before it starts', async () => {
  await expect(sweep(river(), { 'optimization.discont': [0.9, 1] })).rejects.toThrow(/discont.*discount/s);
});
