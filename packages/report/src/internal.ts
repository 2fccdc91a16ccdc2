// What the apps need beyond the public entry, with no charts to load. It is no promise to anyone else.
export { figure, percent } from './drawing/format.js';
export { appraisalTable, verdictInWords } from './tables/appraisal.js';
export { tablesOf, type Writers } from './tables/index.js';
export { outputsOf } from './tables/outputs.js';
export { tailsOf } from './tables/risk.js';
export { settingCells } from './tables/sweep.js';
