import { drawRecord } from '@tailrace/hydrology';
import { applySettings, parseAnyPolicy, parseSystem } from '@tailrace/model';
import { seededRandom } from '@tailrace/model/internal/numerics';

import { describe, expect, test } from 'vitest';
import { town } from '../../../test/support/systems.js';
import { check, outlook, release, risk, ruleCurves, run, safeYield, simulate } from './any.js';

const system = (document, settings = {}) => parseSystem(applySettings(document, settings));

describe('with no lake to speak of, and years that are lognormal', () => {
  // Evenly spread quantiles of a normal, by its logistic likeness, in an order that has no memory. December is driest.
  const zs = Array.from({ length: 400 }, (_, k) => Math.log((k + 0.5) / (399.5 - k))).map(
    (x) => Math.sign(x) * Math.sqrt(-(Math.PI / 2) * Math.log(1 - Math.tanh(x / 2) ** 2)),
  );
  const random = seededRandom(3);
  const years = zs.map((z) => [random(), z]).sort((a, b) => a[0] - b[0]);
  const flows = years.flatMap(([, z]) =>
    Array.from({ length: 12 }, (_, m) => (m < 11 ? 200 : 100) * Math.exp(0.25 * z)),
  );
  const river = system(town(), {
    'reservoirs.lake.storage.max': 0,
    'demands.town.target': `${100 * Math.exp(-0.25)} hm3/month`,
    'inflows.start': '1601-01',
    'inflows.series.lake': flows,
  });

  test('the chance of a shortage is that of the normal distribution', async () => {
    const { climates } = (await risk(river, 'demand', { drawn: 4000, scale: [1, Math.exp(-0.25)] })).summary;
    // December falls short where z < -1, and in the drier climate where z < 0.
    for (const [k, exact] of [0.1587, 0.5].entries()) {
      const { chance, error } = climates[k].demands.town;
      expect(Math.abs(chance - exact)).toBeLessThan(0.02);
      expect(error / Math.sqrt((exact * (1 - exact)) / 4000)).toBeCloseTo(1.2, 0);
    }
  });

  test('so is the yield that fails once in 50 years', async () => {
    const [answer] = (await safeYield(river, { demand: 'town', drawn: 600, onceIn: [50] })).summary.answers;
    expect(answer.yield / (1200 * Math.exp(-0.25 * 2.054))).toBeCloseTo(1, 1);
  });

  test.each([
    [
      /1000 synthetic years cannot resolve one year in 500.*Draw 2000/,
      () => safeYield(river, { demand: 'town', drawn: 1000, onceIn: [500] }),
    ],
    [/scale.0.*above 0/, () => risk(river, 'demand', { scale: [0] })],
    [/needs 15 whole ones/, () => risk(system(town()), 'demand')],
    [/neither observed nor known in advance/, () => risk(river, 'hindsight')],
  ])('refuses: %s', (message, study) => expect(study()).rejects.toThrow(message));
});

describe('a river whose dry spells last', async () => {
  const random = seededRandom(8);
  let z = 0;
  const flows = Array.from({ length: 12 * 30 }, () => {
    z = 0.85 * z + 1.8 * (random() - 0.5);
    return 30 * Math.exp(0.5 * z);
  });
  const document = applySettings(town(), { 'inflows.series.lake': flows, 'demands.town.target': '27 hm3/month' });
  const remembering = system(document, { 'optimization.inflowModel.kind': 'autoregressive' });
  const { policy, summary } = await run(remembering);
  const now = { month: 4, storages: { lake: 40 } };

  test('is advised the autoregressive model, which costs less', async () => {
    const forgetting = (await run(system(document))).summary;
    expect((await check(system(document))).advice.join()).toMatch(/kind: autoregressive/);
    expect(forgetting.advice).toHaveLength(1);
    expect(-summary.simulation.objective).toBeLessThan(0.9 * -forgetting.simulation.objective);
  });

  test('release, given the months before, allows what the replay allowed', async () => {
    const saved = parseAnyPolicy(JSON.parse(JSON.stringify(policy)));
    const { demands, dams } = (await simulate(remembering, saved)).replay;
    // The month of deepest rationing that is no February, and follows none.
    const [k] = [...flows.keys()]
      .filter((n) => n > 12 && n % 12 > 6)
      .sort((a, b) => demands[0].supplied[a] - demands[0].supplied[b]);
    const query = { month: (k % 12) + 1, storages: { lake: dams[0].start[k] }, forecast: { lake: flows[k] } };
    const advice = await release(saved, { ...query, before: flows.slice(k - 12, k).reverse() });
    expect(advice.withdrawals.town).toBeCloseTo(demands[0].supplied[k], 6);
    expect(advice.assumed).toBeUndefined();
    expect((await release(saved, query)).assumed).toMatch(/taken to have been like this one/);
  });

  test('dry months before make water dearer, and the outlook worse', async () => {
    const [dry, wet] = await Promise.all(
      [
        [12, 12],
        [60, 60],
      ].map((before) => release(policy, { ...now, forecast: { lake: 25 }, before })),
    );
    expect(dry.waterValues.lake).toBeGreaterThan(1.5 * wet.waterValues.lake);
    const [low, high] = await Promise.all(
      [
        [12, 12],
        [60, 60],
      ].map((before) => outlook(remembering, policy, { ...now, months: 3, before })),
    );
    expect(low.summary.months[2].totalStorage.p95).toBeLessThan(high.summary.months[2].totalStorage.p5);
    expect(low.summary.traces).toBe(30);
  });

  test('risk in parts is one replay of the drawn record', async () => {
    const drawn = { ...remembering, inflows: drawRecord(remembering.inflows, { years: 620, seed: 4 }) };
    const { reliability, shortage } = (await simulate(drawn, policy)).summary.demands.town;
    const [{ demands }] = (await risk(remembering, policy, { drawn: 620, seed: 4, scale: [1] })).summary.climates;
    expect(demands.town.chance).toBeCloseTo(1 - reliability.annual, 9);
    expect(demands.town.shortage.mean).toBeCloseTo(shortage / 620, 3);
  });

  test('rule curves say what they were fitted to, and do better on drawn years that they never saw', async () => {
    const brief = system(document, { 'optimization.stop.maxIterations': 3 });
    const [usual, alone] = [
      await ruleCurves(brief, { folds: 2, curves: 2, threads: 1 }),
      await ruleCurves(brief, { folds: 2, curves: 2, threads: 1, drawn: 0 }),
    ];
    expect([usual.summary.drawn, alone.summary.drawn]).toEqual([270, 0]);
    const unseen = { ...brief, inflows: drawRecord(brief.inflows, { years: 1000, seed: 77 }) };
    const costOf = async ({ summary: { rules } }) => -(await simulate(unseen, { rules })).summary.objective;
    expect(await costOf(usual)).toBeLessThan(await costOf(alone));
  });
});
