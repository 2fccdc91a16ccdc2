// Opening and saving, as the user asks for them.
import { zipOf } from '../project/archive.js';
import { pageWith } from '../project/embed.js';
import { folderOf, type Work } from '../project/folder.js';
import { opened, startedFrom, unpack, withFilesAdded } from '../project/opening.js';
import { type Files, type Project, systemFileOf } from '../project/project.js';
import { isUnsaved } from '../project/session.js';
import { asText, slugOf } from '../project/values.js';
import type { Services, Whereabouts } from '../ui/app.js';
import { download } from './files.js';

export const titleOf = (project: Project): string => asText(systemFileOf(project).value?.name) || 'Unnamed river';

export async function save({ session, source }: Services, as: 'zip' | 'html'): Promise<void> {
  const { project, results } = session.state();
  const work = { project, results };
  const content = as === 'zip' ? await zipOf(folderOf(work)) : await pageWith(source(), work);
  download(`${slugOf(titleOf(project)) || 'river'}.${as}`, content);
  session.update({ saved: work });
}

/** False if the user would rather keep what is open. */
export function replaceWork({ session, studies }: Services, work: Work): boolean {
  const question = `"${titleOf(session.state().project)}" has changes that are not saved. Discard them?`;
  if (isUnsaved(session.state()) && !confirm(question)) return false;
  studies.cancel();
  session.open(work);
  return true;
}

/** Opens a project, starts one from tables, or adds them to the one that is open. Gives the place to show. */
export async function takeFiles(services: Services, given: Files, isAdding: boolean): Promise<Partial<Whereabouts>> {
  const files = await unpack(given);
  const work = opened(files);
  if (!work && isAdding) {
    services.session.edit((project) => withFilesAdded(project, files));
    return {};
  }
  if (!replaceWork(services, work ?? { project: startedFrom(files), results: new Map() })) return {};
  const [latest] = [...(work?.results ?? [])].sort(([, a], [, b]) => b.finished.localeCompare(a.finished));
  return {
    area: latest ? 'studies' : work ? 'river' : 'data',
    study: latest?.[0] ?? 'run',
    element: undefined,
    isYaml: false,
  };
}
