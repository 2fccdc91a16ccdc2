// Design floods, against routings that can be worked out on paper.
import { daysInMonth, parseSystem } from '@tailrace/model';
import { seededRandom } from '@tailrace/model/internal/numerics';
import { describe, expect, test } from 'vitest';
import { flood, optimize, perform, risk, safeYield } from './any.js';

const HM3_PER_CUMEC_HOUR = 0.0036;
const curve = [0, 100].map((storage) => ({ storage, elevation: 100 + storage / 10 }));
/** Above 50 hm³ it is a linear reservoir, with 20 m³/s for each hm³. */
const outlets = [
  { elevation: 105, flow: '0 m3/s' },
  { elevation: 110, flow: '1000 m3/s' },
];
const dam = (more) => ({
  id: 'dam',
  storage: { min: 0, max: 50 },
  curve,
  release: { max: '100 m3/s', outlets },
  ...more,
});
const steady = (flow, hours = 24) => ({ hours: [0, hours], flows: { dam: [flow, flow] } });
const routed = (system, request) => perform({ kind: 'flood', system, rule: 'minimum', ...request });

describe('a hydrograph', () => {
  test('rises above the operating range as a linear reservoir does, whatever the operator', async () => {
    const { summary, warnings } = await routed({ reservoirs: [dam()] }, { hydrograph: steady(600) });
    const outflow = 600 * (1 - Math.exp(-24 * 20 * HM3_PER_CUMEC_HOUR));
    const peaks = summary.floods[0].dams.dam;
    expect(peaks.peakLevel).toBeCloseTo(105 + outflow / 200, 6);
    expect(peaks.peakOutflow / outflow).toBeCloseTo(1, 2);
    expect(peaks.beyondCurve).toBe(false);
    expect(warnings[0]).toMatch(/still rising/);
  });

  test('says where the level is not known', async () => {
    const beyond = async (lake) =>
      (await routed({ reservoirs: [lake] }, { hydrograph: steady(600), scale: [0.01, 9] })).summary.floods.map(
        ({ dams }) => dams.dam.beyondCurve,
      );
    expect(await beyond(dam())).toEqual([false, true]);
    expect(await beyond(dam({ release: { max: '100 m3/s' } }))).toEqual([true, true]);
  });

  test('keeps to the ramp, and reaches the next dam after its travel time', async () => {
    const release = { max: '100 m3/s', ramp: { up: '48 m3/s' } };
    const system = {
      reservoirs: [dam({ release, downstream: 'town', travel: '6 hours' })],
      runOfRiver: [{ id: 'town', head: 0 }],
    };
    const rules = { reservoirs: { dam: [{ above: 20, release: 'max' }, {}] } };
    const hydrograph = { hours: [0, 1, 2, 10, 20, 30], flows: { dam: [0, 0, 200, 200, 200, 200] } };
    const { series, summary } = await routed(system, { rule: undefined, rules, hydrograph });
    const [{ hours, dams }] = series;
    const at = (values, hour) => values[hours.findIndex((one) => one > hour - 1e-6)];
    expect(summary.floods[0].dams.dam.startStorage).toBe(20);
    expect(at(dams[0].outflow, 21)).toBeCloseTo(2 * 20, 0);
    expect(at(dams[1].outflow, 27)).toBeCloseTo(at(dams[0].outflow, 21), 6);
  });

  test('is routed under a policy with no water lost', async () => {
    const inflows = {
      start: '2001-01',
      unit: 'hm3',
      series: { dam: Array.from({ length: 48 }, (_, k) => 5 + (k % 7)) },
    };
    const system = parseSystem({ reservoirs: [dam({ plant: { tailwater: 50 } })], inflows });
    const { policy } = await optimize(system);
    const hydrograph = { start: '2020-01-31T12:00', ...steady(300, 40) };
    const [{ dams }] = (await flood(system, policy, { hydrograph, storages: { dam: 30 } })).series;
    const left = dams[0].outflow.slice(1).reduce((total, flow) => total + flow / 12, 0);
    expect(dams[0].storage.at(-1)).toBeCloseTo(30 + HM3_PER_CUMEC_HOUR * (300 * 40 - left), 6);
  });

  test.each([
    [/hours\.2: this time is earlier/, { hydrograph: { hours: [0, 2, 1], flows: { dam: [1, 1, 1] } } }],
    [/no such dam/, { hydrograph: { hours: [0, 1], flows: { dma: [1, 1] } } }],
    [/needs a hydrograph or a return period/, {}],
    [/needs a daily record/, { onceIn: [100] }],
    [
      /month: .*a rule curve differs by month/,
      {
        hydrograph: steady(1),
        rule: undefined,
        rules: { reservoirs: { dam: [{ above: Array(12).fill(9).with(3, 7) }, {}] } },
      },
    ],
  ])('is refused with %s', async (message, request) => {
    await expect(routed({ reservoirs: [dam()] }, request)).rejects.toThrow(message);
  });
});

describe('a return period', () => {
  /** One flood of a day in each January, with Gumbel's distribution. */
  function recorded(years) {
    const peaks = Array.from(
      { length: years },
      (_, y) => 200 - 50 * Math.log(-Math.log((((7 * y) % years) + 0.56) / (years + 0.12))),
    );
    const months = Array.from({ length: 12 * years }, (_, k) =>
      Array.from({ length: daysInMonth(12 * 1901 + k) }, (_, day) =>
        k % 12 === 0 && day === 14 ? peaks[k / 12] : k % 12 === 11 ? 1 : 5,
      ),
    );
    const inflows = {
      start: '1901-01',
      unit: 'm3/s',
      days: { dam: months.flat() },
      series: { dam: months.map((days) => days.reduce((a, b) => a + b) / days.length) },
    };
    return parseSystem({ reservoirs: [dam()], inflows, simulation: { step: 'day' } });
  }

  test('scales the largest floods to the quantile', async () => {
    const [{ flow, like, dams }] = (await flood(recorded(40), 'maximum', { onceIn: [100], days: 1 })).summary.floods;
    expect(flow / (200 - 50 * Math.log(-Math.log(0.99)))).toBeCloseTo(1, 1);
    expect(like).toMatch(/-01-15$/);
    expect(dams.dam.peakInflow).toBeCloseTo(flow, 6);
  });

  test('needs fifteen years', async () => {
    await expect(flood(recorded(13), 'maximum', { onceIn: [100] })).rejects.toThrow(/needs 15 whole years.*has 13/);
  });

  test('is set beside the drawn floods in a risk study', async () => {
    const { floods } = (await risk(recorded(20), 'maximum', { drawn: 40, scale: [1] }, { threads: 1 })).summary;
    expect(floods.record).toHaveLength(20);
    expect(floods.drawn.at(-1).onceIn).toBe(10);
    expect(floods.drawn[2].flow / floods.fitted[2].flow).toBeCloseTo(1, 0);
  });
});

test('a yield for 19 years in 20 fails about that often, on a river whose law is known', async () => {
  const random = seededRandom(3);
  const medians = [100, 110, 120, 100, 60, 30, 18, 14, 16, 28, 55, 85];
  let z = 0;
  const river = (years) =>
    Array.from({ length: 12 * years }, (_, k) => {
      z = 0.7 * z + Math.sqrt(-1.02 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
      return medians[k % 12] * Math.exp(0.6 * z);
    });
  const system = parseSystem({
    reservoirs: [{ id: 'lake', storage: { min: 0, max: 30 }, release: { max: '0 m3/s' } }],
    demands: [{ id: 'town', at: 'lake', target: '20 hm3/month', penalty: 1 }],
    inflows: { start: '1001-01', unit: 'hm3', series: { lake: river(500) } },
  });
  const [{ factor }] = (await safeYield(system, { demand: 'town', drawn: 1000, onceIn: [20] }, { threads: 1 })).summary
    .answers;
  const short = new Set();
  let stored = 30;
  for (const [k, inflow] of river(20_000).entries()) {
    if (stored + inflow < 20 * factor) short.add(Math.floor(k / 12));
    stored = Math.max(0, Math.min(30, stored + inflow - 20 * factor));
  }
  expect(20_000 / short.size).toBeGreaterThan(14);
  expect(20_000 / short.size).toBeLessThan(29);
});
