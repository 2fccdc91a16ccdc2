import { applySettings, parseAnyPolicy, parseSystem } from '@tailrace/model';
import { seededRandom, sum } from '@tailrace/model/internal/numerics';
import { scoreOf } from '@tailrace/model/internal/river';
import { describe, expect, test } from 'vitest';
import { outlook, release, risk, ruleCurves, run, simulate } from './any.js';

const system = (document, settings = {}) => parseSystem(applySettings(document, settings));
const record = (lake) => ({ start: '2001-01', unit: 'hm3', series: { lake } });
// 3.6 MW for each m³/s is 1 GWh for each hm³.
const tank = (max, release, plant) => ({
  id: 'lake',
  storage: { min: 0, max },
  release,
  plant: { specificPower: 3.6, ...plant },
});
const THERMAL = [
  { id: 'oil', capacity: '4 GWh/month', cost: 100 },
  { id: 'gas', capacity: '5 GWh/month', cost: 30 },
];
const LOAD = { currency: 'EUR', load: { target: '20 GWh/month', penalty: 500, thermal: THERMAL } };
const PEAKS = {
  price: 50,
  peaks: [
    { share: 0.75, factor: 1 },
    { share: 0.25, factor: 3 },
  ],
};

describe('worked out on paper', () => {
  const runOfLake = { reservoirs: [tank(0, { max: '40 hm3/month' })], inflows: record([26, 17, 13, 8]), ...LOAD };

  test('the cheapest plant runs first, and only a surplus earns the price', async () => {
    const { summary, replay } = await simulate(system(runOfLake, { price: 10 }), 'maximum');
    // 6 over; 3 of gas; 5 of gas and 2 of oil; 5, 4, and 3 unserved.
    expect(replay.load.marginalCost).toEqual([10, 30, 100, 500]);
    expect(summary.load.thermal).toEqual({
      gas: { energy: expect.closeTo(13, 9), cost: expect.closeTo(390, 9) },
      oil: { energy: expect.closeTo(6, 9), cost: expect.closeTo(600, 9) },
    });
    expect(summary.load).toMatchObject({ unserved: expect.closeTo(3, 9), reliability: 0.75 });
    expect(summary.objective).toBeCloseTo(60 - 390 - 600 - 1500, 9);
  });

  test('a peaking month runs its minimum evenly, and the rest in the dearest hours first', async () => {
    const peaking = {
      reservoirs: [tank(0, { min: '4 hm3/month', max: '40 hm3/month' }, { maxFlow: '24 hm3/month' })],
      inflows: record([12]),
      ...PEAKS,
    };
    // The factors become 2 and 2/3. Of 12, 4 run evenly, a quarter of the other 20 fit in the peak, and 3 are left.
    for (const step of ['month', 'day'])
      expect((await simulate(system(peaking, { 'simulation.step': step }), 'maximum')).summary.objective).toBeCloseTo(
        50 * (4 + 5 * 2 + 3 * (2 / 3)),
        9,
      );
  });

  test.each([
    [/peaks: the shares add up to 0.9/, { load: null, peaks: [{ share: 0.9, factor: 1 }] }],
    [/price: the price of a surplus \(31\) is above the cheapest plant's cost \(30\)/, { price: 31 }],
    [/load.thermal.oil.cost: the cost \(100\) is above load.penalty \(90\)/, { 'load.penalty': 90 }],
    [/a load and peaks exclude each other/, { peaks: PEAKS.peaks }],
    [/plant.specificPower: head and specificPower are both given/, { 'reservoirs.lake.plant.head': 10 }],
    [/plant.tailwater: missing. Give one of tailwater, head, specificPower/, { 'reservoirs.lake.plant': {} }],
  ])('refuses %s', (message, settings) => expect(() => system(runOfLake, settings)).toThrow(message));
});

describe.each([
  [
    'a load',
    LOAD,
    (out) =>
      -sum(
        [
          [5, 0, 30],
          [4, 5, 100],
          [Infinity, 9, 500],
        ].map(([most, before, cost]) => cost * Math.min(most, Math.max(0, 20 - out - before))),
      ),
  ],
  ['peaks', PEAKS, (out) => 50 * (2 * Math.min(out, 7) + (2 / 3) * Math.max(0, out - 7))],
])('under %s', async (_, market, earnings) => {
  const [SIZE, MOST, YEARS] = [60, 28, 16];
  const random = seededRandom(6);
  const flows = Array.from({ length: 12 * YEARS }, (_, k) =>
    Math.round(12 * (1 + 0.8 * Math.cos((Math.PI * k) / 6)) * (0.2 + 1.6 * random())),
  );
  const document = { reservoirs: [tank(SIZE, { max: `${MOST} hm3/month` })], inflows: record(flows), ...market };
  const { policy, summary } = await run(system(document));

  /** Value iteration in whole hm³, which is exact, as every corner is whole. */
  function bestOn(months) {
    const choose = (future, water) => {
      let best = { worth: -Infinity };
      for (let out = 0; out <= Math.min(MOST, water); out++) {
        const end = Math.min(SIZE, water - out);
        if (earnings(out) + future[end] > best.worth) best = { worth: earnings(out) + future[end], out, end };
      }
      return best;
    };
    const worth = Array.from({ length: 12 }, () => Array(SIZE + 1).fill(0));
    for (let k = 12 * 8 - 1; k >= 0; k--)
      worth[k % 12] = worth[k % 12].map(
        (_, s) =>
          sum(flows.filter((_, n) => n % 12 === k % 12).map((flow) => choose(worth[(k + 1) % 12], s + flow).worth)) /
          YEARS,
      );
    let storage = SIZE;
    return sum(
      months.map((flow, k) => {
        const { out, end } = choose(worth[(k + 1) % 12], storage + flow);
        storage = end;
        return earnings(out);
      }),
    );
  }

  test('a saved policy comes within 1% of brute force', async () => {
    const drawn = Array.from({ length: 12 * 400 }, (_, k) => flows[(k % 12) + 12 * Math.floor(YEARS * random())]);
    const { objective } = (
      await simulate(system(document, { inflows: record(drawn) }), parseAnyPolicy(JSON.parse(JSON.stringify(policy))))
    ).summary;
    expect(Math.abs(objective / bestOn(drawn) - 1)).toBeLessThan(0.01);
  });

  test('hindsight beats it, and rule curves come near', async () => {
    const basin = system(document);
    const score = scoreOf(basin, summary.simulation);
    expect(scoreOf(basin, (await simulate(basin, 'hindsight')).summary)).toBeGreaterThan(score);
    const { scores } = (await ruleCurves(system(document, { 'optimization.stop.maxIterations': 3 }), { folds: 2 }))
      .summary;
    expect(scores.rules).toBeGreaterThan(score - 0.05 * Math.abs(score));
  });

  test('outlook and risk give the spread of the money', async () => {
    const key = market.load ? 'cost' : 'revenue';
    const [month] = (await outlook(system(document), 'maximum', { month: 7, months: 1, storages: { lake: 0 } })).summary
      .months;
    const julys = flows
      .filter((_, k) => k % 12 === 6)
      .map((flow) => Math.abs(earnings(flow)))
      .sort((a, b) => a - b);
    expect(month[key].p50).toBeCloseTo((julys[7] + julys[8]) / 2, 6);
    const [usual, dry] = (await risk(system(document), policy, { drawn: 200, scale: [1, 0.7] })).summary.climates;
    expect(usual[key].mean / Math.abs(summary.simulation.objective / YEARS)).toBeCloseTo(1, 0);
    expect(dry[key].mean > usual[key].mean).toBe(key === 'cost');
    if (!market.load) return;
    expect(month.unservedChance).toBe(1);
    expect(dry.unserved.chance).toBeGreaterThan(usual.unserved.chance);
    const { waterValues, waterValuesPerMwh } = await release(policy, { month: 4, storages: { lake: 30 } });
    expect(waterValuesPerMwh.lake).toBeCloseTo(waterValues.lake, 9);
  });
});
