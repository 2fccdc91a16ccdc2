import { reservoirsOf, type System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { unitSize } from '@tailrace/model/internal/quantities';
import { hasPlant, makesEnergy, sellsEnergy } from '@tailrace/model/internal/river';
import {
  amountInWords,
  blocksTable,
  limitsMet,
  loadInWords,
  rationsInForce,
  type Total,
  worthUnits,
} from '@tailrace/model/internal/wording';
import type { ReservoirMetrics, Simulation } from '@tailrace/study/any';
import { figure, percent, table } from './text.js';

export const headOf = ({ name, unit }: Pick<Total, 'name' | 'unit'>): string => (unit ? `${name} (${unit})` : name);

function damsTable(system: System, simulation: Simulation): string {
  const yearly = (total?: number): string => figure(total && total / simulation.years);
  const hasEnergy = makesEnergy(system);
  const rows = system.dams.map((dam) => {
    const result = simulation.dams[dam.id];
    const lake = 'deficit' in result ? result : undefined;
    const hasMinimum = dam.kind === 'reservoir' && dam.release.min.some(({ volume }) => volume > 0);
    return [
      dam.name,
      hasEnergy && yearly(result.energy),
      yearly(result.release),
      hasEnergy && yearly(lake && hasPlant(dam) ? lake.bypass : undefined),
      yearly(result.spill),
      yearly(hasMinimum ? lake?.deficit : undefined),
      percent(hasMinimum ? lake?.reliability.time : undefined),
      percent(lake?.stepsShut && lake.stepsShut / simulation.steps),
      isByDay(system) && figure(result.peakOutflow),
    ].filter((cell) => cell !== false);
  });
  const flows = [hasEnergy && 'Energy (GWh)', 'Release (hm³)', hasEnergy && 'Past turbines (hm³)', 'Spill (hm³)'];
  return table(
    [
      'Dam',
      ...flows.filter((name) => name !== false),
      'Deficit (hm³)',
      'Minimum met',
      'Time shut',
      ...(isByDay(system) ? ['Peak (m³/s)'] : []),
    ],
    rows,
  );
}

function levelsTable(system: System, { dams }: Simulation): string[] {
  const unit = system.lengthUnit ?? 'm';
  const rows = reservoirsOf(system).flatMap(({ id, name }) => {
    const { leastLevel = 0, peakLevel = 0 } = dams[id] as ReservoirMetrics;
    const levels = [leastLevel, peakLevel].map((level) => figure(level / (unitSize('length', unit) ?? 1), 2));
    return peakLevel > leastLevel ? [[name, ...levels]] : [];
  });
  return rows.length > 0
    ? [`Over the whole record:\n${table(['Reservoir', `Lowest level (${unit})`, `Peak level (${unit})`], rows)}`]
    : [];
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

function canalsTable({ canals = [] }: System, { canals: results = {}, years }: Simulation): string[] {
  const rows = canals.map(({ id, name }) => [
    name,
    figure(results[id].carried / years),
    figure(results[id].energy / years),
  ]);
  return rows.length > 0 ? [table(['Canal', 'Carried (hm³)', 'Energy (GWh)'], rows)] : [];
}

function loadTable(system: System, { load, energy, years }: Simulation): string[] {
  if (!load || !system.load) return [];
  const row = (name: string, made: number, cost?: number): string[] => [
    name,
    figure(made / years),
    percent(made / load.target || 0),
    figure(cost && cost / years),
  ];
  const plants = system.load.thermal.map(({ id, name }) => ({ name, ...load.thermal[id] }));
  const rows = [
    row('Water', energy - load.surplus),
    ...plants.map((plant) => row(plant.name, plant.energy, plant.cost)),
    row('Unserved', load.unserved, load.cost - sum(plants.map(({ cost }) => cost))),
  ];
  const blocks = blocksTable(system, load, years, { figure, percent });
  return [
    table(['Load met by', 'Energy (GWh)', 'Share', headOf({ name: 'Cost', unit: worthUnits(system).total })], rows),
    ...(load.blocks ? [table(blocks.head, blocks.rows)] : []),
  ];
}

function limitsTable(system: System, simulation: Simulation): string[] {
  const rows = limitsMet(system, simulation).map(({ dam, limit, steps, excess, unit }) => [
    dam,
    limit,
    `${steps} of ${simulation.steps}`,
    excess === undefined ? '' : `${figure(excess / simulation.years)} ${unit}`,
  ]);
  return rows.length > 0
    ? [
        table(
          [
            'Dam',
            'Limit',
            { month: 'Months', fortnight: 'Fortnights', day: 'Days' }[system.simulation.step],
            'By, a year',
          ],
          rows,
          2,
        ),
      ]
    : [];
}

function rationsTable(system: System, simulation: Simulation): string[] {
  const { head, rows } = rationsInForce(system, simulation, percent);
  return rows.length > 0 ? [`Rations, over the whole record:\n${table(head, rows, 3)}`] : [];
}

/** The months that the observations cover, and those that the model cannot follow. */
export function observedText(system: System, { observed }: Simulation): string[] {
  if (!observed) return [];
  const misses = reservoirsOf(system).flatMap(({ id, name }) => {
    const [worst, ...others] = observed.missed[id].toSorted((a, b) => Math.abs(b.by) - Math.abs(a.by));
    if (!worst) return [];
    const months = others.length > 0 ? `${others.length + 1} months, and most in ${worst.month}` : worst.month;
    return `${name} misses its observed storage in ${months}, by ${figure(Math.abs(worst.by))} hm³.`;
  });
  const verdict =
    misses.length > 0
      ? [
          ...misses,
          `The inflows, the losses or the limits are wrong there${system.canals ? ', or a canal did not run full' : ''}.`,
        ]
      : ['Every observed storage is reached.'];
  return [[`The observations cover ${observed.from} to ${observed.to}.`, ...verdict].join('\n')];
}

export function simulationText(system: System, simulation: Simulation): string[] {
  const { years, energyPerYear, firmEnergy, firmPower, load, revenue, objective, storedEnergy = 0 } = simulation;
  const [{ isCost }, amount] = [worthUnits(system), (value: number): string => amountInWords(system, value, figure)];
  const hasEnergy = makesEnergy(system);
  const main = [damsTable(system, simulation), ...demandsTable(system, simulation)];
  const tables = [
    ...(hasEnergy ? main : main.toReversed()),
    ...canalsTable(system, simulation),
    ...loadTable(system, simulation),
    ...limitsTable(system, simulation),
  ];
  const facts = [
    hasEnergy && `Energy: ${figure(energyPerYear)} GWh a year. Firm energy: ${figure(firmEnergy)} GWh a month.`,
    firmPower && `The firm power is kept ${percent(firmPower.reliability)} of the time.`,
    load && loadInWords(system, load, { figure, percent }),
    sellsEnergy(system) && `Revenue: ${amount((revenue ?? 0) / years)} a year.`,
    `${isCost ? `Cost: ${amount(-objective)}` : `Objective: ${amount(objective)}`} in all, ${hasEnergy ? `with ${figure(Math.abs(storedEnergy))} GWh ${storedEnergy < 0 ? 'drawn from' : 'added to'} the reservoirs` : 'which is the sum of the penalties'}.`,
  ];
  return [
    `Replayed ${Number(years.toFixed(1))} years. In a mean year:\n${tables.join('\n\n')}`,
    ...levelsTable(system, simulation),
    ...rationsTable(system, simulation),
    facts.filter(Boolean).join(' '),
    ...observedText(system, simulation),
  ];
}
