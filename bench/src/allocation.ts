// Times what gives water out by priority: a long replay by day, and the fitting of a group with its folds.
import { type AnySystemDocument, parseSystem } from '@tailrace/model';
import { ruleCurves, simulate } from '@tailrace/study/any';
import { supplyBasin } from './rivers.js';
import { header, MACHINE, row } from './table.js';

/** Lakes side by side, each with a tunnel to one city, which wants most of their inflow. */
function tunnels(lakes: number, years: number): AnySystemDocument {
  const { reservoirs, inflows } = supplyBasin(lakes, 1, years);
  const maxFlow = '30 m3/s';
  return {
    reservoirs,
    runOfRiver: [{ id: 'works', head: 0 }],
    canals: reservoirs.map(({ id }) => ({ id: `from-${id}`, from: id, to: 'works', maxFlow })),
    demands: [{ id: 'city', at: 'works', target: `${18 * lakes} m3/s`, penalty: 1, exponent: 2 }],
    inflows,
  };
}

const byDay = parseSystem({ ...tunnels(5, 336), simulation: { step: 'day' } });
const WORK: Record<string, () => Promise<unknown>> = {
  'Replay 5 lakes by day for 336 years': () => simulate(byDay, 'demand'),
  'Fit a pair of lakes, with 2 folds': () => ruleCurves(parseSystem(tunnels(2, 42)), { folds: 2 }),
};

console.log(`${MACHINE} One run each.\n`);
header(['Work', 'Time (s)']);
for (const [name, work] of Object.entries(WORK)) {
  const began = performance.now();
  await work();
  row([name, ((performance.now() - began) / 1000).toFixed(1)]);
}
