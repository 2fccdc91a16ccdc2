import { SimplexKernel } from '@tailrace/lp/internal';
import { parseAnyPolicy } from '@tailrace/model';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anyNetwork } from '../../../test/support/random-systems.js';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';
import { measure, PLAIN_RULES, replay } from '../../sim/dist/index.js';
import { decideMonth, describeSddp, optimize, sddpRule } from '../dist/index.js';
import { BRIEF, scoreOf, solved, system, under } from './solving.js';

test('any basin solves, and its saved policy replays to the same', async () => {
  const property = fc.asyncProperty(anyNetwork(4), async (document) => {
    const basin = system(document, { 'optimization.stop.maxIterations': 2 });
    const { policy, objective } = await solved(basin);
    expect(Number.isFinite(objective)).toBe(true);
    expect((await under(basin, parseAnyPolicy(JSON.parse(JSON.stringify(policy))))).objective).toBe(objective);
  });
  await fc.assert(property, { seed: 1991, numRuns: cases(15) });
});

describe('awkward systems', () => {
  const tiny = lake('lower', {
    storage: { min: 0, max: 0.01 },
    curve: [0, 0.01].map((storage) => ({ storage, elevation: 100 + storage })),
    release: { max: '80 hm3/month' },
  });

  test.each(
    Object.entries({
      'a lake with no range': { 'reservoirs.lower.storage': { min: 50, max: 50 } },
      'only lakes with no range': {
        'reservoirs.lower.storage': { min: 50, max: 50 },
        'reservoirs.upper.storage': { min: 0, max: 0 },
      },
      'a dam with no inflow': { 'inflows.series.upper': Array(144).fill(0), 'reservoirs.upper.evaporation': 200 },
      'no inflow at all': { 'inflows.scale': 0 },
      'negative inflows': {
        'inflows.series.weir': seasonal(12, 30).map((inflow) => 15 - inflow),
        'inflows.series.lower': seasonal(12, 12).map((inflow) => inflow - 10),
      },
      'a demand that can never be met': {
        demands: [{ id: 'all', at: 'upper', target: '1e6 m3/s', penalty: 1, exponent: 3 }],
      },
      'a firm power that can never be met': { firmPower: { target: '900 GW', penalty: 5 } },
      'lakes 10,000 times apart in size': { 'reservoirs.lower': tiny },
      'penalties a billion times the price': { 'reservoirs.lower.penalties': { deficit: 1e9, spill: 1e7 } },
    }),
  )('%s', async (_, settings) => {
    const awkward = system(river(), { ...settings, ...BRIEF });
    const plain = Math.max(
      ...Object.values(PLAIN_RULES).map((rule) => scoreOf(measure(awkward, replay(awkward, rule)))),
    );
    expect(scoreOf(await solved(awkward))).toBeGreaterThanOrEqual(plain - 2e-3 * Math.abs(plain));
  });
});

describe('what a system says changes the policy', () => {
  const storedIn = ({ series }, month) =>
    series.dams[0].end.filter((_, k) => k % 12 === month).reduce((a, b) => a + b) / 12;

  test('a firm power that can be kept is kept exactly', async () => {
    const settings = { firmPower: { target: '7 GWh/month', penalty: 10 } };
    const firm = system(river(), settings);
    expect((await solved(system(river(), BRIEF))).firmEnergy).toBeLessThan(7);
    expect((await solved(firm)).firmPower).toEqual({ shortfall: 0, reliability: 1 });
  });

  test('prices, guide curves and discounting move the storage', async () => {
    const price = [1, 1, 1, 1, 1, 1, 1, 4, 1, 1, 1, 1];
    const guided = { 'reservoirs.upper.guide.upper': 60, 'reservoirs.upper.penalties.aboveGuide': 1 };
    const [plain, priced, held, hasty] = await Promise.all(
      [{}, { price }, guided, { 'optimization.discount': 0.2 }].map((settings) =>
        solved(system(river(), { ...settings, ...BRIEF })),
      ),
    );
    expect(storedIn(priced, 6) - storedIn(priced, 7)).toBeGreaterThan(storedIn(plain, 6) - storedIn(plain, 7) + 20);
    expect([storedIn(plain, 3) > 80, storedIn(held, 3) < 65]).toEqual([true, true]);
    expect(storedIn(hasty, 3)).toBeLessThan(storedIn(plain, 3) - 20);
  });

  test("water over a plant's maxFlow earns nothing there, so releases keep under it", async () => {
    const over = ({ series }) => series.dams[1].arriving.filter((volume) => volume > 35 + 1e-6).length;
    const limited = { 'runOfRiver.weir.maxFlow': '35 hm3/month', 'runOfRiver.weir.head': 200, ...BRIEF };
    const free = { ...limited, 'runOfRiver.weir.maxFlow': null };
    expect(over(await solved(system(river(), limited)))).toBeLessThan(over(await solved(system(river(), free))) / 2);
  });

  test('caution keeps more water for droughts', async () => {
    const [bold, wary] = await Promise.all(
      [0, 0.8].map((caution) => solved(system(town(), { 'optimization.caution': caution }))),
    );
    expect(storedIn(wary, 8)).toBeGreaterThan(storedIn(bold, 8) + 1);
    expect(wary.objective).toBeLessThan(bold.objective);
  });

  test('demands of equal penalty are served in the order listed', async () => {
    const demands = ['a', 'b', 'c'].map((id) => ({ id, at: 'lake', target: '33 hm3/month', penalty: 1 }));
    const { policy } = await solved(system(town({ demands }), { 'reservoirs.lake.storage.max': 0 }));
    expect((await decideMonth(policy, 0, [0], [40])).withdrawals).toEqual(
      [33, 7, 0].map((hm3) => expect.closeTo(hm3, 6)),
    );
  });

  test('a lake with plenty lets nothing out that serves nobody', async () => {
    const settings = { 'reservoirs.lake.release.max': '90 hm3/month', 'demands.town.target': '3 hm3/month' };
    const { policy } = await solved(system(town(), settings));
    for (const month of [0, 4, 8])
      expect(await decideMonth(policy, month, [79], [5])).toMatchObject({
        releases: [expect.closeTo(0, 6)],
        withdrawals: [expect.closeTo(3, 6)],
      });
  });

  test('a lake with no outlet is not counted on to feed the town below it', async () => {
    const closed = {
      id: 'closed',
      downstream: 'lake',
      storage: { min: 0, max: 5000, initial: 2500 },
      release: { max: '0 m3/s' },
    };
    const both = town({ reservoirs: [closed, ...town().reservoirs] });
    const [alone, below] = [
      await solved(system(town())),
      await solved(system(both, { 'inflows.series.closed': Array(144).fill(0) })),
    ];
    expect(below.objective / alone.objective).toBeLessThan(1.1);
  });
});

describe('a policy', async () => {
  const markov = system(river(), { 'optimization.inflowModel.kind': 'markov', ...BRIEF });
  const { policy, series, objective } = await solved(markov);

  test('is the same on any number of threads, and another for another seed', async () => {
    const cuts = ({ pools }) => pools;
    expect(cuts(await optimize(markov, { threads: 3 }))).toEqual(cuts(policy));
    expect(
      cuts(await optimize({ ...markov, optimization: { ...markov.optimization, seed: 2 } }, { threads: 1 })),
    ).not.toEqual(cuts(policy));
  });

  test('depends on no later month, and on no earlier replay', async () => {
    const shorter = await under(system(river(), { 'inflows.to': '2004-06' }), policy);
    expect(shorter.series.dams[0].plan).toEqual(series.dams[0].plan.slice(0, 42));
    const rule = await sddpRule(markov, policy);
    expect([1, 2].map(() => measure(markov, replay(markov, rule)).objective)).toEqual([objective, objective]);
    rule.close();
  });

  test('gives a fortnight its share of the month', async () => {
    const { plan } = (await under(system(river(), { 'simulation.step': 'fortnight' }), policy)).series.dams[0];
    expect(plan.slice(0, 2)).toEqual([15, 16].map((days) => expect.closeTo((series.dams[0].plan[0] * days) / 31, 9)));
  });

  test('decides a month alone as it did in the replay', async () => {
    const at = (key, k) => series.dams.flatMap((dam) => dam[key]?.[k] ?? []);
    const { releases } = await decideMonth(policy, 6, at('start', 18), at('inflow', 18));
    expect(releases).toEqual([0, 2].map((i) => expect.closeTo(series.dams[i].release[18], 6)));
  });

  test.each([
    [[12, [50, 50], [1, 1, 1]], /month: found 12/],
    [[0, [50], [1, 1, 1]], /storages: found a list of 1.*each reservoir: 2/s],
    [[0, [50, 50], [1, Number.NaN, 1]], /inflows\.1: found NaN/],
    [[0, [50, 1e25], [1, 1, 1]], /storages\.1: found 1e\+25/],
  ])('refuses the question %j', async (question, message) => {
    await expect(decideMonth(policy, ...question)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  test('is followed whatever the order of the branches', async () => {
    const apart = river({
      runOfRiver: [],
      reservoirs: [lake('upper'), lake('lower', { release: { max: '20 hm3/month' } })],
    });
    const made = await solved(system(apart, BRIEF));
    const turned = await under(system({ ...apart, reservoirs: apart.reservoirs.toReversed() }), made.policy);
    expect(turned.objective).toBeCloseTo(made.objective, 4);
  });

  test.each([
    ['yields', (copy) => copy.yields.pop()],
    ['months.3', (copy) => copy.months[3].classes[1].cuts[0].pop()],
    ['pools.0', (copy) => copy.pools[0].curves[5][1].pop()],
    ['dams', (copy) => copy.dams.reverse()],
  ])('with damaged %s is refused', (path, damage) => {
    const copy = structuredClone(policy);
    damage(copy);
    expect(() => parseAnyPolicy(copy)).toThrow(`${path}: this does not fit`);
  });

  test('fitted without some years knows nothing of them', async () => {
    const flooded = system(river(), {
      'optimization.inflowModel.kind': 'markov',
      ...BRIEF,
      'inflows.series.upper': seasonal(12, 30).fill(500, 24, 48),
    });
    const options = { threads: 1, without: { from: 12 * 2003, to: 12 * 2005 - 1 } };
    expect((await optimize(flooded, options)).months).toEqual((await optimize(markov, options)).months);
  });
});

test('a solve that needs HiGHS midway begins again with it, and tells of each iteration once', async () => {
  const basin = system(town(), BRIEF);
  const seen = [];
  const onProgress = ({ iteration }) => {
    if (seen.push(iteration) === 2)
      vi.spyOn(SimplexKernel.prototype, 'solve').mockReturnValueOnce(false).mockReturnValueOnce(false);
  };
  const { optimization } = await optimize(basin, { onProgress }).finally(() => vi.restoreAllMocks());
  expect(seen).toEqual([1, 2, 3, 4]);
  expect(optimization.score / (await optimize(basin)).optimization.score).toBeCloseTo(1, 3);
});

describe('stopping', () => {
  test.each([
    ['maxIterations', 2, 2],
    ['maxSeconds', 0.001, 1],
  ])('at %s is not converged', async (reason, limit, iterations) => {
    const { optimization } = await optimize(system(river(), { [`optimization.stop.${reason}`]: limit }), {
      threads: 1,
    });
    expect(optimization).toMatchObject({
      converged: false,
      iterations,
      stop: { reason, message: expect.stringContaining(reason) },
    });
    expect(optimization.score).toBe(optimization.trace.at(-1).score);
  });

  test('by itself comes when the water values no longer move', async () => {
    const { converged, trace } = (await optimize(system(town()))).optimization;
    expect([converged, trace[0].change > 0.1, trace.at(-1).change <= 0.003]).toEqual([true, true, true]);
  });

  test('by a signal', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ iteration }) => controller.abort(seen.push(iteration) && new Error('enough'));
    await expect(optimize(system(river()), { signal: controller.signal, onProgress })).rejects.toThrow('enough');
    expect(seen).toEqual([1]);
  });

  test.each([
    [{ 'optimization.stages': ['jan-jun', 'jul-dec'] }, {}, /optimization\.stages: sddp decides month by month/],
    [{ 'optimization.inflowModel.kind': 'histogram' }, {}, /no histogram model/],
    [{}, { memory: 100 }, /over the limit of 100 MB/],
    [{}, { work: 1e6 }, /raise the limit on work/],
  ])('before it starts: %j %j', (settings, limits, message) => {
    expect(() => describeSddp(system(river(), settings), { limits })).toThrow(message);
  });
});

test('a nearly empty lake is shared evenly over the dry season, though no replay ever drains it', async () => {
  const year = [0, 0, 0, 0, 0, 0, 400, 400, 400, 400, 400, 400];
  const { policy } = await solved(
    system(town(), {
      'reservoirs.lake.storage.max': 8000,
      'demands.town.target': '100 hm3/month',
      'inflows.series.lake': [...year, ...year, ...year],
    }),
  );
  for (const storage of [180, 300, 480]) {
    const [allowed] = (await decideMonth(policy, 0, [storage], [0])).withdrawals;
    // The pieces of a deep shortage are themselves 9 hm³ wide.
    expect(Math.abs(allowed - storage / 6)).toBeLessThan(15);
  }
  // Spill costs nothing here, so more water never does harm.
  expect(Math.min(...policy.months.flatMap(({ classes }) => classes[0].waterValues.flat()))).toBeGreaterThan(-0.05);
});

test('the water of a lake that its river drains stays near the worth of the deficit that it could save', async () => {
  const losing = system({
    reservoirs: [
      { id: 'closed', downstream: 'leaky', storage: { min: 0, max: 20 }, release: { max: '0 m3/s' } },
      {
        id: 'leaky',
        storage: { min: 0, max: 17 },
        release: { min: '0.3 hm3/month', max: '0.3 hm3/month' },
        penalties: { deficit: 1.6 },
      },
    ],
    inflows: {
      start: '2001-01',
      unit: 'hm3',
      series: { closed: seasonal(5, 1).map((flow) => flow - 1.2), leaky: seasonal(5, 1, 1).map((flow) => flow - 1.3) },
    },
    optimization: { stop: { maxIterations: 12 } },
  });
  const { months } = await optimize(losing);
  expect(Math.max(...months.flatMap(({ classes }) => classes[0].waterValues.flat()))).toBeLessThan(2 * 1.6);
});

test('a lake that always loses water learns no value that piles up', async () => {
  const sink = system(town(), {
    'reservoirs.lake.guide': { lower: 50 },
    'reservoirs.lake.penalties': { belowGuide: 1 },
    'inflows.series.lake': Array.from({ length: 36 }, () => -10),
  });
  const { months, optimization } = await optimize(sink);
  expect(optimization.converged).toBe(true);
  // Losing 10 a month, a drop stays under the guide curve for five months, and may then save a shortage of 2.
  expect(Math.max(...months.flatMap(({ classes }) => classes[0].waterValues.flat()))).toBeLessThan(5 + 2 + 1);
});

test('a lake ends on its guide curve, though its area is no straight line', async () => {
  const curve = [0, 20, 100].map((storage, k) => ({ storage, elevation: 100 + k, area: [1, 18, 20][k] }));
  const { series } = await solved(
    system(town(), {
      'reservoirs.lake.curve': curve,
      'reservoirs.lake.evaporation': 100,
      'reservoirs.lake.guide': { lower: 30 },
      'reservoirs.lake.penalties': { belowGuide: 1e6 },
      'demands.town.target': '60 hm3/month',
      'inflows.series.lake': Array.from({ length: 24 }, () => 10),
    }),
  );
  expect(Math.min(...series.dams[0].end)).toBeGreaterThan(30 - 1e-6);
  // At 30 hm³ the lake has 18.25 km², and loses 1.825 of its 10.
  expect(series.demands[0].supplied.at(-1)).toBeLessThan(10 - 1.825 + 1);
});

test('no water is sent to make up a loss in the river that harms nobody', async () => {
  const { series } = await solved(
    system(town({ runOfRiver: [{ id: 'weir', head: 0 }] }), {
      'reservoirs.lake.downstream': 'weir',
      'reservoirs.lake.release.max': '20 hm3/month',
      demands: [...town().demands, { id: 'closed', at: 'weir', target: 0, penalty: 50 }],
      'inflows.series.weir': seasonal(12, -5),
    }),
  );
  const { release, end } = series.dams[0];
  expect(Math.max(...release.filter((_, k) => end[k] < 99))).toBeLessThan(1e-6);
});
