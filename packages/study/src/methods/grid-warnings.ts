import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { coarseReservoirs } from '@tailrace/model/internal/policy';
import { hasPlant } from '@tailrace/model/internal/river';
import type { GridDescription } from '@tailrace/model/internal/solving';
import { figure } from '../figure.js';

const MUCH_SPILL = 0.02;

export function gridWarnings(system: System, grid: GridDescription): string[] {
  const reservoirs = reservoirsOf(system).map((reservoir) => ({ ...reservoir, nodes: grid.states[reservoir.id] }));
  return coarseReservoirs({ reservoirs, grid, stages: system.optimization.stages }).map(({ id, nodes }) => {
    const choices = Math.min(...grid.stages.map(({ releases }) => releases[id].choices));
    const few = [
      ...(nodes < 3 ? [`${nodes} storage node${nodes > 1 ? 's' : ''}`] : []),
      ...(choices < 3 ? [`${choices} release choice${choices > 1 ? 's' : ''} in some stages`] : []),
    ];
    const cure =
      'Set optimization.method to sddp, use a smaller optimization.grid.step, or list the dam under runOfRiver.';
    return `${id}: a step of ${figure(grid.step)} hm³ leaves only ${few.join(' and ')}. ${cure}`;
  });
}

export function spillWarnings(system: System, { dams }: ReplaySeries): string[] {
  return reservoirsOf(system).flatMap((reservoir) => {
    const { id, plant } = reservoir;
    const series = dams.find((dam) => dam.id === id);
    if (plant.turbineOverflow || !hasPlant(reservoir) || series?.kind !== 'reservoir') return [];
    const { spill, release, most } = series;
    const share = sum(spill.map((volume, k) => Math.min(volume, most[k] - release[k]))) / (sum(release) + sum(spill));
    if (!(share > MUCH_SPILL)) return [];
    return [
      `${id}: ${Math.round(100 * share)}% of the outflow spills while turbines stand idle, because releases are planned before the inflow is known. ` +
        'If the operators would turbine that water, set plant.turbineOverflow: true.',
    ];
  });
}
