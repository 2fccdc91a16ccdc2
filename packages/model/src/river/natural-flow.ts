import { clamp, mean } from '../numerics/statistics.js';
import { yearlyVolume } from '../quantities/units.js';
import type { Basin, RecordedBasin } from './basin.js';
import { downstreamOf, reachability, withAllAbove } from './cascade.js';

type River = Pick<Basin, 'dams' | 'canals'>;

/**
 * By dam: the most that could reach it in a mean month, from each dam's `own` hm³, were nothing stored or taken. Each
 * dam's figure has the canals run in its favour, and counts no water twice.
 */
export function reachableFlows({ dams, canals = [] }: River, own: number[]): number[] {
  if (canals.length === 0) return withAllAbove(dams, own);
  const [below, reaches] = [downstreamOf(dams), reachability(dams, canals)];
  const leaving = dams.map(({ id }) =>
    canals
      .filter(({ from }) => from === id)
      .map(({ to, maxFlow, loss }) => ({
        to: dams.findIndex((dam) => dam.id === to),
        most: yearlyVolume(maxFlow) / 12,
        loss,
      })),
  );
  return dams.map(({ id }, target) => {
    const byRiver = dams.map((_, i) => i === target);
    for (let i = target - 1; i >= 0; i--) byRiver[i] = byRiver[below[i]] ?? false;
    const flows = [...own];
    for (let i = 0; i < target; i++) {
      for (const { to, most, loss } of byRiver[i] ? [] : leaving[i]) {
        const carried = reaches(dams[to].id, id) ? clamp(flows[i], 0, most) : 0;
        flows[to] += (1 - loss) * carried;
        flows[i] -= carried;
      }
      if (below[i] >= 0) flows[below[i]] += flows[i];
    }
    return flows[target];
  });
}

/** The same, for the mean inflows of the record. Without canals, these are the natural flows. */
export function naturalFlows(basin: Pick<RecordedBasin, 'dams' | 'canals' | 'inflows'>): number[] {
  return reachableFlows(
    basin,
    basin.dams.map(({ id }) => mean(basin.inflows.series[id])),
  );
}
