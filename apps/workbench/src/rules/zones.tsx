// The form of one reservoir's or one group's zones.
import { type Problem, reservoirsOf, rulesJsonSchema, type System } from '@tailrace/model';
import { MOST_ZONES, offtakesRationedBy, twelve } from '@tailrace/model/internal/document';
import type { Key } from '@tailrace/model/internal/problems';
import { zoneFill } from '@tailrace/report/internal';
import type { ReactNode } from 'react';
import { Field, Fields } from '../forms/field.js';
import { type Form, FormContext, placed, problemsUnder, useForm } from '../forms/form.js';
import { MonthlyField } from '../forms/monthly.js';
import { FieldProblems } from '../forms/row.js';
import { fieldsOf, type Schema } from '../forms/schemas.js';
import type { Units } from '../forms/units.js';
import { type Ruled, withoutZone, withZoneSplit } from '../project/curves.js';
import { asText, type Entry, entryOf, getIn, listOf, setIn } from '../project/values.js';

const { reservoirs, groups } = fieldsOf(rulesJsonSchema() as Schema);
const ZONE = fieldsOf((reservoirs.additionalProperties as Schema).items);
const SHARE = ZONE.allow.additionalProperties as Schema;

export interface ZonesProps {
  system: System;
  rules: Entry;
  ruled: Ruled;
  orders: string[];
  units: Units;
  problems: Problem[];
  chosen: number;
  onChoose(z: number): void;
  edit(change: (rules: Entry) => Entry, gesture?: string): void;
}

/** A ration that changes from month to month is moved as a whole. */
function Ration({ keys, name }: { keys: Key[]; name: string }): ReactNode {
  const form = useForm();
  const given = getIn(form.root, keys) ?? 1;
  const shares = twelve(given).map(Number);
  const most = Math.max(...shares) || 0;
  function slide(to: number): void {
    const moved = shares.map((share) => Math.max(0, Number((share + to - most).toFixed(4))));
    form.set(keys, Array.isArray(given) ? moved : to < 1 ? to : undefined);
  }
  return (
    <div className="ration wide">
      <MonthlyField schema={{ ...SHARE, default: 1 }} keys={keys} label={`Supply: ${name}`} />
      <input
        type="range"
        min={0}
        max={1}
        step={0.01}
        aria-label={`Slider of the supply: ${name}`}
        value={most}
        onChange={({ target }) => slide(target.valueAsNumber)}
      />
    </div>
  );
}

function ZoneForm({ system, ruled, z, edit, onChoose, problems }: ZonesProps & { z: number }): ReactNode {
  const { root } = useForm();
  const [keys, { length }] = [[...ruled.keys, z], ruled.zones];
  const [isGroup, isWritten] = [keys[0] === 'groups', getIn(root, keys) !== undefined];
  const hasFloor = z < length - 1 || getIn(root, [...keys, 'above']) !== undefined;
  function remove(): void {
    edit((rules) => withoutZone(rules, ruled, z));
    onChoose(Math.max(0, z - 1));
  }
  return (
    <>
      <div className="fields">
        <Field schema={ZONE.name} keys={[...keys, 'name']} />
        {!isGroup && <Field schema={ZONE.release} keys={[...keys, 'release']} label="Release" />}
        {hasFloor && (
          <Field
            schema={{ ...ZONE.above, description: 'At the end of the month' }}
            keys={[...keys, 'above']}
            label="Floor"
          />
        )}
        {offtakesRationedBy(system, ruled.of).map(({ id, name }) => (
          <Ration key={id} keys={[...keys, 'allow', id]} name={name} />
        ))}
      </div>
      <div className="actions">
        <button
          type="button"
          disabled={problems.length > 0 || length >= MOST_ZONES}
          onClick={() => edit((rules) => withZoneSplit(rules, system, ruled, z))}
        >
          Split this zone
        </button>
        {isWritten && (
          <button type="button" onClick={remove}>
            {length > 1 ? 'Remove this zone' : isGroup ? 'Remove the group' : 'Remove its rules'}
          </button>
        )}
      </div>
    </>
  );
}

function Members({ system, keys }: { system: System; keys: Key[] }): ReactNode {
  const form = useForm();
  const [all, members] = [reservoirsOf(system), listOf(getIn(form.root, [...keys, 'of']))];
  const toggle = (own: string): void =>
    form.set(
      [...keys, 'of'],
      all.flatMap(({ id }) => (members.includes(id) !== (id === own) ? id : [])),
    );
  return (
    <>
      <Fields schema={groups.items ?? {}} keys={keys} only={['name']} />
      <fieldset className="checks" aria-label="Reservoirs of the group" translate="no">
        {all.map(({ id, name }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={members.includes(id)}
              disabled={members.length <= 2 && members.includes(id)}
              onChange={() => toggle(id)}
            />{' '}
            {name}
          </label>
        ))}
      </fieldset>
    </>
  );
}

/** Rations that have lost their last key go too. */
function withValue(rules: Entry, keys: Key[], value: unknown): Entry {
  const [changed, parent] = [setIn(rules, keys, value), keys.slice(0, -1)];
  const isSpent = parent.at(-1) === 'allow' && Object.keys(entryOf(getIn(changed, parent))).length === 0;
  return isSpent ? setIn(changed, parent, undefined) : changed;
}

export function Zones(props: ZonesProps): ReactNode {
  const { system, rules, ruled, orders, units, problems, chosen, onChoose, edit } = props;
  const form: Form = {
    root: rules,
    set: (keys, value) => edit((now) => withValue(now, keys, value), `rules.${keys.join('.')}`),
    problems: placed(rules, problems),
    units,
  };
  const hasRules = getIn(rules, ruled.keys) !== undefined;
  return (
    <FormContext value={form}>
      {ruled.keys[0] === 'groups' && <Members system={system} keys={ruled.keys.slice(0, 2)} />}
      {!hasRules && (
        <p className="meaning">
          This reservoir has no rule curves, so it meets the demands while it has water. Split its one zone to draw a
          curve, or fit the curves.
        </p>
      )}
      {[...ruled.zones.entries()].map(([z, zone]) => (
        <section className="part zone" key={z} style={{ borderLeftColor: zoneFill(z, ruled.zones.length) }}>
          <button
            type="button"
            className="opener"
            aria-expanded={z === chosen}
            translate="no"
            onClick={() => onChoose(z)}
          >
            {asText(getIn(rules, [...ruled.keys, z, 'name'])) || zone.name} <span className="meaning">{orders[z]}</span>
          </button>
          {z === chosen ? (
            <ZoneForm {...props} z={z} />
          ) : (
            <FieldProblems problems={problemsUnder(form, [...ruled.keys, z])} />
          )}
        </section>
      ))}
    </FormContext>
  );
}
