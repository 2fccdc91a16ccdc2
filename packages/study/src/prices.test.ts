// Marginal costs, load blocks, must-run plants and negative prices.
import { createRequire } from 'node:module';
import { applySettings, parseAnyPolicy, parseSystem } from '@tailrace/model';
import { scoreOf } from '@tailrace/model/internal/river';
import { describe, expect, test } from 'vitest';
import { release, run, simulate } from './any.js';

const highs = await createRequire(new URL('../../lp/', import.meta.url))('highs')();
const system = (document, settings = {}) => parseSystem(applySettings(document, settings));
const record = (series) => ({ start: '2001-01', unit: 'hm3', series });
/** It makes 1 GWh of each hm³. */
const tank = (id, max, most, least = 0) => ({
  id,
  storage: { min: 0, max, initial: max / 4 },
  release: { min: `${least} hm3/month`, max: `${most} hm3/month` },
  plant: { specificPower: 3.6 },
  penalties: { deficit: 5000 },
});
const plant = (id, capacity, cost, more) => ({ id, capacity: `${capacity} GWh/month`, cost, ...more });
const near = (values) => values.map((value) => expect.closeTo(value, 6));
const BLOCKS = [
  { share: 0.2, factor: 1.6 },
  { share: 0.5, factor: 1 },
  { share: 0.3, factor: 0.6 },
];

describe('the marginal cost', () => {
  const seasonal = {
    reservoirs: [tank('lake', 2000, 200)],
    load: {
      target: '100 GWh/month',
      penalty: 1000,
      thermal: [plant('gas', 100, [60, 60, 60, 60, 60, 60, 50, 50, 50, 60, 60, 60])],
    },
    inflows: record({ lake: Array(36).fill(80) }),
  };

  test.each([[undefined], [BLOCKS]])('is what a slightly larger load costs, with blocks %j', async (blocks) => {
    const under = async (target) => {
      const loaded = system(
        { ...seasonal, load: { ...seasonal.load, blocks, target: `${target} GWh/month` } },
        { 'reservoirs.lake.release.max': '150 hm3/month' },
      );
      const { summary, replay } = await simulate(loaded, 'hindsight');
      return { score: scoreOf(loaded, summary), costs: replay.load.marginalCost, kind: summary.load.marginalCostKind };
    };
    const [now, more] = [await under(100), await under(100.01)];
    expect(now.kind).toBe('dual');
    expect(now.costs.reduce((a, b) => a + b) / ((now.score - more.score) / 0.01)).toBeCloseTo(1, 3);
  });

  test('counts the water under a saved policy, and is labelled under a rule', async () => {
    const { policy } = await run(system(seasonal));
    const { load } = await release(parseAnyPolicy(JSON.parse(JSON.stringify(policy))), {
      month: 2,
      storages: { lake: 600 },
    });
    expect(load).toMatchObject({ hydro: { lake: expect.closeTo(100, 4) }, thermal: { gas: expect.closeTo(0, 4) } });
    expect(Math.abs(load.marginalCost - 50)).toBeLessThan(5);
    expect((await simulate(system(seasonal), 'maximum')).summary.load.marginalCostKind).toBe('dispatch');
  });

  test('of a mean year is what stored energy is worth, whatever plants stand idle', () => {
    const worth = (settings) => scoreOf(system(seasonal, settings), { objective: 0, storedEnergy: 1 });
    const idle = { 'load.thermal': [...seasonal.load.thermal, plant('diesel', 100, 400)] };
    expect([worth(), worth(idle), worth({ 'simulation.endPrice': 7 })]).toEqual([50, 50, 7]);
  });
});

test('with blocks, a replay dispatches and hindsight plans as HiGHS does', async () => {
  const inflows = { east: [30, 5, 2, 40, 10, 0], west: [10, 25, 30, 8, 6, 20] };
  const lakes = [
    ['east', 80, 45, 2],
    ['west', 20, 25, 4],
  ];
  const [target, thermal] = [
    60,
    [
      ['gas', 20, 40],
      ['oil', 15, 150],
      ['none', 1000, 900],
    ],
  ];
  /** The least cost, with `released` by lake and month if that is given. `x` is a lake's power in a block. */
  function leastCost(released) {
    const [costs, rows, bounds] = [[], [], []];
    for (let k = 0; k < 6; k++) {
      for (const [id, max, most, least] of lakes) {
        const made = BLOCKS.map(({ share }, b) => `+ ${share} x_${id}_${k}_${b}`).join(' ');
        const before = k > 0 ? `- s_${id}_${k - 1} <= ${inflows[id][k]}` : `<= ${inflows[id][k] + max / 4}`;
        rows.push(released ? `${made} = ${released[id][k]}` : `${made} + s_${id}_${k} ${before}`);
        bounds.push(
          ...BLOCKS.map((_, b) => `${Math.min(least, released?.[id][k] ?? least)} <= x_${id}_${k}_${b} <= ${most}`),
        );
        if (!released) bounds.push(`s_${id}_${k} <= ${max}`);
      }
      for (const [b, { share, factor }] of BLOCKS.entries()) {
        rows.push(
          `x_east_${k}_${b} + x_west_${k}_${b} ${thermal.map(([id]) => `+ ${id}_${k}_${b}`).join(' ')} >= ${factor * target}`,
        );
        costs.push(...thermal.map(([id, , cost]) => `+ ${share * cost} ${id}_${k}_${b}`));
        bounds.push(...thermal.map(([id, capacity]) => `${id}_${k}_${b} <= ${capacity}`));
      }
    }
    return highs.solve(['Minimize', ...costs, 'Subject To', ...rows, 'Bounds', ...bounds, 'End'].join('\n'))
      .ObjectiveValue;
  }
  const island = system({
    reservoirs: lakes.map((lake) => tank(...lake)),
    load: {
      target: `${target} GWh/month`,
      penalty: 900,
      blocks: BLOCKS,
      thermal: thermal.slice(0, 2).map((one) => plant(...one)),
    },
    inflows: record(inflows),
    simulation: { endPrice: 0 },
  });
  for (const rule of ['minimum', 'maximum', 'hindsight']) {
    const { summary, replay } = await simulate(island, rule);
    const released = Object.fromEntries(replay.dams.map(({ id, release: volumes }) => [id, volumes]));
    expect(summary.load.cost).toBeCloseTo(leastCost(released), 4);
    expect(summary.load.blocks.reduce((total, block) => total + block.unserved, 0)).toBeCloseTo(
      summary.load.unserved,
      6,
    );
    if (rule === 'hindsight') expect(summary.load.cost / leastCost()).toBeCloseTo(1, 5);
  }
});

describe('worked out on paper', () => {
  const river = { reservoirs: [tank('lake', 0, 40)], inflows: record({ lake: [20, 5, 0] }) };
  const mustRun = (minimum) => ({
    target: '10 GWh/month',
    penalty: 500,
    thermal: [plant('coal', 30, 20, { minimum: `${minimum} GWh/month` })],
  });

  test('a minimum is always paid for, and what is left over earns the price', async () => {
    const { summary, replay } = await simulate(system({ ...river, load: mustRun(4), price: 3 }), 'maximum');
    expect(replay.load.thermal[0].energy).toEqual(near([4, 5, 10]));
    expect(summary.objective).toBeCloseTo(14 * 3 - 19 * 20, 9);
  });

  test('at a negative price, water goes past the turbines, and a minimum still pays', async () => {
    const sold = await simulate(system({ ...river, price: [-5, 10, ...Array(10).fill(1)] }), 'maximum');
    expect(sold.summary).toMatchObject({ objective: expect.closeTo(50, 9), bypassOnce: 20 });
    const { summary, replay } = await simulate(system({ ...river, load: mustRun(12), price: -5 }), 'maximum');
    expect(replay.dams[0].energy).toEqual(near([0, 0, 0]));
    expect(summary.objective).toBeCloseTo(3 * (-12 * 20 - 2 * 5), 9);
  });

  test('a policy keeps its water through months of negative prices', async () => {
    const price = [-5, -5, -5, ...Array(9).fill(10)];
    const { summary } = await run(
      system({ reservoirs: [tank('lake', 100, 40)], price, inflows: record({ lake: Array(36).fill(10) }) }),
    );
    expect(summary.simulation.bypassOnce).toBeCloseTo(0, 6);
  });

  test('peak factors may change by month', async () => {
    const peaks = [
      { share: 0.5, factor: [3, 1, ...Array(10).fill(1)] },
      { share: 0.5, factor: [1, 4, ...Array(10).fill(1)] },
    ];
    expect((await simulate(system({ ...river, peaks }), 'maximum')).summary.revenue).toBeCloseTo(20 * 1.5 + 5 * 1.6, 9);
  });

  test.each([
    [/load\.blocks: the shares add up to 0\.7/, { load: { ...mustRun(0), blocks: BLOCKS.slice(0, 2) } }],
    [/coal\.minimum: the minimum is above the capacity/, { load: mustRun(31) }],
    [/price: the price is negative in January.*firm power/, { price: -1, firmPower: { target: '1 MW', penalty: 1 } }],
  ])('refuses %s', (message, more) => {
    expect(() => system({ ...river, ...more })).toThrow(message);
  });
});

test.each([
  [
    {
      load: {
        target: '9 GWh/month',
        penalty: 500,
        blocks: BLOCKS,
        thermal: [plant('coal', 30, 20, { minimum: '1 GWh/month' })],
      },
      price: -1,
    },
  ],
  [
    {
      peaks: [
        { share: 0.5, factor: [3, ...Array(11).fill(1)] },
        { share: 0.5, factor: 2 },
      ],
    },
  ],
])('a policy file keeps its whole market (%#)', async (market) => {
  const { policy } = await run(
    system({ reservoirs: [tank('lake', 50, 20)], inflows: record({ lake: Array(24).fill(6) }), ...market }),
  );
  const saved = JSON.parse(JSON.stringify(policy));
  expect(parseAnyPolicy(saved)).toEqual(saved);
});
