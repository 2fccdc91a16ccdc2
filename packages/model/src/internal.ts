// What the other Tailrace packages share. It is no promise to anyone else, and may change with any minor version.

export { checkDocument, inflowSources, type PlacedSource } from './document/check-document.js';
export { type CheckedDocument, CRITERIA, type InflowSource } from './document/schema.js';
export { inlineSeries } from './inflows/record.js';
export { commonMonths, monthlyVolumes, type RawSeries } from './inflows/series.js';
export { sum } from './numerics/statistics.js';
export { type Axis, interpolateStates, stateCount, storagesAt } from './policy/grid.js';
export { axesOf, classOfInflow, observedStage } from './policy/grid-lookup.js';
export { resolvePath } from './problems/key-path.js';
export { validate } from './problems/validate.js';
export { commonDays, formatDay, MONTH_NAMES, monthNamed } from './quantities/calendar.js';
export { type Stage, stageDays, stageOfMonth } from './quantities/stages.js';
export {
  type Dimension,
  GWH_PER_HM3_METRE,
  HM3_PER_CUMEC_DAY,
  type Rate,
  splitQuantity,
  unitSize,
  volumeOf,
} from './quantities/units.js';
export { interpolate } from './river/curve.js';
export { type FoldedReservoir, foldCascade } from './river/folding.js';
