import { parseSystem } from '@tailrace/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anyBasin } from '../../../test/support/random-systems.js';
import { river, seasonal } from '../../../test/support/systems.js';
import { measure, PLAIN_RULES, replay } from '../../sim/dist/index.js';
import { scoreOf, system, withHindsight } from './solving.js';

test('beats both plain rules on any basin', async () => {
  const property = fc.asyncProperty(anyBasin(3), async (document) => {
    const basin = system(document, { 'simulation.step': 'month' });
    const best = scoreOf(await withHindsight(basin));
    for (const rule of Object.values(PLAIN_RULES))
      expect(best).toBeGreaterThanOrEqual(scoreOf(measure(basin, replay(basin, rule))) - 1e-6);
  });
  await fc.assert(property, { seed: 1968, numRuns: cases(30) });
});

test('reaches the published optimum of the four-reservoir problem', async () => {
  // Larson (1968); Heidari, Chow, Kokotović and Meredith (1971). Each release earns by meeting a demand that returns it all.
  const benefits = [
    [1.1, 1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8, 1.4],
    [1.4, 1.1, 1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8],
    [1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8, 1.4, 1.1],
    [2.6, 2.9, 3.6, 4.4, 4.2, 4, 3.8, 4.1, 3.6, 3.1, 2.7, 2.5],
  ];
  const dams = [
    { id: 'r1', downstream: 'r4', max: 10, most: 3, end: 5, inflow: 2 },
    { id: 'r2', downstream: 'r3', max: 10, most: 4, end: 5, inflow: 3 },
    { id: 'r3', downstream: 'r4', max: 10, most: 4, end: 5, inflow: 0 },
    { id: 'r4', max: 15, most: 7, end: 7, inflow: 0 },
  ];
  const four = parseSystem({
    reservoirs: dams.map(({ id, downstream, max, most, end }) => ({
      id,
      downstream,
      storage: { min: 0, max, initial: 5 },
      release: { max: `${most} hm3/month` },
      guide: { lower: [...Array(11).fill(0), end] },
      penalties: { spill: 40, belowGuide: 40 },
    })),
    demands: dams.map(({ id, most }, k) => ({
      id,
      at: id,
      takes: 'below',
      returned: 1,
      target: `${most} hm3/month`,
      penalty: benefits[k],
    })),
    inflows: {
      start: '2001-01',
      unit: 'hm3',
      series: Object.fromEntries(dams.map(({ id, inflow }) => [id, Array(12).fill(inflow)])),
    },
  });
  const atBest = dams.reduce((total, { most }, k) => total + most * benefits[k].reduce((a, b) => a + b), 0);
  expect(atBest + (await withHindsight(four)).objective).toBeCloseTo(401.3, 6);
});

test('gives a large basin of like rivers that many times the score of one, though its windows are shorter', async () => {
  const rivers = (count) => {
    const { reservoirs, inflows } = river();
    const ids = Array.from({ length: count }, (_, k) => `lake-${k}`);
    return system({
      reservoirs: ids.map((id) => ({ ...reservoirs[0], id, downstream: undefined })),
      inflows: { ...inflows, series: Object.fromEntries(ids.map((id) => [id, seasonal(6, 30)])) },
    });
  };
  const [one, sixty] = await Promise.all([1, 60].map(async (count) => scoreOf(await withHindsight(rivers(count)))));
  expect(sixty / one).toBeCloseTo(60, 2);
});

test('does the same at any uniform price', async () => {
  const [one, fifty] = await Promise.all([1, 50].map((price) => withHindsight(system(river(), { price }))));
  expect(fifty.dams.upper.finalStorage).toBeCloseTo(one.dams.upper.finalStorage, 0);
  expect(fifty.storedEnergy).toBeCloseTo(one.storedEnergy, 0);
});

test('ends with the storages that it is given', async () => {
  const { dams } = await withHindsight(system(river()), { finalStorages: [90, 20] });
  expect([dams.upper.finalStorage, dams.lower.finalStorage]).toEqual(
    [90, 20].map((storage) => expect.closeTo(storage, 4)),
  );
});
