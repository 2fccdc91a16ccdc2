import type { ReactNode } from 'react';
import { changeSince } from '../project/results.js';
import { useApp, useSession } from '../ui/app.js';
import { ALL_QUESTIONS } from './questions.js';
import { Study } from './study.js';

const GROUPS = [...new Set(ALL_QUESTIONS.map(({ group }) => group))];

export function Studies(): ReactNode {
  const [{ at, go }, { project, alternative, results, running }] = [useApp(), useSession()];
  const { kind: shown } = ALL_QUESTIONS.find(({ kind }) => kind === at.study) ?? ALL_QUESTIONS[0];
  function standingOf(kind: string): string | undefined {
    const result = results.get(kind);
    if (running?.kind === kind) return 'running';
    return result && (changeSince(result, kind, project, alternative) ? 'outdated' : 'done');
  }
  return (
    <div className="split">
      <nav className="side list" aria-label="Studies">
        {GROUPS.map((group) => (
          <div key={group}>
            <h2>{group}</h2>
            {ALL_QUESTIONS.filter((one) => one.group === group).map(({ kind, name, question }) => (
              <button
                type="button"
                key={kind}
                data-study={kind}
                title={question}
                aria-current={kind === shown}
                onClick={() => go({ study: kind })}
              >
                {name} <span className={`tag ${standingOf(kind) ?? ''}`}>{standingOf(kind)}</span>
              </button>
            ))}
          </div>
        ))}
      </nav>
      <Study key={shown} kind={shown} />
    </div>
  );
}
