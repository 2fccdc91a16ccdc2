import * as Plot from '@observablehq/plot';
import type { Dam, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { yearlyVolume } from '@tailrace/model/internal/quantities';
import { legend, type Section } from '../drawing/blocks.js';
import { COLOURS, svg } from '../drawing/chart.js';
import { figure, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { VOLUME } from '../drawing/units.js';
import { canalMap } from './canal-map.js';
import { hasManyDams } from './operation.js';
import { riverMap } from './river-map.js';

interface Place {
  dam: Dam;
  /** Each source of the river has a lane of its own. Each dam has a row, with a little more for each of its demands and canals. */
  lane: number;
  row: number;
  offtakes: { text: string; colour: string }[];
}

const ROW_HEIGHT = 58;
const DEMAND_ROW = 0.32;
const LANE_WIDTH = 30;
const LABEL_WIDTH = 300;

function placesOf({ dams, demands = [], canals = [] }: System): Place[] {
  const places: Place[] = [];
  let [lanes, row] = [0, 0];
  for (const dam of dams) {
    const offtakes = [
      ...demands
        .filter(({ at }) => at === dam.id)
        .map(({ name, takes, target }) => ({
          text: `${shorten(name, 18)}: ${VOLUME.text(yearlyVolume(target))} ${VOLUME.name}/year, ${takes}`,
          colour: COLOURS.green,
        })),
      ...canals
        .filter(({ from }) => from === dam.id)
        .map(({ name, maxFlow }) => ({
          text: `${shorten(name, 18)}: up to ${VOLUME.text(yearlyVolume(maxFlow))} ${VOLUME.name}/year`,
          colour: COLOURS.red,
        })),
    ];
    places.push({ dam, row, offtakes, lane: places.find((above) => above.dam.downstream === dam.id)?.lane ?? lanes++ });
    row += 1 + DEMAND_ROW * offtakes.length;
  }
  return places;
}

/** Each canal bows out to the left by about the same few pixels, however long it is. */
function canalArrows({ canals = [] }: System, places: Place[]): Plot.Markish[] {
  return canals.map((canal) => {
    const [from, to] = [canal.from, canal.to].map((id) => places.filter(({ dam }) => dam.id === id)[0]);
    const bend = Math.min(45, 4000 / (ROW_HEIGHT * Math.abs(to.row - from.row)));
    const style = { stroke: COLOURS.red, strokeWidth: 1.5, strokeDasharray: '4 2', inset: 10, headLength: 7 };
    return Plot.arrow([0], { x1: from.lane, y1: from.row, x2: to.lane, y2: to.row, bend, sweep: '+y', ...style });
  });
}

function labelledDiagram(system: System): Html {
  const { dams, inflows, demands = [], canals = [] } = system;
  const places = placesOf(system);
  const rows = dams.length + DEMAND_ROW * (demands.length + canals.length);
  const margin = canals.length > 0 ? 44 : 16;
  const users = places.flatMap(({ row, offtakes }) =>
    offtakes.map((offtake, k) => ({ ...offtake, row: row + 0.16 + DEMAND_ROW * (k + 1) })),
  );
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
        ? `${VOLUME.text(dam.storage.max - dam.storage.min)} ${VOLUME.name} usable`
        : dam.head > 0
          ? `${figure(dam.head)} m of head`
          : 'a junction';
    return `${size}, inflow ${VOLUME.text((12 * sum(inflows.series[dam.id])) / inflows.months)} ${VOLUME.name}/year`;
  };
  const label = { x: lastLane, y: 'row', dx: 24, textAnchor: 'start' } as const;
  const ofKind = (kind: Dam['kind']): Place[] => places.filter(({ dam }) => dam.kind === kind);
  return svg('half', 'The dams, from upstream to downstream', {
    width: margin + LANE_WIDTH * lastLane + LABEL_WIDTH,
    height: ROW_HEIGHT * rows,
    marginLeft: margin,
    marginRight: LABEL_WIDTH,
    marginTop: 0,
    marginBottom: 0,
    x: { axis: null, domain: [0, lastLane || 1] },
    y: { axis: null, grid: false, domain: [rows - 0.5, -0.5] },
    marks: [
      ...reaches,
      ...canalArrows(system, places),
      Plot.dot(ofKind('reservoir'), { x: 'lane', y: 'row', symbol: 'triangle', r: 10, fill: COLOURS.blue }),
      Plot.dot(ofKind('runOfRiver'), { x: 'lane', y: 'row', r: 7, fill: COLOURS.orange }),
      Plot.text(places, { ...label, dy: -9, fontWeight: 'bold', text: ({ dam }: Place) => shorten(dam.name, 34) }),
      Plot.text(places, { ...label, dy: 9, fontSize: 12, text: details }),
      Plot.dot(users, { x: lastLane, y: 'row', dx: 28, symbol: 'diamond', r: 3.5, fill: 'colour' }),
      Plot.text(users, { ...label, dx: 38, fontSize: 12, text: 'text' }),
    ],
  });
}

export function cascadeSection(system: System): Section {
  const key = legend([
    ['up', COLOURS.blue, 'Reservoir'],
    system.dams.some(({ kind }) => kind === 'runOfRiver') && ['dot', COLOURS.orange, 'Run-of-river plant'],
    !!system.demands?.length && ['diamond', COLOURS.green, 'Demand'],
    !!system.canals?.length && ['dashed', COLOURS.red, 'Canal'],
  ]);
  if (hasManyDams(system) && system.canals?.length) {
    const lists = html`<p>Each river and canal runs from top to bottom.</p><figure class="river">${key}<div class="rivers">${canalMap(system)}</div></figure>`;
    return { id: 'cascade', title: 'The cascade', body: lists };
  }
  const body = hasManyDams(system)
    ? html`<p>The river runs from top to bottom. A larger triangle holds more, and a wider reach carries more.</p>
<figure class="river">${key}<div class="scroll" tabindex="0">${riverMap(system)}</div></figure>`
    : html`<p>The river runs from top to bottom. Each inflow is the dam's own, without what comes from upstream.</p>
<figure class="diagram">${labelledDiagram(system)}${key}</figure>`;
  return { id: 'cascade', title: 'The cascade', body };
}
