// Times the engines, and prints the table of docs/performance.md.
import type { SolveOrder, Timing } from './solve-once.js';
import { header, inFreshProcess, MACHINE, row, whole } from './table.js';

const RUNS = 3;
// The reference engine is tried only where it would take under a minute or so.
const REFERENCE_WORK = 1e10;

const GRIDS: [reservoirs: number, steps: (number | undefined)[]][] = [
  [1, [50, 5, 0.5]],
  [2, [500, 100, 50, 25]],
  [3, [1000, 250, 125]],
  [4, [1000, 500, 300]],
  [5, [undefined]],
];

const CASES: [name: string, system: SolveOrder['system']][] = [
  ['Grijalva, `paper.yaml`', 'paper'],
  ['Grijalva, `paper-fine.yaml`', 'paper-fine'],
  ['Grijalva, `system.yaml`', 'system'],
  ...GRIDS.flatMap(([count, steps]) =>
    steps.map((step): [string, SolveOrder['system']] => [
      `${count} in a chain, ${step ? `step ${step}` : 'automatic step'}`,
      [count, step],
    ]),
  ),
  ['3 in a chain, step 125, 600 years', [3, 125, 600]],
];

function best(trial: SolveOrder, runs: number): Timing | null {
  const timings = Array.from({ length: runs }, () => inFreshProcess<Timing | null>('solve-once.js', trial));
  return timings.sort((a, b) => (a?.seconds ?? 0) - (b?.seconds ?? 0))[0];
}

console.log(`${MACHINE} The best of ${RUNS} runs.\n`);
header([
  'Case',
  'States',
  'Iterations',
  'Reference (s)',
  '1 thread (s)',
  '2 threads (s)',
  'Peak (MB)',
  'Estimate (MB)',
]);
for (const [name, system] of CASES) {
  const reference = best({ system, options: { engine: 'reference', limits: { work: REFERENCE_WORK } } }, 1);
  const [one, two] = [1, 2].map((threads) => best({ system, options: { threads } }, RUNS));
  const seconds = [reference, one, two].map((timing) => timing?.seconds.toFixed(2));
  row([name, whole(two?.states), whole(two?.iterations), ...seconds, whole(two?.peakMb), whole(two?.estimateMb)]);
}
