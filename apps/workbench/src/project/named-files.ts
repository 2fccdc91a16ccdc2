// The files that a system names.
import type { Key } from '@tailrace/model/internal/problems';
import { alternativesOf, riverOf, withRiver } from './alternatives.js';
import { elementsOf, sourcesOf } from './elements.js';
import { type Project, pathOf, systemFileOf } from './project.js';
import { asText, type Entry, getIn, setIn } from './values.js';

export function namedFiles(river: Entry | undefined): { keys: Key[]; name: string }[] {
  const places = [
    ...['inflows', 'observed'].flatMap((key) => sourcesOf(river, key).map(({ keys }) => [...keys, 'file'])),
    ...elementsOf(river, ['reservoirs']).flatMap(({ place }) => [
      [...place, 'curve'],
      [...place, 'curve', 'file'],
    ]),
  ];
  return places.flatMap((keys) => {
    const name = getIn(river, keys);
    return typeof name === 'string' ? { keys, name } : [];
  });
}

const viewsOf = (project: Project): (string | undefined)[] => [
  undefined,
  ...alternativesOf(systemFileOf(project).value).map(({ id }) => asText(id)),
];

/** The paths that the base and its alternatives name, whether or not the project has them. */
export const namedPaths = (project: Project): string[] => [
  ...new Set(
    viewsOf(project).flatMap((view) => namedFiles(riverOf(project, view)).map(({ name }) => pathOf(project, name))),
  ),
];

/** Makes the base and its alternatives name some files otherwise. */
export const withFilesRenamed = (project: Project, rename: (name: string) => string): Project =>
  viewsOf(project).reduce((changed: Project, view) => {
    const wrong = namedFiles(riverOf(changed, view)).filter(({ name }) => rename(name) !== name);
    const mend = (river: Entry): Entry => wrong.reduce((all, { keys, name }) => setIn(all, keys, rename(name)), river);
    return wrong.length > 0 ? withRiver(changed, view, mend) : changed;
  }, project);
