import {
  type Connection,
  Controls,
  type Edge,
  Handle,
  MarkerType,
  type Node,
  type NodeProps,
  Position,
  ReactFlow,
  useReactFlow,
} from '@xyflow/react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { problemsUnder, useForm } from '../forms/form.js';
import { type Element, LISTS, withElement } from '../project/elements.js';
import { isSame, listOf, setIn } from '../project/values.js';
import { useApp } from '../ui/app.js';
import { useSize } from '../ui/use-size.js';
import { keyOf, schematicOf } from './layout.js';

type BoxNode = Node<{ element: Element; marks: string; onChoose(): void }>;

const FIT = { maxZoom: 1.1, padding: '24px' as const };
const COLOURS = { river: '#0065a0', canal: '#c2571a', demand: '#2e7d4f' };

function Box({ data: { element, marks, onChoose } }: NodeProps<BoxNode>): ReactNode {
  const [list] = element.place;
  return (
    <>
      <Handle type="target" position={Position.Top} />
      <button
        type="button"
        className={`box ${list} ${marks}`}
        aria-pressed={marks.includes('chosen')}
        onClick={onChoose}
      >
        <strong translate="no">{element.name || 'Unnamed'}</strong>
        {list !== 'demands' && <span>{LISTS[list]}</span>}
      </button>
      {list !== 'demands' && (
        <>
          <Handle type="source" id="river" position={Position.Bottom} title="Drag to the dam downstream" />
          <Handle type="source" id="canal" position={Position.Bottom} title="Drag to a dam to add a canal" />
        </>
      )}
    </>
  );
}

const NODE_TYPES = { box: Box };

/** Brings the whole river into view when its shape or its pane changes. */
function Fitter({ shape }: { shape: string }): ReactNode {
  const { fitView } = useReactFlow();
  const [pane, size] = useSize<HTMLDivElement>();
  useEffect(() => void (shape && size && fitView(FIT)), [shape, size, fitView]);
  return <div className="gauge" ref={pane} />;
}

export function Schematic(): ReactNode {
  const { session, at, go } = useApp();
  const form = useForm();
  const { boxes, arrows } = useMemo(() => schematicOf(form.root), [form.root]);
  const marksOf = ({ place, entry }: Element): string =>
    [
      keyOf(place) === keyOf(at.element) && 'chosen',
      problemsUnder(form, place).length > 0 && 'faulty',
      form.base && !isSame(form.base.valueAt(place), entry) && 'differs',
    ]
      .filter(Boolean)
      .join(' ');

  const nodes = boxes.map(
    ({ key, element, x, y, width, height }): BoxNode => ({
      id: key,
      type: 'box',
      position: { x, y },
      width,
      height,
      measured: { width, height },
      data: { element, marks: marksOf(element), onChoose: () => go({ element: element.place }) },
    }),
  );
  const edges = arrows.map(
    ({ key, kind, from, to, element }): Edge => ({
      id: key,
      source: from,
      target: to,
      sourceHandle: kind === 'canal' ? 'canal' : 'river',
      label: kind === 'canal' ? element.name : undefined,
      className: kind === 'canal' ? `canal ${marksOf(element)}` : kind,
      style: { stroke: COLOURS[kind] },
      markerEnd: {
        type: MarkerType.ArrowClosed,
        color: COLOURS[kind],
        markerUnits: 'userSpaceOnUse',
        width: 22,
        height: 22,
      },
    }),
  );

  function join({ source, target, sourceHandle }: Connection): void {
    const [from, to] = [source, target].map((key) => boxes.find((box) => box.key === key)?.element);
    if (!from || !to || from === to) return;
    if (to.place[0] === 'demands') session.editRiver((river) => setIn(river, [...to.place, 'at'], from.id));
    else if (sourceHandle === 'river') session.editRiver((river) => setIn(river, [...from.place, 'downstream'], to.id));
    else {
      session.editRiver((river) => withElement(river, 'canals', { from: from.id, to: to.id }));
      go({ element: ['canals', listOf(form.root.canals).length] });
    }
  }
  return (
    <ReactFlow
      aria-label="Schematic of the river"
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      onConnect={join}
      onEdgeClick={(_, { id }) => go({ element: arrows.find(({ key }) => key === id)?.element.place })}
      onPaneClick={() => go({ element: undefined })}
      connectionRadius={70}
      nodesDraggable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      deleteKeyCode={null}
      minZoom={0.05}
      fitView
      fitViewOptions={FIT}
      proOptions={{ hideAttribution: true }}
    >
      <Controls showInteractive={false} fitViewOptions={FIT} />
      <Fitter shape={boxes.map(({ x, y }) => `${x},${y}`).join()} />
    </ReactFlow>
  );
}
