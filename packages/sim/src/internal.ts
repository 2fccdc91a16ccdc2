// What the studies need beyond the public entry. It is no promise to anyone else.
export { yieldWithForesight } from './allocation/foresight.js';
export { FloodEvent } from './flood/flood-event.js';
export { dailyOperator, plainOperator, withFloodRecord, zoneOperator } from './flood/flood-operators.js';
export { type Routing, routeFlood, withSurcharge } from './flood/route-flood.js';
export { asObserved, measureObserved, observedRule } from './observed.js';
export { asOperator, type RecordOperator } from './operating.js';
export { replayFrom } from './replay.js';
export { timeInFull } from './supply.js';
export { ZoneOperator } from './zones/zone-rule.js';
