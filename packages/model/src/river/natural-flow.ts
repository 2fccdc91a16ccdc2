import { mean } from '../numerics/statistics.js';
import { yearlyVolume } from '../quantities/units.js';
import type { Basin, RecordedBasin } from './basin.js';
import { downstreamOf } from './cascade.js';

/**
 * By dam: the most that could reach it in a mean month, from each dam's `own` hm³, were nothing stored or taken. Water
 * that a canal could carry counts both at the canal's end and down the river.
 */
export function reachableFlows({ dams, canals = [] }: Pick<Basin, 'dams' | 'canals'>, own: number[]): number[] {
  const flows = [...own];
  downstreamOf(dams).forEach((below, i) => {
    if (below >= 0) flows[below] += flows[i];
    for (const { from, to, maxFlow, loss } of canals) {
      if (from !== dams[i].id) continue;
      const carried = Math.min(Math.max(0, flows[i]), yearlyVolume(maxFlow) / 12);
      flows[dams.findIndex(({ id }) => id === to)] += (1 - loss) * carried;
    }
  });
  return flows;
}

/** The same, for the mean inflows of the record. Without canals, these are the natural flows. */
export function naturalFlows(basin: Pick<RecordedBasin, 'dams' | 'canals' | 'inflows'>): number[] {
  return reachableFlows(
    basin,
    basin.dams.map(({ id }) => mean(basin.inflows.series[id])),
  );
}
