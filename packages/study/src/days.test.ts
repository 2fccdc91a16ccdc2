import { applySettings, daysInMonth, parseSystem } from '@tailrace/model';
import { seededRandom, sum } from '@tailrace/model/internal/numerics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anyNetwork } from '../../../test/support/random-systems.js';
import { river } from '../../../test/support/systems.js';
import { evaluate, outlook, release, risk, run, safeYield, simulate } from './any.js';

const system = (document, settings = {}) => parseSystem(applySettings(document, settings));
const BY_DAY = { 'simulation.step': 'day' };
const tank = (id, max, more) => ({ id, storage: { min: 0, max }, release: { max: '500 hm3/day' }, ...more });
const january = (days) => ({
  start: '2001-01',
  unit: 'hm3',
  days: { lake: [...days, ...Array(31 - days.length).fill(0)] },
});

describe('a flood worked out on paper', () => {
  const valley = {
    reservoirs: [
      tank('lake', 100, {
        storage: { min: 0, max: 100, initial: 40 },
        release: { max: '20 hm3/day' },
        flood: { above: '25 hm3/day', penalty: 2 },
      }),
    ],
    inflows: january([10, 60, 70, 30, 5]),
  };

  test('fills the lake, and then spills', async () => {
    const { replay, summary } = await simulate(system(valley, BY_DAY), 'maximum');
    // 40 + 10 - 20 = 30, then 70, then 120 of which 20 spill, then 110 of which 10 do. So 40 and 30 leave, against 25.
    expect(replay.dams[0].end.slice(0, 5)).toEqual([30, 70, 100, 100, 85]);
    expect(summary.dams.lake).toMatchObject({
      spill: 30,
      flood: { steps: 2, volume: 20 },
      peakOutflow: expect.closeTo(40 / 0.0864, 9),
    });
    expect(summary.objective).toBe(-40);
  });

  test('is hidden by the month, which says so', async () => {
    const { summary, warnings } = await simulate(system(valley), 'maximum');
    expect(summary.dams.lake.flood.steps).toBe(0);
    expect(summary.dams.lake).not.toHaveProperty('peakOutflow');
    expect(warnings.join()).toMatch(/2 days over a flood limit.*step: day/);
  });

  test('pays for each day above a guide curve that runs straight between the ends of months', async () => {
    const guided = system(valley, {
      ...BY_DAY,
      inflows: january([]),
      'reservoirs.lake.guide.upper': [9, ...Array(11).fill(40)],
      'reservoirs.lake.penalties.aboveGuide': 1,
    });
    // On day d the lake's 40 are d above the curve, for a 31st of a month.
    expect((await simulate(guided, 'minimum')).summary.objective).toBeCloseTo(-(31 * 32) / 2 / 31, 9);
  });

  test('needs whole months of days, which agree with any monthly series', () => {
    expect(() => system(valley, { 'inflows.days.lake': Array(40).fill(1) })).toThrow(
      /days.lake: the days end on 2001-02-09/,
    );
    expect(() => system(valley, { 'inflows.series': { lake: [170] } })).toThrow(/days of 2001-01 do not add up/);
  });
});

test('the balance closes on every day, on any network', async () => {
  const property = fc.asyncProperty(anyNetwork(4), fc.nat(), async (document, seed) => {
    const random = seededRandom(seed);
    const days = Object.keys(document.inflows.series).map((id) => [
      id,
      Array.from({ length: 365 }, () => 3 * random() ** 6 - 0.05),
    ]);
    const basin = system(document, {
      ...BY_DAY,
      inflows: { start: '2001-01', unit: 'hm3', days: Object.fromEntries(days) },
    });
    const { dams, demands, canals = [] } = (await simulate(basin, 'demand')).replay;
    for (let k = 0; k < 365; k++) {
      const mouths = dams.filter((_, i) => !basin.dams[i].downstream);
      const used = demands.map(({ supplied }, d) => {
        const { at, takes, returned } = basin.demands[d];
        // At a mouth, all that is taken ahead of the outflow leaves, and what is taken from it has been counted.
        return supplied[k] * (mouths.some(({ id }) => id === at) ? Number(takes === 'above') : 1 - returned);
      });
      const gone = [
        ...used,
        ...canals.map(({ carried }, c) => basin.canals[c].loss * carried[k]),
        ...dams.map(({ start, end, evaporation }) => (start ? end[k] - start[k] + evaporation[k] : 0)),
        ...mouths.map(({ start, release: out, spill, arriving, withdrawn }) =>
          start ? out[k] + spill[k] : arriving[k] - withdrawn[k],
        ),
      ];
      expect(sum(gone)).toBeCloseTo(sum(days.map(([, flows]) => flows[k])), 9);
    }
  });
  await fc.assert(property, { seed: 1997, numRuns: cases(25) });
});

test.each(['minimum', 'maximum'])(
  'steady inflows give the same water by day as by month, under the %s rule',
  async (rule) => {
    const [byMonth, byDay] = [await simulate(system(river()), rule), await simulate(system(river(), BY_DAY), rule)];
    const { upper } = byMonth.summary.dams;
    for (const key of ['release', 'spill', 'finalStorage'])
      expect(byDay.summary.dams.upper[key]).toBeCloseTo(upper[key], 6);
    expect(byDay.warnings.join()).toMatch(/step: day adds little/);
  },
);

describe('flood room', () => {
  // Every January has three days of 30 hm³ at some date, over a base of 0.5. A month's limit of 155 would pass it all.
  const random = seededRandom(2);
  const storms = Array.from({ length: 12 * 16 }, (_, k) => {
    const first = 4 + Math.floor(20 * random());
    const size = 20 + 10 * random();
    return Array.from(
      { length: daysInMonth(12 * 2001 + k) },
      (_, day) => 0.5 + (k % 12 === 0 && day >= first && day < first + 3 ? size : 0),
    );
  }).flat();
  const plant = {
    curve: [0, 100].map((storage) => ({ storage, elevation: 100 + storage / 2 })),
    plant: { tailwater: 0, maxFlow: '1 hm3/day' },
  };
  const flood = { above: '5 hm3/day', penalty: 50 };
  const record = (days) => ({ start: '2001-01', unit: 'hm3', days });
  const steady = storms.map(() => 0.2);
  const BASINS = {
    'one lake': { reservoirs: [tank('lake', 100, { ...plant, flood })], inflows: record({ lake: storms }) },
    'a chain whose floods enter the lower lake': {
      reservoirs: [tank('upper', 100, { ...plant, downstream: 'lake' }), tank('lake', 100, { ...plant, flood })],
      inflows: record({ upper: steady, lake: storms }),
    },
    'a chain above a town, neither lake of which can hold a flood alone': {
      reservoirs: [
        tank('upper', 50, { ...plant, downstream: 'lake' }),
        tank('lake', 50, { ...plant, downstream: 'town' }),
      ],
      runOfRiver: [{ id: 'town', head: 0, flood }],
      inflows: record({ upper: storms, lake: steady, town: storms.map((flow) => flow / 15) }),
    },
  };

  test.each(Object.keys(BASINS))('%s finds its own flood pool', async (name) => {
    const starts = Object.fromEntries(BASINS[name].reservoirs.map(({ id }) => [`reservoirs.${id}.storage.initial`, 0]));
    const daily = system(BASINS[name], { ...BY_DAY, ...starts });
    const floodingOf = ({ dams }) => sum(Object.values(dams).map((dam) => dam.flood?.volume ?? 0));
    const blind = (await run(system(BASINS[name], starts))).policy;
    const [without, found] = [(await simulate(daily, blind)).summary, (await run(daily)).summary.simulation];
    expect(floodingOf(without)).toBeGreaterThan(100);
    expect(floodingOf(found)).toBeLessThan(0.15 * floodingOf(without));
    // Room costs head, and the water that is let go for the next storm.
    expect(found.energy).toBeGreaterThan(0.6 * without.energy);
    expect(found.objective).toBeGreaterThan(without.objective);
  });

  describe('a policy by day', async () => {
    const supplied = {
      ...BASINS['one lake'],
      demands: [{ id: 'town', at: 'lake', target: '0.6 hm3/day', penalty: 3, exponent: 2 }],
    };
    const daily = system(supplied, {
      ...BY_DAY,
      'optimization.inflowModel': { kind: 'markov', classes: 2 },
      'optimization.stop.maxIterations': 3,
    });
    const { policy, replay } = await run(daily);

    test('sees no later day', async () => {
      const changed = system(supplied, { ...BY_DAY, 'inflows.days.lake': storms.with(380, 400) });
      expect((await simulate(changed, policy)).replay.dams[0].plan.slice(0, 380)).toEqual(
        replay.dams[0].plan.slice(0, 380),
      );
    });

    test('is what release gives for a date', async () => {
      const [lake, k] = [replay.dams[0], 365 + 14];
      const query = {
        month: 1,
        day: 15,
        storages: { lake: lake.start[k] },
        forecast: { lake: storms[k] },
        soFar: sum(storms.slice(365, k)),
        before: [15.5],
      };
      const advice = await release(policy, query);
      expect(advice.releases.lake).toBeCloseTo(lake.release[k], 5);
      expect(advice.flows.lake).toBeCloseTo(lake.release[k] / 0.0864, 4);
    });

    test('serves every study that replays, while hindsight stays monthly and says so', async () => {
      const { simulations } = (await evaluate(daily, { folds: 2 })).summary;
      expect([simulations.outOfSample.steps, simulations.hindsight.steps]).toEqual([storms.length, 192]);
      expect(simulations.hindsight.caveat).toMatch(/works by month/);
      const ahead = await outlook(daily, 'minimum', { month: 6, months: 1, storages: { lake: 50 } });
      expect(ahead.summary.months[0].totalStorage.p50).toBeCloseTo(50 + 30 * (0.5 - 0.6), 9);
      expect(
        (await risk(daily, 'minimum', { drawn: 40, scale: [1] })).summary.climates[0].dams.lake.flood.chance,
      ).toBeGreaterThan(0.9);
      // The yield is over the base flow, and under the mean.
      const [{ factor }] = (await safeYield(daily, { demand: 'town', reliability: [1] })).summary.answers;
      expect(0.6 * factor).toBeGreaterThan(0.5);
      expect(0.6 * factor).toBeLessThan(1.1 * (sum(storms) / storms.length));
    });

    test('is refused at once on a record too long for the memory', () =>
      expect(risk(daily, policy, { drawn: 100_000 }, { limits: { memory: 150 } })).rejects.toThrow(
        /months by day.* MB of memory/,
      ));
  });
});
