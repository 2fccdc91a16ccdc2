// What the operator on duty knows: the date, the levels and the flows.
import type { Problem, System } from '@tailrace/model';
import type { ReactNode } from 'react';
import { Field } from '../forms/field.js';
import { type Form, FormContext, placed } from '../forms/form.js';
import { AmountInput } from '../forms/inputs.js';
import { Row } from '../forms/row.js';
import { type StateColumn, StateTable } from '../forms/state-table.js';
import { flowOffer, type Offer, storageOffer, type Units, volumeOffer } from '../forms/units.js';
import { withForm } from '../project/project.js';
import type { Result } from '../project/results.js';
import { asText, type Entry, setIn } from '../project/values.js';
import { useApp } from '../ui/app.js';

type Takes = NonNullable<Result['policy']>;

const PERIODS: Offer = [
  ['day', 'This day'],
  ['month', 'The whole month'],
];

/** The form with its defaults, and without what this policy and this period have no use for. */
export function conditionsIn(given: Entry, system: System, { classes, takesInflows, takesHistory }: Takes): Entry {
  const now = new Date();
  const date = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
  const form: Entry = { date, period: system.simulation.step === 'day' ? 'day' : 'month', ...given };
  const isDay = form.period === 'day';
  const unused = [
    !takesInflows && 'forecast',
    (takesInflows || classes === 1) && 'inflow',
    classes === 1 && 'class',
    !takesHistory && 'before',
    !isDay && 'yesterday',
    !(isDay && takesInflows && classes > 1) && 'soFar',
  ];
  const used = ['date', 'period', 'state', 'forecast', 'yesterday', 'class', 'inflow', 'soFar', 'before'].filter(
    (key) => !unused.includes(key),
  );
  return Object.fromEntries(used.map((key) => [key, form[key]]));
}

export function Conditions({
  root,
  system,
  classes,
  units,
  problems,
}: {
  root: Entry;
  system: System;
  classes: number;
  units: Units;
  problems: Problem[];
}): ReactNode {
  const { session } = useApp();
  const wetness: Offer = Array.from({ length: classes }, (_, k) => [
    String(k + 1),
    `${k + 1}${k === 0 ? ' (driest)' : k === classes - 1 ? ' (wettest)' : ''}`,
  ]);
  const form: Form = {
    root,
    // The date is fixed with the first figure, so that tomorrow the figures are not taken for tomorrow's.
    set: (keys, value) =>
      session.edit(
        (now) => withForm(now, 'today', setIn({ date: root.date, ...now.notes.forms.today }, keys, value)),
        `today.${keys.join('.')}`,
      ),
    problems: placed(root, problems),
    units,
    choices: ([key]) => (key === 'period' ? PERIODS : key === 'class' ? wetness : undefined),
  };
  const idsOf = (dams: System['dams']): string[] => dams.map(({ id }) => id);
  const reservoirs = idsOf(system.dams.filter(({ kind }) => kind === 'reservoir'));
  const columns: StateColumn[] = [
    { key: 'state', label: 'Storage or level', offer: storageOffer(units), of: reservoirs },
    { key: 'forecast', label: 'Local inflow', offer: flowOffer(units), placeholder: 'Usual', of: idsOf(system.dams) },
    { key: 'yesterday', label: "Yesterday's release", offer: flowOffer(units), of: reservoirs },
  ];
  const total = (key: string, label: string, description: string): ReactNode =>
    key in root && (
      <Row schema={{ description }} keys={[key]} label={label}>
        {(ties) => (
          <AmountInput
            {...{ ties, label }}
            value={root[key]}
            offer={[...volumeOffer(units), ...flowOffer(units)]}
            onChange={(value) => form.set([key], value)}
          />
        )}
      </Row>
    );
  return (
    <FormContext value={form}>
      <div className="fields settings">
        <Row schema={{}} keys={['date']} label="Date">
          {(ties) => (
            <input
              {...ties}
              type="date"
              value={asText(root.date)}
              onChange={({ target }) => form.set(['date'], target.value)}
            />
          )}
        </Row>
        <Field schema={{ type: 'string' }} keys={['period']} label="Advice for" isRequired />
        {'class' in root && (
          <Field
            schema={{ type: 'integer', description: 'How wet it is. It is needed only if you give no inflow' }}
            keys={['class']}
          />
        )}
        {total('inflow', 'Total inflow', 'Of all dams, over the period that the policy goes by')}
        {total('soFar', 'Inflow so far', 'Of all dams, on the earlier days of this month')}
        {total('before', "Last month's inflow", 'Of all dams together')}
      </div>
      <StateTable
        dams={system.dams.map(({ id, name }) => [id, name])}
        columns={columns.filter(({ key }) => key in root)}
      />
    </FormContext>
  );
}
