// System and rules files, as they are written and checked. For the other Tailrace packages, and no promise to anyone else.
export {
  type Alternative,
  BASE,
  blameAlternative,
  differenceOf,
  overlap,
  yearlyCost,
} from '../document/alternatives.js';
export {
  checkDocument,
  droppedDayProblems,
  inflowSources,
  observedSources,
  type PlacedSource,
  placeSources,
} from '../document/check-document.js';
export { LARGEST_NUMBER, twelve } from '../document/fields.js';
export { withAnyInflows } from '../document/no-record.js';
export {
  anySystemSchema,
  type CheckedDocument,
  CRITERIA,
  type InflowSource,
  type ObservedSource,
  seed,
} from '../document/schema.js';
export { isWrongKey } from '../document/settings.js';
export { inPlainNumbers, isLevel, lakesInLevels, scaleOf, storageAt, storageAtShare } from '../document/storages.js';
export { flowUnitOf, isByDay, levelsOf, notByDay, stepCount, withStepOf } from '../document/system.js';
export { combinedRange, offtakesRationedBy } from '../rules/rules.js';
export { MOST_ZONES, rulesSchema, type ZoneDocument } from '../rules/rules-schema.js';
