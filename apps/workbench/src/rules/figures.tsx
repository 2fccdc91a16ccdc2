// What the curves in hand would have done, beside the curves in force and the policy.
import type { System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { scoreOf } from '@tailrace/model/internal/river';
import { floodUnitsOf, type Total, totalsOf, worthUnits } from '@tailrace/model/internal/wording';
import { figure, type HardYear, percent, type Seasons } from '@tailrace/report/internal';
import type { ReactNode } from 'react';
import type { Simulation } from '../engine/trial.js';
import { Table } from '../ui/parts.js';

export interface Compared {
  name: string;
  /** In its place stands `otherwise`. */
  simulation?: Simulation;
  otherwise?: ReactNode;
}

type Column = [head: string, cell: (simulation: Simulation) => string];

function columnsOf(system: System, ids: string[], all: Simulation[]): Column[] {
  const { volume } = floodUnitsOf(system);
  const [{ name, unit }, ...totals] = totalsOf(all);
  const sign = worthUnits(system).isCost ? -1 : 1;
  const yearly = ({ name, unit, of }: Total): Column => {
    const own = unit === 'hm³' ? volume : { name: unit, size: 1 };
    return [`${name} (${own.name})`, (one) => figure(of(one) / own.size)];
  };
  const meanStorage = ({ dams }: Simulation): number =>
    sum(Object.entries(dams).map(([id, dam]) => (ids.includes(id) && 'meanStorage' in dam ? dam.meanStorage : 0)));
  const reliability = ({ demands = {} }: Simulation): string =>
    percent(Math.min(...Object.values(demands).map((demand) => demand.reliability.time)));
  return [
    [unit ? `${name} (${unit})` : name, (one) => figure((sign * scoreOf(system, one)) / one.years)],
    ...totals.map(yearly),
    ...(system.demands?.length
      ? [[system.demands.length > 1 ? 'Lowest reliability' : 'Reliability', reliability] as Column]
      : []),
    [`Mean storage (${volume.name})`, (one) => figure(meanStorage(one) / volume.size)],
  ];
}

/** `ids` are the reservoirs whose storage is shown. */
export function Figures({ system, ids, rows }: { system: System; ids: string[]; rows: Compared[] }): ReactNode {
  const columns = columnsOf(
    system,
    ids,
    rows.flatMap(({ simulation }) => simulation ?? []),
  );
  const cells = rows.map(({ name, simulation, otherwise }) => [
    name,
    ...columns.map(([, cell], c) => (simulation ? cell(simulation) : c === 0 ? (otherwise ?? '…') : '')),
  ]);
  return (
    <Table
      caption="Figures of the rule curves"
      head={['In a mean year', ...columns.map(([head]) => head)]}
      rows={cells}
    />
  );
}

export function Legend({ system, seasons }: { system: System; seasons?: Seasons }): ReactNode {
  const { volume } = floodUnitsOf(system);
  const about = ({ year, measure, volume: amount }: HardYear): string =>
    `${year} (${measure} ${figure(amount / volume.size)} ${volume.name})`;
  return (
    <ul className="legend">
      <li className="usual">80% of the years</li>
      <li className="range">All years</li>
      <li className="median">Median</li>
      {seasons && <li className="drought">Worst drought: {about(seasons.drought)}</li>}
      {seasons?.flood && <li className="flood">Worst flood: {about(seasons.flood)}</li>}
    </ul>
  );
}
