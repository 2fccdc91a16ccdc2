// What the command and the API need beyond the public entry, with no charts to load. It is no promise to anyone else.
export { appraisalTable, verdictInWords } from './tables/appraisal.js';
export { tablesOf, type Writers } from './tables/index.js';
export { tailsOf } from './tables/risk.js';
export { settingCells } from './tables/sweep.js';
