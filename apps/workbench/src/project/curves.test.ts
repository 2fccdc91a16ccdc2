import { readSystem } from '@tailrace/io';
import { parseRules } from '@tailrace/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRepository } from '../../../../test/support/processes.js';
import { NO_CURVES, ruledIn, withFloor, withGroup, withoutZone, withZoneSplit } from './curves.js';

const system = await readSystem(inRepository('examples/two-lakes/system.yaml'));
const ruledAt = (rules, k = 0) => ruledIn(system, parseRules(system, rules))[k];
const MIXED = { reservoirs: { high: [{ above: '820 m' }, { above: '40%' }, { above: 333.333 }, {}] } };
const inJanuary = (storage) => Array.from({ length: 12 }, (_, month) => (month === 0 ? storage : undefined));

test('a floor keeps its unit, and the months that were not moved keep their figures', () => {
  const moved = (z, storage) =>
    withFloor(MIXED, system, ruledAt(MIXED), z, inJanuary(storage)).reservoirs.high[z].above;
  // The curve has 1,140 hm³ at 825 m, and the range is from 150 to 1,400.
  expect(moved(0, 1140)).toEqual({ m: [825, ...new Array(11).fill(820)] });
  expect(moved(1, 775).slice(0, 2)).toEqual(['50%', '40%']);
  expect(moved(2, 5000).slice(0, 2)).toEqual([650, 333.333]);
});

test('no moves, splits and removals make curves that cross', () => {
  const storages = fc.array(fc.option(fc.double({ min: -500, max: 2500, noNaN: true }), { nil: undefined }), {
    minLength: 12,
    maxLength: 12,
  });
  const edits = fc.array(fc.tuple(fc.constantFrom('move', 'move', 'split', 'remove'), fc.nat(), storages), {
    minLength: 4,
    maxLength: 12,
  });
  fc.assert(
    fc.property(edits, (all) => {
      const left = all.reduce((rules, [edit, n, to]) => {
        const ruled = ruledAt(rules);
        const z = n % ruled.zones.length;
        if (edit === 'split') return withZoneSplit(rules, system, ruled, z);
        if (edit === 'remove') return withoutZone(rules, ruled, z);
        return ruled.zones[z].floor ? withFloor(rules, system, ruled, z, to) : rules;
      }, MIXED);
      expect(() => parseRules(system, left)).not.toThrow();
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a group goes with its last zone', () => {
  const once = (rules) => withoutZone(rules, ruledAt(rules, 2), 0);
  expect(once(once(withGroup(NO_CURVES, system)))).toEqual(NO_CURVES);
});
