import { daysInMonth } from '@tailrace/model';
import { correlation, mean, seededRandom, sum } from '@tailrace/model/internal/numerics';
import { describe, expect, test } from 'vitest';
import { afterWetness, describeDraws, drawInParts, drawRecord, fitWetness, wetnessOf } from './index.js';

const START = 12 * 1001;
function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
const recordOf = (flows) => ({
  start: START,
  months: flows.length,
  series: { a: flows.map((q) => 0.75 * q), b: flows.map((q) => 0.25 * q) },
});
const yearly = ({ series: { a, b } }) =>
  Array.from({ length: a.length / 12 }, (_, y) => sum([a, b].flatMap((site) => site.slice(12 * y, 12 * y + 12))));

/** Years whose logarithms follow an autoregression, with December the driest month. */
function lognormalYears(count, memory, seed = 5) {
  const normal = normals(seed);
  let z = 0;
  const totals = Array.from({ length: count }, () => {
    z = memory * z + Math.sqrt(1 - memory ** 2) * normal();
    return 780 * Math.exp(0.3 * z);
  });
  return recordOf(totals.flatMap((total) => Array.from({ length: 12 }, (_, m) => (total * (12 - m)) / 78)));
}

describe('drawn years', () => {
  test('recover a known autoregression from a long record', () => {
    const record = lognormalYears(1500, 0.5);
    expect(describeDraws(record).memory).toBeCloseTo(0.5, 1);
    const logs = yearly(drawRecord(record, { years: 3000 })).map((total) => Math.log(total / 780));
    expect(mean(logs)).toBeCloseTo(0, 1);
    expect(Math.sqrt(mean(logs.map((log) => log ** 2))) / 0.3).toBeCloseTo(1, 1);
    expect(correlation(logs.slice(1), logs.slice(0, -1))).toBeCloseTo(0.5, 1);
  });

  test('of a short record keep its seasons and its sites, and hold a drier year than it does', () => {
    const record = lognormalYears(20, 0);
    const drawn = drawRecord(record, { years: 600, seed: 2 });
    expect(drawn).toMatchObject({ start: 12, months: 7200 });
    expect(drawn.series.a[120] / drawn.series.b[131]).toBeCloseTo(3 * 12, 9);
    expect(Math.min(...yearly(drawn))).toBeLessThan(Math.min(...yearly(record)));
    expect(Math.min(...yearly(drawn))).toBeGreaterThanOrEqual(Math.min(...yearly(record)) / 2);
  });

  test('are the same in parts, and know nothing of the months left out', () => {
    const record = lognormalYears(30, 0.3);
    const without = { from: START + 60, to: START + 119 };
    const whole = drawRecord(record, { years: 50, without });
    expect([...drawInParts(record, { years: 50, without }, 7)].flatMap(({ series }) => series.a)).toEqual(
      whole.series.a,
    );
    record.series.a.fill(1e6, 60, 120);
    expect(drawRecord(record, { years: 50, without })).toEqual(whole);
  });

  test('have days that add up to their months', () => {
    const record = lognormalYears(20, 0);
    const rising = (volume, k) =>
      Array.from(
        { length: daysInMonth(START + k) },
        (_, day) => (2 * volume * (day + 1)) / daysInMonth(START + k) / (daysInMonth(START + k) + 1),
      );
    const { series, days } = drawRecord({ ...record, days: { a: record.series.a.flatMap(rising) } }, { years: 4 });
    expect(days.a).toHaveLength(3 * 365 + 366);
    expect(sum(days.a.slice(3 * 365 + 31, 3 * 365 + 60))).toBeCloseTo(series.a[37], 9);
    expect(days.a[30] / days.a[0]).toBeCloseTo(31, 9);
  });

  test('need fifteen years', () => {
    expect(() => drawRecord(lognormalYears(14, 0), { years: 10 })).toThrow(/needs 15 whole ones.*has 14/);
  });
});

describe('wetness', () => {
  // z = 0.8 × the wetness before + noise, with little enough spread that the floor hardly bends the logarithm.
  const normal = normals(9);
  let wetness = 0;
  const record = recordOf(
    Array.from({ length: 12 * 1500 }, (_, k) => {
      const z = 0.8 * wetness + 0.6 * normal();
      wetness = 0.6 * z + 0.4 * wetness;
      return daysInMonth(START + k) * Math.exp(0.2 * z);
    }),
  );
  const model = fitWetness(record);

  test('recovers a known slope from a long record', () => {
    for (const slope of model.slopes) expect(slope).toBeCloseTo(0.8, 1);
  });

  test('weighs the latest month at 0.6, and takes earlier ones to have been like the last that is given', () => {
    const at = (month, days, z) => days * (Math.exp(model.means[month] + z * model.spreads[month]) - model.floor);
    expect(wetnessOf(model, 0, [at(0, 31, 1), at(11, 31, -2)])).toBeCloseTo(0.6 - 0.8, 9);
  });

  test('after a dry spell, a month is drier by its slope, and the spell fades', () => {
    const months = { from: START + 24, to: START + 83 };
    const [dry, usual] = [-2, 0].map((before) => afterWetness(model, record)(months, before).series.a);
    const log = (a) => Math.log(a / 0.75 / 31 + model.floor);
    expect((log(dry[0]) - log(usual[0])) / model.spreads[0]).toBeCloseTo(-2 * model.slopes[0], 9);
    expect(dry[59] / usual[59]).toBeCloseTo(1, 2);
  });
});
