import type { ReactNode } from 'react';
import { Select } from './forms/inputs.js';
import type { Offer } from './forms/units.js';
import { alternativesOf } from './project/alternatives.js';
import { systemFileOf } from './project/project.js';
import { isUnsaved } from './project/session.js';
import { asText } from './project/values.js';
import { save, titleOf } from './saving/keeping.js';
import { type Area, useApp, useSession } from './ui/app.js';
import { counted } from './ui/words.js';

export const AREAS: Record<Area, string> = {
  start: 'Start',
  river: 'River',
  data: 'Data',
  studies: 'Studies',
  rules: 'Rule curves',
  alternatives: 'Alternatives',
  today: 'Today',
};

function Status({ doing }: { doing?: string }): ReactNode {
  const { checked, showProblem } = useApp();
  const state = useSession();
  const { running, isOpen } = state;
  const busy = doing ?? (running && `Running: ${Math.round(100 * running.fraction)}%`);
  return (
    <div className="status" data-checking={checked.isBusy} data-doing={doing}>
      {checked.problems.length > 0 && (
        <button type="button" className="badge" onClick={() => showProblem(checked.problems[0])}>
          {counted(checked.problems.length, 'problem')}
        </button>
      )}
      <span>{busy ?? (isOpen && isUnsaved(state) ? 'Not saved' : '')}</span>
    </div>
  );
}

export function TopBar({ doing }: { doing?: string }): ReactNode {
  const app = useApp();
  const { session, at, go, attempt } = app;
  const { project, isOpen, past, future, alternative } = useSession();
  const alternatives: Offer = alternativesOf(systemFileOf(project).value).map(({ id, name }) => [
    asText(id),
    asText(name ?? id),
  ]);
  return (
    <header className={alternative === undefined ? undefined : 'of-alternative'}>
      <div className="title">
        <span>Tailrace</span>
        <strong translate="no">{isOpen ? titleOf(project) : 'Workbench'}</strong>
      </div>
      <nav aria-label="Areas">
        {(Object.entries(AREAS) as [Area, string][]).map(([area, name]) => (
          <button
            type="button"
            key={area}
            aria-current={area === at.area ? 'page' : undefined}
            disabled={!isOpen && area !== 'start'}
            onClick={() => go({ area })}
          >
            {name}
          </button>
        ))}
      </nav>
      <Status doing={doing} />
      {alternatives.length > 0 && (
        <Select
          aria-label="Alternative in view"
          value={alternative ?? ''}
          none="Base"
          offer={alternatives}
          onChange={(id) => session.update({ alternative: id || undefined })}
        />
      )}
      <div className="segments">
        <button type="button" title="Ctrl+Z" disabled={past.length === 0} onClick={() => session.undo()}>
          Undo
        </button>
        <button type="button" title="Ctrl+Y" disabled={future.length === 0} onClick={() => session.redo()}>
          Redo
        </button>
      </div>
      <button
        type="button"
        title="Download this page with the river, its rule curves and its results inside"
        disabled={!isOpen}
        onClick={() => attempt('Saving…', () => save(app, 'html'))}
      >
        Share
      </button>
      <button
        type="button"
        className="primary"
        title="Download the project as a zip (Ctrl+S)"
        disabled={!isOpen}
        onClick={() => attempt('Saving…', () => save(app, 'zip'))}
      >
        Save
      </button>
    </header>
  );
}
