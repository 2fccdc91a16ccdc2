// What the other Tailrace packages share. It is no promise to anyone else, and may change with any minor version.
export { checkDocument, inflowSources, type PlacedSource } from './document/check-document.js';
export { anySystemSchema, type CheckedDocument, CRITERIA, type InflowSource, seed } from './document/schema.js';
export { isWrongKey } from './document/settings.js';
export { checkYears, classify, classOfTotal } from './inflows/classes.js';
export { inlineSeries } from './inflows/record.js';
export { commonMonths, monthlyVolumes, type RawSeries } from './inflows/series.js';
export { interpolate } from './numerics/interpolate.js';
export { seededRandom } from './numerics/random.js';
export { clamp, mean, quantile, sum } from './numerics/statistics.js';
export {
  type Axis,
  interpolateStates,
  nodeCount,
  planChoices,
  type Scheme,
  stateCount,
  storagesAt,
} from './policy/grid.js';
export { axesOf, observedStage } from './policy/grid-lookup.js';
export { coarseReservoirs, LOOSE_GAP, optimizationSchema } from './policy/grid-policy.js';
export { anyOptimizationSchema, anyPolicySchema, checkFit, damsOf } from './policy/policy.js';
export { type SddpOptimization, SETTLED } from './policy/sddp-policy.js';
export { throwIfAny } from './problems/input-error.js';
export { resolvePath } from './problems/key-path.js';
export { suggest } from './problems/suggest.js';
export { validate } from './problems/validate.js';
export { commonDays, formatDay, MONTH_NAMES, monthNamed } from './quantities/calendar.js';
export { amountOver, wholeMonth } from './quantities/span.js';
export { type Stage, stageDays, stageOfMonth } from './quantities/stages.js';
export {
  type Dimension,
  GWH_PER_HM3_METRE,
  HM3_PER_CUMEC_DAY,
  type Rate,
  sizeInMonth,
  splitQuantity,
  unitSize,
  volumeOf,
  yearlyVolume,
} from './quantities/units.js';
export { type BasinResult, BasinStep, basinSteps, type DamResult, shortageCost } from './river/basin-step.js';
export { downstreamOf, withAllAbove, withAllBelow } from './river/cascade.js';
export { type FoldedReservoir, foldCascade } from './river/folding.js';
export { naturalFlows } from './river/natural-flow.js';
export { scoreOf, storedEnergy, Turbines, yieldOf, yieldsToMouth } from './river/plant.js';
export { NOTHING, totalShortage } from './river/replay.js';
export { type Basin, hasPlant, inflowsIn } from './river/system.js';
export { type Breathe, breather } from './solving/breather.js';
export {
  type GridDescription,
  gridDescriptionSchema,
  type ReleaseChoices,
  type SddpDescription,
  sddpDescriptionSchema,
} from './solving/descriptions.js';
export { unknownToGrid } from './solving/grid-scope.js';
export { countText, DEFAULT_LIMITS, excessText, type Limits, overLimit, TooLargeError } from './solving/limits.js';
