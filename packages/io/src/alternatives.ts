// The alternatives of a system file. Their settings are about the file as it is written, and may name other files.
import { InputError, type Settings } from '@tailrace/model';
import { type Alternative, BASE, blameAlternative, differenceOf } from '@tailrace/model/internal/document';
import { suggest } from '@tailrace/model/internal/problems';
import { allOrProblems } from './collect.js';
import type { LoadedSystem, SystemFile } from './system-file.js';

/** Settings apply in order, so one that is given again counts where it stands last. */
const then = (first: Settings, second: Settings): Settings => ({
  ...Object.fromEntries(Object.entries(first).filter(([key]) => !Object.hasOwn(second, key))),
  ...second,
});

function loadOne(file: SystemFile, settings: Settings, alternative: Alternative): Promise<LoadedSystem> {
  return file.load(then(settings, alternative.set)).catch((error) => {
    throw file.locate(blameAlternative(alternative, error), settings);
  });
}

/**
 * Some settings, and after them those of an alternative.
 * @throws InputError if there is no such alternative, or if it makes the system invalid
 */
export async function withAlternative(file: SystemFile, settings: Settings, id: string): Promise<Settings> {
  if (id === BASE) return settings;
  const { alternatives = [] } = (await file.load(settings)).bundle;
  const alternative = alternatives.find((one) => one.id === id);
  if (!alternative) {
    const cure =
      alternatives.length > 0
        ? suggest(
            id,
            alternatives.map((one) => one.id),
          )
        : 'List it under alternatives.';
    throw new InputError({ message: `the system has no alternative "${id}"`, cure });
  }
  await loadOne(file, settings, alternative);
  return then(then(settings, alternative.set), { alternatives: null });
}

/**
 * Loads a system and checks each of its alternatives. In the bundle, their settings are about the bundle.
 * @throws InputError with the alternative and the line of every problem found
 */
export async function loadWithAlternatives(file: SystemFile, settings: Settings = {}): Promise<LoadedSystem> {
  const base = await file.load(settings);
  const { alternatives } = base.bundle;
  if (!alternatives) return base;
  const all = await allOrProblems(alternatives.map((alternative) => loadOne(file, settings, alternative)));
  return {
    system: base.system,
    bundle: {
      ...base.bundle,
      alternatives: alternatives.map((one, k) => ({ ...one, set: differenceOf(base.bundle, all[k].bundle) })),
    },
    files: [...new Set([base, ...all].flatMap(({ files = [] }) => files))],
  };
}
