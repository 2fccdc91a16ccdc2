import { applySettings, parseSystem } from '@tailrace/model';
import { describe, expect, test } from 'vitest';
import { lake } from '../../../test/support/systems.js';
import { measure, PLAIN_RULES, replay } from './index.js';

const near = (values) => values.map((value) => expect.closeTo(value, 9));
// With this efficiency, 1 hm³ falling 1 m makes 0.002 GWh.
const efficiency = (0.002 * 3600) / 9.81;

// high → weir, and high ⇒ side ⇒ weir by canals. Each lake's level is 100 m + storage / 10.
const NETWORK = {
  reservoirs: [
    lake('high', {
      downstream: 'weir',
      storage: { min: '101 m', max: '0.1 km3', initial: '105 m' },
      release: {
        max: '60 hm3/month',
        outlets: [
          { elevation: 100, flow: '0 hm3/month' },
          { elevation: 110, flow: '40 hm3/month' },
        ],
      },
      plant: { tailwater: 0, efficiency, firmPower: { target: '4 GWh/month', penalty: 10 } },
      guide: { lower: '104 m' },
    }),
    { id: 'side', ownInflow: false, storage: { min: 10, max: 50, initial: 0 }, release: { max: '0 m3/s' } },
  ],
  runOfRiver: [{ id: 'weir', head: 0, flood: { above: '18 hm3/month', penalty: 3 } }],
  demands: [{ id: 'town', at: 'high', target: { 'hm3/month': Array(12).fill(2) }, penalty: 1 }],
  canals: [
    { id: 'tunnel', from: 'high', to: 'side', maxFlow: '10 hm3/month', loss: 0.2, head: 50, efficiency },
    { id: 'pump', from: 'side', to: 'weir', maxFlow: '4 hm3/month', head: -36, efficiency: 0.981 },
  ],
  inflows: { start: '2001-01', unit: 'hm3', series: { high: [12, 22, ...Array(22).fill(30)] } },
};

describe('two months of a network, worked out on paper', () => {
  const system = parseSystem(NETWORK);
  const series = replay(system, PLAIN_RULES.maximum);
  const [high, side, weir] = ['high', 'side', 'weir'].map((id) => series.dams.find((dam) => dam.id === id));
  const two = (values) => values.slice(0, 2);

  test('the outlets pass what the level at the start allows', () => {
    // 105 m passes 20: 50 + 12 - 2 - 10 - 20 = 30. Then 103 m passes 12: 30 + 22 - 2 - 10 - 12 = 28.
    expect([two(high.release), two(high.end)]).toEqual([near([20, 12]), near([30, 28])]);
  });

  test('a canal loses its share, and a lake that is being filled gives only what is above its minimum', () => {
    // 8 arrive in each month. The first leave it under 10, and of the second 6 are spare.
    expect(series.canals.map(({ carried }) => two(carried))).toEqual([near([10, 10]), near([0, 4])]);
    expect(two(side.end)).toEqual(near([8, 12]));
  });

  test('a fall makes energy, and a pump takes it', () => {
    // 10 × 50 × 0.002, and 4 × 36 × 9.81 / 3600 / 0.981.
    expect(series.canals.map(({ energy }) => two(energy))).toEqual([near([1, 1]), near([0, -0.4])]);
  });

  test("floods and the plant's own shortfall are charged", () => {
    // The weir gets 20, then 12 + 4. The plant makes 20 × 104 × 0.002 = 4.16, then 12 × 102.9 × 0.002 = 2.4696.
    expect([two(weir.flooding), two(weir.cost)]).toEqual([near([2, 0]), near([6, 0])]);
    expect([two(high.shortfall), two(high.cost)]).toEqual([near([0, 1.5304]), near([0, 15.304])]);
  });

  test('each broken limit is counted', () => {
    const { dams } = measure(system, series);
    const count = (values, isBroken) => values.filter(isBroken).length;
    expect(dams.high).toMatchObject({ stepsAtOutlets: 24, stepsBelowGuide: count(high.end, (hm3) => hm3 < 40) });
    expect(dams.high.firmPower.reliability).toBeCloseTo(count(high.energy, (gwh) => gwh >= 4) / 24, 9);
    expect(dams.weir.flood.steps).toBe(count(weir.arriving, (hm3) => hm3 > 18));
  });
});

test.each([
  [/canals\.pump\.to: .*circle: .*side → high/, { 'canals.pump.to': 'high' }],
  [/canals\.pump\.from: unknown dam "sied".*side/s, { 'canals.pump.from': 'sied' }],
  [/high\.guide\.lower.*159 m is outside the curve/, { 'reservoirs.high.guide.lower': '159 m' }],
  [/side\.storage\.min.*no curve/, { 'reservoirs.side.storage.min': '101 m' }],
  [/outlets.*pass less at 110/, { 'reservoirs.high.release.outlets.0.flow': '50 hm3/month' }],
  [/a demand and a canal have the id "town"/, { 'canals.pump.id': 'town' }],
  [/"side" has ownInflow: false/, { 'inflows.series.side': Array(24).fill(1) }],
])('bad input names its place: %s', (message, settings) => {
  expect(() => parseSystem(applySettings(NETWORK, settings))).toThrow(message);
});
