import { daysInMonth, formatMonth, type ReplaySeries, type System } from '@tailrace/model';
import { withStepOf } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { formatDay } from '@tailrace/model/internal/quantities';
import { inflowsOn } from '@tailrace/model/internal/river';
import { worthUnits } from '@tailrace/model/internal/wording';
import { type CsvValue, rounded, toCsv } from './csv.js';

/** The record as it was understood: incremental inflows in hm³, a column for each dam. */
export function inflowsCsv({ dams, inflows }: System): string {
  const rows = Array.from({ length: inflows.months }, (_, k) => [
    formatMonth(inflows.start + k),
    ...dams.map(({ id }) => Number(inflows.series[id][k].toPrecision(12))),
  ]);
  return toCsv([['date', ...dams.map(({ id }) => id)], ...rows]);
}

/** The same by day. A record of months is spread evenly over its days. */
export function dailyInflowsCsv(system: System): string {
  const daily = withStepOf(system, 'day');
  const rows = Array.from({ length: daily.inflows.months }, (_, k) => daily.inflows.start + k).flatMap((month) =>
    Array.from({ length: daysInMonth(month) }, (_, day) => [
      formatDay(month, day + 1),
      ...inflowsOn(daily, month, day + 1).map((inflow) => Number(inflow.toPrecision(12))),
    ]),
  );
  return toCsv([['date', ...system.dams.map(({ id }) => id)], ...rows]);
}

const COLUMNS = {
  start: 'start_storage_hm3',
  inflow: 'inflow_hm3',
  arriving: 'arriving_hm3',
  least: 'least_release_hm3',
  most: 'most_release_hm3',
  plan: 'plan_hm3',
  release: 'release_hm3',
  spill: 'spill_hm3',
  deficit: 'deficit_hm3',
  evaporation: 'evaporation_hm3',
  end: 'end_storage_hm3',
  energy: 'energy_gwh',
  turbined: 'turbined_hm3',
  withdrawn: 'withdrawn_hm3',
} as const;

/** Columns that only some replays have. */
const OPTIONAL = { level: 'level_m', underway: 'underway_hm3' } as const;

type Column = keyof typeof COLUMNS | keyof typeof OPTIONAL;

/** Rows that one piece of a table holds, so that a long replay is never in memory as one text. */
const ROWS_AT_ONCE = 5000;

function* byStep<T>(
  { steps }: ReplaySeries,
  head: string[],
  things: (T & { id: string })[],
  cellsOf: (thing: T, k: number) => (number | undefined)[],
): Generator<string> {
  let rows: CsvValue[][] = [['date', 'days', ...head]];
  for (const [k, { date, days }] of steps.entries()) {
    for (const thing of things)
      rows.push([date, days, thing.id, ...cellsOf(thing, k).map((cell) => cell && rounded(cell))]);
    if (rows.length < ROWS_AT_ONCE) continue;
    yield toCsv(rows);
    rows = [];
  }
  yield toCsv(rows);
}

/** A replay's tables by file name, each as pieces of CSV with a row for each step and dam, demand or canal. */
export function replayTables(
  replay: ReplaySeries,
): Record<'simulation.csv' | 'demands.csv' | 'canals.csv', Iterable<string>> {
  const { dams, demands = [], canals = [] } = replay;
  const optional = Object.entries(OPTIONAL).filter(([key]) => dams.some((dam) => key in dam));
  const columns = [...Object.entries(COLUMNS), ...optional] as [Column, string][];
  const takesTime = canals.some(({ underway }) => underway);
  return {
    'simulation.csv': byStep<Partial<Record<Column, number[]>>>(
      replay,
      ['dam', ...columns.map(([, name]) => name)],
      dams,
      (dam, k) => columns.map(([key]) => dam[key]?.[k]),
    ),
    'demands.csv': byStep(
      replay,
      ['demand', 'target_hm3', 'supplied_hm3', 'shortage_hm3'],
      demands,
      ({ target, supplied }, k) => [target[k], supplied[k], target[k] - supplied[k]],
    ),
    'canals.csv': byStep(
      replay,
      ['canal', 'carried_hm3', 'energy_gwh', ...(takesTime ? [OPTIONAL.underway] : [])],
      canals,
      ({ carried, energy, underway }, k) => [carried[k], energy[k], ...(takesTime ? [underway?.[k]] : [])],
    ),
  };
}

/** Who meets a load, as pieces of CSV: a row for each step and source, with the step's marginal cost. */
export function loadCsv(system: System, replay: ReplaySeries): Iterable<string> {
  const { target = [], surplus = [], unserved = [], cost = [], marginalCost = [], thermal = [] } = replay.load ?? {};
  const ofPlants = (key: 'energy' | 'cost', k: number): number => sum(thermal.map((plant) => plant[key][k]));
  // A plant may have any id, so these give way.
  const apart = (id: string): string => (thermal.some((plant) => plant.id === id) ? apart(`(${id})`) : id);
  const sources = [
    {
      id: apart('(water)'),
      energy: target.map((wanted, k) => wanted + surplus[k] - ofPlants('energy', k) - unserved[k]),
      cost: [],
    },
    ...thermal,
    { id: apart('(unserved)'), energy: unserved, cost: cost.map((all, k) => all - ofPlants('cost', k)) },
  ];
  const head = [
    'source',
    'energy_gwh',
    system.currency ? `cost_${worthUnits(system).columns.total}` : 'cost',
    'load_gwh',
    'marginal_cost_per_mwh',
  ];
  return byStep(replay, head, sources, (source, k) => [source.energy[k], source.cost[k], target[k], marginalCost[k]]);
}

/** A load's blocks, as pieces of CSV: a row for each step and block. */
export function blocksCsv(replay: ReplaySeries): Iterable<string> {
  const blocks = (replay.load?.blocks ?? []).map((block, b) => ({ id: String(b + 1), ...block }));
  const head = ['block', 'load_gwh', 'thermal_gwh', 'unserved_gwh', 'marginal_cost_per_mwh'];
  return byStep(replay, head, blocks, (block, k) => [
    block.target[k],
    block.thermal[k],
    block.unserved[k],
    block.marginalCost[k],
  ]);
}

/** A replay, with a row for each step and dam. Cells that do not apply to a run-of-river plant are empty. */
export function simulationCsv(replay: ReplaySeries): string {
  return [...replayTables(replay)['simulation.csv']].join('');
}

/** A replay's demands, with a row for each step and demand. */
export function demandsCsv(replay: ReplaySeries): string {
  return [...replayTables(replay)['demands.csv']].join('');
}
