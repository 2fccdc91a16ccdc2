// What becomes of the files that a user hands over.
import { InputError } from '@tailrace/model';
import { isInside, unzip } from './archive.js';
import { zipInPage } from './embed.js';
import { roleOf, type Work, within, workIn } from './folder.js';
import { namedPaths, withFilesRenamed } from './named-files.js';
import {
  baseName,
  type Files,
  nameOf,
  newProject,
  type Project,
  pathOf,
  textOf,
  withFile,
  withNotes,
  withYaml,
} from './project.js';

/** What an operating system or a version control leaves in a folder. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(\.[^/]|__MACOSX\/|node_modules\/|~\$|Thumbs\.db$)/.test(path);

/** A zip or a shared page, given alone, stands for the files in it. A folder around them all is dropped. */
export async function unpack(given: Files): Promise<Files> {
  const [[name, bytes] = ['', new Uint8Array()]] = given;
  const isAlone = given.size === 1;
  const isPage = isAlone && /\.html?$/i.test(name);
  const zip = isPage ? zipInPage(name, textOf(bytes)) : isAlone && /\.zip$/i.test(name) ? bytes : undefined;
  if (isPage && !zip)
    throw new InputError({
      file: name,
      message: 'this page holds no project',
      cure: 'Open one that Share has made, or a zip.',
    });
  let files: Files = new Map([...(zip ? await unzip(name, zip) : given)].filter(([path]) => !isClutter(path)));
  if (files.size === 0)
    throw new InputError({
      file: name || undefined,
      message: 'there are no files to open',
      cure: 'Give a system file, an inflow table, a folder or a zip.',
    });
  for (;;) {
    const top = `${[...files.keys()][0].split('/')[0]}/`;
    if (![...files.keys()].every((path) => path.startsWith(top))) return files;
    files = within(files, top);
  }
}

/** Files that were picked one by one have lost their folders. Each goes where the system looks for one of its name. */
function withFilesInPlace(project: Project): Project {
  const named = namedPaths(project);
  const missing = named.filter((path) => !project.files.has(path));
  return missing.reduce((changed, wanted) => {
    const isLike = (path: string): boolean => baseName(path) === baseName(wanted);
    const found = [...changed.files.keys()].filter((path) => isLike(path) && !named.includes(path));
    if (found.length !== 1 || missing.filter(isLike).length > 1) return changed;
    return isInside(wanted)
      ? withFile(withFile(changed, found[0]), wanted, changed.files.get(found[0]))
      : withFilesRenamed(changed, (name) => (pathOf(changed, name) === wanted ? nameOf(changed, found[0]) : name));
  }, project);
}

/** They go beside the system file, or in place of the one file of that name. */
export function withFilesAdded(project: Project, files: Files): Project {
  const added = [...files].reduce((changed, [name, bytes]) => {
    const alike = [...project.files.keys()].filter((path) => baseName(path) === name);
    const path = alike.length === 1 ? alike[0] : pathOf(project, name);
    const next = withFile(changed, path, bytes);
    return !changed.notes.rules && roleOf(next.files, path) === 'rules' ? withNotes(next, { rules: path }) : next;
  }, project);
  return withFilesInPlace(added);
}

export const isTable = (path: string): boolean => !/\.(ya?ml|json|html?|md|zip|pdf|png|jpe?g|docx?)$/i.test(path);

/** The project among some files, if there is one. */
export function opened(files: Files): Work | undefined {
  const work = workIn(files);
  return work && { ...work, project: withFilesInPlace(work.project) };
}

/** A new river whose inflows are in some tables. */
export function startedFrom(files: Files): Project {
  const tables = [...files.keys()].filter(isTable);
  if (tables.length === 0) {
    const [file] = files.keys();
    const cure = 'Give a system file with its reservoirs, or a table of inflows as CSV or xlsx.';
    throw new InputError({ file, message: 'this is neither a system file nor a table', cure });
  }
  const project = withFilesAdded(newProject(), files);
  const name = baseName(tables[0]).replace(/\.\w+$/, '');
  return withYaml(project, project.notes.system, (river) => ({ ...river, name, inflows: { file: tables[0] } }));
}
