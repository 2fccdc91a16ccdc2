import * as Plot from '@observablehq/plot';
import { isByDay } from '@tailrace/model/internal/document';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, INITIALS_AXIS, MONTH_AXIS, type Size, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { bandKey, bandMarks } from '../drawing/seasons.js';
import { spreadIndexes } from '../drawing/statistics.js';
import { VOLUME } from '../drawing/units.js';
import {
  byImportance,
  hasManyLakes,
  historyMark,
  type Lake,
  lakesOf,
  mainLakes,
  monthEnds,
  type Operation,
} from './operation.js';

const MOST_MARKS = 250;
const MOST_MULTIPLES = 30;

function storageChart(lake: Lake): Html {
  const { storage, name } = lake.reservoir;
  const { spillEvents, deficitEvents } = lake.metrics;
  const marked = (events: typeof spillEvents, level: number): [Date, number][] =>
    spreadIndexes(events.length, MOST_MARKS).map((k) => [new Date(events[k].from), level]);
  const marks = [
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
    historyMark(lake.steps, lake.series.start, COLOURS.blue, 1.1),
    Plot.dot(marked(spillEvents, storage.max), { symbol: 'triangle', fill: COLOURS.orange, r: 3.5, dy: -5 }),
    Plot.dot(marked(deficitEvents, storage.min), {
      symbol: 'triangle',
      rotate: 180,
      fill: COLOURS.red,
      r: 3.5,
      dy: -7,
    }),
  ];
  const key = legend([
    ['dashed', COLOURS.grey, 'Empty and full'],
    ['up', COLOURS.orange, `Spills (${spillEvents.length})`],
    ['down', COLOURS.red, `Deficits (${deficitEvents.length})`],
  ]);
  return wideChart(name, { x: TIME_AXIS, y: { ...VOLUME.axis('Storage'), insetTop: 8 }, marks }, key);
}

export function bandChart(
  { reservoir: { name, guide, storage }, series, steps }: Lake,
  size: Size,
  caption = name,
): Html {
  const guides = [guide.upper, guide.lower].filter((curve) => curve !== undefined);
  const marks = [
    // Guide curves hold at the end of each month.
    ...bandMarks(monthEnds(steps, series.end)),
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeOpacity: 0.5 }),
    ...guides.map((curve) => Plot.lineY(curve, { stroke: COLOURS.red, strokeWidth: 2, strokeDasharray: '5 4' })),
  ];
  const x = size === 'half' ? MONTH_AXIS : INITIALS_AXIS;
  if (size === 'small') return chart(size, shorten(caption, 20), { height: 140, x, y: VOLUME.axis('Storage'), marks });
  return chart(
    size,
    caption,
    { x, y: VOLUME.axis('Storage at the end of the month'), marks },
    bandKey(guides.length > 0),
  );
}

/** `withBands` is false where the policy's section has already shown those of the main lakes. */
export function storageSection(operation: Operation, withBands: boolean): Section {
  const { system } = operation;
  const lakes = lakesOf(operation);
  const main = mainLakes(system).map((r) => lakes[r]);
  const multiples = byImportance(system)
    .slice(0, MOST_MULTIPLES)
    .map((r) => lakes[r]);
  const bands = hasManyLakes(system)
    ? html`<p>${multiples.length < lakes.length ? `The ${multiples.length} largest` : 'All'} reservoirs, by the energy that they can hold. Each chart has its own scale.</p>
${bandKey(multiples.some(({ reservoir }) => reservoir.guide.upper || reservoir.guide.lower))}${gallery(
  'small',
  multiples.map((lake) => bandChart(lake, 'small')),
)}`
    : withBands &&
      gallery(
        'half',
        main.map((lake) => bandChart(lake, 'half')),
      );
  const body = html`<p>How full ${hasManyLakes(system) ? `the ${main.length} reservoirs that matter most` : 'each reservoir'} would have been. A mark shows where a spell of spill or of deficit begins.${isByDay(system) && " The band is each month's range."}</p>
${main.map(storageChart)}${bands && html`<h3>Through the year</h3>${bands}`}`;
  return { id: 'storage', title: 'Storage', body };
}
