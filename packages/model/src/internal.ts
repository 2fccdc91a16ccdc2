// What the other Tailrace packages share. It is no promise to anyone else, and may change with any minor version.
export { commonDays, formatDay, MONTH_NAMES, monthNamed } from './calendar.js';
export { checkDocument, inflowSources, type PlacedSource } from './check-document.js';
export { interpolate } from './curve.js';
export { type FoldedReservoir, foldCascade } from './folding.js';
export { type Axis, interpolateStates, stateCount, storagesAt } from './grid.js';
export { resolvePath } from './key-path.js';
export { axesOf, classOfInflow, observedStage } from './policy-lookup.js';
export { inlineSeries } from './record.js';
export { type CheckedDocument, CRITERIA, type InflowSource } from './schema.js';
export { commonMonths, monthlyVolumes, type RawSeries } from './series.js';
export { type Stage, stageDays, stageOfMonth } from './stages.js';
export { sum } from './sum.js';
export {
  type Dimension,
  GWH_PER_HM3_METRE,
  HM3_PER_CUMEC_DAY,
  type Rate,
  splitQuantity,
  unitSize,
  volumeOf,
} from './units.js';
export { validate } from './validate.js';
