import { createRequire } from 'node:module';
import { parseRules, parseSystem } from '@tailrace/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../../../../test/support/cases.js';
import { anyNetwork, anySupplyNetwork } from '../../../../test/support/random-systems.js';
import { byDay } from '../../../../test/support/systems.js';
import { measure, replay, zoneRule } from '../index.js';
import { replayFrom, ZoneOperator } from '../internal.js';

const highs = await createRequire(new URL('../../../lp/', import.meta.url))('highs')();
const under = (system, reservoirs = {}) => replay(system, zoneRule(system, parseRules(system, { reservoirs })));
const volume = (text) => Number.parseFloat(text);

/**
 * The most that each demand can get, the dearest first, in a mixed-integer program written from the file alone: `o` is a
 * dam's outflow, `s` its storage, `c` a canal's flow and `d` a demand's. A lake may pass its outlets only if it is full.
 * `water` is by dam id. A link with a travel time must carry what `sent` says, and brings nothing beyond that water.
 */
function bestSupplies({ reservoirs, runOfRiver, canals, demands }, water, sent = {}) {
  const dams = [...reservoirs, ...runOfRiver];
  const signed = (share, name) => `${share < 0 ? '-' : '+'} ${Math.abs(share)} ${name}`;
  const onward = ({ id }, sign) => [
    signed(sign, `o_${id}`),
    ...demands
      .filter(({ at }) => at === id)
      .map(({ id: user, takes, returned = 0 }) => signed(sign * (returned - Number(takes === 'below')), `d_${user}`)),
  ];
  const [rows, bounds, binaries] = [[], [], []];
  for (const dam of dams) {
    const { id, storage, release } = dam;
    const at = (side) => demands.filter((one) => one.at === id && (one.takes ?? 'above') === side);
    const terms = [
      `o_${id}`,
      storage ? `+ s_${id}` : '',
      ...at('above').map((one) => `+ d_${one.id}`),
      ...canals.filter(({ from }) => from === id).map((one) => `+ c_${one.id}`),
      ...canals.filter(({ to }) => to === id).map((one) => signed((one.loss ?? 0) - 1, `c_${one.id}`)),
      ...dams.filter(({ downstream, travel }) => downstream === id && !travel).flatMap((above) => onward(above, -1)),
    ];
    rows.push(
      `${terms.join(' ')} = ${water[id]}`,
      `o_${id} ${at('below')
        .map((one) => `- d_${one.id}`)
        .join(' ')} >= 0`,
    );
    if (dam.travel) rows.push(`${onward(dam, 1).join(' ')} = ${sent[id]}`);
    if (!storage) continue;
    rows.push(`o_${id} - 10000 f_${id} <= ${volume(release.max)}`, `s_${id} - ${storage.max} f_${id} >= 0`);
    bounds.push(`s_${id} <= ${storage.max}`);
    binaries.push(`f_${id}`);
  }
  bounds.push(...canals.map(({ id, maxFlow }) => `c_${id} <= ${volume(maxFlow)}`));
  bounds.push(...demands.map(({ id, target }) => `d_${id} <= ${volume(target)}`));
  const best = {};
  for (const { id } of demands.toSorted((a, b) => b.penalty - a.penalty)) {
    const text = ['Maximize', `d_${id}`, 'Subject To', ...rows, 'Bounds', ...bounds, 'Binary', ...binaries, 'End'];
    const { Status, ObjectiveValue } = highs.solve(text.join('\n'), {
      mip_rel_gap: 0,
      mip_feasibility_tolerance: 1e-9,
    });
    expect(Status).toBe('Optimal');
    best[id] = expect.closeTo(ObjectiveValue, 4);
    rows.push(`d_${id} >= ${ObjectiveValue - 1e-8}`);
  }
  return best;
}

const suppliesIn = ({ demands }, k) => Object.fromEntries(demands.map(({ id, supplied }) => [id, supplied[k]]));

test('HiGHS, solving one priority after another, can serve no step better', () => {
  let short = 0;
  const property = fc.property(anySupplyNetwork(), (document) => {
    const series = under(parseSystem(document));
    for (const k of series.steps.keys()) {
      if (series.demands.every(({ target, supplied }) => supplied[k] > target[k] - 1e-9)) continue;
      const water = series.dams.map(({ id, inflow, start }) => [id, inflow[k] + (start?.[k] ?? 0)]);
      expect(suppliesIn(series, k)).toEqual(bestSupplies(document, Object.fromEntries(water)));
      short++;
    }
  });
  fc.assert(property, { seed: 1956, numRuns: cases(90) });
  expect(short).toBeGreaterThan(cases(90));
});

test('nor an intake below a travel time, with the water that really arrives', () => {
  const flows = fc.array(fc.nat(12), { minLength: 10, maxLength: 10 });
  const travels = fc.constantFrom('6 hours', '1 day', '2.5 days');
  let missed = 0;
  const property = fc.property(flows, travels, fc.nat(30), (tributary, travel, initial) => {
    const document = {
      reservoirs: [
        { id: 'lake', downstream: 'weir', travel, storage: { min: 0, max: 900 }, release: { max: '20 hm3/day' } },
        { id: 'pond', storage: { min: 0, max: 30, initial }, release: { max: '0 hm3/day' } },
      ],
      runOfRiver: [{ id: 'weir', head: 0 }],
      canals: [{ id: 'intake', from: 'weir', to: 'pond', maxFlow: '9 hm3/day', loss: 0.1 }],
      demands: [
        { id: 'town', at: 'pond', target: '5 hm3/day', penalty: 1 },
        { id: 'fish', at: 'weir', takes: 'below', target: '8 hm3/day', penalty: 100, returned: 1 },
      ],
      ...byDay({ lake: [1], weir: tributary, pond: [0] }),
    };
    const series = under(parseSystem(document));
    const [lake, weir, pond] = ['lake', 'weir', 'pond'].map((id) => series.dams.find((dam) => dam.id === id));
    for (let k = 0; k < 10; k++) {
      const water = { lake: lake.start[k] + 1, weir: weir.arriving[k], pond: pond.start[k] };
      expect(suppliesIn(series, k)).toEqual(bestSupplies(document, water, { lake: lake.release[k] + lake.spill[k] }));
      // The lake aims as if its water arrived at once.
      const needed = 8 + Math.max(0, 5 - pond.start[k]) / 0.9;
      if (lake.end[k] < 900) expect(lake.release[k]).toBeCloseTo(Math.max(0, needed - weir.inflow[k]), 6);
      if (series.demands[1].supplied[k] < 7.9) missed++;
    }
  });
  fc.assert(property, { seed: 1954, numRuns: cases(24) });
  expect(missed).toBeGreaterThan(cases(24));
});

test('the order of the file changes nothing', () => {
  const property = fc.property(anySupplyNetwork(), (document) => {
    const turned = ['reservoirs', 'runOfRiver', 'canals'].map((key) => [key, document[key].toReversed()]);
    // Those on one side of one dam keep their order.
    const demands = document.demands.toSorted((a, b) => `${b.at}${b.takes}`.localeCompare(`${a.at}${a.takes}`));
    const [one, other] = [document, { ...document, ...Object.fromEntries(turned), demands }].map((given) => {
      const { dams, demands: users, canals = [] } = under(parseSystem(given));
      return Object.fromEntries(
        [...dams, ...users, ...canals].map((of) => [of.id, of.end ?? of.supplied ?? of.carried ?? []]),
      );
    });
    for (const id in one) expect(other[id]).toEqual(one[id].map((hm3) => expect.closeTo(hm3, 5)));
  });
  fc.assert(property, { seed: 1965, numRuns: cases(300) });
});

test('where nobody competes, the program gives what the way from the top gives', () => {
  const property = fc.property(
    anyNetwork(4),
    fc.array(fc.nat(10), { minLength: 4, maxLength: 4 }),
    fc.boolean(),
    (document, fills, isZoned) => {
      // The way from the top may feed a losing reach for nothing, which the program would not.
      const { series } = document.inflows;
      const gaining = document.runOfRiver.flatMap(({ id }) => (series[id] ? [[id, series[id].map(Math.abs)]] : []));
      const system = parseSystem({
        ...document,
        inflows: { ...document.inflows, series: { ...series, ...Object.fromEntries(gaining) } },
      });
      const zoned = document.reservoirs.map(({ id, storage: { min, max } }, k) => [
        id,
        [{ above: min + (fills[k] / 10) * (max - min), release: k % 2 ? 'max' : '3 hm3/month' }, {}],
      ]);
      const rules = parseRules(system, { reservoirs: isZoned ? Object.fromEntries(zoned) : {} });
      const [quick, thorough] = [false, true].map((isThorough) =>
        measure(system, replayFrom(system, Object.assign(ZoneOperator.of(system, rules), { isThorough })).series),
      );
      for (const key of ['objective', 'spill', 'storedEnergy', 'deficit'])
        expect(thorough[key]).toBeCloseTo(quick[key], 5);
    },
  );
  fc.assert(property, { seed: 1972, numRuns: cases(300) });
});
