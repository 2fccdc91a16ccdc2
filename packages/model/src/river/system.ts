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
  /** Cut to the storage range. */
  curve: Curve;
  /** mm in each month. */
  evaporation: number[];
  release: { min: Rate[]; max: Rate[] };
  plant: { tailwater: number; efficiency: number; turbineOverflow: boolean };
  guide: { upper?: number[]; lower?: number[] };
  /** GWh per hm³. The guide penalties count for each month. */
  penalties: { spill: number; deficit: number; aboveGuide: number; belowGuide: number };
}

/** A plant with a fixed head, in m, and no storage. */
export interface RunOfRiver extends DamBase {
  kind: 'runOfRiver';
  head: number;
  efficiency: number;
  maxFlow?: Rate;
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

/** The system's reservoirs, upstream first. */
export function reservoirsOf(system: System): Reservoir[] {
  return system.dams.filter((dam) => dam.kind === 'reservoir');
}
