import type { ReactNode } from 'react';
import { RiverForm } from '../forms/river-form.js';
import { riverOf } from '../project/alternatives.js';
import { DAMS, elementsOf, LISTS, type List, withElement } from '../project/elements.js';
import { type Entry, listOf } from '../project/values.js';
import { NextStep } from '../start/next-step.js';
import { useApp, useSession } from '../ui/app.js';
import { Empty, Notice, Problems, Segments, Warnings } from '../ui/parts.js';
import { Inspector } from './inspector.js';
import { keyOf } from './layout.js';
import { Schematic } from './schematic.js';
import { YamlEditor } from './yaml-editor.js';

function AddButtons({ river }: { river: Entry }): ReactNode {
  const { session, at, go } = useApp();
  const dams = elementsOf(river, DAMS);
  const dam = dams.find(({ place }) => keyOf(place) === keyOf(at.element)) ?? dams.at(-1);
  const joined: Partial<Record<List, Entry>> = { demands: { at: dam?.id }, canals: { from: dam?.id } };
  function add(list: List): void {
    session.editRiver((now) => withElement(now, list, joined[list]));
    go({ element: [list, listOf(river[list]).length] });
  }
  return (
    <div className="segments">
      {(Object.entries(LISTS) as [List, string][]).map(([list, name]) => (
        <button
          type="button"
          key={list}
          aria-label={`Add a ${name.toLowerCase()}`}
          disabled={list in joined && !dam}
          onClick={() => add(list)}
        >
          + {name}
        </button>
      ))}
    </div>
  );
}

export function River(): ReactNode {
  const { at, go, checked, showProblem } = useApp();
  const { project, alternative } = useSession();
  const river = riverOf(project, alternative);
  const isEmpty = elementsOf(river).length === 0;
  const toText = (
    <button type="button" className="primary" onClick={() => go({ isYaml: true })}>
      Open the YAML
    </button>
  );
  const picture = !river ? (
    <Empty title="The system file cannot be read" action={toText}>
      Correct its text, or undo the last change.
    </Empty>
  ) : isEmpty ? (
    <Empty title="The river has no dams yet">
      Add a reservoir with the button above. To join two dams, drag from the dot under one to the other.
    </Empty>
  ) : (
    <Schematic />
  );
  return (
    <RiverForm>
      <div className="split">
        <div className="pane">
          <div className="toolbar">
            <Segments
              label="View"
              options={[
                ['schematic', 'Schematic'],
                ['yaml', 'YAML'],
              ]}
              value={at.isYaml ? 'yaml' : 'schematic'}
              onChange={(view) => go({ isYaml: view === 'yaml' })}
            />
            {river && <AddButtons river={river} />}
          </div>
          {alternative === undefined ? (
            <NextStep />
          ) : (
            <Notice tone="warning">
              You are editing an alternative. Changes in the schematic and the form leave the base as it is.
            </Notice>
          )}
          <div className="canvas">
            {at.isYaml ? <YamlEditor path={project.notes.system} problems={checked.problems} /> : picture}
          </div>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
          <section className="findings" aria-label="Problems and warnings" tabIndex={0}>
            <Problems problems={isEmpty && river && !at.isYaml ? [] : checked.problems} onShow={showProblem} />
            <Warnings warnings={checked.check?.warnings ?? []} />
          </section>
        </div>
        {river && <Inspector />}
      </div>
    </RiverForm>
  );
}
