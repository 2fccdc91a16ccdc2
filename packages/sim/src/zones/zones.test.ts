import { applySettings, parseRules, parseSystem, reservoirsOf } from '@tailrace/model';
import { scoreOf } from '@tailrace/model/internal/river';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyNetwork } from '../../../../test/support/random-systems.js';
import { lake, river, town } from '../../../../test/support/systems.js';
import { ZoneTrial } from '../fitting/trial.js';
import { fitRules, measure, PLAIN_RULES, replay, zoneRule } from '../index.js';
import { asObserved, measureObserved, observedRule } from '../internal.js';
import { stepsOf } from '../record-steps.js';

const anyChain = (lakes) =>
  anyNetwork(lakes).map((document) => ({ ...document, canals: undefined, demands: undefined }));
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const under = (system, rules) => replay(system, zoneRule(system, parseRules(system, rules)));
const scoreUnder = (system, rules) => scoreOf(system, measure(system, under(system, rules)));
const record = (series) => ({
  start: '2001-01',
  unit: 'hm3',
  series: Object.fromEntries(
    Object.entries(series).map(([id, first]) => [id, [...first, ...Array(24).fill(20)].slice(0, 24)]),
  ),
});

const ONE = {
  reservoirs: [lake('lake', { storage: { min: 0, max: 100, initial: 90 }, release: { max: '40 hm3/month' } })],
  demands: [{ id: 'farms', at: 'lake', target: '10 hm3/month', penalty: 1 }],
  inflows: record({ lake: [45, 20, 0, 0, 0] }),
};
const ZONES = {
  reservoirs: {
    lake: [{ above: 80, release: 'max' }, { above: '105 m', release: '10 hm3/month' }, { allow: { farms: 0.4 } }],
  },
};

describe('zones worked out on paper', () => {
  test('a lake takes the first zone that it can stay in, and a blend ends on the curve', () => {
    const { dams, demands } = under(parseSystem(ONE), ZONES);
    // January: 90 + 45 - 40 - 10 = 85, in the top zone.
    // February: the top zone ends at 55 and the middle at 85, so a sixth of the way from 10 to 40 ends at 80.
    // March: the middle zone, 80 - 20 = 60.
    // April: the middle ends at 40 and the bottom at 56, so 3/8 of the way: 3.75 released, and 4 + 2.25 taken.
    // May: the middle ends at 30 and the bottom at 46, which is below the curve.
    expect(dams[0].release.slice(0, 5)).toEqual(near([40, 15, 10, 3.75, 0]));
    expect(demands[0].supplied.slice(0, 5)).toEqual(near([10, 10, 10, 6.25, 4]));
    expect(dams[0].end.slice(0, 5)).toEqual(near([85, 80, 60, 50, 46]));
  });

  test('the first fortnight aims between the floors of two months', () => {
    const above = [83.1, ...Array(10).fill(80), 89.3];
    const dry = parseSystem(
      applySettings(ONE, { 'simulation.step': 'fortnight', 'demands.farms.target': 0, 'inflows.scale': 0 }),
    );
    const held = under(dry, { reservoirs: { lake: [{ above, release: 'max' }, {}] } }).dams[0].end;
    expect(held.slice(0, 2)).toEqual(near([89.3 - 15 * 0.2, 83.1]));
  });

  test('lakes share what a demand further down lacks by their spare water', () => {
    const feeder = (id, initial) =>
      lake(id, { downstream: 'weir', storage: { min: 0, max: 100, initial }, release: { max: '40 hm3/month' } });
    const system = parseSystem({
      reservoirs: [feeder('east', 60), feeder('west', 20)],
      runOfRiver: [{ id: 'weir', head: 0 }],
      demands: [{ id: 'city', at: 'weir', target: '15 hm3/month', penalty: 1 }],
      inflows: record({ east: [0], west: [0], weir: [3] }),
    });
    expect(
      under(system, { reservoirs: { east: [{}], west: [{}] } })
        .dams.slice(0, 2)
        .map(({ release }) => release[0]),
    ).toEqual(near([9, 3]));
  });
});

test.each([
  [/lake\.1\.above: the floors cross/, { lake: [{ above: 50 }, { above: 60 }, {}] }],
  [/lake\.0\.above: the last zone has a floor/, { lake: [{ above: 50 }] }],
  [/no reservoir "laek".*lake/s, { laek: [{}] }],
  [/unknown demand or canal "frams".*farms/s, { lake: [{ allow: { frams: 0.5 } }] }],
  [/water of apart cannot reach "farms"/, { apart: [{ allow: { farms: 0.5 } }] }],
])('bad rules name their place: %s', (message, reservoirs) => {
  const system = parseSystem({
    ...ONE,
    reservoirs: [...ONE.reservoirs, lake('apart')],
    inflows: record({ lake: [], apart: [] }),
  });
  expect(() => parseRules(system, { reservoirs })).toThrow(message);
});

describe('fitting', () => {
  test('scores a change at one lake as a whole replay does, on any network', () => {
    const property = fc.property(anyNetwork(4), fc.nat(3), (document, pick) => {
      const system = parseSystem(document);
      const { id, storage } = document.reservoirs[pick % document.reservoirs.length];
      const plain = Object.fromEntries(document.reservoirs.map((one) => [one.id, [{}]]));
      const rules = {
        reservoirs: { ...plain, [id]: [{ above: (storage.min + storage.max) / 2, release: 'max' }, {}] },
      };
      const r = system.dams.filter(({ kind }) => kind === 'reservoir').findIndex((dam) => dam.id === id);
      const trial = new ZoneTrial(system, stepsOf(system), parseRules(system, { reservoirs: plain }));
      expect(trial.attempt(r, parseRules(system, rules)[r])).toBeCloseTo(scoreUnder(system, rules), 6);
    });
    fc.assert(property, { seed: 1962, numRuns: 100 });
  });

  test.each([
    ['dam by dam', anyChain(4)],
    ['on any network', anyNetwork(4)],
  ])('scores each of a run of changes, kept or not, as a new trial does: %s', (_, documents) => {
    const change = fc.record({ pick: fc.nat(3), fill: fc.nat(10), release: fc.nat(40), isKept: fc.boolean() });
    const property = fc.property(documents, fc.array(change, { minLength: 4, maxLength: 8 }), (document, changes) => {
      const system = parseSystem(document);
      const [steps, lakes] = [stepsOf(system), reservoirsOf(system)];
      let kept = parseRules(system, { reservoirs: Object.fromEntries(lakes.map(({ id }) => [id, [{}]])) });
      const trial = new ZoneTrial(system, steps, kept);
      for (const { pick, fill, release, isKept } of changes) {
        const r = pick % lakes.length;
        const { id, storage } = lakes[r];
        const above = storage.min + (fill / 10) * (storage.max - storage.min);
        const zones = parseRules(system, {
          reservoirs: { [id]: [{ above, release: 'max' }, { release: `${release} hm3/month` }] },
        })[r];
        expect(trial.attempt(r, zones)).toBeCloseTo(new ZoneTrial(system, steps, kept.with(r, zones)).firstScore, 6);
        if (!isKept) continue;
        trial.keep();
        kept = kept.with(r, zones);
      }
    });
    fc.assert(property, { seed: 1963, numRuns: 40 });
  });

  test('finds hedging, the same for a seed, and never does worse than the rules that it starts from', async () => {
    const system = parseSystem(town());
    const fitted = await fitRules(system, { curves: 2 });
    expect(fitted.reservoirs.lake).toHaveLength(3);
    expect(scoreUnder(system, fitted) / scoreUnder(system, { reservoirs: {} })).toBeLessThan(0.75);
    expect(await fitRules(system, { curves: 2 })).toEqual(fitted);
    expect(scoreUnder(system, await fitRules(system, { from: fitted, seed: 2 }))).toBeGreaterThanOrEqual(
      scoreUnder(system, fitted),
    );
  });

  test('knows nothing of the years that are left out', async () => {
    const changed = town();
    // The same water in another order, as the search starts from the mean flow.
    changed.inflows.series.lake.splice(24, 24, ...changed.inflows.series.lake.slice(24, 48).reverse());
    const options = { curves: 1, without: { from: 12 * 2003, to: 12 * 2005 - 1 } };
    expect(await fitRules(parseSystem(changed), options)).toEqual(await fitRules(parseSystem(town()), options));
  });
});

describe('observations', () => {
  const document = applySettings(river(), {
    'reservoirs.upper.evaporation': 120,
    'reservoirs.upper.storage.initial': 70,
  });
  const wavering = ({ month, storages }) => storages.map((storage) => 20 + ((month * 7) % 11) + storage / 5);
  const made = replay(parseSystem(document), wavering);
  const series = Object.fromEntries(made.dams.flatMap(({ id, start, end }) => (end ? [[id, [start[0], ...end]]] : [])));
  const observedAs = (given) =>
    asObserved(parseSystem({ ...document, observed: { start: '2000-12', unit: 'hm3', series: given } }));

  test('that a replay made give that replay back', () => {
    const system = observedAs(series);
    const again = replay(system, observedRule(system));
    for (const [i, { release, spill }] of made.dams.entries())
      expect(again.dams[i].release.map((hm3, k) => hm3 + again.dams[i].spill[k])).toEqual(
        near(release.map((hm3, k) => hm3 + spill[k])),
      );
    expect(measureObserved(system, again)).toEqual({
      from: '2001-01',
      to: '2012-12',
      missed: { upper: [], lower: [] },
    });
  });

  test('are taken from where they begin, and a storage out of reach is counted', () => {
    const system = observedAs({ ...series, lower: series.lower.with(143, 100).with(144, 0).fill(null, 0, 12) });
    const { from, missed } = measureObserved(system, replay(system, observedRule(system)));
    expect([from, system.dams[0].storage.initial]).toEqual(['2002-01', series.upper[12]]);
    expect(missed.lower.at(-1)).toMatchObject({ month: '2012-12', by: expect.toSatisfy((hm3) => hm3 > 1) });
    expect(replay(system, PLAIN_RULES.minimum).steps).toHaveLength(132);
  });

  test('that follow the inflow are refused', () => {
    const flows = [0, ...document.inflows.series.upper];
    expect(() => observedAs({ ...series, upper: flows })).toThrow(/"upper" look like flows/);
  });
});
