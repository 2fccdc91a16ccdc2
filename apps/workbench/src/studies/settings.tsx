import { reservoirsOf, type System } from '@tailrace/model';
import { child, formatPath, isContainer, type Key } from '@tailrace/model/internal/problems';
import { MONTH_NAMES, unitNames } from '@tailrace/model/internal/quantities';
import type { ReactNode } from 'react';
import { Field, Fields } from '../forms/field.js';
import { type Form, FormContext, placed } from '../forms/form.js';
import { elementOffer, tableOffer } from '../forms/river-form.js';
import { fieldsOf, STUDIES } from '../forms/schemas.js';
import { StateTable } from '../forms/state-table.js';
import { type Offer, offerOf, storageOffer, unitsOf } from '../forms/units.js';
import { riverOf } from '../project/alternatives.js';
import { withForm } from '../project/project.js';
import { type Entry, getIn, setIn } from '../project/values.js';
import { useApp, useSession } from '../ui/app.js';
import { operatorsFor, withDefaults } from './questions.js';

/** These have controls of their own. */
export const BY_HAND = ['policy', 'rule', 'rules', 'storages', 'levels', 'hydrograph'];

/** The dotted keys of a river's single values. */
function keysIn(river: unknown, keys: Key[] = []): string[] {
  const node = getIn(river, keys);
  if (!isContainer(node))
    return ['id', 'name', 'version'].includes(String(keys.at(-1))) ? [] : [formatPath(river, keys)];
  if (keys[0] === 'alternatives' || (Array.isArray(node) && !child(node[0], 'id'))) return [];
  return Object.keys(node).flatMap((key) => keysIn(river, [...keys, Array.isArray(node) ? Number(key) : key]));
}

/** The form of a study, with its defaults filled in. */
export function useStudyForm(kind: string): Entry {
  return withDefaults(kind, useSession().project.notes.forms[kind] ?? {}, useApp().checked.system);
}

function StartingStorages({ system, units }: { system: System; units: Form['units'] }): ReactNode {
  const dams: Offer = reservoirsOf(system).map(({ id, name }) => [id, name]);
  const column = {
    key: 'state',
    label: 'Starting storage or level',
    offer: storageOffer(units),
    placeholder: 'Initial',
    of: dams.map(([id]) => id),
  };
  return <StateTable dams={dams} columns={[column]} />;
}

export function Settings({ kind }: { kind: string }): ReactNode {
  const [{ session, checked }, { project, alternative, failure }, root] = [useApp(), useSession(), useStudyForm(kind)];
  const [schema, river, operators] = [STUDIES[kind], riverOf(project, alternative), operatorsFor(kind, project)];
  const choices: Record<string, () => Offer> = {
    under: () => operators.offer,
    file: () => tableOffer(project),
    demand: () => elementOffer(river, ['demands']),
    size: () => elementOffer(river, ['reservoirs']),
    month: () => MONTH_NAMES.map((name, m) => [String(m + 1), name]),
    'vary.': () => offerOf('inflows.scale', ...keysIn(river)),
  };
  const form: Form = {
    root,
    set: (keys, value) =>
      session.edit(
        (now) => withForm(now, kind, setIn(now.notes.forms[kind] ?? {}, keys, value)),
        `${kind}.${keys.join('.')}`,
      ),
    problems: placed(root, failure?.kind === kind ? failure.problems : []),
    units: unitsOf(river),
    choices: (keys) => choices[keys.join('.')]?.(),
  };
  const { hydrograph, storages } = fieldsOf(schema);
  const isOfFile = root.file !== undefined;
  // A flood is either a hydrograph, which can be scaled, or one of some return period.
  const unfit = hydrograph ? (isOfFile ? ['onceIn', 'days'] : ['scale']) : [];
  const shown = Object.keys(fieldsOf(schema)).filter(
    (key) => !BY_HAND.includes(key) && (!unfit.includes(key) || root[key] !== undefined),
  );
  return (
    <FormContext value={form}>
      <div className="fields settings">
        {operators.offer.length > 0 && (
          <Field
            schema={{ type: 'string' }}
            keys={['under']}
            label={operators.isNeeded ? 'Operate under' : kind === 'rules' ? 'Start from' : 'Also go by'}
            isRequired={operators.isNeeded}
          />
        )}
        {hydrograph && (
          <Field
            schema={{ type: 'string', description: 'Without one, floods are taken from a daily record' }}
            keys={['file']}
            label="Hydrograph"
          />
        )}
        {isOfFile && (
          <Field
            schema={{
              type: 'string',
              examples: unitNames('flow'),
              description: 'By default, the one that the file states',
            }}
            keys={['unit']}
          />
        )}
        {isOfFile && /\.xls/i.test(String(root.file)) && <Field schema={{ type: 'string' }} keys={['sheet']} />}
        <Fields schema={schema} keys={[]} only={shown} />
      </div>
      {storages && checked.system && <StartingStorages system={checked.system} units={form.units} />}
    </FormContext>
  );
}
