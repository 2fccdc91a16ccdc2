import { rulesYaml } from '@tailrace/io';
import type { Rules as Parsed, RulesDocument, System } from '@tailrace/model';
import { type ReactNode, useMemo, useState } from 'react';
import { curvesInHand, NO_CURVES, withDraft, withDraftInForce } from '../project/curves.js';
import { readYaml, withNotes } from '../project/project.js';
import { type Result, riverFingerprint, summaryOf } from '../project/results.js';
import { type Entry, isSame } from '../project/values.js';
import { YamlEditor } from '../river/yaml-editor.js';
import { download } from '../saving/files.js';
import { ResultView } from '../studies/result.js';
import { RunButton, Running } from '../studies/running.js';
import { useStudyForm } from '../studies/settings.js';
import { useApp, useSession } from '../ui/app.js';
import { NeedsRiver } from '../ui/needs-river.js';
import { Notice, Problems, Segments } from '../ui/parts.js';
import { Editor, readCurves } from './editor.js';

type View = 'curves' | 'rules' | 'risk';

const fittedIn = (result: Result): Entry => summaryOf<{ rules: Entry }>(result).rules;

function Commands({
  system,
  view,
  setView,
  isSound,
}: {
  system: System;
  view: View;
  setView(view: View): void;
  isSound: boolean;
}): ReactNode {
  const [{ session, studies }, { project, results }, fitting] = [useApp(), useSession(), useStudyForm('rules')];
  const written = curvesInHand(project);
  const hasCurves = isSound && !isSame(written, NO_CURVES);
  const views: [View, string][] = [
    ['curves', 'Curves'],
    ['rules', 'Fit report'],
    ['risk', 'Test report'],
  ];

  async function fit(): Promise<void> {
    const result = await studies.run('rules', { ...fitting, under: hasCurves ? 'draft' : undefined });
    // What was dragged meanwhile is one undo away.
    if (result) session.edit((now) => withDraft(now, () => fittedIn(result)));
  }
  async function test(): Promise<void> {
    // The fit's own seed would draw the years that the curves were fitted to.
    const seed = Number(fitting.seed ?? 1) + 1;
    if (await studies.run('risk', { under: 'draft', scale: [1], seed })) setView('risk');
  }
  return (
    <div className="toolbar">
      <Segments
        label="View"
        options={views.filter(([kind]) => kind === 'curves' || results.has(kind))}
        value={view}
        onChange={setView}
      />
      <RunButton isPrimary={!hasCurves} onClick={fit}>
        Fit
      </RunButton>
      {hasCurves && (
        <>
          <RunButton isPrimary={false} onClick={test}>
            Test on new years
          </RunButton>
          <button type="button" disabled={view !== 'curves'} onClick={() => print()}>
            Print
          </button>
          <button type="button" onClick={() => download('rules.yaml', rulesYaml(system, written as RulesDocument))}>
            Save rules.yaml
          </button>
        </>
      )}
      {project.notes.draft && (
        <>
          <button type="button" onClick={() => session.edit((now) => withNotes(now, { draft: undefined }))}>
            Discard
          </button>
          <button
            type="button"
            className="primary"
            disabled={!isSound}
            onClick={() => session.edit((now) => withDraftInForce(now, system))}
          >
            Put in force
          </button>
        </>
      )}
    </div>
  );
}

/** Curves that were fitted under Studies can be taken over. */
function Fitted(): ReactNode {
  const [{ session }, { project, alternative, results }] = [useApp(), useSession()];
  const result = results.get('rules');
  if (
    result?.river !== riverFingerprint(project, alternative) ||
    project.notes.draft ||
    isSame(fittedIn(result), curvesInHand(project))
  )
    return null;
  const take = (): void => session.edit((now) => withDraft(now, () => fittedIn(result)));
  return (
    <Notice
      action={
        <button type="button" onClick={take}>
          Go on from them
        </button>
      }
    >
      Other curves have been fitted to this river.
    </Notice>
  );
}

function Curves({ system }: { system: System }): ReactNode {
  const { project, results } = useSession();
  const [written, { rules: file, draft }] = [curvesInHand(project), project.notes];
  const { rules, problems } = useMemo(() => readCurves(system, written), [system, written]);
  const [last, setLast] = useState<{ system: System; rules: Parsed }>();
  if (rules && rules !== last?.rules) setLast({ system, rules });
  const [view, setView] = useState<View>('curves');

  const drawn = rules ?? (last?.system === system ? last.rules : undefined);
  const [unread, result] = [file && !draft ? readYaml(project.files, file).problems : [], results.get(view)];
  const commands = (
    <>
      <Commands {...{ system, view, setView }} isSound={rules !== undefined} />
      <Running kinds={['rules', 'risk', 'run']} />
      <Fitted />
    </>
  );
  if (result)
    return (
      <div className="pane">
        {commands}
        <ResultView kind={view} result={result} />
      </div>
    );
  if (drawn && unread.length === 0) return <Editor {...{ system, drawn, problems }}>{commands}</Editor>;
  return (
    <div className="pane">
      {commands}
      <Problems problems={[...unread, ...problems]} />
      {file && !draft && (
        <div className="canvas">
          <YamlEditor path={file} problems={unread} />
        </div>
      )}
    </div>
  );
}

export const Rules = (): ReactNode => <NeedsRiver>{(system) => <Curves system={system} />}</NeedsRiver>;
