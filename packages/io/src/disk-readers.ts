import { DISK } from './disk.js';
import { readersIn } from './readers.js';

export const { openSystemFile, readSystem, readRules, readAnyPolicy, readPolicy, readHydrograph, readState } =
  readersIn(DISK);
