import { totalShortage } from '@tailrace/model/internal';
import type { Simulation } from '@tailrace/study';

export interface Total {
  name: string;
  unit: string;
  /** In a mean year. */
  of(simulation: Simulation): number;
}

const yearly = (name: string, unit: string, total: (simulation: Simulation) => number): Total => ({
  name,
  unit,
  of: (simulation) => total(simulation) / simulation.years,
});

export const OBJECTIVE = yearly('Objective', 'GWh', ({ objective }) => objective);
export const ENERGY = yearly('Energy', 'GWh', ({ energy }) => energy);

/** The figures by which some replays are worth comparing. */
export function totalsOf(simulations: Simulation[]): Total[] {
  const hasDemands = simulations.some(({ demands = {} }) => Object.keys(demands).length > 0);
  const unlessNone = (total: Total): Total[] => (!hasDemands || simulations.some(total.of) ? [total] : []);
  return [
    OBJECTIVE,
    ...unlessNone(ENERGY),
    yearly('Spill', 'hm³', ({ spill }) => spill),
    ...unlessNone(yearly('Deficit', 'hm³', ({ deficit }) => deficit)),
    ...(hasDemands ? [yearly('Shortage', 'hm³', totalShortage)] : []),
  ];
}

export const headOf = ({ name, unit }: Total): string => `${name} (${unit}/year)`;
