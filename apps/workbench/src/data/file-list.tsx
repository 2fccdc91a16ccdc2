import type { ReactNode } from 'react';
import { roleOf } from '../project/folder.js';
import { namedPaths } from '../project/named-files.js';
import { isTable } from '../project/opening.js';
import { baseName, withFile, withNotes } from '../project/project.js';
import { download } from '../saving/files.js';
import { useApp, useSession } from '../ui/app.js';
import { Table } from '../ui/parts.js';
import type { SourceKey } from './source.js';

export function FileList({ onUse }: { onUse(key: SourceKey, path: string): void }): ReactNode {
  const [{ session }, { project }] = [useApp(), useSession()];
  const { files, notes } = project;
  const named = namedPaths(project);
  const action = (label: string, path: string, act: () => void): ReactNode => (
    <button type="button" className="link" aria-label={`${label}: ${path}`} onClick={act}>
      {label}
    </button>
  );
  function purposeOf(path: string): ReactNode {
    if (path === notes.system) return 'The system file';
    if (path === notes.rules) return 'The rule curves in force';
    if (named.includes(path)) return 'Read by the river';
    const role = roleOf(files, path);
    if (role === 'system')
      return action('Use as the system file', path, () => session.edit((now) => withNotes(now, { system: path })));
    if (role === 'rules')
      return action('Use as the rule curves in force', path, () =>
        session.edit((now) => withNotes(now, { rules: path, draft: undefined })),
      );
    return isTable(path) ? action('Use as inflows', path, () => onUse('inflows', path)) : 'Not used';
  }
  const rows = [...files].map(([path, bytes]) => [
    path,
    purposeOf(path),
    Math.ceil(bytes.length / 1000).toLocaleString('en-US'),
    <span className="actions" key={path}>
      {action('Download', path, () => download(baseName(path), bytes))}
      {path !== notes.system && action('Remove', path, () => session.edit((now) => withFile(now, path)))}
    </span>,
  ]);
  const missing = named
    .filter((path) => !files.has(path))
    .map((path) => [path, 'Missing: the river names it. Add it', '', '']);
  return (
    <div className="page">
      <h2>The files of the project</h2>
      <p className="meaning">
        Save puts them in one zip, which the tailrace command reads once it is unpacked. A file that you add replaces
        one of the same name.
      </p>
      <Table caption="Files" head={['File', 'Use', 'Size (kB)', 'Actions']} rows={[...missing, ...rows]} texts={2} />
    </div>
  );
}
