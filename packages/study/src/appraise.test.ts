import { applySettings } from '@tailrace/model';
import { differenceOf } from '@tailrace/model/internal/document';
import { describe, expect, test } from 'vitest';
import { appraise, checkRequest, sweep } from './any.js';

const record = (years, series) => ({
  start: '2001-01',
  unit: 'hm3',
  series: Object.fromEntries(
    Object.entries(series).map(([id, of]) => [id, Array.from({ length: 12 * years }, (_, k) => of(k))]),
  ),
});
const wavy = (k) => (12 - (k % 12)) * (1 + 0.5 * Math.sin(Math.floor(k / 12) ** 2));
/** A lake with no room, whose turbines always run full, and make 1 GWh of each hm³. */
const river = (years, alternatives) => ({
  reservoirs: [
    { id: 'lake', storage: { min: 0, max: 0 }, release: { max: '0.2 hm3/month' }, plant: { specificPower: 3.6 } },
  ],
  inflows: record(years, { lake: (k) => 5 + wavy(k) }),
  alternatives,
});
const wider = (id, hm3, more) => ({ id, set: { 'reservoirs.lake.release.max': `${hm3} hm3/month` }, ...more });
const QUICK = { rule: 'maximum', drawn: 120, scale: [1] };
const rowsOf = async (document, query) => (await appraise(document, { ...QUICK, ...query }, { threads: 1 })).summary;

describe('an appraisal', () => {
  test('sets the yearly gain against the cost, and names the winner', async () => {
    const loan = { capital: 100, life: 2, rate: 0.1 };
    const { alternatives, winners } = await rowsOf(
      river(20, [wider('some', 0.3, { cost: 0.5 }), wider('more', 0.4, loan), wider('dear', 0.3, { cost: 1 })]),
    );
    const repayment = 121 / 2.1;
    expect(alternatives.map(({ netBenefit }) => netBenefit.mean)).toEqual(
      [0, 0.7, 2.4 - repayment, 0.2].map((gain) => expect.closeTo(gain, 6)),
    );
    expect(alternatives.map(({ unbeaten }) => unbeaten)).toEqual([true, true, true, false]);
    expect(winners).toMatchObject([{ id: 'some', runnerUp: 'dear', lead: { mean: expect.closeTo(0.5, 6) } }]);
  });

  test('gives an alternative that adds a stream the years of the base', async () => {
    const brook = {
      'runOfRiver.brook': { head: 0 },
      'inflows.series.brook': record(20, { brook: (k) => 90 * (1 + Math.cos(k / 5)) }).series.brook,
    };
    const document = applySettings(river(20, [{ id: 'brook', set: brook }]), {
      'reservoirs.lake.release.max': '99 hm3/month',
    });
    const { alternatives } = await rowsOf(document);
    expect(alternatives[1].netBenefit).toEqual({ mean: expect.closeTo(0, 9), error: expect.closeTo(0, 9) });
  });

  test('combines those that do not clash, and goes on past one that fails', async () => {
    const alternatives = [
      wider('some', 0.3),
      wider('more', 0.4),
      { id: 'price', set: { price: 9 } },
      {
        id: 'canal',
        set: { 'runOfRiver.weir': { head: 0 }, 'canals.race': { from: 'lake', to: 'weir', maxFlow: '1 m3/s' } },
      },
    ];
    const { alternatives: rows, winners, draws } = await rowsOf(river(5, alternatives.slice(0, 3)), { combine: true });
    expect(rows.map(({ id }) => id)).toEqual(['base', 'some', 'more', 'price', 'some+price', 'more+price']);
    expect(rows[3].note).toMatch(/changes the prices/);
    expect([winners[0].id, draws]).toEqual(['more', undefined]);

    const onGrid = { ...river(5, alternatives.slice(3)), optimization: { method: 'grid' } };
    const { summary, warnings } = await appraise(
      applySettings(onGrid, { 'reservoirs.lake.storage.max': 1 }),
      {},
      { threads: 1 },
    );
    expect(summary.alternatives.map(({ simulation }) => Boolean(simulation))).toEqual([true, false]);
    expect(warnings.at(-1)).toMatch(/^canal failed: /);
  });

  test.each([
    [
      /alternatives\.a\.set\.reservoirs\.lake\.storge\.max: .*unknown key/,
      [{ id: 'a', set: { 'reservoirs.lake.storge.max': 1 } }],
    ],
    [/alternatives\.1\.id: two alternatives have the id "a"/, [wider('a', 1), wider('a', 2)]],
    [/alternatives\.a: its cost is not clear/, [wider('a', 1, { capital: 5 })]],
    [
      /combine: the combinations are over the limit/,
      Array.from({ length: 14 }, (_, k) => ({ id: `a${k}`, set: { [`runOfRiver.p${k}`]: { head: 0 } } })),
    ],
  ])('is refused with %s', (message, alternatives) => {
    expect(() => checkRequest({ kind: 'appraise', system: river(1, alternatives), combine: true })).toThrow(message);
  });
});

test('the difference of two documents turns the one into the other', () => {
  const user = (id) => ({ id, at: 'lake', target: '1 m3/s', penalty: 1 });
  const from = { ...river(1), demands: [user('a'), user('b.c')] };
  for (const demands of [
    [user('b.c'), user('d')],
    [user('d'), user('a')],
    [{ ...user('a'), penalty: 2 }, user('b.c')],
    undefined,
  ]) {
    const to = { ...from, demands, price: 3, canals: [{ id: 'x' }] };
    expect(applySettings(from, differenceOf(from, to))).toEqual(to);
  }
});

test('a sweep does not call the run that floods least beaten', async () => {
  const document = {
    reservoirs: [
      {
        id: 'lake',
        storage: { min: 0, max: 30 },
        release: { max: '30 hm3/month' },
        flood: { above: '9 hm3/month', penalty: 0 },
      },
    ],
    demands: [{ id: 'town', at: 'lake', target: '4 hm3/month', penalty: 1 }],
    inflows: record(8, { lake: wavy }),
  };
  const { runs } = (
    await sweep(document, { 'reservoirs.lake.flood.above': ['2 hm3/month'], 'reservoirs.lake.flood.penalty': [0, 50] })
  ).summary;
  const [careless, careful] = runs.map(({ simulation }) => simulation);
  expect(careful.dams.lake.flood.volume).toBeLessThan(careless.dams.lake.flood.volume);
  expect(careful.demands.town.shortage).toBeGreaterThan(careless.demands.town.shortage);
  expect(runs.map(({ unbeaten }) => unbeaten)).toEqual([true, true]);
});
