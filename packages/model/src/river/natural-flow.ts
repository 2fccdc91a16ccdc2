import { mean } from '../numerics/statistics.js';
import { withAllAbove } from './cascade.js';
import type { System } from './system.js';

/** By dam: the mean hm³ that would pass it in a month, were nothing stored or taken. */
export function naturalFlows({ dams, inflows }: Pick<System, 'dams' | 'inflows'>): number[] {
  return withAllAbove(
    dams,
    dams.map(({ id }) => mean(inflows.series[id])),
  );
}
