// What a planner asks: the yield, rule curves, the gain over today, and results that do not mislead.
import { applySettings, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';
import { check, evaluate, optimize, release, ruleCurves, run, safeYield, simulate, sweep } from './any.js';

const system = (document, settings = {}) => parseSystem(applySettings(document, settings));
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe('yield', () => {
  const flows = town().inflows.series.lake;
  /** Rippl's storage, by the sequent peaks. */
  function storageFor(draft) {
    let lack = 0;
    return Math.max(...flows.map((flow) => (lack = Math.max(0, lack + draft - flow))));
  }
  const supply = (settings) => system(town(), { 'demands.town.target': '25 hm3/month', ...settings });

  test('and size agree with the sequent peaks, and less reliability asks less', async () => {
    const sized = (await safeYield(supply(), { demand: 'town', size: 'lake', reliability: [1, 0.9] })).summary;
    expect(sized.answers[0].storage).toBeCloseTo(storageFor(25), 2);
    expect(sized.answers[1].storage).toBeLessThan(0.9 * storageFor(25));

    const { answers, curve } = (await safeYield(supply(), { demand: 'town' })).summary;
    expect(storageFor(25 * answers[0].factor)).toBeCloseTo(100, 2);
    expect(answers.map(({ factor }) => factor)).toEqual(answers.map(({ factor }) => factor).sort());
    for (const { storage, yields } of curve.points.slice(1, -2))
      expect(storageFor(yields[0] / 12) / storage).toBeCloseTo(1, 1);
  });

  test('names the drought that sets it', async () => {
    const dry = supply({ 'inflows.series.lake': Array(48).fill(30).fill(5, 20, 26) });
    const [answer] = (await safeYield(dry, { demand: 'town', size: 'lake', reliability: [1] })).summary.answers;
    expect(answer).toMatchObject({
      storage: expect.closeTo(120, 2),
      drought: { from: '2002-09', to: '2003-02', months: 6 },
    });
  });

  test.each([
    [/above all that the river brings/, { 'demands.town.target': '50 hm3/month' }],
    [
      /curve of lake ends at 100 hm³/,
      {
        'demands.town.target': '29 hm3/month',
        'reservoirs.lake.curve': lake('a').curve,
        'reservoirs.lake.evaporation': 10,
      },
    ],
  ])('says why no size will do: %s', async (message, settings) => {
    await expect(safeYield(supply(settings), { demand: 'town', size: 'lake', reliability: [1] })).rejects.toThrow(
      message,
    );
  });
});

describe('against how the dam is run', async () => {
  const today = await simulate(system(town()), 'demand');
  const observed = { start: '2002-12', unit: 'hm3', series: { lake: today.replay.dams[0].end.slice(23) } };
  const rules = { reservoirs: { lake: [{ above: 40 }, { allow: { town: 0.8 } }] } };

  test('evaluate covers the observed months, and gives the gain out of sample', async () => {
    const { simulations, gains } = (await evaluate(system(town({ observed })), { rules, folds: 2 })).summary;
    const shortage = (name) => simulations[name].demands.town.shortage;
    expect(new Set(Object.values(simulations).map(({ steps }) => steps))).toEqual(new Set([120]));
    const { target, supplied } = today.replay.demands[0];
    expect(shortage('observed')).toBeCloseTo(sum(target.slice(24)) - sum(supplied.slice(24)), 6);
    for (const name of ['observed', 'rules'])
      expect(gains[name].shortage).toBeCloseTo((shortage('outOfSample') - shortage(name)) / 10, 6);
  });

  test('run says that there are observations', async () => {
    expect((await run(system(town({ observed })))).summary.note).toMatch(/evaluate/);
  });

  test('fitted rules are scored as they are written, and on years that they never saw', async () => {
    const { summary } = await ruleCurves(system(town()), { rules, folds: 2 });
    expect((await simulate(system(town()), { rules: summary.rules })).summary).toEqual(summary.simulation);
    expect(summary.scores.rules).toBeGreaterThan(summary.scores.start);
    expect(summary.scores.outOfSample).toBeLessThan(summary.scores.rules);
  });
});

describe('a result does not mislead', () => {
  const replayed = async (document, settings, rule) => (await simulate(system(document, settings), rule)).summary;

  test('water past the turbines is shown, and water that spills twice counts once', async () => {
    const steady = { 'inflows.series.upper': Array(24).fill(50), 'inflows.series.lower': Array(24).fill(0) };
    const past = await replayed(
      river(),
      { ...steady, 'reservoirs.upper.plant.maxFlow': '35 hm3/month', 'reservoirs.upper.release.max': '50 hm3/month' },
      'maximum',
    );
    expect([past.dams.upper.spill, past.dams.upper.bypass]).toEqual([0, expect.closeTo(24 * 15, 9)]);
    // The lakes are full, and let out 10 and 15 of the 50.
    const { spill, spillOnce } = await replayed(river(), steady, 'minimum');
    expect([spill, spillOnce]).toEqual([24 * (40 + 35), 24 * 40].map((hm3) => expect.closeTo(hm3, 9)));
  });

  test("a solver's tolerance is no event", async () => {
    const { dams, demands } = await replayed(town(), { 'inflows.series.lake': Array(24).fill(30 + 1e-9) }, 'demand');
    expect([dams.lake.spillEvents, demands.town.reliability.time]).toEqual([[], 1]);
  });

  test('a shut dam and a score that is no energy are told apart', async () => {
    const shut = await replayed(town(), { 'reservoirs.lake.release.max': '5 m3/s', 'inflows.scale': 0 }, 'demand');
    expect(shut).toMatchObject({ makesEnergy: false, dams: { lake: { stepsShut: 144 } } });
  });

  test('a city that is rationed with a full lake draws a warning, and a first penalty cures it', async () => {
    const city = { id: 'city', at: 'upper', target: '5 hm3/month', penalty: 3, exponent: 2 };
    const [free, charged] = await Promise.all(
      [city, { ...city, firstPenalty: 1 }].map((one) => run(system(river({ demands: [one] })))),
    );
    expect(free.warnings.join()).toMatch(/rations city.*firstPenalty/);
    expect(charged.warnings.join()).not.toMatch(/rations/);
    expect([free, charged].map(({ summary }) => summary.simulation.demands.city.reliability.time > 0.8)).toEqual([
      false,
      true,
    ]);
  });

  test('check suggests wetness only where a month tells about the next', async () => {
    const advice = async (flows) => (await check(system(town(), { 'inflows.series.lake': flows }))).advice.join();
    expect(await advice(Array.from({ length: 360 }, (_, k) => 30 + 20 * Math.sin(k / 9)))).toMatch(/autoregressive/);
    expect(await advice(seasonal(30, 30))).toBe('');
  });

  test('a sweep marks the runs that no other beats for each demand', async () => {
    const demands = ['town', 'farms'].map((id) => ({
      id,
      at: 'lake',
      target: '16 hm3/month',
      penalty: 1,
      exponent: 2,
    }));
    const vary = { 'demands.town.penalty': [0.2, 5], 'reservoirs.lake.storage.max': [5, 100] };
    const { runs } = (await sweep(town({ demands }), vary)).summary;
    expect(runs.map(({ unbeaten }) => unbeaten)).toEqual([false, true, false, true]);
  });

  test('release takes a lake below its minimum, and lets it fill', async () => {
    const { policy } = await optimize(system(town(), { 'reservoirs.lake.storage.min': 20 }));
    const advice = await release(policy, { month: 7, storages: { lake: 12 }, forecast: { lake: 5 } });
    expect([advice.releases.lake, advice.withdrawals.town]).toEqual([0, 0]);
  });
});

describe('answers that a planner can quote', () => {
  const steady = (flows, months = 36) => ({
    start: '2001-01',
    unit: 'hm3',
    series: Object.fromEntries(Object.entries(flows).map(([id, flow]) => [id, Array(months).fill(flow)])),
  });

  test('water that can go two ways counts once', async () => {
    const split = system(
      town({
        runOfRiver: [
          { id: 'side', head: 0, downstream: 'weir' },
          { id: 'weir', head: 0 },
        ],
        inflows: steady({ lake: 26 }),
      }),
      {
        'reservoirs.lake.downstream': 'weir',
        'demands.town.at': 'weir',
        canals: [{ id: 'cut', from: 'lake', to: 'side', maxFlow: '300 hm3/month' }],
      },
    );
    const { demands, warnings } = await check(split);
    expect(demands[0].meanInflow).toBeCloseTo(12 * 26, 9);
    expect(warnings.join()).toMatch(/shortages are certain/);
  });

  test('a yield says that it drains the lake, and whom it leaves short', async () => {
    const farms = { id: 'farms', at: 'lake', takes: 'below', target: '1 hm3/month', penalty: 1 };
    const draining = system(town({ inflows: steady({ lake: 10 }) }), {
      'reservoirs.lake.storage.max': 720,
      demands: [...town().demands, farms],
    });
    const { summary, warnings } = await safeYield(draining, { demand: 'town', reliability: [1] });
    // 10 from the river and 20 from the lake in each of 36 months. The lake has no outlet for the farms.
    expect(summary.answers[0]).toMatchObject({
      yield: expect.closeTo(360, 2),
      refills: false,
      othersShort: { farms: 12 },
    });
    expect(warnings.join()).toMatch(/never refills.*leaves farms short by 12 /);
  });

  test('a yield names the tunnel that limits it, and charts the lake that matters', async () => {
    const transfer = system(town({ inflows: steady({ source: 100, lake: 0 }) }), {
      reservoirs: [
        { id: 'source', storage: { min: 0, max: 900 }, release: { max: 0 } },
        { ...town().reservoirs[0], storage: { min: 0, max: 72 } },
      ],
      canals: [{ id: 'tunnel', from: 'source', to: 'lake', maxFlow: '18 hm3/month' }],
    });
    const { limits, curve } = (await safeYield(transfer, { demand: 'town', reliability: [1] })).summary;
    // Of 18 + 72 / 36 a month, a quarter more tunnel adds 4.5, and a quarter more lake 0.5.
    expect(limits).toEqual([
      { kind: 'canal', id: 'tunnel', gain: expect.closeTo(4.5 / 20, 2) },
      { kind: 'storage', id: 'lake', gain: expect.closeTo(0.5 / 20, 2) },
    ]);
    expect(curve.reservoir).toBe('lake');
  });

  test('a storage may be a share, and one that looks like a share is questioned', async () => {
    const shared = system(town(), {
      'reservoirs.lake.storage': { min: 20, max: 120, initial: '60%' },
      'reservoirs.lake.guide.lower': '10 %',
    });
    expect(shared.dams[0]).toMatchObject({ storage: { initial: 80 }, guide: { lower: Array(12).fill(30) } });
    expect(() => system(town(), { 'reservoirs.lake.storage.min': '10%' })).toThrow(
      /storage.min: 10% is a share of the range/,
    );
    const { warnings } = await simulate(system(town()), { rules: { reservoirs: { lake: [{ above: 0.6 }, {}] } } });
    expect(warnings.join()).toMatch(/a floor of 0.6 is taken as 0.6 hm3.*write 60%/);
  });

  test('a policy that scores worse than the rules says by which cost', async () => {
    // A policy with no thought of the next month runs dry in the two months with no inflow. Rules that ration by half do not.
    const myopic = system(town({ optimization: { discount: 1e-60 } }), {
      'reservoirs.lake.storage': { min: 0, max: 30 },
      'inflows.series.lake': Array.from({ length: 48 }, (_, k) => (k % 12 < 10 ? 60 : 0)),
    });
    const rules = { reservoirs: { lake: [{ allow: { town: [...Array(10).fill(1), 0.5, 0.5] } }] } };
    const { gains } = (await evaluate(myopic, { folds: 2, rules })).summary;
    // One month wholly short costs 30, and two at half cost 15.
    expect(gains.rules).toMatchObject({
      score: expect.closeTo(-15, 3),
      cause: { what: 'the penalty for the shortage of town', by: expect.closeTo(15, 3) },
    });
  });

  test('rule curves are set against a policy that never saw the same years', async () => {
    const brief = system(town({ optimization: { stop: { maxIterations: 3 } } }));
    const { scores } = (await ruleCurves(brief, { folds: 2, curves: 1 })).summary;
    expect(scores.policyOutOfSample).toBe((await evaluate(brief, { folds: 2 })).summary.objectives.outOfSample);
  });
});

test('an intake leaves the hands-off flow, and foresight could do no better', async () => {
  const intake = system({
    reservoirs: [{ id: 'pond', storage: { min: 0, max: 12 }, release: { max: '0 m3/s' }, ownInflow: false }],
    runOfRiver: [{ id: 'weir', head: 0 }],
    canals: [{ id: 'pump', from: 'weir', to: 'pond', maxFlow: '20 hm3/month' }],
    demands: [
      { id: 'fish', at: 'weir', takes: 'below', target: '6 hm3/month', penalty: 1e6 },
      { id: 'city', at: 'pond', target: '1 hm3/month', penalty: 1 },
    ],
    inflows: { start: '2001-01', unit: 'hm3', series: { weir: Array(24).fill(10) } },
  });
  const [{ factor, bound }] = (await safeYield(intake, { demand: 'city', reliability: [1] })).summary.answers;
  // 4 hm³ a month are to spare, and the pond's 12 last for 24 months.
  expect([factor, bound]).toEqual([expect.closeTo(4.5, 4), expect.closeTo(4.5, 4)]);
});

test('check says where the order of the file overrides the penalties', async () => {
  const [first] = town().demands;
  const { warnings } = await check(
    system(town({ demands: [first, { ...first, id: 'hospital', target: '1 hm3/month', penalty: 1e6 }] })),
  );
  expect(warnings).toContainEqual(expect.stringMatching(/is listed before hospital/));
});

test('an observed storage above the maximum gets a warning', async () => {
  const document = town();
  const { max } = document.reservoirs[0].storage;
  const observed = {
    start: document.inflows.start,
    unit: 'hm3',
    series: { lake: [0.5, 1.05, 0.9, 0.7].map((share) => share * max) },
  };
  expect((await check(system({ ...document, observed }))).warnings).toContainEqual(
    expect.stringMatching(/above storage\.max .* in 1 of its months/),
  );
});
