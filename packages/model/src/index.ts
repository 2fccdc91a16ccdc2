export { type SystemDocument, systemSchema } from './compat/system-document.js';
export { parseSystem } from './document/parse-system.js';
export { type AnySystemDocument, systemJsonSchema } from './document/schema.js';
export { applySettings, type Settings } from './document/settings.js';
export type { System } from './document/system.js';
export type { WrittenSystem } from './document/written-system.js';
export type { Hydrograph } from './inflows/hydrograph.js';
export { plansAt, type Situation, waterValues } from './policy/grid-lookup.js';
export { type Optimization, type Policy, policySchema } from './policy/grid-policy.js';
export { type AnyPolicy, parseAnyPolicy, parsePolicy } from './policy/policy.js';
export type { SddpPolicy } from './policy/sddp-policy.js';
export { InputError, type Problem } from './problems/input-error.js';
export { daysInMonth, formatMonth, type MonthIndex, type MonthRange } from './quantities/calendar.js';
export type { MonthPart } from './quantities/span.js';
export {
  type Canal,
  type Dam,
  type Demand,
  type InflowRecord,
  type Reservoir,
  type RunOfRiver,
  reservoirsOf,
} from './river/basin.js';
export { ReservoirStep, type StepResult } from './river/continuity.js';
export type {
  Decision,
  OperatingRule,
  ReleaseRule,
  ReplayMoment,
  ReplaySeries,
  ReservoirSeries,
  RunOfRiverSeries,
} from './river/replay.js';
export { parseRules, type Rules, type Zone, type ZoneGroup } from './rules/rules.js';
export { type RulesDocument, rulesJsonSchema } from './rules/rules-schema.js';
