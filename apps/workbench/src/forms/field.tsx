// A form for any part of a schema.
import type { Key } from '@tailrace/model/internal/problems';
import { type ReactNode, useState } from 'react';
import { asText, entryOf, getIn, isEntry, listOf } from '../project/values.js';
import { sentence } from '../ui/words.js';
import { problemsUnder, useForm } from './form.js';
import { AmountInput, Select, TextInput } from './inputs.js';
import { choiceLabel, labelOf } from './labels.js';
import { MonthlyField } from './monthly.js';
import { ListInput, PairsInput } from './pairs.js';
import { FieldProblems, type FieldProps, Revert, Row, type Ties } from './row.js';
import { fieldsOf, type Schema, type Shape, shapeOf } from './schemas.js';
import { TableInput } from './table.js';
import { type Offer, offerFor, offerOf } from './units.js';

const YES_OR_NO: Offer = [
  ['true', 'Yes'],
  ['false', 'No'],
];

function Control({
  schema,
  keys,
  isRequired,
  ties,
  label,
  unit,
}: FieldProps & { ties: Ties; label: string; unit: string }): ReactNode {
  const form = useForm();
  const [value, shape] = [getIn(form.root, keys), shapeOf(schema)];
  const set = (changed: unknown): void => form.set(keys, changed === '' ? undefined : changed);
  const named = form.choices?.(keys);
  if (named || shape === 'choice' || shape === 'switch') {
    const own =
      schema.enum?.map((one): Offer[number] => [one, choiceLabel(one)]) ?? offerOf(...(schema.examples ?? []));
    const offer = named ?? (shape === 'switch' ? YES_OR_NO : own);
    const usual = offer.find(([written]) => written === asText(schema.default))?.[1];
    const none = isRequired ? 'Choose…' : usual ? `${usual} (default)` : named ? 'None' : 'Default';
    const typed = (text: string): unknown =>
      shape === 'switch' ? text === 'true' : shape === 'amount' ? Number(text) : text;
    return (
      <Select {...ties} value={asText(value)} offer={offer} none={none} onChange={(text) => set(text && typed(text))} />
    );
  }
  if (shape === 'amount')
    return (
      <AmountInput
        {...{ ties, label, value }}
        offer={offerFor(schema, form.units)}
        fixed={unit}
        placeholder={asText(schema.default)}
        onChange={set}
      />
    );
  if (shape === 'list') return <ListInput {...{ ties, schema, value }} onChange={set} />;
  if (shape === 'pairs') return <PairsInput {...{ schema, keys, ties, label }} />;
  if (shape === 'choices') {
    const [all = [], chosen] = [schema.items?.enum, listOf(value ?? schema.default)];
    const toggle = (one: string): void => set(all.filter((other) => chosen.includes(other) !== (other === one)));
    return (
      <div className="checks">
        {all.map((one) => (
          <label key={one}>
            <input type="checkbox" checked={chosen.includes(one)} onChange={() => toggle(one)} /> {choiceLabel(one)}
          </label>
        ))}
      </div>
    );
  }
  return (
    <TextInput
      {...ties}
      placeholder={asText(schema.default ?? schema.examples?.[0])}
      value={asText(value)}
      onChange={set}
    />
  );
}

interface FieldsProps extends Pick<FieldProps, 'schema' | 'keys'> {
  /** Those to show, in this order. By default, all. */
  only?: string[];
  /** Those that are shown elsewhere. */
  without?: string[];
}

const SECTIONS: (Shape | undefined)[] = ['group', 'cards', 'table', 'either'];

/** The keys of an object: its single values, and then a section for each part. */
export function Fields({ schema, keys, only, without = [] }: FieldsProps): ReactNode {
  const form = useForm();
  const all = fieldsOf(schema);
  const shown = (only ?? Object.keys(all)).filter(
    (key) => all[key] && !without.includes(key) && shapeOf(all[key]) !== 'fixed',
  );
  const rank = (key: string): number =>
    !SECTIONS.includes(shapeOf(all[key])) ? 0 : schema.required?.includes(key) ? 1 : 2;
  const unknown = only
    ? []
    : Object.keys(entryOf(getIn(form.root, keys))).filter((key) => !Object.hasOwn(all, key) && !without.includes(key));
  return (
    <div className="fields">
      {unknown.map((key) => (
        <div className="field wide" key={key}>
          <FieldProblems problems={problemsUnder(form, [...keys, key])} />
          <button type="button" onClick={() => form.set([...keys, key], undefined)}>
            Remove the unknown key “{key}”
          </button>
        </div>
      ))}
      {shown
        .toSorted((a, b) => rank(a) - rank(b))
        .map((key) => (
          <Field key={key} schema={all[key]} keys={[...keys, key]} isRequired={schema.required?.includes(key)} />
        ))}
    </div>
  );
}

/** It starts open if it holds something, and opens for a problem. */
function Section({
  schema,
  keys,
  isRequired,
  label: given,
  children,
}: FieldProps & { children: ReactNode }): ReactNode {
  const form = useForm();
  const [value, problems] = [getIn(form.root, keys), problemsUnder(form, keys)];
  const [isOpen, setOpen] = useState(Boolean(isRequired) || value !== undefined);
  if (problems.length > 0 && !isOpen) setOpen(true);
  const { label: usual, meaning = schema.description } = labelOf(keys, form.units);
  const [label, hasFields] = [given ?? usual, shapeOf(schema) === 'cards' || isEntry(value)];
  return (
    <section className="part wide" data-key={keys.join('.')}>
      <div className="field-head">
        <button type="button" className="opener" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {label}
        </button>
        {(value === undefined || !hasFields) && <Revert keys={keys} label={label} />}
        {value !== undefined && !isRequired && (
          <button
            type="button"
            className="link"
            aria-label={`Remove ${label}`}
            onClick={() => form.set(keys, undefined)}
          >
            Remove
          </button>
        )}
      </div>
      {isOpen && (
        <>
          {meaning && <p className="meaning">{sentence(meaning)}</p>}
          <FieldProblems
            problems={problems.filter((one) =>
              hasFields ? one.keys.length === keys.length : typeof value !== 'number',
            )}
          />
          {children}
        </>
      )}
    </section>
  );
}

function Cards({ schema: { items = {} }, keys }: FieldProps): ReactNode {
  const form = useForm();
  const list = listOf(getIn(form.root, keys));
  const { label } = labelOf(keys, form.units);
  return (
    <>
      {[...list.keys()].map((k) => (
        <div className="card" key={k}>
          <Fields schema={items} keys={[...keys, k]} />
          <button
            type="button"
            className="link"
            onClick={() => form.set(keys, list.length > 1 ? list.toSpliced(k, 1) : undefined)}
          >
            Remove number {k + 1}
          </button>
        </div>
      ))}
      <button type="button" onClick={() => form.set(keys, [...list, {}])}>
        Add to {label.toLowerCase()}
      </button>
    </>
  );
}

const WAYS: Partial<Record<Shape, string>> = { amount: 'One value', table: 'A table', group: 'A file' };

/** A key that can be written in several ways. A file's name alone is short for `{ file }`. */
function Either({ schema, keys }: FieldProps): ReactNode {
  const form = useForm();
  const value = getIn(form.root, keys);
  const ways = (schema.anyOf ?? [])
    .filter((way) => WAYS[shapeOf(way) as Shape])
    .sort((a, b) => Number(a.type === 'object') - Number(b.type === 'object'));
  const isShort = typeof value === 'string' && ways.some(({ type }) => type === 'object');
  const type = Array.isArray(value) ? 'array' : isShort || isEntry(value) ? 'object' : 'number';
  const [chosen, setChosen] = useState(ways[0]);
  const way: Schema = (value === undefined ? undefined : ways.find((one) => one.type === type)) ?? chosen;
  function choose(other: Schema): void {
    setChosen(other);
    if (other !== way) form.set(keys, undefined);
  }
  return (
    <>
      <div className="segments">
        {ways.map((one) => (
          <button type="button" key={String(one.type)} aria-pressed={one === way} onClick={() => choose(one)}>
            {WAYS[shapeOf(one) as Shape]}
          </button>
        ))}
      </div>
      {isShort ? (
        <div className="fields">
          <Field schema={fieldsOf(way).file} keys={keys} label="File" />
          <button type="button" className="link" onClick={() => form.set(keys, { file: value })}>
            Choose its sheet or columns
          </button>
        </div>
      ) : way.type === 'number' ? (
        <Field schema={way} keys={keys} />
      ) : (
        <Inside schema={way} keys={keys} />
      )}
    </>
  );
}

function Inside(props: { schema: Schema; keys: Key[] }): ReactNode {
  const shape = shapeOf(props.schema);
  if (shape === 'table') return <TableInput {...props} />;
  return shape === 'cards' ? <Cards {...props} /> : shape === 'either' ? <Either {...props} /> : <Fields {...props} />;
}

export function Field(props: FieldProps): ReactNode {
  const shape = shapeOf(props.schema);
  if (shape === 'monthly') return <MonthlyField {...props} />;
  if (SECTIONS.includes(shape))
    return (
      <Section {...props}>
        <Inside {...props} />
      </Section>
    );
  return (
    <Row {...props} isWide={shape === 'pairs' || shape === 'choices'}>
      {(ties, about) => <Control {...props} ties={ties} {...about} />}
    </Row>
  );
}
