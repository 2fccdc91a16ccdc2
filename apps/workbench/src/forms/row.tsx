import type { Problem } from '@tailrace/model';
import type { Key } from '@tailrace/model/internal/problems';
import { type ReactNode, useId } from 'react';
import { getIn, isSame } from '../project/values.js';
import { sentence } from '../ui/words.js';
import { problemsUnder, useForm } from './form.js';
import { labelOf } from './labels.js';
import type { Schema } from './schemas.js';

export interface FieldProps {
  schema: Schema;
  keys: Key[];
  isRequired?: boolean;
  label?: string;
}

/** What ties a control to its label, its meaning and its problems. */
export interface Ties {
  id?: string;
  'aria-label'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

/** The cure of a key that is missing repeats its meaning, in the file's syntax. A form has shown that already. */
const inWords = ({ message, cure }: Problem): string =>
  message === 'missing' && !/[Aa]dd |Choose/.test(cure.slice(0, 7))
    ? 'This is required.'
    : `${sentence(message)} ${cure}`;

export function FieldProblems({ problems, id }: { problems: Problem[]; id?: string }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <p className="field-problem" id={id}>
      {[...new Set(problems.map(inWords))].slice(0, 3).join(' ')}
    </p>
  );
}

export function Revert({ keys, label }: { keys: Key[]; label: string }): ReactNode {
  const { root, base, set } = useForm();
  if (!base || isSame(base.valueAt(keys), getIn(root, keys))) return null;
  return (
    <button
      type="button"
      className="changed"
      aria-label={`Take back the change to ${label}`}
      title="It differs from the base"
      onClick={() => set(keys, base.valueAt(keys))}
    >
      Take back
    </button>
  );
}

interface RowProps extends FieldProps {
  isWide?: boolean;
  /** Beside the label. */
  aside?: ReactNode;
  children(ties: Ties, about: { label: string; unit: string }): ReactNode;
}

/** A label, a control, and under them its problems and its meaning. */
export function Row({ schema, keys, isRequired, label: given, isWide, aside, children }: RowProps): ReactNode {
  const [form, id] = [useForm(), useId()];
  const { label: usual, unit, meaning = schema.description } = labelOf(keys, form.units);
  const [label, problems] = [given ?? usual, problemsUnder(form, keys)];
  const ties = { id, 'aria-describedby': `${id}-about`, 'aria-invalid': problems.length > 0 };
  return (
    <div className={isWide ? 'field wide' : 'field'} data-key={keys.join('.')}>
      <div className="field-head">
        <label htmlFor={id} className={isRequired ? 'required' : undefined}>
          {label}
        </label>
        <Revert keys={keys} label={label} />
        {aside}
      </div>
      {children(ties, { label, unit })}
      <div id={`${id}-about`}>
        <FieldProblems problems={problems} />
        {meaning && <p className="meaning">{sentence(meaning.replaceAll('`', ''))}</p>}
      </div>
    </div>
  );
}
