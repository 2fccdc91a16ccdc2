import {
  applySettings,
  InputError,
  type Problem,
  parseSystem,
  type Settings,
  type System,
  type SystemDocument,
} from '@tailrace/model';
import {
  type CheckedDocument,
  checkDocument,
  inPlainNumbers,
  lakesInLevels,
  scaleOf,
  withAnyInflows,
} from '@tailrace/model/internal/document';
import { allOrProblems } from './collect.js';
import { readCurve } from './curve-file.js';
import type { Folder } from './folder.js';
import { readInflows } from './inflows/read-inflows.js';
import { readObserved } from './observed-file.js';
import type { Reading } from './reading.js';
import { cachedReader } from './tables/read-tables.js';
import { readYaml } from './yaml-document.js';

/** A system, read with all the files that it names. */
export interface LoadedSystem {
  system: System;
  /** The same as one document that names no files, as `parseSystem` and the HTTP API take it. */
  bundle: SystemDocument;
  /** The paths of all files that were read for it. */
  files?: string[];
}

/** A system file that can be loaded under different settings. It reads each file once. */
export interface SystemFile {
  /** @throws InputError with the file and line of every problem found */
  load(settings?: Settings): Promise<LoadedSystem>;
  /** Gives the problems of a later error, such as the solver's, their lines in this file. */
  locate(error: InputError, settings?: Settings): InputError;
}

async function bundleOf(given: SystemDocument, checked: CheckedDocument, reading: Reading): Promise<SystemDocument> {
  const reservoirs = checked.reservoirs.map(async (reservoir, k) => {
    const { curve } = reservoir;
    const isInline = curve === undefined || Array.isArray(curve);
    const read = isInline
      ? {}
      : { curve: await readCurve(typeof curve === 'string' ? { file: curve } : curve, checked.units, reading) };
    // A bundle's storages are plain numbers. Those that cannot be are left for `parseSystem` to explain.
    const {
      reservoir: { storage, guide },
      problems,
    } = inPlainNumbers({ ...reservoir, ...read }, scaleOf(checked.units));
    const plain = problems.length === 0 && { storage, ...(given.reservoirs[k].guide && { guide }) };
    return { ...given.reservoirs[k], ...read, ...plain };
  });
  const [withCurves, inflows, observed] = await allOrProblems([
    allOrProblems(reservoirs),
    readInflows(checked, reading),
    readObserved(checked, reading),
  ]);
  return { ...given, reservoirs: withCurves, inflows, ...(observed && { observed }) };
}

/** Only a replay by day needs them, and they are thirty times the rest. */
function withoutDays(bundle: SystemDocument): SystemDocument {
  const monthly = <Source extends { days?: unknown }>(given: Source | Source[], mark = {}): Source | Source[] => {
    const strip = ({ days, ...rest }: Source): Source => ({ ...rest, ...(days ? mark : {}) }) as Source;
    return Array.isArray(given) ? given.map(strip) : strip(given);
  };
  return {
    ...bundle,
    inflows: monthly(bundle.inflows, { daysDropped: true }),
    ...(bundle.observed && { observed: monthly(bundle.observed) }),
  };
}

export async function openSystemFile(folder: Folder, file: string, { needsInflows = true } = {}): Promise<SystemFile> {
  const { value, lineOf } = await readYaml(folder, file);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    const cure = 'Give a YAML or JSON file with reservoirs and inflows, or start from an example.';
    throw new InputError({ file, message: 'this is not a system file', cure });
  }
  const read = cachedReader(folder);
  const pathOf = (name: string): string => folder.beside(file, name);

  function locate(error: InputError, settings: Settings = {}): InputError {
    const place = (problem: Problem): Problem => {
      const { path = '' } = problem;
      const isSet = Object.keys(settings).some((key) => `${path}.`.startsWith(`${key}.`) || key.startsWith(`${path}.`));
      return problem.file || !path ? problem : { ...problem, file, line: isSet ? undefined : lineOf(path) };
    };
    return new InputError(error.problems.map(place));
  }

  async function load(settings: Settings = {}): Promise<LoadedSystem> {
    const [warnings, files] = [new Set<string>(), new Set([file])];
    const faults = new Set<Problem>();
    const reading: Reading = {
      locate: pathOf,
      async tables(name, sheet) {
        files.add(pathOf(name));
        const tables = await read(pathOf(name), sheet);
        for (const { fault } of tables) if (fault) faults.add(fault);
        return tables;
      },
      warn: (warning) => void warnings.add(warning),
    };
    try {
      const given = applySettings(value, settings);
      const document = needsInflows ? given : withAnyInflows(given);
      const checked = checkDocument(document);
      const whole = await bundleOf(document as SystemDocument, checked, reading);
      const bundle = checked.simulation.step === 'day' ? whole : withoutDays(whole);
      for (const fault of faults) warnings.add(new InputError(fault).message);
      const inLevels = lakesInLevels(checked.reservoirs);
      // Its own warnings would only repeat those of the files, whose series it has just been given.
      return { system: { ...parseSystem(whole), inLevels, warnings: [...warnings] }, bundle, files: [...files] };
    } catch (error) {
      throw error instanceof InputError ? locate(new InputError([...error.problems, ...faults]), settings) : error;
    }
  }
  return { load, locate };
}
