import { interpolate } from '../numerics/interpolate.js';
import { daysBetween, daysInMonth, type MonthIndex, type MonthRange } from '../quantities/calendar.js';
import type { Rate } from '../quantities/units.js';
import type { Curve } from './curve.js';

/** Energy that should be kept up: the target in GWh, and the cost of each GWh short, in each month. */
export interface FirmPower {
  target: Rate[];
  penalty: number[];
}

/** A firm power whose shortfall is made up by thermal plants, the cheapest first. Only what they leave costs the penalty. */
export interface Load extends FirmPower {
  /** A `minimum` is always made and paid for. */
  thermal: { id: string; name: string; capacity: Rate[]; cost: number[]; minimum?: Rate[] }[];
  /** Shares of the time, each with its load by month as a multiple of the target. */
  blocks?: { share: number; factors: number[] }[];
}

/** A share of the time, and its price as a multiple of the mean. */
export interface Peak {
  share: number;
  /** Where it changes through the year, its mean. */
  factor: number;
  factors?: number[];
}

interface DamBase {
  id: string;
  name: string;
  /** The id of the dam that receives this one's release and spill. */
  downstream?: string;
  /** The days that its water takes to get there. They count only in a replay by day. */
  travel?: number;
  /** The outflow that the river below can bear, and the cost of each hm³ beyond it, in each month. */
  flood?: { above: Rate[]; penalty: number[] };
  /** Of its own plant. */
  firmPower?: FirmPower;
}

/** A dam that stores water. Volumes are in hm³ and levels in m. Lists of twelve begin with January. */
export interface Reservoir extends DamBase {
  kind: 'reservoir';
  storage: { min: number; max: number; initial: number };
  /** Cut to the storage range. A lake that was given none is flat at 0. */
  curve: Curve;
  /** mm in each month. */
  evaporation: number[];
  release: {
    min: Rate[];
    max: Rate[];
    /** The hm³ that can be let out in a day or in a month, against the storage. */
    outlets?: { storage: number[]; volume: number[]; per: Rate['per'] };
    /** The hm³ by which a day's release may lie above or below that of the day before. */
    ramp?: { up?: number; down?: number };
  };
  /** A reservoir with no plant has an `efficiency` of 0. */
  plant: {
    /** The level below the dam; with a curve, at no flow. */
    tailwater: number;
    /** A fixed head, which takes the place of the levels. */
    head?: number;
    efficiency: number;
    turbineOverflow: boolean;
    /** That level against the outflow, in m³/s. */
    tailwaterCurve?: { flow: number[]; elevation: number[] };
    maxFlow?: Rate[];
    /** In GWh. */
    capacity?: Rate[];
  };
  guide: { upper?: number[]; lower?: number[] };
  /** GWh per hm³. The guide penalties count for each month. */
  penalties: { spill: number; deficit: number; aboveGuide: number; belowGuide: number };
}

/** A plant with a fixed head, in m, and no storage. With no head it is a plain junction. */
export interface RunOfRiver extends DamBase {
  kind: 'runOfRiver';
  head: number;
  efficiency: number;
  /** Where it changes through the year, the largest. */
  maxFlow?: Rate;
  maxFlowByMonth?: Rate[];
  /** In GWh. */
  capacity?: Rate[];
}

/** A user of water. Lists of twelve begin with January. */
export interface Demand {
  id: string;
  name: string;
  /** The id of its dam. */
  at: string;
  /** From the lake or ahead of the turbines, or from what leaves the dam. */
  takes: 'above' | 'below';
  target: Rate[];
  /** GWh per hm³, when nothing is supplied. */
  penalty: number[];
  exponent: number;
  /** The part of the penalty that is paid from the first hm³ short, whatever the exponent. */
  firstPenalty?: number[];
  /** The share that goes back to the river. */
  returned: number;
}

/** A way for water from one dam to another, beside the river. */
export interface Canal {
  id: string;
  name: string;
  /** The ids of its dams. It takes from the lake, or ahead of the turbines. */
  from: string;
  to: string;
  maxFlow: Rate[];
  /** The share that never arrives. */
  loss: number;
  /** In m. Above 0 it makes energy, and below 0 it is pumped. */
  head: number;
  efficiency: number;
  /** The days that its water takes. They count only in a replay by day. */
  travel?: number;
}

/** A reservoir or a run-of-river plant. */
export type Dam = Reservoir | RunOfRiver;

/** Monthly incremental inflows. */
export interface InflowRecord {
  start: MonthIndex;
  months: number;
  /** hm³ by dam id and month. Every dam has a series. */
  series: Record<string, number[]>;
  /** The same by day, where the record has days and a replay by day is asked for. */
  days?: Record<string, number[]>;
}

/** A river, its users and what energy is worth. */
export interface Basin {
  /** Upstream first: each dam comes after those that feed it, by river or by canal. */
  dams: Dam[];
  /** In the order in which they are served. */
  demands?: Demand[];
  /** Likewise. They take what the demands above their dam have left. */
  canals?: Canal[];
  /** For all dams together. */
  firmPower?: FirmPower;
  /** The relative worth of energy in each month. */
  price: number[];
  /** With one, `price` is what a surplus earns. */
  load?: Load;
  /** The dearest first. */
  peaks?: Peak[];
  /** What each GWh that is left in store is worth in a score. By default, the mean price. */
  endPrice?: number;
  /** It changes words only. */
  currency?: string;
}

/** A basin without whatever else its holder has. */
export function basinOf({ dams, demands, canals, firmPower, price, load, peaks, currency, endPrice }: Basin): Basin {
  return { dams, demands, canals, firmPower, price, load, peaks, currency, endPrice };
}

/** Some of a basin's dams, by their positions, with their demands and canals. All that their water reaches must be among them. */
export function partOfBasin({ dams: all, demands, canals, price, load, peaks }: Basin, positions: number[]): Basin {
  const dams = positions.map((i) => all[i]);
  const ids = new Set(dams.map(({ id }) => id));
  return {
    dams,
    demands: demands?.filter(({ at }) => ids.has(at)),
    canals: canals?.filter(({ from }) => ids.has(from)),
    price,
    load,
    peaks,
  };
}

/** A basin with its record. */
export interface RecordedBasin extends Basin {
  inflows: InflowRecord;
}

/** The system's reservoirs, upstream first. */
export function reservoirsOf(system: Pick<Basin, 'dams'>): Reservoir[] {
  return system.dams.filter((dam) => dam.kind === 'reservoir');
}

/** By reservoir: its position among the dams. */
export const lakeDamsOf = ({ dams }: Pick<Basin, 'dams'>): number[] =>
  [...dams.keys()].filter((i) => dams[i].kind === 'reservoir');

/** The level in m at a storage, unless the lake has no curve that tells levels apart. */
export function levelOf({ curve }: Reservoir, storage: number): number | undefined {
  const rises = curve.elevation[0] < curve.elevation[curve.elevation.length - 1];
  return rises ? interpolate(curve.storage, curve.elevation, storage) : undefined;
}

/** The highest storage at which a lake's outlets pass nothing, if that is above its minimum. */
export function sillOf({ release: { outlets }, storage }: Reservoir): number | undefined {
  // A level that was turned into a storage and back may miss the sill by rounding.
  const shut = 1e-9 * (outlets?.volume.at(-1) ?? 0);
  const sill = outlets?.storage[outlets.volume.findLastIndex((volume) => volume <= shut)];
  return sill !== undefined && sill > storage.min ? sill : undefined;
}

/** Whether a dam can make energy. */
export function hasPlant(dam: Dam): boolean {
  return dam.kind === 'reservoir' ? dam.plant.efficiency > 0 : dam.head > 0;
}

export const hasGuides = (basin: Pick<Basin, 'dams'>): boolean =>
  reservoirsOf(basin).some(
    ({ guide, penalties }) => (guide.upper && penalties.aboveGuide > 0) || (guide.lower && penalties.belowGuide > 0),
  );

/** Each dam's own inflow, in hm³, on a day (from 1) of a month of the record. With no days, its months are spread evenly. */
export function inflowsOn(
  { dams, inflows }: Pick<RecordedBasin, 'dams' | 'inflows'>,
  month: MonthIndex,
  day: number,
): number[] {
  const { start, series, days } = inflows;
  const at = daysBetween(start, month) + day - 1;
  return dams.map(({ id }) => (days ? days[id][at] : series[id][month - start] / daysInMonth(month)));
}

/** Whether anything in a basin makes or uses energy. */
export function makesEnergy({ dams, canals = [] }: Pick<Basin, 'dams' | 'canals'>): boolean {
  return dams.some(hasPlant) || canals.some(({ head }) => head !== 0);
}

/** Each dam's own inflow, in hm³, in month `k` of the record. */
export function inflowsIn({ dams, inflows }: Pick<RecordedBasin, 'dams' | 'inflows'>, k: number): number[] {
  return dams.map(({ id }) => inflows.series[id][k]);
}

const mapSeries = (
  all: Record<string, number[]>,
  map: (values: number[], id: string) => number[],
): Record<string, number[]> => Object.fromEntries(Object.entries(all).map(([id, values]) => [id, map(values, id)]));

export function sliceRecord({ start, series, days }: InflowRecord, { from, to }: MonthRange): InflowRecord {
  return {
    start: from,
    months: to - from + 1,
    series: mapSeries(series, (values) => values.slice(from - start, to + 1 - start)),
    ...(days && {
      days: mapSeries(days, (values) => values.slice(daysBetween(start, from), daysBetween(start, to + 1))),
    }),
  };
}

/** One record, and then another that begins where it ends. */
export function joinRecords(first: InflowRecord, second: InflowRecord): InflowRecord {
  return {
    start: first.start,
    months: first.months + second.months,
    series: mapSeries(first.series, (values, id) => values.concat(second.series[id])),
    ...(first.days && { days: mapSeries(first.days, (values, id) => values.concat(second.days?.[id] ?? [])) }),
  };
}

/** By month: the inflow of all dams together. */
export function totalsOfRecord({ months, series }: InflowRecord): number[] {
  const all = Object.values(series);
  return Array.from({ length: months }, (_, k) => all.reduce((total, values) => total + values[k], 0));
}

/** A basin over some months of its record, from other storages, which are by reservoir. */
export function stretchOf<B extends RecordedBasin>(basin: B, { from, to }: MonthRange, storages: readonly number[]): B {
  const { dams, inflows } = basin;
  const lakes = reservoirsOf(basin);

  return {
    ...basin,
    dams: dams.map((dam) =>
      dam.kind === 'reservoir' ? { ...dam, storage: { ...dam.storage, initial: storages[lakes.indexOf(dam)] } } : dam,
    ),
    inflows: sliceRecord(inflows, { from, to }),
  };
}
