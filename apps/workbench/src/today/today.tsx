import { reservoirsOf, type System } from '@tailrace/model';
import type { ReactNode } from 'react';
import { beforeIn, dateOf } from '../engine/state.js';
import { unitsOf } from '../forms/units.js';
import { riverOf } from '../project/alternatives.js';
import { policyResult, type Result, riverFingerprint } from '../project/results.js';
import { type Entry, getIn } from '../project/values.js';
import { ResultView } from '../studies/result.js';
import { RunButton, Running } from '../studies/running.js';
import { useApp, useSession } from '../ui/app.js';
import { NeedsRiver } from '../ui/needs-river.js';
import { Empty, Notice, Problems, Table } from '../ui/parts.js';
import { useAnswer } from '../ui/use-answer.js';
import { Conditions, conditionsIn } from './conditions.js';

const outlookOf = (form: Entry): Entry => ({
  under: 'policy',
  month: dateOf(form).month,
  state: form.state,
  before: beforeIn(form),
});

function Advice({
  system,
  policy,
  takes,
}: {
  system: System;
  policy: Result;
  takes: NonNullable<Result['policy']>;
}): ReactNode {
  const [{ engine, studies }, { project, alternative, results }] = [useApp(), useSession()];
  const [form, river] = [
    conditionsIn(project.notes.forms.today ?? {}, system, takes),
    riverFingerprint(project, alternative),
  ];
  const isFilled = reservoirsOf(system).every(({ id }) => getIn(form, ['state', id]) !== undefined);
  const { answer, problems, isBusy } = useAnswer(
    isFilled ? JSON.stringify([form, policy.finished, system.dams, system.volumeUnit]) : undefined,
    () =>
      engine.ask('advice', {
        system,
        form,
        policy: { bytes: policy.files.get('policy.json') ?? new Uint8Array(), stamp: policy.finished },
      }),
  );
  const hasField = ({ path = '' }): boolean => path.split('.')[0] in form && path !== 'state';
  const found = new Date(policy.finished).toLocaleDateString('en-GB', { dateStyle: 'long' });
  const outlook = results.get('outlook');
  return (
    <div className="page today">
      {policy.river !== river && (
        <Notice
          tone="warning"
          action={<RunButton onClick={() => studies.run('run', {})}>Find the policy again</RunButton>}
        >
          <strong>The river has changed since the policy was found on {found}.</strong> The advice is for the river as
          it was then.
        </Notice>
      )}
      <Running kinds={['run']} />
      <section className="card">
        <h2>Conditions</h2>
        <Conditions
          root={form}
          system={system}
          classes={takes.classes}
          units={unitsOf(riverOf(project, alternative))}
          problems={problems}
        />
      </section>
      <section className="card advice" aria-busy={isBusy} aria-live="polite">
        <h2 translate="no">{answer?.title ?? 'Release'}</h2>
        <Problems problems={problems.filter((problem) => !hasField(problem))} />
        {!answer && (
          <p className="meaning">
            {!isFilled
              ? 'Give the storage or the level of each reservoir.'
              : isBusy
                ? 'Working it out…'
                : 'Correct the conditions to get the release.'}
          </p>
        )}
        {answer?.parts.map((part) =>
          typeof part === 'string' ? (
            <p key={part}>{part}</p>
          ) : (
            <Table key={part.head[0]} caption={part.head[0]} {...part} />
          ),
        )}
        {answer && <p className="meaning">{[...answer.notes, `The policy was found on ${found}.`].join(' ')}</p>}
      </section>
      {answer && !isBusy && (
        <div className="actions">
          <h2>The next twelve months</h2>
          <RunButton onClick={() => studies.run('outlook', outlookOf(form), policy)}>Show the outlook</RunButton>
        </div>
      )}
      <Running kinds={['outlook']} />
      {outlook && answer && <ResultView kind="outlook" result={outlook} form={isBusy ? undefined : outlookOf(form)} />}
    </div>
  );
}

export function Today(): ReactNode {
  const [{ studies }, { project, alternative, results }] = [useApp(), useSession()];
  const policy = policyResult(results, riverFingerprint(project, alternative));
  return (
    <NeedsRiver>
      {(system) =>
        policy?.policy ? (
          <Advice system={system} policy={policy} takes={policy.policy} />
        ) : (
          <>
            <Running kinds={['run']} />
            <Empty
              title="There is no operating policy yet"
              action={<RunButton onClick={() => studies.run('run', {})}>Find the policy</RunButton>}
            >
              The policy is found once and saved with the project. After that, you give today's levels and inflows here
              and get the release.
            </Empty>
          </>
        )
      }
    </NeedsRiver>
  );
}
