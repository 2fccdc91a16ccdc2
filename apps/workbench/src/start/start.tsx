import type { ReactNode } from 'react';
import { fromBase64 } from '../project/embed.js';
import { newProject } from '../project/project.js';
import { FileButton } from '../saving/file-button.js';
import { replaceWork } from '../saving/keeping.js';
import { useApp } from '../ui/app.js';

export function Start(): ReactNode {
  const app = useApp();
  function begin(): void {
    if (replaceWork(app, { project: newProject(), results: new Map() }))
      app.go({ area: 'river', element: undefined, isYaml: false, study: 'run' });
  }
  return (
    <div className="page start">
      <div>
        <h2 className="headline">Find out how much to release, in every season and at every storage.</h2>
        <p className="meaning">
          The workbench runs in this page. It needs no connection, sends nothing anywhere, and keeps nothing until you
          save.
        </p>
      </div>
      <div className="ways">
        <section className="drop">
          <h3>Start from your own files</h3>
          <p>
            Drop a spreadsheet of inflows (xlsx or CSV) anywhere on this page. You can also drop a system file with its
            data, a folder, or a saved project.
          </p>
          <div className="actions">
            <FileButton className="primary">Open files</FileButton>
            <FileButton isFolder>Open a folder</FileButton>
          </div>
        </section>
        <section className="card">
          <h3>Start from nothing</h3>
          <p>Draw the reservoirs, canals and demands first, and add the inflows later.</p>
          <div className="actions">
            <button type="button" onClick={begin}>
              New river
            </button>
          </div>
        </section>
      </div>
      <h3>Or open an example</h3>
      <ul className="examples">
        {app.examples.map(({ id, name, about, zip }) => (
          <li key={id}>
            <button
              type="button"
              data-example={id}
              onClick={() => app.take(async () => new Map([[`${id}.zip`, fromBase64(zip)]]))}
            >
              <strong>{name}</strong>
              <span>{about}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
