import { parseRules, parseSystem } from '@tailrace/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyNetwork } from '../../../test/support/random-systems.js';
import { measure, PLAIN_RULES, replay, zoneRule } from './index.js';

const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test('the water balance closes with demands, returns, canals and empty lakes', () => {
  const rationing = ({ month, storages }) => ({
    plans: storages.map((storage) => (storage * month) % 7),
    allowed: [0, 1, 2, 3, 4, 5, 6].map((d) => ((month + d) % 5) * 2),
  });
  let [emptyLakes, runningCanals] = [0, 0];
  const property = fc.property(
    anyNetwork(4),
    fc.constantFrom(
      () => rationing,
      (system) => zoneRule(system, parseRules(system, { reservoirs: {} })),
      ...Object.values(PLAIN_RULES).map((rule) => () => rule),
    ),
    (document, ruleFor) => {
      const system = parseSystem(document);
      const series = replay(system, ruleFor(system));
      const { dams, demands, canals } = measure(system, series);
      let unaccounted = sum(Object.values(document.inflows.series).flat());
      for (const { id, returned } of system.demands) unaccounted -= (1 - returned) * demands[id].supplied;
      for (const { id, loss } of system.canals ?? []) {
        unaccounted -= loss * canals[id].carried;
        if (canals[id].carried > 0) runningCanals++;
      }
      for (const { target, supplied } of series.demands) {
        expect(supplied.every((volume, k) => volume >= 0 && volume <= target[k])).toBe(true);
      }
      for (const [i, { id, kind, downstream, storage }] of system.dams.entries()) {
        const { arriving, withdrawn, release, spill, turbined, end } = series.dams[i];
        expect(turbined.every((volume, k) => volume >= 0 && volume <= release[k])).toBe(true);
        if (!downstream) {
          // What reaches the sea: the outflow, less what is taken from it, and with all that is given back.
          unaccounted -= kind === 'reservoir' ? sum(release) + sum(spill) : sum(arriving) - sum(withdrawn);
          for (const { id: user, takes, returned } of system.demands.filter(({ at }) => at === id)) {
            unaccounted -= (returned - Number(takes === 'below')) * demands[user].supplied;
          }
        }
        if (kind !== 'reservoir') continue;
        unaccounted -= dams[id].evaporation + dams[id].finalStorage - storage.initial;
        expect(dams[id].balanceResidual).toBeLessThan(1e-9);
        if (end.some((volume) => volume <= storage.min)) emptyLakes++;
      }
      expect(unaccounted).toBeCloseTo(0, 8);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 300 });
  expect([emptyLakes > 100, runningCanals > 100]).toEqual([true, true]);
});

describe('three months worked out on paper', () => {
  // With this efficiency, 1 hm³ falling 1 m makes 0.002 GWh.
  const efficiency = (0.002 * 3600) / 9.81;
  const system = parseSystem({
    reservoirs: [
      {
        id: 'lake',
        downstream: 'weir',
        storage: { min: 10, max: 100, initial: 60 },
        curve: [
          { storage: 0, elevation: 100 },
          { storage: 100, elevation: 100 },
        ],
        release: { max: '30 hm3/month' },
        plant: {
          tailwater: 0,
          efficiency,
          maxFlow: '25 hm3/month',
          capacity: ['4', ...Array(11).fill('9')].map((gwh) => `${gwh} GWh/month`),
        },
      },
    ],
    runOfRiver: [{ id: 'weir', head: 50, efficiency }],
    demands: [
      { id: 'city', at: 'lake', target: '10 hm3/month', penalty: 2, returned: 0.5 },
      { id: 'farms', at: 'lake', takes: 'below', target: '20 hm3/month', penalty: 1, exponent: 2 },
    ],
    firmPower: { target: '5 GWh/month', penalty: 3 },
    inflows: { start: '2001-01', unit: 'hm3', series: { lake: [20, 7, 4] } },
  });
  // January: the city takes 10 of 80, and 30 go out. February: 10 of 47, and 27 are left to go out. March: 4 in all.
  const series = replay(system, PLAIN_RULES.maximum);
  const simulation = measure(system, series);

  test('the water', () => {
    const [lake, weir] = series.dams;
    expect(lake.end).toEqual([40, 10, 10]);
    expect(lake.release).toEqual([30, 27, 0]);
    expect(series.demands.map(({ supplied }) => supplied)).toEqual([
      [10, 10, 4],
      [20, 20, 0],
    ]);
    expect(weir.arriving).toEqual([30 - 20 + 5, 27 - 20 + 5, 2]);
  });

  test('the generators limit January, and the turbines February', () => {
    expect(series.dams[0].turbined).toEqual(near([4 / 0.2, 25, 0]));
    expect(simulation.energy).toBeCloseTo(4 + 1.5 + 5 + 1.2 + 0.2, 9);
  });

  test('the costs, and the energy drawn from the lake', () => {
    expect(simulation.firmPower).toEqual({ shortfall: expect.closeTo(4.8, 9), reliability: expect.closeTo(2 / 3, 9) });
    expect(simulation.objective).toBeCloseTo(11.9 - 2 * 6 - 20 - 3 * 4.8, 9);
    expect(simulation.storedEnergy).toBeCloseTo(-50 * (0.2 + 0.1), 9);
    expect(simulation.demands.city).toMatchObject({
      target: 30,
      supplied: 24,
      shortage: 6,
      reliability: { annual: 0, volumetric: 0.8 },
      resilience: 1,
      vulnerability: 0.6,
    });
  });

  test('half of a target short costs a quarter, with an exponent of 2', () => {
    const rationed = replay(system, () => ({ plans: [30], allowed: [10, 10] }));
    expect(rationed.demands[1].cost[0]).toBe(20 / 4);
    expect(rationed.dams[1].arriving[0]).toBe(25);
  });
});

test('the tailwater rises with all that leaves the dam', () => {
  const system = parseSystem({
    reservoirs: [
      {
        id: 'lake',
        storage: { min: 5, max: 5 },
        curve: [0, 10].map((storage) => ({ storage, elevation: 50 })),
        release: { max: '20 m3/s' },
        plant: { efficiency: 1, tailwater: [0, 100].map((flow) => ({ flow: `${flow} m3/s`, elevation: flow / 10 })) },
      },
    ],
    inflows: { start: '2001-04', unit: 'm3/s', series: { lake: [60] } },
  });
  // 20 m³/s through 50 - 6 m is 8.6328 MW, for 720 hours.
  expect(measure(system, replay(system, PLAIN_RULES.maximum)).energy).toBeCloseTo(8.6328 * 0.72, 9);
});
