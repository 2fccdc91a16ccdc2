import {
  type AnyPolicy,
  type Hydrograph,
  type Policy,
  parseAnyPolicy,
  parsePolicy,
  type RulesDocument,
  type Settings,
  type System,
} from '@tailrace/model';
import { type Folder, folderOf } from './folder.js';
import { readHydrograph } from './hydrograph/read-hydrograph.js';
import { readPolicyWith } from './policy-file.js';
import { readRules } from './rules-file.js';
import { type LakeState, readState } from './state-file.js';
import { openSystemFile, type SystemFile } from './system-file.js';

type DecimalMark = 'point' | 'comma';

/** The functions that read files. Each throws an `InputError` that has the file and the line of every problem found. */
export interface Readers {
  /** Opens a YAML or JSON system file. With `needsInflows` false, as for a hydrograph, a missing record is one dry year. */
  openSystemFile(file: string, options?: { needsInflows?: boolean }): Promise<SystemFile>;
  /** Reads a YAML or JSON system file, with its curves and inflows. */
  readSystem(file: string, settings?: Settings): Promise<System>;
  /** Reads a YAML or JSON file of rule curves, and checks it against a system. */
  readRules(file: string, system: System): Promise<RulesDocument>;
  /** Reads a `policy.json` of either method. */
  readAnyPolicy(file: string): Promise<AnyPolicy>;
  /** Reads a `policy.json` of the grid. */
  readPolicy(file: string): Promise<Policy>;
  /** Reads a table of flows at times: dates with times, or hours from the start. It has a column for each dam that gets water. */
  readHydrograph(
    file: string,
    dams: { id: string; name: string }[],
    options?: { unit?: string; sheet?: string; decimal?: DecimalMark },
  ): Promise<{ hydrograph: Hydrograph; warnings: string[] }>;
  /**
   * Reads a table with the columns `dam`, `storage` or `level`, and perhaps `inflow` and `yesterday`. A header or a cell may name a unit.
   * A storage in % is a share of its dam's usable `storage`.
   * @param month from 1; it turns a flow into a volume
   * @param decimal the decimal mark, where both make sense
   * @param days the days that a flow lasts, if not the whole month
   */
  readState(
    file: string,
    dams: { id: string; name: string; storage?: { min: number; max: number } }[],
    month: number,
    decimal?: DecimalMark,
    days?: number,
  ): Promise<LakeState>;
}

export const readersIn = (folder: Folder): Readers => ({
  openSystemFile: (file, options) => openSystemFile(folder, file, options),
  readSystem: async (file, settings) => (await (await openSystemFile(folder, file)).load(settings)).system,
  readRules: (file, system) => readRules(folder, file, system),
  readAnyPolicy: (file) => readPolicyWith(parseAnyPolicy, folder, file),
  readPolicy: (file) => readPolicyWith(parsePolicy, folder, file),
  readHydrograph: (file, dams, options) => readHydrograph(folder, file, dams, options),
  readState: (...given) => readState(folder, ...given),
});

/** The readers for files in memory, by their paths with forward slashes. A path leads to no other file. */
export const readersOf = (files: ReadonlyMap<string, Uint8Array>): Readers => readersIn(folderOf(files));
