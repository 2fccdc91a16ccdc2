import { parseRules, parseSystem, reservoirsOf } from '@tailrace/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../../../../test/support/cases.js';
import { anyBasin } from '../../../../test/support/random-systems.js';
import { stepsOf } from '../record-steps.js';
import { scoreOfRules } from '../supply.js';
import { ZoneTrial } from './trial.js';

const anyZones = fc.record({
  high: fc.integer({ min: 50, max: 100 }),
  low: fc.nat(50),
  release: fc.nat(15),
  ration: fc.nat(10),
});
const anyTerms = fc.record({
  step: fc.constantFrom('month', 'fortnight', 'day'),
  price: fc.constantFrom(1, [2, 2, 1, 1, 0, -1, -1, 1, 1, 1, 2, 3]),
  flood: fc.constantFrom(undefined, { above: '4 hm3/month', penalty: 2 }),
});

test('the shortcut scores any zones as a real replay does', () => {
  const property = fc.property(
    anyBasin(3),
    anyTerms,
    fc.array(anyZones, { minLength: 3, maxLength: 3 }),
    (basin, { step, price, flood }, chosen) => {
      // Only a demand at a reservoir's own dam leaves the dams free to go through the record in turn.
      const demands = basin.demands.filter(({ at }, k) => k === 0 || basin.reservoirs.some(({ id }) => id === at));
      const reservoirs = basin.reservoirs.map((dam) => ({ ...dam, flood }));
      const system = parseSystem({
        ...basin,
        reservoirs,
        demands,
        price: basin.firmPower ? 1 : price,
        inflows: { ...basin.inflows, to: '2000-12' },
        simulation: { step },
      });
      const zonesOf = ({ id }, { high, low, release, ration }) => {
        const allow = Object.fromEntries(
          demands.flatMap((demand) => (demand.at === id ? [[demand.id, ration / 10]] : [])),
        );
        return [
          id,
          [{ above: `${high}%`, release: 'max' }, { above: `${low}%`, release: `${release} hm3/month` }, { allow }],
        ];
      };
      const [first, second] = [0, 1].map((turn) =>
        parseRules(system, {
          reservoirs: Object.fromEntries(reservoirsOf(system).map((dam, r) => zonesOf(dam, chosen[(r + turn) % 3]))),
        }),
      );
      const steps = stepsOf(system);
      const trial = new ZoneTrial(system, steps, first);
      expect(trial.firstScore).toBeCloseTo(scoreOfRules(system, first, steps), 6);
      expect(trial.attempt(0, second[0])).toBeCloseTo(scoreOfRules(system, first.with(0, second[0]), steps), 6);
    },
  );
  fc.assert(property, { seed: 2027, numRuns: cases(300) });
});
