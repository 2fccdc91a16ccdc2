// The series of a replay, filled in step by step so that nothing else need be kept.
import type { Dam, ReplaySeries, System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { type BasinResult, type DamResult, reachesOf, shortageCost } from '@tailrace/model/internal/river';
import { blankLoad, noteLoad } from './load-log.js';
import type { RecordStep } from './record-steps.js';

/** Makes a series to be written over. */
type Column = () => number[];

/** A dam's columns. All dams have one shape, which keeps `note` fast; those that a dam lacks are undefined. */
class DamLog {
  readonly inflow: number[];
  readonly arriving: number[];
  readonly release: number[];
  readonly spill: number[];
  readonly energy: number[];
  readonly turbined: number[];
  readonly withdrawn: number[];
  readonly lake?: Record<'start' | 'end' | 'least' | 'most' | 'plan' | 'deficit' | 'evaporation', number[]>;
  readonly cost?: number[];
  readonly premium?: number[];
  readonly flooding?: number[];
  readonly shortfall?: number[];

  constructor({ peaks }: System, { kind, flood, firmPower }: Dam, column: Column) {
    const isLake = kind === 'reservoir';
    [this.inflow, this.arriving, this.release, this.spill] = [column(), column(), column(), column()];
    [this.energy, this.turbined, this.withdrawn] = [column(), column(), column()];
    this.lake = isLake ? columns(column, 'start', 'end', 'least', 'most', 'plan', 'deficit', 'evaporation') : undefined;
    this.cost = isLake || flood || firmPower ? column() : undefined;
    this.premium = isLake && peaks ? column() : undefined;
    this.flooding = flood && column();
    this.shortfall = firmPower && column();
  }

  note(k: number, inflow: number, result: DamResult): void {
    this.inflow[k] = inflow;
    this.arriving[k] = result.arriving;
    this.release[k] = result.release;
    this.spill[k] = result.spill;
    this.energy[k] = result.energy;
    this.turbined[k] = result.turbined;
    this.withdrawn[k] = result.withdrawn;
    if (this.cost) this.cost[k] = result.cost;
    if (this.premium) this.premium[k] = result.premium;
    if (this.flooding) this.flooding[k] = result.flooding;
    if (this.shortfall) this.shortfall[k] = result.shortfall;
    const { lake } = this;
    if (!lake) return;
    lake.start[k] = result.start;
    lake.end[k] = result.end;
    lake.least[k] = result.least;
    lake.most[k] = result.most;
    lake.plan[k] = result.plan;
    lake.deficit[k] = result.deficit;
    lake.evaporation[k] = result.evaporation;
  }

  asSeries({ kind, id }: Dam): ReplaySeries['dams'][number] {
    const { lake, cost, premium, flooding, shortfall, ...flows } = this;
    const own = Object.entries({ ...flows, ...lake, cost, premium, flooding, shortfall }).filter(
      ([, values]) => values,
    );
    return { kind, id, ...Object.fromEntries(own) } as ReplaySeries['dams'][number];
  }
}

function columns<Key extends string>(column: Column, ...keys: Key[]): Record<Key, number[]> {
  return Object.fromEntries(keys.map((key) => [key, column()])) as Record<Key, number[]>;
}

export function logbook(
  system: System,
  count: number,
): { series: Omit<ReplaySeries, 'steps'>; note(now: RecordStep, result: BasinResult, k: number): void } {
  const { dams, demands = [], canals, firmPower, load } = system;
  // A copy of doubles is quickly made, and V8 never has to change its kind.
  const blank = new Array<number>(count).fill(Number.NaN);
  const column: Column = () => blank.slice();
  const logs = dams.map((dam) => new DamLog(system, dam, column));
  const series: Omit<ReplaySeries, 'steps'> & Required<Pick<ReplaySeries, 'demands'>> = {
    dams: logs.map((log, i) => log.asSeries(dams[i])),
    demands: demands.map(({ id }) => ({ id, ...columns(column, 'target', 'supplied', 'cost') })),
    ...(canals && { canals: canals.map(({ id }) => ({ id, ...columns(column, 'carried', 'energy') })) }),
    firmPower: firmPower && columns(column, 'target', 'shortfall', 'cost'),
    ...(load && { load: blankLoad(load, column) }),
  };
  const underway = (isByDay(system) ? reachesOf(system) : []).map(({ from, canal }) => {
    const owner = canal < 0 ? series.dams[from] : series.canals?.[canal - demands.length];
    return Object.assign(owner ?? {}, columns(column, 'underway')).underway;
  });
  function note({ month, step, inflows }: RecordStep, result: BasinResult, k: number): void {
    for (let i = 0; i < logs.length; i++) logs[i].note(k, inflows[i], result.dams[i]);
    for (let position = 0; position < step.offtakes.length; position++) {
      const { most, demand, perHm3 } = step.offtakes[position];
      const taken = result.supplied[position];
      if (demand) {
        const { target, supplied, cost } = series.demands[position];
        target[k] = most;
        supplied[k] = taken;
        cost[k] = shortageCost(demand, month % 12, most, most - taken);
      } else if (series.canals) {
        const { carried, energy } = series.canals[position - demands.length];
        carried[k] = taken;
        energy[k] = perHm3 * taken;
      }
    }
    for (let n = 0; n < underway.length; n++) underway[n][k] = sum(result.underway[n]);
    if (series.load && step.load) noteLoad(series.load, k, step.load, result);
    if (!series.firmPower) return;
    series.firmPower.target[k] = step.firm.target;
    series.firmPower.shortfall[k] = result.shortfall;
    series.firmPower.cost[k] = step.firm.cost(result.energy);
  }
  return { series, note };
}
