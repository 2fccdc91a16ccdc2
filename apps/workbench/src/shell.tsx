// The frame around the areas: what they share, the keys that work everywhere, and dropped files.
import type { Problem } from '@tailrace/model';
import { resolvePath } from '@tailrace/model/internal/problems';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Alternatives } from './alternatives/alternatives.js';
import { Data } from './data/data.js';
import { problemsOf } from './engine/engine.js';
import { riverOf } from './project/alternatives.js';
import { LISTS, type Place } from './project/elements.js';
import { type Files, systemFileOf } from './project/project.js';
import { fingerprintOf, riverFingerprint } from './project/results.js';
import { isUnsaved } from './project/session.js';
import type { Entry } from './project/values.js';
import { River } from './river/river.js';
import { Rules } from './rules/rules.js';
import { droppedIn } from './saving/files.js';
import { save, takeFiles, titleOf } from './saving/keeping.js';
import { Start } from './start/start.js';
import { Studies } from './studies/studies.js';
import { Today } from './today/today.js';
import { AREAS, TopBar } from './top-bar.js';
import { type App, AppContext, type Area, type Services, useStateOf, type Whereabouts } from './ui/app.js';
import { Guard, Problems } from './ui/parts.js';
import { useAnswer } from './ui/use-answer.js';

const VIEWS: Record<Area, () => ReactNode> = {
  start: Start,
  river: River,
  data: Data,
  studies: Studies,
  rules: Rules,
  alternatives: Alternatives,
  today: Today,
};

/** Where a problem can be corrected. */
function whereIs({ path = '', file }: Problem, river: Entry | undefined, system: string): Partial<Whereabouts> {
  const [key, position] = resolvePath(river, path);
  if (!river) return { area: 'river', isYaml: true };
  if (key === 'alternatives') return { area: 'alternatives' };
  if (key === 'inflows' || key === 'observed' || (!key && file && file !== system)) return { area: 'data' };
  return {
    area: 'river',
    isYaml: false,
    element: key in LISTS && typeof position === 'number' ? ([key, position] as Place) : undefined,
  };
}

function useWindow<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  const hear = useEffectEvent(listener);
  useEffect(() => {
    const own = (event: WindowEventMap[Name]): void => hear(event);
    addEventListener(name, own, true);
    return () => removeEventListener(name, own, true);
  }, [name]);
}

/** A field that has the focus shows what was typed in it, so it must let go while the project changes beneath it. */
function withFocusLifted(work: () => void): void {
  const focused = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined;
  focused?.blur();
  work();
  focused?.focus();
}

export function Shell({ services, embedded }: { services: Services; embedded?: () => Promise<Files> }): ReactNode {
  const { session, engine } = services;
  const state = useStateOf(session);
  const { project, alternative, isOpen, openings } = state;
  const [at, setAt] = useState<Whereabouts>({ area: 'start', isYaml: false, study: 'run' });
  const [doing, setDoing] = useState<string>();
  const [failed, setFailed] = useState<Problem[]>([]);

  const asked = `${openings} ${riverFingerprint(project, alternative, true)} ${fingerprintOf(systemFileOf(project).text)}`;
  const { answer, problems, isBusy } = useAnswer(isOpen ? asked : undefined, async () => ({
    openings,
    ...(await engine.ask('check', { project, alternative })),
  }));

  const go: App['go'] = (to) => setAt((now) => ({ ...now, ...to }));
  const attempt: App['attempt'] = async (what, work) => {
    setDoing(what);
    setFailed([]);
    await work().catch((error) => setFailed(problemsOf(error)));
    setDoing(undefined);
  };
  const app: App = {
    ...services,
    checked: { ...(answer?.openings === openings ? answer : { problems }), isBusy },
    at,
    go,
    attempt,
    take: (files, isAdding = false) =>
      attempt('Opening…', async () => go(await takeFiles(services, await files(), isAdding))),
    showProblem: (problem) => go(whereIs(problem, riverOf(project, alternative), project.notes.system)),
  };

  const openEmbedded = useEffectEvent(() => embedded && app.take(embedded));
  useEffect(() => void openEmbedded(), []);
  const title = isOpen ? `${titleOf(project)} – Tailrace` : 'Tailrace workbench';
  useEffect(() => void Object.assign(document, { title }), [title]);

  useWindow('beforeunload', (event) => (isUnsaved(session.state()) || state.running) && event.preventDefault());
  useWindow('error', ({ error }) => error && setFailed(problemsOf(error)));
  useWindow('focusout', () => session.endGesture());
  useWindow('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  useWindow('drop', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    app.take(droppedIn(event.dataTransfer), isOpen && at.area !== 'start');
  });
  useWindow('keydown', (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
    if (!isOpen || !['s', 'y', 'z'].includes(key)) return;
    event.preventDefault();
    if (key === 's') attempt('Saving…', () => save(services, 'zip'));
    else withFocusLifted(() => (key === 'y' || event.shiftKey ? session.redo() : session.undo()));
  });

  const View = VIEWS[at.area];
  const dismiss = (
    <button type="button" onClick={() => setFailed([])}>
      Dismiss
    </button>
  );
  return (
    <AppContext value={app}>
      <TopBar doing={doing} />
      <main>
        <h1 className="unseen">{AREAS[at.area]}</h1>
        <Problems problems={failed} action={dismiss} />
        <Guard key={`${at.area} ${openings}`} about={project}>
          <View />
        </Guard>
      </main>
    </AppContext>
  );
}
