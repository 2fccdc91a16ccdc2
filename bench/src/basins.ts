// Times SDDP on generated basins, and prints the table of docs/performance.md.
import type { BasinTiming, BasinTrial } from './basin-once.js';
import { header, inFreshProcess, MACHINE, row, whole } from './table.js';

const TRIALS: BasinTrial[] = [
  ...[1, 3, 10, 30, 100].map((reservoirs) => ({ kind: 'Hydropower' as const, reservoirs })),
  ...[1, 2, 8].map((reservoirs) => ({ kind: 'Supply' as const, reservoirs })),
];

console.log(`${MACHINE} One run each.\n`);
header([
  'Basin',
  'Reservoirs',
  'Iterations',
  'Time (s)',
  'Estimate (s)',
  'Peak (MB)',
  'Estimate (MB)',
  'Of perfect foresight',
]);
for (const trial of TRIALS) {
  const { iterations, seconds, estimate, peakMb, share } = inFreshProcess<BasinTiming>('basin-once.js', trial);
  const times = [seconds, estimate.seconds].map((time) => time?.toFixed(1));
  const percent = share === undefined ? undefined : `${(100 * share).toFixed(1)}%`;
  row([
    trial.kind,
    whole(trial.reservoirs),
    whole(iterations),
    ...times,
    whole(peakMb),
    whole(estimate.memory),
    percent,
  ]);
}
