import { describe, expect, test } from 'vitest';
import { lake } from '../../../../test/support/systems.js';
import { parseSystem, ReservoirStep } from '../index.js';

const APRIL = [{ month: 3, days: 30, monthDays: 30 }];
const GWH = (9.81 / 3600) * 0.9;

function stepOf(more, span = APRIL) {
  const inflows = { start: '2001-01', unit: 'hm3', series: { a: [0] } };
  return new ReservoirStep(parseSystem({ reservoirs: [lake('a', more)], inflows }).dams[0], span);
}
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, 10)]));

// The lake's level is 100 + storage / 10, its area 2 + storage / 10, and its tailwater 50.
describe('one step, worked out on paper', () => {
  test('the head is the mean of the levels at the start and the end', () => {
    expect(stepOf({}).operate(40, 50, 30)).toEqual(
      near({
        end: 60,
        release: 30,
        turbined: 30,
        spill: 0,
        deficit: 0,
        evaporation: 0,
        energy: GWH * 55 * 30,
        cost: 0,
      }),
    );
  });

  test('evaporation goes by the area at the end', () => {
    // 64 = end + 0.5 × (2 + end / 10)
    expect(stepOf({ evaporation: 500 }).operate(44, 50, 30)).toMatchObject(near({ end: 60, evaporation: 4 }));
  });

  test('an empty lake gives what it has, and pays for the deficit', () => {
    expect(stepOf({ penalties: { deficit: 2 } }).operate(3, 1, 30)).toMatchObject(
      near({ end: 0, release: 4, deficit: 6, cost: 12 }),
    );
  });

  test('a full lake spills, unless idle turbines may take the water', () => {
    expect(stepOf({ penalties: { spill: 3 } }).operate(90, 100, 30)).toMatchObject(
      near({ end: 100, release: 30, spill: 60, cost: 180 }),
    );
    expect(stepOf({ plant: { tailwater: 50, turbineOverflow: true } }).operate(90, 100, 30)).toMatchObject(
      near({ release: 60, spill: 30 }),
    );
  });

  test('an empty lake that evaporates releases less than nothing only for the optimizer', () => {
    const step = stepOf({ evaporation: 500, storage: { min: 10, max: 100 } });
    expect(step.operate(10, 0, 10, -Infinity)).toMatchObject(near({ release: -1.5, end: 10 }));
    expect(step.operate(10, 0, 10)).toMatchObject(near({ release: 0, end: 8.5, deficit: 10, energy: 0 }));
    expect(step.operate(1, 0, 10)).toMatchObject(near({ end: 0, evaporation: 1 }));
  });

  test('part of a month takes its share of limits and guide penalties', () => {
    const more = {
      release: { min: '10 m3/s', max: '60 hm3/month' },
      guide: { upper: 50 },
      penalties: { aboveGuide: 1 },
    };
    const step = stepOf(more, [{ month: 3, days: 15, monthDays: 30 }]);
    expect({ least: step.least, most: step.most, cost: step.guideCost(70) }).toEqual(
      near({ least: 12.96, most: 30, cost: 10 }),
    );
  });
});
