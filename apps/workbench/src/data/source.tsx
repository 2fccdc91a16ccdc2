// One file of inflows or observations: how to read it, and what was read.
import type { Survey } from '@tailrace/io/internal';
import type { Key } from '@tailrace/model/internal/problems';
import type { ReactNode } from 'react';
import { Fields } from '../forms/field.js';
import { type Form, FormContext, placed, problemsUnder, useForm } from '../forms/form.js';
import { Select } from '../forms/inputs.js';
import { elementOffer } from '../forms/river-form.js';
import { FieldProblems } from '../forms/row.js';
import { fieldsOf, SYSTEM } from '../forms/schemas.js';
import { type Offer, prettyUnit } from '../forms/units.js';
import { DAMS, elementsOf, LISTS, type List, sourcesOf, withoutSource } from '../project/elements.js';
import { pathOf } from '../project/project.js';
import { riverFingerprint } from '../project/results.js';
import { asText, type Entry, entryOf } from '../project/values.js';
import { NextStep } from '../start/next-step.js';
import { useApp, useSession } from '../ui/app.js';
import { Problems, Table, Warnings } from '../ui/parts.js';
import { useAnswer } from '../ui/use-answer.js';
import { atItsControl, statedUnit, withColumn, withDamFor } from './columns.js';
import { Understood } from './understood.js';

export type SourceKey = 'inflows' | 'observed';

const NEW = '\0';

function Columns({
  survey,
  keys,
  source,
  lists,
}: {
  survey: Survey;
  keys: Key[];
  source: Entry;
  lists: List[];
}): ReactNode {
  const { session } = useApp();
  const form = useForm();
  const makers: Offer =
    keys[0] === 'inflows' ? DAMS.map((list) => [NEW + list, `New ${LISTS[list].toLowerCase()}`]) : [];
  const give = (label: string, to: string): void =>
    session.editRiver((river) =>
      to.startsWith(NEW)
        ? withDamFor(river, keys, label, to.slice(1) as List)
        : withColumn(river, keys, label, to || undefined),
    );
  const rows = survey.columns.map(({ label, unit, dam }) => {
    const [named] = Object.entries(entryOf(source.columns)).find(([, header]) => String(header) === label) ?? [];
    const offer = [...elementOffer(form.root, lists), ...makers];
    // A column that is headed by a dam's name belongs to it until another is chosen.
    const none = dam && !named ? undefined : 'Not used';
    return [
      label,
      prettyUnit(unit ?? '–'),
      <Select
        key={label}
        aria-label={`Dam of ${label}`}
        value={named ?? dam ?? ''}
        {...{ offer, none }}
        onChange={(to) => give(label, to)}
      />,
    ];
  });
  return (
    <>
      {rows.length > 0 && <Table caption="Columns" head={['Column', 'Stated unit', 'Dam']} rows={rows} texts={3} />}
      <FieldProblems problems={problemsUnder(form, [...keys, 'columns'])} />
    </>
  );
}

export function Source({ river, of: key, position }: { river: Entry; of: SourceKey; position: number }): ReactNode {
  const [{ session, engine, checked }, { project, alternative }, outer] = [useApp(), useSession(), useForm()];
  const all = sourcesOf(river, key);
  const [{ keys, source }, lists] = [all[position], key === 'inflows' ? DAMS : DAMS.slice(0, 1)];
  const dams = elementsOf(river, lists).flatMap(({ id, name, entry }) =>
    key === 'inflows' && entry.ownInflow === false ? [] : { id, name },
  );
  const {
    answer: survey,
    problems: failed,
    isBusy,
  } = useAnswer(riverFingerprint(project, alternative), () =>
    engine.ask('survey', {
      files: project.files,
      system: project.notes.system,
      key,
      sources: all.map((one) => one.source),
      position,
      dams,
    }),
  );

  const [path, file] = [keys.join('.'), pathOf(project, asText(source.file))];
  const ofRiver = checked.problems.filter(
    (one) => one.file === file || one.path === key || `${one.path}.`.startsWith(`${path}.`),
  );
  const found = [...failed, ...(survey?.problems.length ? survey.problems : ofRiver)];
  const problems = placed(
    river,
    found.map((problem) => atItsControl(problem, path)),
  );
  const form: Form = {
    ...outer,
    problems,
    choices: (at) =>
      at.at(-1) === 'sheet' && survey?.sheets.length
        ? survey.sheets.map((sheet) => [sheet, sheet])
        : outer.choices?.(at),
  };
  const schema = fieldsOf(SYSTEM)[key].anyOf?.[0] ?? {};
  const isAsked = (name: string): boolean =>
    source[name] !== undefined || problemsUnder(form, [...keys, name]).length > 0;
  const first = Object.keys(fieldsOf(schema)).filter(
    (name) =>
      ['file', 'unit'].includes(name) ||
      (name === 'sheet' && Number(survey?.sheets.length) > 1) ||
      (name === 'missing' && survey?.series.some(({ values }) => values.includes(NaN))) ||
      (isAsked(name) && !['columns', 'where', 'series', 'days'].includes(name)),
  );
  const stated = survey && source.unit === undefined && statedUnit(survey);
  return (
    <FormContext value={form}>
      <div className="page" aria-busy={isBusy}>
        <NextStep />
        <div className="actions">
          <h2 translate="no">{asText(source.file) || 'Values typed in'}</h2>
          <button type="button" onClick={() => session.editRiver((now) => withoutSource(now, keys))}>
            Remove this source
          </button>
        </div>
        <Problems
          problems={problems.filter(
            (problem) => problem.keys.length <= keys.length || !(problem.keys[keys.length] in fieldsOf(schema)),
          )}
        />
        <div className="halves">
          <div className="stack">
            <Fields schema={schema} keys={keys} only={first} />
            {stated && (
              <button type="button" onClick={() => form.set([...keys, 'unit'], stated)}>
                Use {prettyUnit(stated)}, as the file states
              </button>
            )}
            <details>
              <summary>More ways to read it</summary>
              <Fields schema={schema} keys={keys} without={first} />
            </details>
          </div>
          <div className="stack">
            {survey ? (
              <Columns {...{ survey, keys, source, lists }} />
            ) : (
              isBusy && <p className="meaning">Reading the file…</p>
            )}
          </div>
        </div>
        <Warnings warnings={survey?.warnings ?? []} />
        {survey && <Understood survey={survey} unit={asText(source.unit)} />}
      </div>
    </FormContext>
  );
}
