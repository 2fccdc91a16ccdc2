import type { Observations } from '../inflows/observations.js';
import { interpolate } from '../numerics/interpolate.js';
import type { Stage } from '../quantities/stages.js';
import type { RecordedBasin } from '../river/basin.js';
import type { Curve } from '../river/curve.js';
import type { CheckedDocument } from './schema.js';

/** A checked cascade with its inflow record and settings, as plain data in hm³, m, km² and mm. */
export interface System extends RecordedBasin {
  name: string;
  /** By reservoir id, where one was given: its curve beyond the storage range too. */
  curves?: Record<string, Curve>;
  observed?: Observations;
  /** The days of the record, where it has any and the replay does not go by them. */
  dailyInflows?: Record<string, number[]>;
  optimization: Omit<CheckedDocument['optimization'], 'stages'> & { stages: Stage[] };
  simulation: CheckedDocument['simulation'];
  /** The document's unit of volume, in which advice about its settings is worded. */
  volumeUnit: string;
  lengthUnit?: string;
  /** The ids of the reservoirs whose storages the document gives as levels. Fitted rule curves then do so too. */
  inLevels?: string[];
  /** What reading the input noticed: filled gaps, dropped months, rows passed over. */
  warnings: string[];
}

/** Gives a lake's level in m at any storage, if it has a curve. */
export function levelsOf({ curves = {} }: System, id: string): ((storage: number) => number) | undefined {
  if (!Object.hasOwn(curves, id)) return undefined;
  const { storage, elevation } = curves[id];
  return (volume) => interpolate(storage, elevation, volume);
}

/** Those who measure lakes in acre-feet measure rivers in cubic feet. */
export const flowUnitOf = ({ volumeUnit }: System): string =>
  /^(ac|[kmt]?af)/i.test(volumeUnit) ? 'cfs' : /^M[LG]$/.test(volumeUnit) ? `${volumeUnit}/day` : 'm3/s';

const STEPS_IN_A_MONTH = { month: 1, fortnight: 2, day: 365.25 / 12 };

/** About how many steps a replay of so many months has. */
export const stepCount = ({ simulation }: System, months: number): number => months * STEPS_IN_A_MONTH[simulation.step];

export const isByDay = ({ simulation }: System): boolean => simulation.step === 'day';

/** The system with another step, and the days that it has in their place for that. */
export function withStepOf(system: System, step: System['simulation']['step']): System {
  const {
    dailyInflows,
    inflows: { days = dailyInflows, ...monthly },
    ...rest
  } = system;
  const simulation = { ...system.simulation, step };
  return step === 'day'
    ? { ...rest, simulation, inflows: { ...monthly, ...(days && { days }) } }
    : { ...rest, simulation, inflows: monthly, ...(days && { dailyInflows: days }) };
}

/** For what cannot go by day. */
export const notByDay = (system: System): System => (isByDay(system) ? withStepOf(system, 'month') : system);
