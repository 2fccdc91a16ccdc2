import { type LoadedSystem, type Readers, readersOf, type SystemFile } from '@tailrace/io';
import type { Settings } from '@tailrace/model';
import { settingsOf } from '../project/alternatives.js';
import { type Project, systemFileOf } from '../project/project.js';
import { riverFingerprint } from '../project/results.js';

/** The river of a project, as the base or as one alternative. */
export interface View {
  project: Project;
  alternative?: string;
}

export async function openView(
  { project, alternative }: View,
  needsInflows = true,
): Promise<{ readers: Readers; file: SystemFile; settings: Settings }> {
  const readers = readersOf(project.files);
  const file = await readers.openSystemFile(project.notes.system, { needsInflows });
  const set = settingsOf(systemFileOf(project).value, alternative);
  return { readers, file, settings: alternative === undefined ? {} : { ...set, alternatives: null } };
}

let last: { key: string; loaded: LoadedSystem } | undefined;

/** A drag asks about one river many times a second, so the last one is kept. */
export async function loadView(view: View): Promise<LoadedSystem> {
  const key = riverFingerprint(view.project, view.alternative, true);
  if (last?.key === key) return last.loaded;
  const { file, settings } = await openView(view);
  const loaded = await file.load(settings);
  last = { key, loaded };
  return loaded;
}
