export { parseSystem } from './document/parse-system.js';
export { type SystemDocument, systemJsonSchema, systemSchema } from './document/schema.js';
export { applySettings, type Settings } from './document/settings.js';
export { plansAt, type Situation, waterValues } from './policy/grid-lookup.js';
export { type Optimization, type Policy, parsePolicy, policySchema } from './policy/grid-policy.js';
export { InputError, type Problem } from './problems/input-error.js';
export { daysInMonth, formatMonth, type MonthIndex, type MonthRange } from './quantities/calendar.js';
export { type MonthPart, ReservoirStep, type StepResult } from './river/continuity.js';
export type { ReleaseRule, ReplayMoment, ReplaySeries, ReservoirSeries, RunOfRiverSeries } from './river/replay.js';
export {
  type Dam,
  type InflowRecord,
  type Reservoir,
  type RunOfRiver,
  reservoirsOf,
  type System,
} from './river/system.js';
