import { LinearProgram, loadQuickSolver } from '@tailrace/lp';
import { wholeMonth } from '@tailrace/model/internal/quantities';
import { expect, test } from 'vitest';
import { river } from '../../../test/support/systems.js';
import { seededRandom } from '../../model/dist/internal/numerics.js';
import { LayeredCurve } from '../dist/month/layered-curve.js';
import { MonthSolver } from '../dist/month/month-solver.js';
import { worthOfPools } from '../dist/month/worth.js';
import { problemOf } from '../dist/training/problem.js';
import { system } from './solving.js';

const load = await loadQuickSolver();
const curve = [
  { storage: 0, elevation: 60, area: 2 },
  { storage: 30, elevation: 95, area: 6 },
  { storage: 100, elevation: 110, area: 12 },
];

test('as one variable, a lake decides as it does with a row for its layers', () => {
  const { network, pools, effort } = problemOf(
    system(river(), {
      'reservoirs.upper.curve': curve,
      'reservoirs.upper.guide': { lower: 37, upper: 90 },
      'reservoirs.upper.penalties': { belowGuide: 0.02, aboveGuide: 0.03 },
    }),
  );
  const random = seededRandom(1971);
  for (let trial = 0; trial < 100; trial++) {
    // Such curves rise in places, as they may after a leap.
    const curves = pools.map(() => Float64Array.from(effort.cells.slice(1), () => 0.15 * random()));
    // A worth whose curves may yet change keeps its layers apart.
    const solvers = [[], [curves]].map((others) => {
      const worth = worthOfPools(network, pools, effort.cells, curves, 1, others);
      const policy = { worth, yields: [0.1, 0.13], through: [200, 30], layers: [4, 1] };
      return new MonthSolver(load, network, wholeMonth(trial % 12), policy);
    });
    const [storages, inflows] = [[100, 100].map((most) => most * random()), [40 * random(), 0, 10 * random()]];
    const [merged, tied] = solvers.map((solver) => [
      ...solver.decide({ storages }, inflows).plans,
      ...solver.waterValues(storages, inflows),
    ]);
    expect(merged).toEqual(tied.map((value) => expect.closeTo(value, 4)));
    for (const solver of solvers) solver.dispose();
  }
});

test('its gains fall, though a guide curve lies a rounding error from the edge of a layer', () => {
  const lake = { min: 0, max: 100, yieldAt: (storage) => 1 + storage / 1024 };
  const edges = [0, 50 - 1e-14, 50, 100];
  const layers = edges.slice(1).map((to, k) => ({ from: edges[k], to, gain: 0 }));
  const posed = [];
  const layered = new LayeredCurve(new LinearProgram(), lake, [{ width: 100, gain: 2 }], layers);
  layered.pose({ setPieces: (_, gains) => posed.push(...gains) }, 1024);
  expect(posed).toEqual([3, 3].map((gain) => expect.closeTo(gain, 9)));
});
