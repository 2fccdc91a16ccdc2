import { type ReactNode, useState } from 'react';
import { RiverForm } from '../forms/river-form.js';
import { riverOf } from '../project/alternatives.js';
import { sourcesOf, withSource } from '../project/elements.js';
import { namedPaths } from '../project/named-files.js';
import { isTable } from '../project/opening.js';
import { nameOf } from '../project/project.js';
import { asText } from '../project/values.js';
import { FileButton } from '../saving/file-button.js';
import { useApp, useSession } from '../ui/app.js';
import { Empty } from '../ui/parts.js';
import { FileList } from './file-list.js';
import { Source, type SourceKey } from './source.js';

const KINDS: Record<SourceKey, string> = { inflows: 'Inflows', observed: 'Observed storages' };

export function Data(): ReactNode {
  const { session, checked } = useApp();
  const { project, alternative } = useSession();
  const river = riverOf(project, alternative);
  const sources = (Object.keys(KINDS) as SourceKey[]).flatMap((key) =>
    sourcesOf(river, key).map((one, position) => ({ ...one, key, position, id: `${key}.${position}` })),
  );
  const [chosen, setChosen] = useState(
    () => sources.find(({ source }) => checked.problems.some(({ file }) => file?.endsWith(asText(source.file))))?.id,
  );
  const source = chosen === 'files' ? undefined : (sources.find(({ id }) => id === chosen) ?? sources[0]);

  function add(key: SourceKey, path?: string): void {
    const unused = path ?? [...project.files.keys()].find((one) => isTable(one) && !namedPaths(project).includes(one));
    session.editRiver((now) => withSource(now, key, unused ? { file: nameOf(project, unused) } : {}));
    setChosen(`${key}.${sourcesOf(river, key).length}`);
  }
  const hasTables = [...project.files.keys()].some(isTable);
  const adder = (
    <FileButton isAdding className="primary">
      Add files
    </FileButton>
  );
  return (
    <div className="split">
      <nav className="side list" aria-label="Data">
        {(Object.entries(KINDS) as [SourceKey, string][]).map(([key, title]) => (
          <div key={key}>
            <h2>{title}</h2>
            {sources
              .filter((one) => one.key === key)
              .map(({ id, source: { file } }) => (
                <button
                  type="button"
                  key={id}
                  translate="no"
                  aria-current={id === source?.id}
                  onClick={() => setChosen(id)}
                >
                  {asText(file) || 'No file'}
                </button>
              ))}
            <button type="button" className="link" disabled={!river} onClick={() => add(key)}>
              Add {title.toLowerCase()}
            </button>
          </div>
        ))}
        <div>
          <h2>Project</h2>
          <button type="button" aria-current={!source} onClick={() => setChosen('files')}>
            All files ({project.files.size})
          </button>
        </div>
        <FileButton isAdding>Add files</FileButton>
      </nav>
      {source && river ? (
        <RiverForm>
          <Source key={source.id} river={river} of={source.key} position={source.position} />
        </RiverForm>
      ) : hasTables || chosen === 'files' ? (
        <FileList onUse={add} />
      ) : (
        <Empty title="There are no inflows yet" action={adder}>
          Add or drop a table with a date column and a column for each dam, by day, week or month. It can be xlsx, CSV,
          or a USGS or GRDC download.
        </Empty>
      )}
    </div>
  );
}
