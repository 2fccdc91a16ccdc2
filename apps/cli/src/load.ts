import {
  type LoadedSystem,
  loadWithAlternatives,
  openSystemFile,
  parseSetting,
  readAnyPolicy,
  readRules,
  type SystemFile,
  withAlternative,
} from '@tailrace/io';
import { type AnyPolicy, InputError, type RulesDocument, type Settings, type System } from '@tailrace/model';
import { parsePercent } from '@tailrace/model/internal/quantities';
import type { StudyOptions } from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags, SystemFlags } from './flags.js';
import { noteInputs } from './inputs.js';
import { tuneCompilerFor } from './methods/compiler.js';

export async function settingsOf(file: SystemFile, { set = [], alternative }: SystemFlags): Promise<Settings> {
  const entries = set.map(parseSetting);
  // Settings apply in order, so one that is given again counts where it stands last.
  const settings = Object.fromEntries(
    entries.filter(([path], k) => entries.findLastIndex(([other]) => other === path) === k),
  );
  return alternative === undefined ? settings : withAlternative(file, settings, alternative);
}

export async function loadFrom(
  file: SystemFile,
  settings: Settings,
  checksAlternatives = false,
): Promise<LoadedSystem> {
  const loaded = await (checksAlternatives ? loadWithAlternatives(file, settings) : file.load(settings));
  noteInputs(...(loaded.files ?? []));
  tuneCompilerFor(loaded.system);
  return loaded;
}

export async function loadPolicy(file: string): Promise<AnyPolicy> {
  noteInputs(file);
  return readAnyPolicy(file);
}

export async function loadRules(file: string | undefined, system: System): Promise<RulesDocument | undefined> {
  if (file === undefined) return undefined;
  noteInputs(file);
  return readRules(file, system);
}

export async function loadOperator(
  { policy, rule, rules: file }: OperatorFlags,
  system: System,
): Promise<AnyPolicy | NonNullable<OperatorFlags['rule']> | { rules: RulesDocument }> {
  if (policy !== undefined) return loadPolicy(policy);
  const rules = await loadRules(file, system);
  const under = rules ? { rules } : rule;
  if (under) return under;
  throw new InputError({
    message: 'there is nothing to replay',
    cure: 'Give --policy FILE, --rules FILE, or --rule minimum, maximum, demand, observed or hindsight.',
  });
}

/** A problem with no place of its own is that the policy does not fit. */
export function blamePolicy({ policy }: OperatorFlags, error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(error.problems.map((problem) => (problem.path ? problem : { file: policy, ...problem })));
}

/** Gives a way to rethrow a study's problems with some of its settings named by their flags. */
export function blameFlags(...keys: string[]): (error: unknown) => never {
  const flagged = (path?: string): string | undefined => {
    const key = path?.replace(/\.\d+$/, '') ?? '';
    return keys.includes(key) ? `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` : path;
  };
  return (error) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: flagged(problem.path) })));
  };
}

/** Reads a list such as 1,0.95 or 100%,95%. What is no number is left for the study to refuse. */
export const numbersIn = (list?: string): number[] | undefined =>
  list?.split(',').map((text) => parsePercent(text) ?? (text.trim() === '' ? NaN : Number(text)));

export function solverOptions({ engine, threads, maxMemory, maxWork }: SolverFlags): StudyOptions {
  return { engine, threads, limits: { ...(maxMemory && { memory: maxMemory }), ...(maxWork && { work: maxWork }) } };
}

/** Loads a system and works on it. What the work finds wrong with the system is given its line in the file. */
export async function withLoaded<T>(
  path: string,
  flags: SystemFlags,
  work: (loaded: LoadedSystem) => T | Promise<T>,
): Promise<T> {
  const file = await openSystemFile(path, flags);
  const settings = await settingsOf(file, flags);
  const loaded = await loadFrom(file, settings, flags.checksAlternatives);
  try {
    return await work(loaded);
  } catch (error) {
    const isAboutSystem =
      error instanceof InputError &&
      error.problems.every(({ path: key = '' }) =>
        /^(alternatives|optimization|inflows|demands|canals|observed|firmPower|load|peaks|reservoirs|runOfRiver)/.test(
          key,
        ),
      );
    throw isAboutSystem ? file.locate(error, settings) : error;
  }
}
