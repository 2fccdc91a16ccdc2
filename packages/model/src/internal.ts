// What the other Tailrace packages share. It is no promise to anyone else, and may change with any minor version.

export {
  type Alternative,
  BASE,
  blameAlternative,
  differenceOf,
  overlap,
  yearlyCost,
} from './document/alternatives.js';
export {
  checkDocument,
  droppedDayProblems,
  inflowSources,
  observedSources,
  type PlacedSource,
  placeSources,
} from './document/check-document.js';
export { LARGEST_NUMBER, twelve } from './document/fields.js';
export { withAnyInflows } from './document/no-record.js';
export {
  anySystemSchema,
  type CheckedDocument,
  CRITERIA,
  type InflowSource,
  type ObservedSource,
  seed,
} from './document/schema.js';
export { isWrongKey } from './document/settings.js';
export { inPlainNumbers, isLevel, lakesInLevels, scaleOf, storageAt, storageAtShare } from './document/storages.js';
export { flowUnitOf, isByDay, levelsOf, notByDay, stepCount, withStepOf } from './document/system.js';
export { errorOf, type Failure, failureOf, host, provideWorkers, type Thread } from './host/index.js';
export { checkYears, classify, classOfTotal } from './inflows/classes.js';
export { codeWarning } from './inflows/gaps.js';
export { faultInTimes, hydrographSchema } from './inflows/hydrograph.js';
export { observedRuns } from './inflows/observations.js';
export { inlineSeries } from './inflows/record.js';
export { commonMonths, type RawSeries, volumesOf } from './inflows/series.js';
export { interpolate } from './numerics/interpolate.js';
export { seededRandom } from './numerics/random.js';
export { clamp, correlation, doubles, mean, quantile, sum } from './numerics/statistics.js';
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
export { anyOptimizationSchema, anyPolicySchema, checkFit, damsOf, worthByFill } from './policy/policy.js';
export { type SddpOptimization, SETTLED } from './policy/sddp-policy.js';
export { throwIfAny } from './problems/input-error.js';
export { child, formatPath, idOf, isContainer, type Key, resolvePath } from './problems/key-path.js';
export { suggest } from './problems/suggest.js';
export { validate } from './problems/validate.js';
export { commonDays, daysBetween, formatDay, isWithin, MONTH_NAMES, monthNamed } from './quantities/calendar.js';
export { amountOver, curveAt, dayOf, elapsedAt, wholeMonth } from './quantities/span.js';
export { unitsIn, type WrittenUnit, withoutUnits } from './quantities/spellings.js';
export { type Stage, stageDays, stageOfMonth } from './quantities/stages.js';
export {
  type Dimension,
  GWH_PER_HM3_METRE,
  HM3_PER_CUMEC_DAY,
  parsePercent,
  parseStorage,
  type Rate,
  sizeInMonth,
  splitQuantity,
  unitNames,
  unitSize,
  volumeOf,
  yearlyVolume,
} from './quantities/units.js';
export {
  type Basin,
  basinOf,
  type FirmPower,
  hasGuides,
  hasPlant,
  inflowsIn,
  inflowsOn,
  joinRecords,
  lakeDamsOf,
  levelOf,
  makesEnergy,
  partOfBasin,
  type RecordedBasin,
  sillOf,
  sliceRecord,
  stretchOf,
  totalsOfRecord,
} from './river/basin.js';
export type { PricedDecision } from './river/basin-step.js';
export { type BasinResult, BasinStep, basinSteps, type Planner } from './river/basin-step.js';
export { downstreamOf, plantsBelow, reachability, riverBelow, withAllAbove } from './river/cascade.js';
export { withinRamp } from './river/continuity.js';
export { curveBetween, storageAtLevel } from './river/curve.js';
export { DamResult, type DamStep } from './river/dam-step.js';
export {
  drawnFloodsInWords,
  floodInWords,
  floodTable,
  floodUnitsOf,
  unknownLevelsInWords,
} from './river/flood-wording.js';
export { type FoldedReservoir, foldCascade } from './river/folding.js';
export { chanceInWords, type Hazard, hazardsOf } from './river/hazards.js';
export { LoadStep } from './river/load.js';
export { blocksTable, loadInWords } from './river/load-wording.js';
export {
  dearestEnergy,
  EnergyTarget,
  earningIn,
  meanEarning,
  peakPremium,
  peaksIn,
  priceIn,
  sellsEnergy,
  storedWorth,
} from './river/market.js';
export { naturalFlows, reachableFlows } from './river/natural-flow.js';
export { type Offtake, offtakesOf, shortageCost, totalAllowed } from './river/offtakes.js';
export { canalYield, scoreOf, storedEnergy, storedEnergyOf, Turbines, yieldOf, yieldsToMouth } from './river/plant.js';
export { beyondRounding } from './river/replay.js';
export { type BasinState, copyOfState, initialState, lastRelease } from './river/state.js';
export {
  demandsIn,
  limitsMet,
  rationsInForce,
  shortagesOf,
  spreadsToShow,
  TOTALS,
  type Total,
  totalShortage,
  totalsOf,
  yearly,
} from './river/totals.js';
export { meetRealArrivals, type Reach, reachesOf } from './river/travel.js';
export { type Leg, type StepOperator, Walk } from './river/walk.js';
export {
  boundInWords,
  costOfSimplicity,
  drawsInWords,
  fittedInWords,
  gainInWords,
  hindsightInWords,
  limitsInWords,
  lossInWords,
  OPERATORS,
  standardInWords,
  tracesInWords,
} from './river/wording.js';
export { amountInWords, objectiveInWords, perMwh, worthUnits } from './river/worth-units.js';
export { combinedRange, offtakesRationedBy } from './rules/rules.js';
export { MOST_ZONES, rulesSchema, type ZoneDocument } from './rules/rules-schema.js';
export { atMostEvery, type Breathe, breather } from './solving/breather.js';
export {
  type GridDescription,
  gridDescriptionSchema,
  type ReleaseChoices,
  type SddpDescription,
  sddpDescriptionSchema,
} from './solving/descriptions.js';
export { unknownToGrid } from './solving/grid-scope.js';
export {
  countText,
  DEFAULT_LIMITS,
  excessText,
  type Limits,
  MOST_THREADS,
  overLimit,
  TooLargeError,
} from './solving/limits.js';
