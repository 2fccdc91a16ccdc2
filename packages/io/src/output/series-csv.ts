import { formatMonth, type ReplaySeries, type System } from '@tailrace/model';
import { rounded, toCsv } from './csv.js';

/** The record as it was understood: incremental inflows in hm³, a column for each dam. */
export function inflowsCsv({ dams, inflows }: System): string {
  const rows = Array.from({ length: inflows.months }, (_, k) => [
    formatMonth(inflows.start + k),
    ...dams.map(({ id }) => Number(inflows.series[id][k].toPrecision(12))),
  ]);
  return toCsv([['date', ...dams.map(({ id }) => id)], ...rows]);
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

/** A replay, with a row for each step and dam. Cells that do not apply to a run-of-river plant are empty. */
export function simulationCsv({ steps, dams }: ReplaySeries): string {
  const keys = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
  const rows = steps.flatMap(({ date, days }, k) =>
    dams.map((dam) => {
      const series: Partial<Record<keyof typeof COLUMNS, number[]>> = dam;
      return [date, days, dam.id, ...keys.map((key) => series[key] && rounded(series[key][k]))];
    }),
  );
  return toCsv([['date', 'days', 'dam', ...Object.values(COLUMNS)], ...rows]);
}

/** A replay's demands, with a row for each step and demand. */
export function demandsCsv({ steps, demands = [] }: ReplaySeries): string {
  const rows = steps.flatMap(({ date, days }, k) =>
    demands.map(({ id, target, supplied }) => [
      date,
      days,
      id,
      ...[target[k], supplied[k], target[k] - supplied[k]].map(rounded),
    ]),
  );
  return toCsv([['date', 'days', 'demand', 'target_hm3', 'supplied_hm3', 'shortage_hm3'], ...rows]);
}
