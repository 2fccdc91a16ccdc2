export * from './browser.js';
export {
  openSystemFile,
  readAnyPolicy,
  readHydrograph,
  readPolicy,
  readRules,
  readState,
  readSystem,
} from './disk-readers.js';
export { type Files, writeFiles } from './output/write-files.js';
