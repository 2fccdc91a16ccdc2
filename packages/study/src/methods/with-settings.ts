import type { System } from '@tailrace/model';

type Settings = System['optimization'];

/** The system with another grid step, or none for an automatic one. */
export function withStep(system: System, step: number | undefined): System {
  return { ...system, optimization: { ...system.optimization, grid: { ...system.optimization.grid, step } } };
}

export function withStop(system: System, stop: Partial<Settings['stop']>): System {
  return { ...system, optimization: { ...system.optimization, stop: { ...system.optimization.stop, ...stop } } };
}
