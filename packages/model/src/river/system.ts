import type { CheckedDocument } from '../document/schema.js';
import type { MonthIndex } from '../quantities/calendar.js';
import type { Stage } from '../quantities/stages.js';
import type { Rate } from '../quantities/units.js';
import type { Curve } from './curve.js';

interface DamBase {
  id: string;
  name: string;
  /** The id of the dam that receives this one's release and spill. */
  downstream?: string;
}

/** A dam that stores water. Volumes are in hm³ and levels in m. Lists of twelve begin with January. */
export interface Reservoir extends DamBase {
  kind: 'reservoir';
  storage: { min: number; max: number; initial: number };
  /** Cut to the storage range. A lake that was given none is flat at 0. */
  curve: Curve;
  /** mm in each month. */
  evaporation: number[];
  release: { min: Rate[]; max: Rate[] };
  /** A reservoir with no plant has an `efficiency` of 0. */
  plant: {
    /** The level below the dam; with a curve, at no flow. */
    tailwater: number;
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
  /** The share that goes back to the river. */
  returned: number;
}

/** A reservoir or a run-of-river plant. */
export type Dam = Reservoir | RunOfRiver;

/** Monthly incremental inflows. */
export interface InflowRecord {
  start: MonthIndex;
  months: number;
  /** hm³ by dam id and month. Every dam has a series. */
  series: Record<string, number[]>;
}

/** A checked cascade with its inflow record and settings, as plain data in hm³, m, km² and mm. */
export interface System {
  name: string;
  /** Upstream first: each dam comes right after the branches that feed it. */
  dams: Dam[];
  /** In the order in which they are served. */
  demands?: Demand[];
  /** For all dams together: the target in GWh, and the cost of each GWh short, in each month. */
  firmPower?: { target: Rate[]; penalty: number[] };
  /** The relative worth of energy in each month. */
  price: number[];
  inflows: InflowRecord;
  optimization: Omit<CheckedDocument['optimization'], 'stages'> & { stages: Stage[] };
  simulation: CheckedDocument['simulation'];
  /** The document's unit of volume, in which advice about its settings is worded. */
  volumeUnit: string;
  /** What reading the input noticed: filled gaps, dropped months, rows passed over. */
  warnings: string[];
}

/** The river without its record and settings. */
export type Basin = Pick<System, 'dams' | 'demands' | 'firmPower' | 'price'>;

/** The system's reservoirs, upstream first. */
export function reservoirsOf(system: Pick<System, 'dams'>): Reservoir[] {
  return system.dams.filter((dam) => dam.kind === 'reservoir');
}

/** Whether a dam can make energy. */
export function hasPlant(dam: Dam): boolean {
  return dam.kind === 'reservoir' ? dam.plant.efficiency > 0 : dam.head > 0;
}

/** Each dam's own inflow, in hm³, in month `k` of the record. */
export function inflowsIn({ dams, inflows }: Pick<System, 'dams' | 'inflows'>, k: number): number[] {
  return dams.map(({ id }) => inflows.series[id][k]);
}
