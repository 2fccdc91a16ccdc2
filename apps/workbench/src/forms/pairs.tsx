// Lists of plain values, and values by a key that the user gives.
import { parseYaml } from '@tailrace/io/internal';
import { type ReactNode, useId, useState } from 'react';
import { scalarOf } from '../project/amounts.js';
import { asText, entryOf, getIn, listOf, withKeyRenamed } from '../project/values.js';
import { useForm } from './form.js';
import { TextInput } from './inputs.js';
import type { FieldProps, Ties } from './row.js';
import { type Schema, shapeOf } from './schemas.js';

/** As in the file, so `true` and `{ max: 5 }` mean what they do there. Half-typed, it stays text. */
function anyValueOf(text: string): unknown {
  try {
    return parseYaml(text, { path: '' }).value ?? null;
  } catch {
    return text;
  }
}

function itemOf(schema: Schema, text: string): unknown {
  if (shapeOf(schema) === 'text') return text;
  if (shapeOf(schema) === 'anything') return anyValueOf(text);
  return text === '' ? null : scalarOf(text);
}

interface ListProps {
  ties: Ties;
  schema: Schema;
  value: unknown;
  onChange(value: unknown[] | undefined): void;
}

export function ListInput({ ties, schema: { items = {}, default: usual }, value, onChange }: ListProps): ReactNode {
  const write = (texts: string[]): void =>
    onChange(texts.some(Boolean) ? texts.map((text) => itemOf(items, text)) : undefined);
  const written = (list: unknown): string => listOf(list).map(asText).join(', ');
  return (
    <TextInput
      {...ties}
      placeholder={written(usual) || 'Separated by commas'}
      value={Array.isArray(value) ? written(value) : asText(value)}
      // A comma between digits could be a decimal mark, so it separates nothing, and the check asks about it.
      onChange={(text) =>
        write(
          text
            .replace(/[,\s]+$/, '')
            .split(/(?<!\d),|,(?!\d)/)
            .map((item) => item.trim()),
        )
      }
      onTable={(rows) => write(rows.flat())}
    />
  );
}

export function PairsInput({ schema, keys, ties, label }: FieldProps & { ties: Ties; label: string }): ReactNode {
  const [form, listId] = [useForm(), useId()];
  const [added, setAdded] = useState('');
  const [pairs, own] = [entryOf(getIn(form.root, keys)), entryOf(schema.additionalProperties) as Schema];
  const write = (changed: object): void =>
    form.set(keys, Object.keys(changed).length > 0 || keys.at(-1) === 'set' ? changed : undefined);
  function add(): void {
    if (added.trim() && !Object.hasOwn(pairs, added.trim()))
      write({ ...pairs, [added.trim()]: own.type === 'array' ? [] : '' });
    setAdded('');
  }
  return (
    <div className="pairs">
      {Object.entries(pairs).map(([key, value]) => {
        const [named, set] = [
          { 'aria-label': `${label}: ${key}` },
          (changed: unknown): void => write({ ...pairs, [key]: changed }),
        ];
        return (
          <div key={key}>
            <code translate="no">{key}</code>
            {own.type === 'array' ? (
              <ListInput ties={named} schema={own} value={value} onChange={(list = []) => set(list)} />
            ) : (
              <TextInput {...named} value={asText(value)} onChange={(text) => set(itemOf(own, text))} />
            )}
            <button
              type="button"
              className="quiet"
              aria-label={`Remove ${key}`}
              onClick={() => write(withKeyRenamed(pairs, key))}
            >
              ×
            </button>
          </div>
        );
      })}
      <div>
        <input
          {...ties}
          type="text"
          list={listId}
          placeholder="Add a key"
          value={added}
          onChange={({ target }) => setAdded(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            add();
          }}
        />
        <button type="button" aria-label={`Add to ${label}`} onClick={add}>
          Add
        </button>
        <datalist id={listId}>
          {form.choices?.([...keys, ''])?.map(([written, name]) => (
            <option key={written} value={written} label={name} />
          ))}
        </datalist>
      </div>
    </div>
  );
}
