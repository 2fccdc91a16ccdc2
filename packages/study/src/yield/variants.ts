// A system with another target, or another size of lake, outlet or canal.
import type { Reservoir, System } from '@tailrace/model';
import type { Rate } from '@tailrace/model/internal/quantities';
import { curveBetween } from '@tailrace/model/internal/river';
import { own } from '../state/storages.js';

const times = (rates: Rate[], factor: number): Rate[] =>
  rates.map((rate) => ({ ...rate, volume: factor * rate.volume }));

export function withCapacity(system: System, id: string, factor: number): System {
  return {
    ...system,
    canals: system.canals?.map((canal) =>
      canal.id === id ? { ...canal, maxFlow: times(canal.maxFlow, factor) } : canal,
    ),
  };
}

export function withOutlet(system: System, lake: Reservoir, factor: number): System {
  const { max, outlets } = lake.release;
  const release = {
    ...lake.release,
    max: times(max, factor),
    outlets: outlets && { ...outlets, volume: outlets.volume.map((most) => factor * most) },
  };
  return { ...system, dams: system.dams.map((dam) => (dam.id === lake.id ? { ...lake, release } : dam)) };
}

export function withTarget(system: System, position: number, factor: number): System {
  const demands = system.demands?.map((demand, d) =>
    d === position ? { ...demand, target: times(demand.target, factor) } : demand,
  );
  return { ...system, demands };
}

/** The most that a lake could be made to hold: where its curve ends, if it has one. */
export const largestSize = (system: System, { id }: Reservoir): number =>
  own(system.curves, id)?.storage.at(-1) ?? Infinity;

/** The lake starts full, unless it is to start as full as it does now. */
export function withSize(system: System, lake: Reservoir, max: number, start: 'full' | 'as now'): System {
  const { storage, elevation, area } = own(system.curves, lake.id) ?? lake.curve;
  const points = storage.map((volume, k) => ({ storage: volume, elevation: elevation[k], area: area[k] }));
  const { min, initial: now, max: size } = lake.storage;
  const initial =
    start === 'full' ? max : Math.min(now, min) + (Math.max(0, now - min) * (max - min)) / (size - min || 1);
  const resized = { ...lake, storage: { min, max, initial }, curve: curveBetween(points, min, max) };
  return { ...system, dams: system.dams.map((dam) => (dam.id === lake.id ? resized : dam)) };
}
