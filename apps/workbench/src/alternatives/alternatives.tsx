import { resolvePath } from '@tailrace/model/internal/problems';
import { type ReactNode, useState } from 'react';
import { Fields } from '../forms/field.js';
import { problemsUnder, useForm } from '../forms/form.js';
import { labelOf } from '../forms/labels.js';
import { RiverForm } from '../forms/river-form.js';
import { FieldProblems } from '../forms/row.js';
import { fieldsOf, SYSTEM } from '../forms/schemas.js';
import type { Units } from '../forms/units.js';
import { alternativesOf } from '../project/alternatives.js';
import { elementsOf } from '../project/elements.js';
import { systemFileOf } from '../project/project.js';
import { asText, type Entry, entryOf, freeName, getIn, isEntry, setIn, withKeyRenamed } from '../project/values.js';
import { Study } from '../studies/study.js';
import { useApp, useSession } from '../ui/app.js';
import { Empty, Table } from '../ui/parts.js';
import { counted } from '../ui/words.js';

const SCHEMA = fieldsOf(SYSTEM).alternatives.items ?? {};
const LONGEST = 60;

function brief(value: unknown): string {
  const text = asText(value).replace(/["{}]/g, '').replace(/[,:]/g, '$& ');
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text || 'None';
}

/** A setting's key in the words of the forms, and what the base has there. */
function differenceAt(base: Entry, path: string, value: unknown, units: Units): string[] {
  const keys = resolvePath(base, path);
  const element = elementsOf(base).find(({ place }) => place[0] === keys[0] && place[1] === keys[1]);
  const isElement = keys.length === 2 && (element || (isEntry(value) && value.id !== undefined));
  if (isElement)
    return [
      element?.name ?? asText(entryOf(value).name ?? keys[1]),
      element ? 'Present' : 'None',
      value === null ? 'Removed' : 'Added',
    ];
  const labels = keys.flatMap((key, k) =>
    typeof key === 'string' && !(element && k === 0) ? labelOf(keys.slice(0, k + 1), units).label : [],
  );
  return [[...(element ? [element.name] : []), ...labels].join(' › '), brief(getIn(base, keys)), brief(value)];
}

function Alternative({ position }: { position: number }): ReactNode {
  const [{ session, go }, form] = [useApp(), useForm()];
  const keys = ['alternatives', position];
  const { id, name, set } = entryOf(getIn(form.root, keys));
  const rows = Object.entries(entryOf(set)).map(([path, value]) => {
    const cells = differenceAt(form.root, path, value, form.units);
    const takeBack = (): void =>
      session.editBase((base) => setIn(base, [...keys, 'set'], withKeyRenamed(entryOf(set), path)));
    return [
      ...cells,
      <button type="button" key={path} className="link" aria-label={`Take back ${cells[0]}`} onClick={takeBack}>
        Take back
      </button>,
    ];
  });
  function edit(): void {
    session.update({ alternative: asText(id) });
    go({ area: 'river', isYaml: false });
  }
  const remove = (): void =>
    session.editBase((base) => setIn(base, alternativesOf(base).length > 1 ? keys : ['alternatives'], undefined));
  return (
    <section className="card" aria-label={asText(name ?? id)}>
      <div className="actions">
        <h3 translate="no">{asText(name ?? id)}</h3>
        <button type="button" onClick={edit}>
          Edit its river
        </button>
        <button type="button" onClick={remove}>
          Remove
        </button>
      </div>
      <FieldProblems
        problems={problemsUnder(form, keys).filter((problem) => problem.keys.length === 2 || problem.keys[2] === 'set')}
      />
      <div className="halves">
        <div className="stack">
          {rows.length > 0 ? (
            <Table
              caption={`Differences of ${asText(name ?? id)}`}
              head={['Difference', 'Base', 'Alternative', 'Action']}
              rows={rows}
              texts={4}
            />
          ) : (
            <p className="meaning">
              It is the same as the base so far. Edit its river, and the differences appear here.
            </p>
          )}
        </div>
        <div className="stack">
          <Fields schema={SCHEMA} keys={keys} only={['name', 'cost']} />
          <details open={getIn(form.root, [...keys, 'capital']) !== undefined}>
            <summary>Capital cost and other keys</summary>
            <Fields schema={SCHEMA} keys={keys} without={['name', 'cost']} />
          </details>
        </div>
      </div>
    </section>
  );
}

export function Alternatives(): ReactNode {
  const [{ session }, { project }] = [useApp(), useSession()];
  const [isAppraising, setAppraising] = useState(false);
  const { value: base } = systemFileOf(project);
  const all = alternativesOf(base);
  function add(): void {
    const made = {
      id: freeName(
        'alternative',
        all.map(({ id }) => id),
      ),
      name: `Alternative ${all.length + 1}`,
      set: {},
    };
    session.editBase((now) => ({ ...now, alternatives: [...all, made] }));
    setAppraising(false);
  }
  const adder = (
    <button type="button" className="primary" disabled={!base} onClick={add}>
      New alternative
    </button>
  );
  if (all.length === 0)
    return (
      <Empty title="There are no alternatives yet" action={adder}>
        An alternative is a named change to the river with its cost, such as a higher dam or a new canal. You make one
        by editing the river.
      </Empty>
    );
  return (
    <div className="split">
      <nav className="side list" aria-label="Alternatives">
        <div>
          <button type="button" aria-current={!isAppraising} onClick={() => setAppraising(false)}>
            {counted(all.length, 'alternative')}
          </button>
          <button type="button" aria-current={isAppraising} onClick={() => setAppraising(true)}>
            Appraise them
          </button>
        </div>
        {adder}
      </nav>
      {isAppraising ? (
        <Study kind="appraise" />
      ) : (
        <RiverForm isOfBase>
          <div className="page">
            <h2>What differs from the base</h2>
            {[...all.keys()].map((position) => (
              <Alternative key={position} position={position} />
            ))}
          </div>
        </RiverForm>
      )}
    </div>
  );
}
