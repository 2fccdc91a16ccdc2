// The river as boxes and arrows, laid out from its headwaters down.
import { Graph, layout } from '@dagrejs/dagre';
import { DAMS, type Element, elementsOf, type Place } from '../project/elements.js';
import type { Entry } from '../project/values.js';

export interface Box {
  key: string;
  element: Element;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Arrow {
  key: string;
  kind: 'river' | 'canal' | 'demand';
  from: string;
  to: string;
  /** The element whose form says so. */
  element: Element;
}

const SIZES = { dam: { width: 164, height: 48 }, demand: { width: 140, height: 32 } };
const [IN_A_ROW, IN_A_COLUMN] = [3, 8];

export const keyOf = (place?: Place): string => place?.join('.') ?? '';

export function schematicOf(river: Entry): { boxes: Box[]; arrows: Arrow[] } {
  const [dams, demands] = [elementsOf(river, DAMS), elementsOf(river, ['demands'])];
  const damKey = (id: unknown): string => keyOf(dams.find((dam) => dam.id === id)?.place);
  const arrow = (kind: Arrow['kind'], element: Element, from: string, to: string): Arrow[] =>
    from && to && from !== to ? [{ key: `${kind} ${keyOf(element.place)}`, kind, element, from, to }] : [];
  const arrows = [
    ...dams.flatMap((dam) => arrow('river', dam, keyOf(dam.place), damKey(dam.entry.downstream))),
    ...elementsOf(river, ['canals']).flatMap((canal) =>
      arrow('canal', canal, damKey(canal.entry.from), damKey(canal.entry.to)),
    ),
    ...demands.flatMap((demand) => arrow('demand', demand, damKey(demand.entry.at), keyOf(demand.place))),
  ];

  const graph = new Graph().setGraph({ ranksep: 44, nodesep: 28 });
  const joined = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  const alone = dams.filter(({ place }) => !joined.has(keyOf(place)));
  for (const { place } of dams) graph.setNode(keyOf(place), { ...SIZES.dam });
  for (const { place } of demands) graph.setNode(keyOf(place), { ...SIZES.demand });
  // The river itself runs straightest, and a canal has room for its name.
  for (const { kind, from, to } of arrows.toReversed())
    graph.setEdge(
      from,
      to,
      kind === 'canal' ? { width: 110, height: 56, labelpos: 'c' } : { weight: kind === 'river' ? 4 : 1 },
    );
  // Dams that join nothing stand in columns, where one row of them would shrink the whole.
  for (const [k, { place }] of alone.entries())
    if (alone.length > IN_A_ROW && k % IN_A_COLUMN > 0) graph.setEdge(keyOf(alone[k - 1].place), keyOf(place), {});
  if (graph.nodeCount() > 0) layout(graph);
  const boxes = [...dams, ...demands].map((element) => {
    const { x, y, width, height } = graph.node(keyOf(element.place));
    return { key: keyOf(element.place), element, x: x - width / 2, y: y - height / 2, width, height };
  });
  return { boxes, arrows };
}
