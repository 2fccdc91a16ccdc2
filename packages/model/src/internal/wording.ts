// What the command and the report both say of results. For the other Tailrace packages, and no promise to anyone else.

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
} from '../wording/comparisons.js';
export {
  drawnFloodsInWords,
  floodInWords,
  floodTable,
  floodUnitsOf,
  unknownLevelsInWords,
} from '../wording/floods.js';
export { chanceInWords, type Hazard, hazardsOf } from '../wording/hazards.js';
export { blocksTable, loadInWords } from '../wording/load.js';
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
} from '../wording/totals.js';
export { amountInWords, objectiveInWords, perMwh, worthUnits } from '../wording/worth-units.js';
