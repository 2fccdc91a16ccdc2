export { loadWithAlternatives, withAlternative } from './alternatives.js';
export { readHydrograph } from './hydrograph/read-hydrograph.js';
export { type CsvValue, toCsv } from './output/csv.js';
export { policyCsv, waterValuesCsv } from './output/policy-csv.js';
export { rulesCsv, rulesYaml } from './output/rules-files.js';
export {
  blocksCsv,
  dailyInflowsCsv,
  demandsCsv,
  inflowsCsv,
  loadCsv,
  replayTables,
  simulationCsv,
} from './output/series-csv.js';
export { type Files, writeFiles } from './output/write-files.js';
export { readAnyPolicy, readPolicy } from './policy-file.js';
export { readRules } from './rules-file.js';
export { type LakeState, readState } from './state-file.js';
export { type LoadedSystem, openSystemFile, readSystem, type SystemFile } from './system-file.js';
export { parseSetting, parseVariation } from './yaml-document.js';
