// The form of the element that is chosen, or of the river as a whole.
import { type ReactNode, useState } from 'react';
import { Fields } from '../forms/field.js';
import { problemsUnder, useForm } from '../forms/form.js';
import { Select } from '../forms/inputs.js';
import { FieldProblems, Row } from '../forms/row.js';
import { fieldsOf, SYSTEM } from '../forms/schemas.js';
import { type Element, elementsOf, LISTS, withCopy, withId, withoutElement } from '../project/elements.js';
import { listOf } from '../project/values.js';
import { useApp, useSession } from '../ui/app.js';
import { keyOf } from './layout.js';

/** The keys of the system file that have a place of their own: the schematic, Data, and Alternatives. */
export const ELSEWHERE = [...Object.keys(LISTS), 'inflows', 'observed', 'alternatives', '$schema'];

/** An id is changed when the field is left, as every reference to it changes too. */
function IdField({ element }: { element: Element }): ReactNode {
  const [{ session }, { alternative }, { root }] = [useApp(), useSession(), useForm()];
  const [typed, setTyped] = useState<string>();
  const id = typed?.trim() ?? element.id;
  const isTaken = id !== element.id && elementsOf(root).some((other) => other.id === id);
  function finish(): void {
    if (id && id !== element.id && !isTaken) session.edit((project) => withId(project, alternative, element, id));
    setTyped(undefined);
  }
  return (
    <Row schema={{ description: 'The short name in the files' }} keys={[...element.place, 'id']}>
      {(ties) => (
        <>
          <input
            {...ties}
            type="text"
            translate="no"
            value={typed ?? id}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={finish}
            onKeyDown={({ key }) => key === 'Enter' && finish()}
          />
          <FieldProblems
            problems={isTaken ? [{ message: 'another element has this id', cure: 'Choose another.' }] : []}
          />
        </>
      )}
    </Row>
  );
}

function ElementForm({ element }: { element: Element }): ReactNode {
  const { session, go } = useApp();
  const form = useForm();
  const { place } = element;
  const [[list, position], schema] = [place, fieldsOf(SYSTEM)[place[0]].items ?? {}];
  function copy(): void {
    session.editRiver((river) => withCopy(river, element));
    go({ element: [list, listOf(form.root[list]).length] });
  }
  function remove(): void {
    session.editRiver((river) => withoutElement(river, element));
    go({ element: undefined });
  }
  function promote(): void {
    const all = listOf(form.root[list]);
    session.editRiver((river) => ({
      ...river,
      [list]: all.toSpliced(position - 1, 2, all[position], all[position - 1]),
    }));
    go({ element: [list, position - 1] });
  }
  const hasPriority = list === 'demands' || list === 'canals';
  return (
    <>
      <div className="actions">
        <h2>{hasPriority ? `${LISTS[list]}, priority ${position + 1}` : LISTS[list]}</h2>
        {hasPriority && position > 0 && (
          <button type="button" onClick={promote}>
            Serve earlier
          </button>
        )}
        <button type="button" onClick={copy}>
          Copy
        </button>
        <button type="button" onClick={remove}>
          Remove
        </button>
      </div>
      <FieldProblems problems={problemsUnder(form, place).filter(({ keys }) => keys.length === place.length)} />
      <div className="fields">
        <Fields schema={schema} keys={place} only={['name']} />
        <IdField element={element} />
      </div>
      <Fields schema={schema} keys={place} without={['id', 'name']} />
    </>
  );
}

export function Inspector(): ReactNode {
  const { at, go } = useApp();
  const { root } = useForm();
  const elements = elementsOf(root);
  const chosen = elements.find(({ place }) => keyOf(place) === keyOf(at.element));
  return (
    <section className="side inspector" aria-label="Properties">
      <Select
        aria-label="Element to edit"
        value={keyOf(chosen?.place)}
        none="The river as a whole"
        offer={elements.map(({ place, name }) => [keyOf(place), `${name} (${LISTS[place[0]].toLowerCase()})`])}
        onChange={(key) => go({ element: elements.find(({ place }) => keyOf(place) === key)?.place })}
      />
      {chosen ? (
        <ElementForm key={keyOf(chosen.place)} element={chosen} />
      ) : (
        <Fields schema={SYSTEM} keys={[]} without={ELSEWHERE} />
      )}
    </section>
  );
}
