// Times SDDP on generated basins, and prints the table of docs/performance.md.
import type { BasinTiming, BasinTrial } from './basin-once.js';
import { header, inFreshProcess, MACHINE, row, whole } from './table.js';

const SIZES = [1, 3, 10, 30, 100];

const solve = (trial: BasinTrial): BasinTiming => inFreshProcess('basin-once.js', trial);

console.log(`${MACHINE} One run each.\n`);
header([
  'Reservoirs',
  'Iterations',
  '1 thread (s)',
  '2 threads (s)',
  'Estimate (s)',
  'Peak (MB)',
  'Estimate (MB)',
  'Of hindsight',
]);
for (const reservoirs of SIZES) {
  const one = solve({ reservoirs, threads: 1, withHindsight: true });
  const { iterations, seconds, estimate, peakMb } = solve({ reservoirs, threads: 2 });
  const times = [one.seconds, seconds, estimate.seconds].map((time) => time?.toFixed(1));
  const share = one.share === undefined ? undefined : `${(100 * one.share).toFixed(1)}%`;
  row([whole(reservoirs), whole(iterations), ...times, whole(peakMb), whole(estimate.memory), share]);
}
