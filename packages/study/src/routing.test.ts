import { drawRecord } from '@tailrace/hydrology';
import { applySettings, parseAnyPolicy, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { lake, seasonal } from '../../../test/support/systems.js';
import { check, outlook, release, risk, run, simulate } from './any.js';
import { partYears } from './risk/climate.js';

const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const changes = (values) => values.slice(1).map((value, k) => value - values[k]);
const tank = (id, more) => ({ id, storage: { min: 0, max: 100 }, release: { max: '6 hm3/day' }, ...more });
const RAMP = { up: '0.05 hm3/day', down: '0.03 hm3/day' };

/** A lake, and nine days down its river an intake and a flow target. */
const SLOW = {
  reservoirs: [
    tank('lake', { downstream: 'weir', travel: '9.5 days', release: { max: '6 hm3/day', ramp: RAMP } }),
    tank('pond', { ownInflow: false }),
  ],
  runOfRiver: [{ id: 'weir', head: 0 }],
  canals: [{ id: 'intake', from: 'weir', to: 'pond', maxFlow: '20 hm3/month' }],
  demands: [
    { id: 'fish', at: 'weir', takes: 'below', target: { 'hm3/month': [30, ...Array(11).fill(22)] }, penalty: 100 },
    { id: 'town', at: 'pond', target: '13 hm3/month', penalty: 1 },
  ],
  inflows: { start: '2001-01', unit: 'hm3', series: { lake: seasonal(16, 26), weir: seasonal(16, 8, 1) } },
  simulation: { step: 'day' },
};

describe('under a policy', async () => {
  const system = parseSystem(SLOW);
  const { policy, replay } = await run(system, { threads: 1 });
  const [lake, weir] = ['lake', 'weir'].map((id) => replay.dams.find((dam) => dam.id === id));

  test('a release keeps to its ramp, unless the lake runs dry', () => {
    const steps = changes(lake.release);
    expect(Math.max(...steps)).toBeCloseTo(0.05, 9);
    expect(Math.min(...steps.filter((_, k) => lake.end[k + 1] > 1e-6))).toBeCloseTo(-0.03, 9);
  });

  test('no intake takes the flow target while water is on its way', () => {
    const [{ target, supplied }, { carried }] = [replay.demands[0], replay.canals[0]];
    const missed = [...target.keys()].filter((k) => supplied[k] < target[k] - 1e-6);
    expect(missed.length).toBeGreaterThan(20);
    expect(sum(missed.map((k) => carried[k]))).toBeCloseTo(0, 6);
    expect(weir.arriving[40] - weir.inflow[40]).toBeCloseTo(
      sum([30, 31].map((k) => lake.release[k] + lake.spill[k])) / 2,
    );
  });

  test("a day's advice keeps to yesterday's release, or says that it does not", async () => {
    const saved = parseAnyPolicy(JSON.parse(JSON.stringify(policy)));
    const query = { month: 7, day: 3, storages: { lake: 80, pond: 50 }, forecast: { lake: 0, weir: 0 } };
    const [free, held] = [await release(saved, query), await release(saved, { ...query, yesterday: { lake: 0.1 } })];
    expect([free.releases.lake > 0.7, free.assumed]).toEqual([true, expect.stringMatching(/lake.*ignores the ramp/)]);
    expect([held.releases.lake, held.assumed]).toEqual([expect.closeTo(0.15, 9), undefined]);
    await expect(release(saved, { ...query, yesterday: { laek: 1 } })).rejects.toThrow(/yesterday\.laek/);
    await expect(release(saved, { ...query, day: undefined, yesterday: { lake: 1 } })).rejects.toThrow(/needs a day/);
  });

  test('an outlook starts as the record does', async () => {
    const year = parseSystem(applySettings(SLOW, { 'inflows.to': '2001-12' }));
    const { summary } = await outlook(year, 'demand', { month: 1, storages: { lake: 100, pond: 100 } });
    const { dams } = (await simulate(year, 'demand')).summary;
    expect(summary.months[11].storage.lake.p50).toBeCloseTo(dams.lake.finalStorage, 9);
  });
});

test('risk gives the same in parts as one replay of the drawn years', async () => {
  const system = parseSystem(SLOW);
  const draws = { years: 120, seed: 4 };
  expect(partYears(system, draws.years)).toBeLessThan(draws.years / 2);
  const [{ demands }] = (await risk(system, 'demand', { drawn: draws.years, seed: 4, scale: [1] })).summary.climates;
  const whole = (await simulate({ ...system, inflows: drawRecord(system.inflows, draws) }, 'demand')).summary.demands;
  for (const id of ['fish', 'town']) {
    expect(demands[id].shortage.mean / (whole[id].shortage / draws.years)).toBeCloseTo(1, 5);
    expect(demands[id].chance).toBeCloseTo(1 - whole[id].reliability.annual, 9);
  }
});

test('lakes side by side do not trade their releases overnight', async () => {
  const system = parseSystem({
    reservoirs: ['east', 'west'].map((id) => tank(id, { downstream: 'weir' })),
    runOfRiver: [{ id: 'weir', head: 0 }],
    demands: [{ id: 'town', at: 'weir', target: '1 hm3/day', penalty: 1, exponent: 2 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { east: seasonal(8, 16), west: seasonal(8, 16) } },
    simulation: { step: 'day' },
  });
  const { replay, policy, summary } = await run(system, { threads: 1 });
  const [east, west] = replay.dams.map(({ release }) => changes(release));
  const swaps = east.filter((change, k) => change * west[k] < 0 && Math.min(Math.abs(change), Math.abs(west[k])) > 0.4);
  expect(swaps.length).toBeLessThan(0.01 * east.length);
  // Steadiness must not be bought with shortages that the months do not have.
  const byMonth = await simulate({ ...system, simulation: { step: 'month' } }, policy);
  expect(summary.simulation.demands.town.supplied / byMonth.summary.demands.town.supplied).toBeGreaterThan(0.99);
});

test("the grid's advice keeps to a ramp too", async () => {
  const reservoirs = [lake('lake', { release: { max: '2 hm3/day', ramp: RAMP } })];
  const inflows = { ...SLOW.inflows, series: { lake: seasonal(12, 26) } };
  const { policy } = await run(parseSystem({ reservoirs, inflows, optimization: { grid: { step: 10 } } }));
  const query = { month: 1, day: 9, storages: { lake: 100 }, yesterday: { lake: 0.2 } };
  expect((await release(parseAnyPolicy(policy), query)).releases.lake).toBeCloseTo(0.25, 9);
});

test('check says what a step of a month leaves out', async () => {
  const spillway = [100, 110].map((elevation, k) => ({ elevation, flow: `${50 * k} hm3/day` }));
  const { curve } = lake('lake');
  const settings = { 'reservoirs.lake.curve': curve, 'reservoirs.lake.release.outlets': spillway };
  const warningsBy = async (step) =>
    (await check(parseSystem(applySettings(SLOW, { ...settings, 'simulation.step': step })))).warnings.join('\n');
  expect(await warningsBy('month')).toMatch(/too steep.*step: day.*travel counts only.*ramp counts only/s);
  expect(await warningsBy('day')).not.toMatch(/too steep|counts only/);
});
