import { parseRules, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { fitRules, measure, replay, zoneRule } from '../index.js';
import { yieldWithForesight } from '../internal.js';

const tank = (id, max) => ({ id, downstream: 'works', storage: { min: 0, max }, release: { max: '90 hm3/month' } });
const pair = (east, west, more) =>
  parseSystem({
    reservoirs: [tank('east', 40), tank('west', 60)],
    runOfRiver: [{ id: 'works', head: 0 }],
    demands: [{ id: 'city', at: 'works', target: '10 hm3/month', penalty: 1, exponent: 2 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { east, west } },
    ...more,
  });
const none = Array(12).fill(0);
const zones = [
  { name: 'normal', above: '55%' },
  { name: 'drought', allow: { city: 0.5 } },
];
const group = (more) => ({ groups: [{ name: 'both', of: ['east', 'west'], zones, ...more }] });
const under = (system, rules) => replay(system, zoneRule(system, parseRules(system, rules)));

describe('a group', () => {
  test('rations by its combined storage, and says how often and how long', () => {
    const system = pair(none.with(8, 200), none.with(8, 200));
    const series = under(system, group());
    // 100 falls to 60 in four months, and the fifth ends on the curve at 55. September fills both lakes.
    const supplied = [10, 10, 10, 10, 5, 5, 5, 5, 10, 10, 10, 10];
    expect(series.demands[0].supplied).toEqual(supplied.map((hm3) => expect.closeTo(hm3, 6)));
    expect(measure(system, series).zones[0].zones[1]).toEqual({
      name: 'drought',
      allow: { city: 0.5 },
      steps: 4,
      years: 1,
      spells: 1,
      longest: 4,
    });
  });

  test('yields to a lower ration in the zones of one of its lakes', () => {
    const rules = { ...group(), reservoirs: { east: [{ allow: { city: 0.7 } }] } };
    const { supplied } = under(pair(none, none), rules).demands[0];
    expect([supplied[0], supplied[11]]).toEqual([7, 5].map((hm3) => expect.closeTo(hm3, 6)));
  });

  test.each([
    [/twice/, { of: ['east', 'east'] }],
    [/"wets".*west/s, { of: ['east', 'wets'] }],
    [/floors cross/, { zones: [{ above: '20%' }, { above: '30%' }, {}] }],
    [/no one level/, { zones: [{ above: '105 m' }, {}] }],
  ])('is refused with %s', (message, more) => {
    expect(() => parseRules(pair(none, none), group(more))).toThrow(message);
  });

  test('is fitted where several lakes serve one demand, and beats not rationing', async () => {
    const flows = Array.from({ length: 72 }, (_, k) => (k % 36 < 8 ? 25 : 1));
    const system = pair(flows, flows);
    const fitted = await fitRules(system);
    expect(fitted.groups.map(({ of }) => of)).toEqual([['east', 'west']]);
    const cost = (rules) => -measure(system, under(system, rules)).objective;
    expect(cost(fitted)).toBeLessThan(0.7 * cost({ reservoirs: {} }));
  });
});

test('foresight spreads all the water over the drought, less what ranks ahead', async () => {
  const fish = { id: 'fish', at: 'east', target: '2 hm3/month', penalty: 50 };
  const system = pair(none, Array(12).fill(1), {
    demands: [{ id: 'city', at: 'works', target: '5 hm3/month', penalty: 1 }, fish],
  });
  const series = under(system, { reservoirs: {} });
  expect(await yieldWithForesight(system, 0, { reached: 1, series })).toBeCloseTo((100 + 12 - 24) / 60, 6);
});
