import { applySettings, parseRules, parseSystem } from '@tailrace/model';
import { scoreOf } from '@tailrace/model/internal/river';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anyNetworkByDay } from '../../../test/support/random-systems.js';
import { byDay } from '../../../test/support/systems.js';
import { ZoneTrial } from './fitting/trial.js';
import { measure, PLAIN_RULES, replay, zoneRule } from './index.js';
import { stepsOf } from './record-steps.js';

const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const under = (system, reservoirs = {}) => replay(system, zoneRule(system, parseRules(system, { reservoirs })));

/** Its level in m is its storage in hm³, and its `outlets` are pairs of that and hm³ a day. */
const pool = (initial, outlets, more) => ({
  id: 'lake',
  storage: { min: 0, max: 100, initial },
  curve: [0, 100].map((storage) => ({ storage, elevation: storage })),
  release: {
    max: '1e5 hm3/day',
    outlets: outlets.map(([elevation, flow]) => ({ elevation, flow: `${flow} hm3/day` })),
    ...more,
  },
});

describe('outlets by day', () => {
  test.each([0.1, 1, 30])(
    'a linear reservoir that empties at a rate of %f a day follows its exact solution',
    (rate) => {
      const outlets = [
        [20, 0],
        [100, 80 * rate],
      ];
      const system = parseSystem({ reservoirs: [pool(70, outlets)], ...byDay({ lake: [2] }) });
      const settled = 20 + 2 / rate;
      const [{ end, level }] = replay(system, PLAIN_RULES.maximum).dams;
      expect(end).toEqual(near(end.map((_, day) => settled + (70 - settled) * Math.exp(-rate * (day + 1)))));
      expect(level).toEqual(near(end));
    },
  );

  test('any rating, gate, inflow and withdrawal give what steps of a minute give', () => {
    const rises = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.nat(60)), { minLength: 1, maxLength: 4 });
    const amounts = fc.record({ start: fc.nat(100), gate: fc.nat(150), inflow: fc.nat(200), taken: fc.nat(5) });
    const property = fc.property(rises, amounts, (steps, { start, gate, inflow, taken }) => {
      const outlets = [[9, 0]];
      for (const [up, more] of steps) outlets.push([outlets.at(-1)[0] + up, outlets.at(-1)[1] + more]);
      const rate = (storage) => {
        const k = outlets.findLastIndex(([level]) => level <= storage);
        const [[low, least], [high, most] = [Infinity, least]] = [outlets[Math.max(0, k)], outlets[k + 1]];
        return k < 0 ? 0 : Math.min(gate, least + ((most - least) * (storage - low)) / (high - low));
      };
      const system = parseSystem({
        reservoirs: [pool(start, outlets, { max: `${gate} hm3/day` })],
        demands: [{ id: 'town', at: 'lake', target: `${taken} hm3/day`, penalty: 1 }],
        ...byDay({ lake: [inflow] }),
      });
      const [lake] = replay(system, PLAIN_RULES.maximum).dams;
      const gained = inflow - lake.withdrawn[0];
      let [storage, passed] = [start, 0];
      for (let minute = 0; minute < 1440; minute++) {
        const out = rate(Math.min(100, storage + (gained - rate(storage)) / 2880)) / 1440;
        [storage, passed] = [Math.min(100, storage + gained / 1440 - out), passed + out];
      }
      expect(Math.abs(lake.release[0] - passed)).toBeLessThan(1e-3 * passed + 1e-4);
    });
    fc.assert(property, { seed: 1936, numRuns: 200 });
  });

  test('a steep spillway lets out less than the peak that came in, and stops at its crest', () => {
    const outlets = [
      [50, 0],
      [60, 13],
      [100, 150],
    ];
    const system = parseSystem({ reservoirs: [pool(50, outlets)], ...byDay({ lake: [0, 10, 78, 30, 0] }) });
    const { lake } = measure(system, replay(system, PLAIN_RULES.maximum)).dams;
    expect(lake.peakOutflow).toBeLessThan(78 / 0.0864);
    expect(lake.leastLevel).toBeCloseTo(50, 9);
    expect(lake.peakLevel).toBeGreaterThan(70);
  });
});

test('by month, outlets stop at their sill, with what the town takes counted', () => {
  const outlets = [
    [50, 0],
    [100, 80],
  ];
  const system = parseSystem({
    reservoirs: [pool(90, outlets)],
    demands: [{ id: 'town', at: 'lake', target: '4 hm3/month', penalty: 1 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { lake: [10, 0, 20, 10] } },
  });
  const [{ end, release }] = replay(system, PLAIN_RULES.maximum).dams;
  expect([end, release]).toEqual([near([50, 46, 62, 50]), near([46, 0, 0, 18])]);
});

describe('travel and ramping, on paper', () => {
  const river = {
    reservoirs: [{ id: 'lake', downstream: 'gauge', storage: { min: 0, max: 900 }, release: { max: '20 hm3/day' } }],
    runOfRiver: [{ id: 'gauge', head: 0 }],
    ...byDay({ lake: [0], gauge: [0] }),
  };
  const planned = (settings, plans) => {
    const system = parseSystem(applySettings(river, settings));
    return replay(system, ({ day }) => [plans[day - 1] ?? 0]).dams;
  };

  test.each([
    ['1.5 days', [4, 4, 8, 6, 0]],
    ['6 hours', [4, 10, 3, 0, 0]],
    ['2 days', [4, 4, 4, 12, 0]],
  ])('water that takes %s', (travel, arriving) => {
    const [, gauge] = planned({ 'reservoirs.lake.travel': travel }, [4, 12]);
    expect(gauge.arriving.slice(0, 5)).toEqual(near(arriving));
  });

  test('the first day is free, later ones are held, and the limits win', () => {
    const release = { min: '3 hm3/day', max: '20 hm3/day', ramp: { up: '2 hm3/day', down: '5 hm3/day' } };
    const [lake] = planned({ 'reservoirs.lake.release': release }, [15, 30, 30, 30, 0, 0, 0, 0]);
    expect(lake.release.slice(0, 8)).toEqual(near([15, 17, 19, 20, 15, 10, 5, 3]));
  });

  test('a flow target two days down is missed for two days, and no more is let out than it needs', () => {
    const system = parseSystem({
      ...applySettings(river, { 'reservoirs.lake.travel': '2 days' }),
      demands: [{ id: 'fish', at: 'gauge', takes: 'below', target: '12 hm3/day', penalty: 1 }],
      ...byDay({ lake: [0], gauge: [8, 8, 3] }),
    });
    const { dams, demands } = under(system);
    expect(dams[0].release.slice(0, 6)).toEqual(near([4, 4, 9, 9, 9, 9]));
    expect(demands[0].supplied.slice(0, 6)).toEqual(near([12, 12, 7, 7, 12, 12]));
  });

  test.each([
    [/lake\.travel.*from 0 to 60 days/s, { travel: '-1 days' }],
    [/lake\.travel.*from 0 to 60 days/s, { travel: '61 days' }],
    [/lake\.travel.*with its unit/s, { travel: 2 }],
    [/ramp\.up.*above 0/s, { 'release.ramp.up': '0 m3/s' }],
    [/ramp\.down.*above 0/s, { 'release.ramp.down': '5 hm3/month' }],
    [/ramp.*up, down or both/s, { 'release.ramp': {} }],
  ])('bad input names its place: %s', (message, settings) => {
    const [[key, value]] = Object.entries(settings);
    expect(() => parseSystem(applySettings(river, { [`reservoirs.lake.${key}`]: value }))).toThrow(message);
  });
});

test('the balance closes on any network, with the water that is on its way', () => {
  const wavering = ({ day, storages }) => storages.map((storage, r) => ((storage * day + r) % 7) / 10);
  let travelling = 0;
  const property = fc.property(anyNetworkByDay(4), fc.boolean(), (document, isRuled) => {
    const system = parseSystem(document);
    const series = isRuled ? under(system) : replay(system, wavering);
    const { dams, demands, canals, underway = { start: 0, end: 0 } } = measure(system, series);
    let unaccounted = sum(series.dams.flatMap(({ inflow }) => inflow)) + underway.start - underway.end;
    for (const { id, loss } of system.canals ?? []) unaccounted -= loss * canals[id].carried;
    for (const [i, { id, downstream, storage }] of system.dams.entries()) {
      const { arriving, withdrawn, release, spill } = series.dams[i];
      if (storage) unaccounted -= dams[id].evaporation + dams[id].finalStorage - storage.initial;
      if (!downstream) unaccounted -= storage ? sum(release) + sum(spill) : sum(arriving) - sum(withdrawn);
      for (const { id: user, takes, returned } of system.demands.filter(({ at }) => at === id))
        unaccounted -= (downstream ? 1 - returned : Number(takes === 'above')) * demands[user].supplied;
    }
    expect(unaccounted).toBeCloseTo(0, 8);
    if (Math.abs(underway.start - underway.end) > 1e-3) travelling++;
  });
  fc.assert(property, { seed: 1938, numRuns: cases(120) });
  expect(travelling).toBeGreaterThan(cases(120) / 4);
});

test('a trial of rule curves scores as a replay does, where storage is not the whole state', () => {
  const property = fc.property(anyNetworkByDay(3), (document) => {
    const system = parseSystem(document);
    const plain = Object.fromEntries(document.reservoirs.map(({ id }) => [id, [{}]]));
    const { id, storage } = system.dams.find(({ kind }) => kind === 'reservoir');
    const rules = { ...plain, [id]: [{ above: (storage.min + storage.max) / 2, release: 'max' }, {}] };
    const trial = new ZoneTrial(system, stepsOf(system), parseRules(system, { reservoirs: plain }));
    expect(trial.attempt(0, parseRules(system, { reservoirs: rules })[0])).toBeCloseTo(
      scoreOf(system, measure(system, under(system, rules))),
      6,
    );
  });
  fc.assert(property, { seed: 1959, numRuns: cases(60) });
});
