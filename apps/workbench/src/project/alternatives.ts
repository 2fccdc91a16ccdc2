// The river as an alternative sees it. An edit of that view becomes the alternative's settings.
import { applySettings, InputError, type Settings } from '@tailrace/model';
import { differenceOf } from '@tailrace/model/internal/document';
import { type Project, systemFileOf, withYaml } from './project.js';
import { type Entry, entriesOf, entryOf, setIn } from './values.js';

export const alternativesOf = (system?: Entry): Entry[] => entriesOf(system?.alternatives);

export const settingsOf = (system: Entry | undefined, id?: string): Settings =>
  entryOf(alternativesOf(system).find((one) => id !== undefined && one.id === id)?.set);

/** Undefined if the settings lead nowhere, which the check of the system then explains. */
export function under(system: Entry, settings: Settings): Entry | undefined {
  try {
    return applySettings(system, settings) as Entry;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function riverOf(project: Project, alternative?: string): Entry | undefined {
  const { value } = systemFileOf(project);
  return value && under(value, settingsOf(value, alternative));
}

export function withRiver(project: Project, alternative: string | undefined, change: (river: Entry) => Entry): Project {
  return withYaml(project, project.notes.system, (base) => {
    const position = alternativesOf(base).findIndex(({ id }) => alternative !== undefined && id === alternative);
    if (position < 0) return change(base);
    const river = under(base, settingsOf(base, alternative));
    const changed = river && { ...change(river), alternatives: base.alternatives };
    return changed ? setIn(base, ['alternatives', position, 'set'], differenceOf(base, changed)) : base;
  });
}
