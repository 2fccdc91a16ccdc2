import * as Plot from '@observablehq/plot';
import type { Dam, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal';
import { legend, type Section } from '../blocks.js';
import { COLOURS, svg } from '../chart.js';
import { figure, shorten } from '../format.js';
import { html } from '../html.js';

interface Place {
  dam: Dam;
  /** Each source of the river has a lane of its own, and each dam a row. */
  lane: number;
  row: number;
}

const ROW_HEIGHT = 58;
const LANE_WIDTH = 30;
const LABEL_WIDTH = 300;

function placesOf(dams: Dam[]): Place[] {
  const places: Place[] = [];
  let lanes = 0;
  for (const [row, dam] of dams.entries()) {
    places.push({ dam, row, lane: places.find((above) => above.dam.downstream === dam.id)?.lane ?? lanes++ });
  }
  return places;
}

export function cascadeSection({ dams, inflows }: System): Section {
  const places = placesOf(dams);
  const lastLane = Math.max(...places.map(({ lane }) => lane));
  const reaches = places.flatMap((from) => {
    const to = places.find(({ dam }) => dam.id === from.dam.downstream);
    return to
      ? [
          Plot.line(
            [
              [from.lane, from.row],
              [from.lane, to.row - 0.6],
              [to.lane, to.row],
            ],
            { stroke: COLOURS.mid, strokeWidth: 4 },
          ),
        ]
      : [];
  });
  const details = ({ dam }: Place): string => {
    const size =
      dam.kind === 'reservoir'
        ? `${figure(dam.storage.max - dam.storage.min)} hm³ usable`
        : `${figure(dam.head)} m of head`;
    return `${size}, inflow ${figure((12 * sum(inflows.series[dam.id])) / inflows.months)} hm³/year`;
  };
  const label = { x: lastLane, y: 'row', dx: 24, textAnchor: 'start' } as const;
  const ofKind = (kind: Dam['kind']): Place[] => places.filter(({ dam }) => dam.kind === kind);
  const diagram = svg('half', 'The dams, from upstream to downstream', {
    width: 16 + LANE_WIDTH * lastLane + LABEL_WIDTH,
    height: ROW_HEIGHT * dams.length,
    marginLeft: 16,
    marginRight: LABEL_WIDTH,
    marginTop: 0,
    marginBottom: 0,
    x: { axis: null, domain: [0, lastLane || 1] },
    y: { axis: null, grid: false, domain: [dams.length - 0.5, -0.5] },
    marks: [
      ...reaches,
      Plot.dot(ofKind('reservoir'), { x: 'lane', y: 'row', symbol: 'triangle', r: 10, fill: COLOURS.blue }),
      Plot.dot(ofKind('runOfRiver'), { x: 'lane', y: 'row', r: 7, fill: COLOURS.orange }),
      Plot.text(places, { ...label, dy: -9, fontWeight: 'bold', text: ({ dam }: Place) => shorten(dam.name, 34) }),
      Plot.text(places, { ...label, dy: 9, fontSize: 12, text: details }),
    ],
  });
  const key = legend([
    ['up', COLOURS.blue, 'Reservoir'],
    ['dot', COLOURS.orange, 'Run-of-river plant'],
  ]);
  const body = html`<p>The river runs from top to bottom. Each inflow is the dam's own, without what comes from upstream.</p>
<figure class="diagram">${diagram}${key}</figure>`;
  return { id: 'cascade', title: 'The cascade', body };
}
