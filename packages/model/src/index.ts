export {
  commonDays,
  daysInMonth,
  formatMonth,
  MONTH_NAMES,
  type MonthIndex,
  type MonthRange,
} from './calendar.js';
export { checkDocument, inflowSources, type PlacedSource } from './check-document.js';
export { type MonthPart, ReservoirStep, type StepResult } from './continuity.js';
export type { Curve } from './curve.js';
export { type FoldedReservoir, foldCascade } from './folding.js';
export { type Axis, interpolateStates, stateCount, storagesAt } from './grid.js';
export { InputError, type Problem } from './input-error.js';
export { resolvePath } from './key-path.js';
export { parseSystem } from './parse-system.js';
export { type Optimization, type Policy, parsePolicy, policySchema } from './policy.js';
export { axesOf, classOfInflow, observedStage, plansAt, type Situation, waterValues } from './policy-lookup.js';
export { inlineSeries } from './record.js';
export type { ReleaseRule, ReplayMoment, ReplaySeries, ReservoirSeries, RunOfRiverSeries } from './replay.js';
export {
  type CheckedDocument,
  CRITERIA,
  type InflowSource,
  type SystemDocument,
  systemJsonSchema,
  systemSchema,
} from './schema.js';
export { commonMonths, monthlyVolumes, type RawSeries } from './series.js';
export { applySettings, type Settings } from './settings.js';
export { type Stage, stageDays } from './stages.js';
export { type Dam, type InflowRecord, type Reservoir, type RunOfRiver, reservoirsOf, type System } from './system.js';
export { type Dimension, GWH_PER_HM3_METRE, HM3_PER_CUMEC_DAY, type Rate, unitSize, volumeOf } from './units.js';
export { validate } from './validate.js';
