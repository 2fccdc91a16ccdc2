// The basin and its step. For the other Tailrace packages, and no promise to anyone else.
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
} from '../river/basin.js';
export type { PricedDecision } from '../river/basin-step.js';
export { type BasinResult, BasinStep, basinSteps, type Planner } from '../river/basin-step.js';
export { downstreamOf, plantsBelow, reachability, riverBelow, withAllAbove } from '../river/cascade.js';
export { withinRamp } from '../river/continuity.js';
export { curveBetween, storageAtLevel } from '../river/curve.js';
export { DamResult, type DamStep } from '../river/dam-step.js';
export { type FoldedReservoir, foldCascade } from '../river/folding.js';
export { LoadStep } from '../river/load.js';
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
} from '../river/market.js';
export { naturalFlows, reachableFlows } from '../river/natural-flow.js';
export { type Offtake, offtakesOf, shortageCost, totalAllowed } from '../river/offtakes.js';
export { canalYield, scoreOf, storedEnergy, storedEnergyOf, Turbines, yieldOf, yieldsToMouth } from '../river/plant.js';
export { beyondRounding } from '../river/replay.js';
export { type BasinState, copyOfState, initialState, lastRelease } from '../river/state.js';
export { meetRealArrivals, type Reach, reachesOf } from '../river/travel.js';
export { type Leg, type StepOperator, Walk } from '../river/walk.js';
