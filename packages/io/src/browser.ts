// All that needs no disk. A bundler takes this entry when it builds for a browser.
export { loadWithAlternatives, withAlternative } from './alternatives.js';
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
export { type Readers, readersOf } from './readers.js';
export type { LakeState } from './state-file.js';
export type { LoadedSystem, SystemFile } from './system-file.js';
export { parseSetting, parseVariation } from './yaml-document.js';
