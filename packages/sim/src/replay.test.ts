import { applySettings, parseSystem } from '@tailrace/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anySystem } from '../../../test/support/random-systems.js';
import { lake } from '../../../test/support/systems.js';
import { measure, PLAIN_RULES, policyRule, replay } from './index.js';

const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const alone = (series, settings = {}) =>
  parseSystem(
    applySettings(
      { reservoirs: [lake('a')], inflows: { start: '2000-01', unit: 'hm3', series: { a: series } } },
      settings,
    ),
  );

test('every replay closes its water balance, at each lake and for the whole river', () => {
  const erratic = ({ month, storages }) => storages.map((storage) => (storage * month) % 7);
  const property = fc.property(
    anySystem(5),
    fc.constantFrom(erratic, ...Object.values(PLAIN_RULES)),
    (document, rule) => {
      const system = parseSystem(document);
      const series = replay(system, rule);
      const { dams } = measure(system, series);
      let unaccounted = sum(Object.values(document.inflows.series).flat());
      for (const [i, { id, kind, downstream, storage }] of system.dams.entries()) {
        const { arriving, release, spill, end, most } = series.dams[i];
        if (!downstream) unaccounted -= kind === 'reservoir' ? sum(release) + sum(spill) : sum(arriving);
        if (kind !== 'reservoir') continue;
        unaccounted -= dams[id].evaporation + dams[id].finalStorage - storage.initial;
        expect(dams[id].balanceResidual).toBeLessThan(1e-9);
        expect(end.every((volume) => volume >= 0 && volume <= storage.max)).toBe(true);
        expect(release.every((volume, k) => volume >= 0 && volume <= most[k] + 1e-9)).toBe(true);
      }
      expect(unaccounted).toBeCloseTo(0, 8);
    },
  );
  fc.assert(property, { seed: 1982, numRuns: 300 });
});

test('fortnights share out a leap February by its days', () => {
  const { steps, dams } = replay(alone([31, 58], { 'simulation.step': 'fortnight' }), PLAIN_RULES.maximum);
  expect(steps.map(({ date, days }) => `${date} ${days}`)).toEqual([
    '2000-01-01 15',
    '2000-01-16 16',
    '2000-02-01 15',
    '2000-02-16 14',
  ]);
  expect(dams[0].inflow).toEqual([15, 16, 30, 28]);
});

test('a run-of-river plant spills what it cannot take, and passes on all of it', () => {
  const runOfRiver = [{ id: 'weir', downstream: 'a', head: 100, efficiency: 1, maxFlow: '5 hm3/month' }];
  const [weir, below] = replay(alone([0, 0], { runOfRiver, 'inflows.series.weir': [8, -2] }), PLAIN_RULES.minimum).dams;
  expect(weir).toMatchObject({ release: [5, 0], spill: [3, 0], energy: [expect.closeTo(1.3625), 0] });
  expect(below.arriving).toEqual([8, -2]);
});

test('the measures of failure, worked out on paper', () => {
  // An empty lake that must release 10: two months short by 2 and 6, later one short by 3, and a second year with enough.
  const inflows = [8, 4, 10, 10, 7, ...Array(19).fill(10)];
  const system = alone(inflows, { 'reservoirs.a.storage.initial': 0, 'reservoirs.a.penalties.deficit': 2, price: 3 });
  const { dams, objective, firmEnergy } = measure(system, replay(system, PLAIN_RULES.minimum));
  const each = (9.81 / 3600) * 0.9 * 50;
  expect(dams.a).toMatchObject({
    deficit: 11,
    deficitEvents: [
      { from: '2000-01-01', to: '2000-02-01', steps: 2, volume: 8 },
      { from: '2000-05-01', to: '2000-05-01', steps: 1, volume: 3 },
    ],
    reliability: { time: 21 / 24, annual: 0.5, volumetric: expect.closeTo(229 / 240, 12) },
    resilience: 2 / 3,
    vulnerability: expect.closeTo(0.45, 12),
    stepsAtLeast: 21,
  });
  expect(objective).toBeCloseTo(3 * 229 * each - 22, 9);
  // 23 of the 24 months reach the second lowest.
  expect(firmEnergy).toBeCloseTo(7 * each, 12);
  expect(measure(alone([10]), replay(alone([10]), PLAIN_RULES.minimum)).dams.a).toMatchObject({
    resilience: null,
    vulnerability: null,
  });
});

describe('following a policy', () => {
  const half = (from) => ({
    months: [0, 1, 2, 3, 4, 5].map((month) => from + month),
    classEdges: [50, 100],
    firstPlans: [0],
  });
  // Each class plans 100 hm³ more for the stage than the one before, and a full lake 100 more than an empty one.
  const policy = (kind) => ({
    reservoirs: [{ id: 'a', storage: { min: 0, max: 100 }, nodes: 2 }],
    runOfRiver: [],
    grid: { step: 100 },
    inflowModel: { kind, classes: 3 },
    stages: [0, 6].map((from) => ({ ...half(from), choices: [[[0, 1]], [[1, 2]], [[2, 3]]] })),
  });
  const system = alone([50, 0, 0, 0, 0, 0, 200, 0, 0, 0, 0, 0, 1]);
  const stagePlan = (kind, month) => {
    const [plan] = policyRule(system, policy(kind))({ month: 24_000 + month, day: 1, days: 10, storages: [25] });
    return Math.round((plan * (month % 12 < 6 ? 181 : 184)) / 10);
  };

  test('markov goes by the stage before, forecast by this one, and either by the middle class where that is unknown', () => {
    expect([2, 8, 12].map((month) => stagePlan('markov', month))).toEqual([125, 25, 225]);
    expect([2, 8, 12].map((month) => stagePlan('forecast', month))).toEqual([25, 225, 125]);
  });

  test('a policy for another system is refused', () => {
    expect(() => policyRule(alone([1], { 'reservoirs.a.storage.max': 90 }), policy('markov'))).toThrow(
      /storage range for a is 0 to 100/,
    );
    expect(() => policyRule(alone([1], { runOfRiver: [{ id: 'weir', head: 1 }] }), policy('markov'))).toThrow(
      /for another system/,
    );
  });
});
