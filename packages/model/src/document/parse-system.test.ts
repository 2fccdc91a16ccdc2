import { describe, expect, test } from 'vitest';
import { lake, river } from '../../../../test/support/systems.js';
import { applySettings, daysInMonth, InputError, parseSystem } from '../index.js';
import { foldCascade } from '../internal/river.js';

const parse = (settings, document = river()) => parseSystem(applySettings(document, settings));
const alone = (series, source = {}, more = {}) =>
  parseSystem({
    reservoirs: [lake('a')],
    inflows: { start: '2000-01', unit: 'hm3', series: { a: series }, ...source },
    ...more,
  });

test('the calendar has its leap years', () => {
  expect([1896, 1900, 2000, 2001].map((year) => daysInMonth(12 * year + 1))).toEqual([29, 28, 29, 28]);
});

test('US units become hm³, m, km² and mm', () => {
  const { dams, optimization, inflows } = parse({
    units: { volume: 'kaf', length: 'Feet', area: 'acre', depth: 'in' },
    'reservoirs.upper.evaporation': 2,
    'reservoirs.upper.release.max': '1000 cfs',
    'inflows.unit': 'acre-ft',
    'inflows.series.upper': [1e6],
  });
  expect(dams[0].storage.max).toBeCloseTo(123.348184, 6);
  expect(dams[0].curve).toMatchObject({
    elevation: [30.48, expect.closeTo(33.528)],
    area: [expect.closeTo(0.00809371, 8), expect.anything()],
  });
  expect([dams[0].evaporation[5], dams[1].head]).toEqual([50.8, 6.096]);
  expect(dams[0].release.max[0].volume).toBeCloseTo(28.3168466 * 0.0864, 7);
  expect(optimization.grid.step).toBeCloseTo(12.3348184, 6);
  expect(inflows.series.upper[0]).toBeCloseTo(1233.48184, 5);
});

describe('a confluence, listed downstream first', () => {
  const system = parseSystem({
    reservoirs: [lake('mouth'), lake('left', { downstream: 'fork' }), lake('right', { downstream: 'weir' })],
    runOfRiver: [
      { id: 'fork', downstream: 'mouth', head: 10 },
      { id: 'weir', downstream: 'fork', head: 20 },
    ],
    inflows: {
      start: '2001-01',
      unit: 'hm3',
      cumulative: true,
      series: { mouth: [100], left: [10], right: [20], fork: [45] },
    },
  });

  test('comes out upstream first, with incremental inflows', () => {
    expect(system.dams.map(({ id }) => id)).toEqual(['left', 'right', 'weir', 'fork', 'mouth']);
    expect(system.inflows.series).toEqual({ left: [10], right: [20], weir: [0], fork: [15], mouth: [55] });
  });

  test('folds each plant into the reservoirs around it', () => {
    const folded = foldCascade(system).map(({ downstream, plants, inflow }) => [
      downstream,
      plants.map(({ id }) => id),
      inflow,
    ]);
    expect(folded).toEqual([
      [2, ['fork'], [10]],
      [2, ['weir', 'fork'], [20]],
      [-1, [], [70]],
    ]);
  });
});

describe('the record', () => {
  test('flows become volumes by the length of each month', () => {
    expect(alone([100, 100], { unit: 'm³/s' }).inflows.series.a).toEqual([
      expect.closeTo(267.84),
      expect.closeTo(250.56),
    ]);
  });

  test('gaps are filled only when asked, and aloud', () => {
    const series = [2, 4, ...Array(10).fill(0), null, -999, 9, ...Array(9).fill(0), 4, 8];
    expect(() => alone(series)).toThrow(/a has no inflow in 2001-01, 2001-02/);
    expect(alone(series, { missing: 'interpolate' }).inflows.series.a.slice(12, 14)).toEqual([3, 6]);
    const { inflows, warnings } = alone(series.with(25, 10), { missing: 'monthly-mean' });
    expect([inflows.series.a.slice(12, 14), warnings]).toEqual([
      [3, 7],
      [expect.stringMatching(/filled 2 missing months/)],
    ]);
  });

  test('a negative value that keeps repeating is suspected; others are data', () => {
    expect(alone([5, -1, -1, -1, 5]).warnings.join()).toMatch(/missingCodes: \[-1\]/);
    expect(alone([5, -1, -2, -3, 5]).warnings).toEqual([]);
  });
});

describe('settings', () => {
  test('reach dams by id, even with dots, and every source of a list; null removes', () => {
    const document = { reservoirs: [{ id: 'a' }, { id: 'a.1' }], inflows: [{}, {}], price: 2 };
    const settings = {
      'reservoirs.a.1.penalties.spill': 5,
      'inflows.scale': 0.8,
      'inflows.1.unit': 'cfs',
      price: null,
    };
    expect(applySettings(document, settings)).toEqual({
      reservoirs: [{ id: 'a' }, { id: 'a.1', penalties: { spill: 5 } }],
      inflows: [{ scale: 0.8 }, { scale: 0.8, unit: 'cfs' }],
    });
    expect(document.inflows).toEqual([{}, {}]);
  });
});

test.each([
  [
    { 'reservoirs.upper.penalty': {} },
    /reservoirs\.upper\.penalty: unknown key "penalty"\. Did you mean "penalties"\?/,
  ],
  [{ 'reservoirs.uper.name': 'x' }, /no entry "uper"\. Did you mean "upper"\?/],
  [{ 'reservoirs.upper.downstream': 'wier' }, /downstream: unknown dam "wier"\. Did you mean "weir"\?/],
  [{ 'reservoirs.lower.downstream': 'upper' }, /loop: upper → weir → lower → upper/],
  [{ 'runOfRiver.weir.id': 'lower' }, /two dams have the id "lower"/],
  [{ 'reservoirs.upper.storage.min': 200 }, /storage: min \(200\) is not below max/],
  [{ 'reservoirs.upper.storage.initial': 200 }, /initial: 200 is outside/],
  [{ 'reservoirs.upper.release.min': '25 m3/s' }, /release: min \(25 m3\/s\) is above max .* in January/],
  [{ 'reservoirs.upper.release.max': 60 }, /release\.max: found 60\. Give a flow .* with its unit/],
  [{ 'reservoirs.upper.curve.1.elevation': 99 }, /curve: the curve does not rise/],
  [{ 'reservoirs.upper.storage.max': 120 }, /does not span the storage range/],
  [{ 'reservoirs.upper.plant.tailwater': 105 }, /tailwater \(105\) is above the reservoir/],
  [{ 'reservoirs.upper.evaporation': 9, 'reservoirs.upper.curve.0.area': null }, /evaporation needs the area/],
  [{ 'reservoirs.upper.evaporation': [1, 2] }, /found a list of 2\. Give one value, or twelve/],
  [{ 'reservoirs.upper.evaporation': '9' }, /found "9"\. Give a plain number/],
  [{ 'reservoirs.upper.curve': 'a.csv' }, /curve: files are not read here/],
  [{ 'optimization.stages': ['jan-jun', 'jun-nov'] }, /overlap in June.*\n.*leave out December/],
  [{ 'optimization.stop.criterion': 'square' }, /Did you mean "squared"\?/],
  [{ 'inflows.unit': null }, /inflows\.unit: missing\. Give one of these units/],
  [{ 'inflows.series.lower': null }, /no series for "lower"/],
  [{ 'inflows.series.lowr': [1] }, /unknown dam "lowr"/],
  [{ 'inflows.from': '2050-01' }, /no month is left/],
  [{ version: 2 }, /needs a later Tailrace/],
  [{ '__proto__.polluted': true }, /this is not a key/],
])('%j is refused with its place and cure', (settings, message) => {
  expect(() => parse(settings)).toThrow(InputError);
  expect(() => parse(settings)).toThrow(message);
});

const city = { id: 'city', at: 'upper', target: '1 m3/s', penalty: 1 };
const rating = (...levels) => levels.map((elevation, k) => ({ flow: `${k} m3/s`, elevation }));

test.each([
  [{ demands: [{ ...city, at: 'uper' }] }, /demands\.city\.at: unknown dam "uper"\. Did you mean "upper"/],
  [{ demands: [city, city] }, /demands\.1\.id: two demands have the id "city"/],
  [{ demands: [{ ...city, returned: 40 }] }, /demands\.city\.returned: found 40\. Give a share from 0 to 1/],
  [{ demands: [{ ...city, penalty: undefined }] }, /penalty: missing\..* It is the cost of each hm³ of shortage/],
  [{ 'reservoirs.upper.plant.tailwater': rating(50, 49) }, /tailwater curve does not rise from 50 at 0 m³\/s to 49/],
  [{ 'reservoirs.upper.plant.capacity': 48 }, /capacity: found 48\. Give a power of 0 or more with its unit/],
  [{ firmPower: { target: '9 m3/s', penalty: 1 } }, /firmPower\.target: found "9 m3\/s"\. Give a power/],
  [{ 'reservoirs.upper.curve': null }, /upper\.curve: missing, and the plant needs the level/],
  [
    { 'reservoirs.upper.curve': null, 'reservoirs.upper.plant': null, 'reservoirs.upper.evaporation': 9 },
    /upper\.curve: missing, and evaporation needs the area/,
  ],
])('a basin with %j is refused', (settings, message) => {
  expect(() => parseSystem(applySettings(river(), settings))).toThrow(message);
});

test.each([
  ['86400 m3/day', 1],
  ['0.0864 MCM/day', 1],
  ['86.4 ML/d', 1],
  ['1000 l/s', 1],
  ['1 kcfs', 28.316846592],
  ['1 acre-ft/day', 1233.48183754752 / 86_400],
  ['1 TMC/day', 28_316_846.592 / 86_400],
  ['1 MAF/day', 1_233_481_837.54752 / 86_400],
])('%s is %d m³/s', (target, cumecs) => {
  const [demand] = parseSystem(river({ demands: [{ ...city, target }] })).demands;
  expect(demand.target[0].volume / 0.0864 / cumecs).toBeCloseTo(1, 12);
});

test('a slip that runs through a list is told once', () => {
  const flows = applySettings(river(), { 'reservoirs.upper.release.max': Array(12).fill(60) });
  expect(() => parseSystem(flows)).toThrow(
    /^reservoirs\.upper\.release\.max\.0: found 60\. .* 11 more in this list\.$/,
  );
});
