// Units and the calendar. For the other Tailrace packages, and no promise to anyone else.
export { commonDays, daysBetween, formatDay, isWithin, MONTH_NAMES, monthNamed } from '../quantities/calendar.js';
export { amountOver, curveAt, dayOf, elapsedAt, wholeMonth } from '../quantities/span.js';
export { unitsIn, type WrittenUnit, withoutUnits } from '../quantities/spellings.js';
export { type Stage, stageDays, stageOfMonth } from '../quantities/stages.js';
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
} from '../quantities/units.js';
