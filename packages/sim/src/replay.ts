import type { Dam, OperatingRule, ReplaySeries, System } from '@tailrace/model';
import {
  type BasinResult,
  type BasinState,
  beyondRounding,
  type DamResult,
  type EnergyTarget,
  formatDay,
  initialState,
  isByDay,
  levelsOf,
  reachesOf,
  shortageCost,
  sum,
  Walk,
} from '@tailrace/model/internal';
import { asOperator, type RecordOperator } from './operating.js';
import { type RecordStep, stepsOf } from './record-steps.js';

const FLOWS = ['arriving', 'release', 'spill', 'energy', 'turbined', 'withdrawn'] as const;
const OF_LAKES = ['start', 'end', 'least', 'most', 'plan', 'deficit', 'evaporation', 'cost'] as const;

function keysOf({ peaks }: System, { kind, flood, firmPower }: Dam): (keyof DamResult)[] {
  const keys = new Set<keyof DamResult>([...FLOWS, ...(kind === 'reservoir' ? OF_LAKES : [])]);
  if (peaks && kind === 'reservoir') keys.add('premium');
  if (flood) keys.add('flooding').add('cost');
  if (firmPower) keys.add('shortfall').add('cost');
  return [...keys];
}

function noteLoad(
  series: NonNullable<ReplaySeries['load']>,
  k: number,
  load: EnergyTarget,
  price: number,
  energy: number,
): void {
  series.target[k] = load.target;
  series.surplus[k] = Math.max(0, energy - load.target);
  series.cost[k] = load.cost(energy);
  series.marginalCost[k] = price;
  load.shares(energy).forEach((made, n) => {
    const { plant, cost } = load.tiers[n];
    if (beyondRounding(made, load.target)) series.marginalCost[k] = cost;
    if (plant < 0) series.unserved[k] = made;
    else [series.thermal[plant].energy[k], series.thermal[plant].cost[k]] = [made, made * cost];
  });
}

/** The series of a replay, filled in step by step so that nothing else need be kept. */
function logbook(system: System, count: number) {
  const { dams, demands = [], canals, firmPower, load } = system;
  const columns = <Key extends string>(...keys: Key[]) =>
    Object.fromEntries(keys.map((key) => [key, new Array<number>(count)])) as Record<Key, number[]>;
  const keys = dams.map((dam) => keysOf(system, dam));
  const reaches = isByDay(system) ? reachesOf(system) : [];
  const series = {
    dams: dams.map(({ kind, id }, i) => ({ kind, id, ...columns('inflow', ...keys[i]) })),
    demands: demands.map(({ id }) => ({ id, ...columns('target', 'supplied', 'cost') })),
    ...(canals && { canals: canals.map(({ id }) => ({ id, ...columns('carried', 'energy') })) }),
    firmPower: firmPower && columns('target', 'shortfall', 'cost'),
    ...(load && {
      load: {
        ...columns('target', 'unserved', 'surplus', 'cost', 'marginalCost'),
        thermal: load.thermal.map(({ id }) => ({ id, ...columns('energy', 'cost') })),
      },
    }),
  };
  const underway = reaches.map(({ from, canal }) => {
    const owner = canal < 0 ? series.dams[from] : series.canals?.[canal - demands.length];
    return Object.assign(owner ?? {}, columns('underway')).underway;
  });
  function note({ month, step, inflows }: RecordStep, result: BasinResult, k: number): void {
    series.dams.forEach((dam, i) => {
      dam.inflow[k] = inflows[i];
      for (const key of keys[i]) dam[key][k] = result.dams[i][key];
    });
    for (const { position, most, demand, perHm3 } of step.offtakes) {
      const [taken, canal] = [result.supplied[position], series.canals?.[position - demands.length]];
      if (demand) {
        const { target, supplied, cost } = series.demands[position];
        target[k] = most;
        supplied[k] = taken;
        cost[k] = shortageCost(demand, month % 12, most, most - taken);
      } else if (canal) {
        canal.carried[k] = taken;
        canal.energy[k] = perHm3 * taken;
      }
    }
    for (let n = 0; n < underway.length; n++) underway[n][k] = sum(result.underway[n]);
    if (series.load && step.load) noteLoad(series.load, k, step.load, step.price, result.energy);
    if (!series.firmPower) return;
    series.firmPower.target[k] = step.firm.target;
    series.firmPower.shortfall[k] = result.shortfall;
    series.firmPower.cost[k] = step.firm.cost(result.energy);
  }
  return { series: series as Omit<ReplaySeries, 'steps'>, note };
}

/** Runs the system's record from some state, and gives the state in which it ends too. */
export function replayFrom(
  system: System,
  rule: OperatingRule | RecordOperator,
  start = initialState(system),
): { series: ReplaySeries; end: BasinState } {
  const record = stepsOf(system);
  const { series, note } = logbook(system, record.length);
  const end = new Walk(start, asOperator(system, rule), note).through(record);
  for (const dam of series.dams) {
    const levelAt = levelsOf(system, dam.id);
    if (levelAt && dam.kind === 'reservoir') dam.level = dam.end.map(levelAt);
  }
  const steps = record.map(({ month, day, days }) => ({ date: formatDay(month, day), month, days }));
  return { series: { steps, ...series }, end };
}

/** Runs the system's record from its initial storages, by its step, with what a rule decides. */
export function replay(system: System, rule: OperatingRule): ReplaySeries {
  return replayFrom(system, rule).series;
}
