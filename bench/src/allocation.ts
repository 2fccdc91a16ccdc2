// Times what gives water out by priority: a long replay by day, and the fitting of a group with its folds.
import { parseSystem } from '@tailrace/model';
import { ruleCurves, simulate } from '@tailrace/study/any';
import { tunnels } from './rivers.js';
import { header, MACHINE, row } from './table.js';

const byDay = parseSystem({ ...tunnels(5, 336), simulation: { step: 'day' } });
const WORK: Record<string, () => Promise<unknown>> = {
  'Replay 5 reservoirs by day for 336 years': () => simulate(byDay, 'demand'),
  'Fit a pair of reservoirs, with 2 folds': () => ruleCurves(parseSystem(tunnels(2, 42)), { folds: 2 }),
};

console.log(`${MACHINE} One run each.\n`);
header(['Work', 'Time (s)']);
for (const [name, work] of Object.entries(WORK)) {
  const began = performance.now();
  await work();
  row([name, ((performance.now() - began) / 1000).toFixed(1)]);
}
