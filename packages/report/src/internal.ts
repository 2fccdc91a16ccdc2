// What the apps need beyond the public entry, with no charts to load. It is no promise to anyone else.
export { figure, percent } from './drawing/format.js';
export { type AdvicePart, adviceInParts } from './tables/advice.js';
export { appraisalTable, verdictInWords } from './tables/appraisal.js';
export { tablesOf, type Writers } from './tables/index.js';
export { outputsOf } from './tables/outputs.js';
export { tailsOf } from './tables/risk.js';
export { type HardYear, type Seasons, seasonsOf } from './tables/seasons.js';
export { settingCells } from './tables/sweep.js';
export { type ZoneScale, zoneFill, zoneOrders, zoneScale, zoneTable } from './tables/zones.js';
