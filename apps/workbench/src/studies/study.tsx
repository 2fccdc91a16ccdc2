import { type ReactNode, useState } from 'react';
import { fieldsOf, STUDIES } from '../forms/schemas.js';
import { useApp, useSession } from '../ui/app.js';
import { Empty, Problems } from '../ui/parts.js';
import { ALL_QUESTIONS } from './questions.js';
import { ResultView } from './result.js';
import { RunButton, Running } from './running.js';
import { Settings, useStudyForm } from './settings.js';

/** One study: its question, its settings, and its last result. */
export function Study({ kind }: { kind: string }): ReactNode {
  const [{ studies, checked, showProblem }, { results, running, failure }, form] = [
    useApp(),
    useSession(),
    useStudyForm(kind),
  ];
  const result = results.get(kind);
  const [isOpen, setOpen] = useState(!result);
  const hasSettings = Object.keys(fieldsOf(STUDIES[kind])).length > 0;
  const hasFailed = failure?.kind === kind;
  async function run(): Promise<void> {
    setOpen(!(await studies.run(kind, form)));
  }
  return (
    <div className="pane">
      <div className="toolbar">
        <h2>{ALL_QUESTIONS.find((one) => one.kind === kind)?.question}</h2>
        {hasSettings && (
          <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            Settings
          </button>
        )}
        <RunButton onClick={run}>{result ? 'Run again' : 'Run'}</RunButton>
      </div>
      {hasSettings && isOpen && (
        <div className="drawer">
          <Settings kind={kind} />
        </div>
      )}
      <Running kinds={[kind]} />
      {!hasFailed && <Problems problems={checked.problems} onShow={showProblem} />}
      {result ? (
        <ResultView {...{ kind, result, form }} />
      ) : (
        running?.kind !== kind &&
        !hasFailed && (
          <Empty title="This study has not been run yet">
            Run it to get a report with charts, and tables to download.
          </Empty>
        )
      )}
    </div>
  );
}
