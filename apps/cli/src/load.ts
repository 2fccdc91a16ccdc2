import { type LoadedSystem, openSystemFile, parseSetting } from '@tailrace/io';
import { InputError, type Settings } from '@tailrace/model';
import type { StudyOptions } from '@tailrace/study';
import type { SolverFlags, SystemFlags } from './flags.js';

export function settingsOf({ set = [] }: SystemFlags): Settings {
  const settings: Settings = {};
  for (const [path, value] of set.map(parseSetting)) {
    // Settings apply in order, so one that is given again moves to the end.
    delete settings[path];
    settings[path] = value;
  }
  return settings;
}

export function solverOptions({ engine, threads, maxMemory, maxWork }: SolverFlags): StudyOptions {
  return { engine, threads, limits: { ...(maxMemory && { memory: maxMemory }), ...(maxWork && { work: maxWork }) } };
}

/** Loads a system and works on it. What the work finds wrong with the system is given its line in the file. */
export async function withLoaded<T>(
  path: string,
  flags: SystemFlags,
  work: (loaded: LoadedSystem) => T | Promise<T>,
): Promise<T> {
  const settings = settingsOf(flags);
  const file = await openSystemFile(path);
  const loaded = await file.load(settings);
  try {
    return await work(loaded);
  } catch (error) {
    const isAboutSystem =
      error instanceof InputError && error.problems.every(({ path: key = '' }) => /^(optimization|inflows)/.test(key));
    throw isAboutSystem ? file.locate(error, settings) : error;
  }
}
