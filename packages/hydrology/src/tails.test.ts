import { correlation, mean, seededRandom, sum } from '@tailrace/model/internal/numerics';
import { describe, expect, test } from 'vitest';
import { drawNormal } from './drawn/normal.js';
import { drawRecord, floodQuantiles } from './index.js';

const drawn = (flows, years) =>
  drawRecord({ start: 12 * 1001, months: flows.length, series: { a: flows } }, { years }).series.a;
const yearly = (flows) => Array.from({ length: flows.length / 12 }, (_, y) => sum(flows.slice(12 * y, 12 * y + 12)));
const SEASON = [9, 8, 7, 6, 5, 4, 3, 3, 2, 2, 2, 1];

/** Months whose logarithms follow an autoregression. */
function persistentRiver({ seed, years, memory, spread }) {
  const random = seededRandom(seed);
  let z = 0;
  return Array.from({ length: 12 * years }, (_, k) => {
    z = memory * z + Math.sqrt(1 - memory ** 2) * drawNormal(random);
    return SEASON[k % 12] * Math.exp(spread * z);
  });
}

describe('drawn years', () => {
  test('follow on each other, and keep the memory between years that the river has', () => {
    const real = persistentRiver({ seed: 4, years: 400, memory: 0.9, spread: 0.4 });
    const logs = (flows, month) => flows.filter((_, k) => k % 12 === month).map(Math.log);
    const memory = (flows) => correlation(yearly(flows).slice(1), yearly(flows).slice(0, -1));
    const made = drawn(real, 3000);
    expect(correlation(logs(made, 11).slice(0, -1), logs(made, 0).slice(1))).toBeGreaterThan(0.8);
    expect(Math.abs(memory(made) - memory(real))).toBeLessThan(0.08);
  });

  test.each([1, 2, 3])('keep the mean of a river whose wet and dry spells last for years (record %i)', (seed) => {
    const real = persistentRiver({ seed, years: 80, memory: 0.97, spread: 0.5 });
    expect(Math.abs(mean(drawn(real, 20_000)) / mean(real) - 1)).toBeLessThan(0.02);
  });

  test('scale what a year gains, and leave its losses', () => {
    const real = Array.from({ length: 12 * 30 }, (_, k) => (k % 12 < 6 ? 2 + (Math.floor(k / 12) % 10) : -5));
    const made = drawn(real, 500);
    expect(Math.min(...made)).toBe(-5);
    expect(Math.max(...made)).toBeLessThan(25);
    expect(yearly(made).filter((total) => total < 0).length / 500).toBeCloseTo(0.35, 0.6);
  });

  test('stop as often as the river did', () => {
    const real = Array.from({ length: 12 * 40 }, (_, k) =>
      k % 12 === 4 ? (Math.floor(k / 12) % 4) * (1 + (k % 7)) : 0,
    );
    expect(yearly(drawn(real, 2000)).filter((total) => total === 0).length / 2000).toBeCloseTo(0.25, 1);
  });
});

test.each([-0.2, 0.001, 0.2])('a frequency curve recovers the quantiles of a distribution of shape %s', (shape) => {
  const flowAt = (share) => 500 + (200 / shape) * (1 - (-Math.log(share)) ** shape);
  const maxima = Array.from({ length: 1000 }, (_, k) => flowAt((k + 0.5) / 1000));
  for (const { onceIn, flow, low, high } of floodQuantiles(maxima, [2, 100, 500])) {
    expect(Math.abs(flow / flowAt(1 - 1 / onceIn) - 1)).toBeLessThan(0.015);
    expect([low < flow, flow < high]).toEqual([true, true]);
  }
});
