// What lakes and canals do for each other with no rules of their own, worked out on paper.
import { applySettings, parseRules, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { prune } from '../fitting/pruning.js';
import { fitRules, measure, replay, zoneRule } from '../index.js';

const tank = (id, max, initial, more) => ({
  id,
  storage: { min: 0, max, initial },
  release: { max: '100 hm3/month' },
  ...more,
});
const user = (at, hm3, more) => ({ id: `${at}-user`, at, target: `${hm3} hm3/month`, penalty: 1, ...more });
const steady = (flows) => ({
  start: '2001-01',
  unit: 'hm3',
  series: Object.fromEntries(Object.entries(flows).map(([id, flow]) => [id, Array(12).fill(flow)])),
});

/** By id, the first four months of a dam's release, a canal's flow or a demand's supply. */
function flows(document, settings = {}, reservoirs = {}) {
  const system = parseSystem(applySettings(document, settings));
  const { dams, canals = [], demands } = replay(system, zoneRule(system, parseRules(system, { reservoirs })));
  const first = ({ id, release, carried, supplied }) => [
    id,
    (release ?? carried ?? supplied).slice(0, 4).map((x) => Number(x.toFixed(6))),
  ];
  return Object.fromEntries([...dams, ...canals, ...demands].map(first));
}

describe('an upper lake', () => {
  const chain = {
    reservoirs: [
      tank('far', 100, 100, { downstream: 'near' }),
      tank('near', 30, 25, { downstream: 'low' }),
      tank('low', 20, 15),
    ],
    demands: [user('low', 20)],
    inflows: steady({ far: 0, near: 0, low: 0 }),
  };

  test('lets out what the one below lacks, the nearest first, and no more', () => {
    expect(flows(chain)).toMatchObject({ near: [5, 20, 20, 20], far: [0, 0, 20, 20], 'low-user': [20, 20, 20, 20] });
  });

  test('backs up a minimum release, over the spillway of a lake between if its outlets are too narrow', () => {
    const settings = { 'reservoirs.low.release.min': '4 hm3/month', 'reservoirs.near.release.max': '22 hm3/month' };
    expect(flows(chain, settings)).toMatchObject({ near: [9, 22, 22, 22], far: [0, 38, 24, 24], low: [4, 4, 4, 4] });
  });

  test('follows only its zones if it has even one, and passes nothing on', () => {
    expect(flows(chain, {}, { near: [{}] })).toMatchObject({
      near: [0, 0, 0, 0],
      far: [0, 0, 0, 0],
      'low-user': [15, 0, 0, 0],
    });
  });

  test('sends it by a canal too, with what the canal loses', () => {
    const offStream = {
      reservoirs: [tank('up', 100, 100, { downstream: 'weir' }), tank('pond', 50, 0)],
      runOfRiver: [{ id: 'weir', head: 0 }],
      canals: [{ id: 'feeder', from: 'weir', to: 'pond', maxFlow: '30 hm3/month', loss: 0.2 }],
      demands: [user('pond', 12)],
      inflows: steady({ up: 0, weir: 5, pond: 0 }),
    };
    expect(flows(offStream)).toMatchObject({ up: [10, 10, 10, 10], feeder: [15, 15, 15, 15] });
  });
});

describe('a canal that makes no energy', () => {
  const pumped = {
    reservoirs: [tank('pond', 50, 10)],
    runOfRiver: [{ id: 'weir', head: 0 }],
    canals: [{ id: 'pump', from: 'weir', to: 'pond', maxFlow: '30 hm3/month', head: -90 }],
    demands: [user('pond', 5), user('weir', 4, { takes: 'below' })],
    inflows: steady({ weir: 35, pond: 0 }),
  };

  test('leaves the fish their flow, and the lake its room', () => {
    expect(flows(pumped, { 'demands.weir-user.target': '20 hm3/month' })).toMatchObject({
      pump: [15, 15, 15, 15],
      'weir-user': [20, 20, 20, 20],
    });
  });

  test('carries only what can be stored or used', () => {
    expect(flows(pumped).pump).toEqual([30, 20, 5, 5]);
  });

  test('lifts nothing that a top zone would only let out again', () => {
    expect(flows(pumped, {}, { pond: [{ above: '80%', release: 'max' }, {}] })).toMatchObject({
      pump: [30, 10, 5, 5],
      pond: [0, 0, 0, 0],
    });
  });

  test('still leads a flood round a town, and one that makes energy runs full', () => {
    const town = { 'runOfRiver.weir.flood': { above: '25 hm3/month', penalty: 1 } };
    expect(flows(pumped, town).pump).toEqual([30, 20, 10, 10]);
    expect(flows(pumped, { 'canals.pump.head': 10 }).pump).toEqual([30, 30, 30, 30]);
  });

  test('does not make a lake count as shut, and stored energy takes the best way down', () => {
    const system = parseSystem({
      reservoirs: [tank('lake', 200, 200)],
      runOfRiver: [{ id: 'plant', head: 100, efficiency: 1 }],
      canals: [{ id: 'race', from: 'lake', to: 'plant', maxFlow: '10 hm3/month', loss: 0.1 }],
      inflows: steady({ lake: 0 }),
    });
    const { storedEnergy, dams } = measure(
      system,
      replay(system, zoneRule(system, parseRules(system, { reservoirs: { lake: [{}] } }))),
    );
    expect(storedEnergy).toBeCloseTo(-120 * 0.9 * 0.2725, 9);
    expect(dams.lake.stepsShut).toBe(0);
  });
});

describe('fitted rules', () => {
  const curve = [0, 1000].map((storage, k) => ({ storage, elevation: 100 + 47 * k }));

  test('have no zone or ration that changes nothing', async () => {
    const ample = parseSystem({
      reservoirs: [tank('lake', 100, 100)],
      demands: [user('lake', 5)],
      inflows: steady({ lake: 9 }),
    });
    expect((await fitRules(ample)).reservoirs.lake).toEqual([{ name: 'all', release: 'min' }]);
  });

  test('are simplified only as far as a budget goes', async () => {
    const zones = [60, 30, undefined].map((floor) => ({ floor: floor && [floor], release: ['min'], allow: {} }));
    const indifferent = { costOf: () => 10, attempt: () => 0, keep() {} };
    const zonesLeft = async (budget) =>
      (await prune(indifferent, [zones], 0, [0], { budget, async pause() {} }))[0].length;
    expect([await zonesLeft(0), await zonesLeft(10), await zonesLeft(100)]).toEqual([3, 2, 1]);
  });

  test('give floors as levels where the system does', async () => {
    const dry = parseSystem({
      reservoirs: [{ ...tank('lake'), curve, storage: { min: '101 m', max: '110 m' } }],
      demands: [user('lake', 40, { exponent: 2 })],
      inflows: { ...steady({}), series: { lake: [0, 0, 0, 0, 0, 0, 0, 0, 0, 300, 300, 300] } },
    });
    const floors = (await fitRules(dry)).reservoirs.lake
      .flatMap(({ above = [] }) => above.m ?? above)
      .map(Number.parseFloat);
    expect(floors.length).toBeGreaterThan(0);
    for (const level of floors) expect(String(level)).toMatch(/^1(0\d|10)(\.\d\d?)?$/);
  });
});

test('an empty lake on a losing reach does not borrow water to serve a cheaper demand upstream as well', () => {
  const document = {
    reservoirs: [tank('low', 50, 0)],
    runOfRiver: [{ id: 'weir', head: 0, downstream: 'low' }],
    demands: [user('weir', 2), user('low', 8, { penalty: 5 })],
    inflows: steady({ weir: 7, low: -1 }),
  };
  // The reach takes 1 of the 7, and the dearer demand all the rest.
  expect(flows(document)).toMatchObject({ 'low-user': [6, 6, 6, 6], 'weir-user': [0, 0, 0, 0] });
});
