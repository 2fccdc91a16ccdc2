import type { ReactNode } from 'react';
import { getIn } from '../project/values.js';
import { problemsUnder, useForm } from './form.js';
import { AmountInput } from './inputs.js';
import { FieldProblems } from './row.js';
import type { Offer } from './units.js';

export interface StateColumn {
  /** Of the form, which holds its values by id. */
  key: string;
  label: string;
  offer: Offer;
  placeholder?: string;
  /** The ids of the dams that have such a value. */
  of: string[];
}

/** A row for each dam: where it stands, and what flows through it. */
export function StateTable({ dams, columns }: { dams: Offer; columns: StateColumn[] }): ReactNode {
  const form = useForm();
  return (
    <table className="cells state">
      <thead>
        <tr>
          <th scope="col">Dam</th>
          {columns.map(({ key, label }) => (
            <th scope="col" key={key}>
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {dams
          .filter(([id]) => columns.some(({ of }) => of.includes(id)))
          .map(([id, name]) => (
            <tr key={id}>
              <th scope="row" translate="no">
                {name}
              </th>
              {columns.map(({ key, label, offer, placeholder, of }) => {
                const [keys, full] = [[key, id], `${label} of ${name}`];
                const problems = problemsUnder(form, keys);
                const ties = { 'aria-label': full, 'aria-invalid': problems.length > 0 };
                return (
                  <td key={key}>
                    {of.includes(id) && (
                      <AmountInput
                        {...{ ties, offer, placeholder }}
                        label={full}
                        value={getIn(form.root, keys)}
                        onChange={(value) => form.set(keys, value)}
                      />
                    )}
                    <FieldProblems problems={problems} />
                  </td>
                );
              })}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
