import type { System } from '@tailrace/model';
import { hasPlant, totalShortage } from '@tailrace/model/internal';
import type { Simulation } from '@tailrace/study';
import { figure, percent, table } from './text.js';

type Total = [name: string, of: (simulation: Simulation) => number];

/** The columns by which some replays are worth comparing. */
export function totalsOf(simulations: Simulation[]): Total[] {
  const hasDemands = simulations.some(({ demands = {} }) => Object.keys(demands).length > 0);
  const totals: (Total | false)[] = [
    ['Objective (GWh)', ({ objective }) => objective],
    (!hasDemands || simulations.some(({ energy }) => energy > 0)) && ['Energy (GWh)', ({ energy }) => energy],
    ['Spill (hm³)', ({ spill }) => spill],
    ['Deficit (hm³)', ({ deficit }) => deficit],
    hasDemands && ['Shortage (hm³)', totalShortage],
  ];
  return totals.filter((total) => total !== false);
}

function damsTable({ dams }: System, simulation: Simulation): string {
  const rows = dams.map(({ id, name }) => {
    const dam = simulation.dams[id];
    const reservoir = 'deficit' in dam ? dam : undefined;
    const yearly = [dam.energy, dam.release, dam.spill, reservoir?.deficit].map((total) =>
      figure(total && total / simulation.years),
    );
    return [name, ...yearly, percent(reservoir?.reliability.time)];
  });
  return table(['Dam', 'Energy (GWh)', 'Release (hm³)', 'Spill (hm³)', 'Deficit (hm³)', 'Reliability'], rows);
}

function demandsTable({ demands = [] }: System, { demands: results = {}, years }: Simulation): string[] {
  const rows = demands.map(({ id, name }) => {
    const { target, supplied, shortage, reliability, vulnerability } = results[id];
    return [
      name,
      ...[target, supplied, shortage].map((total) => figure(total / years)),
      ...[reliability.time, reliability.volumetric, vulnerability].map(percent),
    ];
  });
  const head = [
    'Demand',
    'Target (hm³)',
    'Supplied (hm³)',
    'Shortage (hm³)',
    'Time in full',
    'Volume met',
    'Vulnerability',
  ];
  return rows.length > 0 ? [table(head, rows)] : [];
}

export function simulationText(system: System, simulation: Simulation): string[] {
  const { years, energyPerYear, firmEnergy, firmPower, objective, storedEnergy = 0 } = simulation;
  const makesEnergy = system.dams.some(hasPlant);
  const tables = [damsTable(system, simulation), ...demandsTable(system, simulation)];
  const facts = [
    makesEnergy && `Energy: ${figure(energyPerYear)} GWh a year. Firm energy: ${figure(firmEnergy)} GWh a month.`,
    firmPower && `The firm power is kept ${percent(firmPower.reliability)} of the time.`,
    `Objective: ${figure(objective)} GWh in all${makesEnergy ? `, with ${figure(Math.abs(storedEnergy))} GWh ${storedEnergy < 0 ? 'drawn from' : 'added to'} the lakes` : ''}.`,
  ];
  return [
    `Replayed ${Number(years.toFixed(1))} years. In a mean year:\n${(makesEnergy ? tables : tables.toReversed()).join('\n\n')}`,
    facts.filter(Boolean).join(' '),
  ];
}
