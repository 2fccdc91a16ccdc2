// The rule curves of a lake or of a group, as operators would hang them on the wall.
import * as Plot from '@observablehq/plot';
import type { System, Zone } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { legend, table } from '../drawing/blocks.js';
import { wideChart } from '../drawing/chart.js';
import { shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { spreadIndexes } from '../drawing/statistics.js';
import type { Lake } from '../sections/operation.js';
import { zoneFill, zoneOrders, zoneScale, zoneTable } from '../tables/zones.js';

const INK = '#1c262e';
const MOST_YEARS = 50;
const HEIGHT = 420;
/** As a share of the chart's height. */
const LINE = 15 / HEIGHT;

/** Each label goes where its zone is deepest, and then down as far as it must to clear the one above. */
function placeLabels(bands: { top: number[]; floor: number[] }[], [low, high]: number[]): { x: number; y: number }[] {
  let ceiling = high + (LINE / 3) * (high - low);
  return bands.map(({ top, floor }, z) => {
    const depth = (x: number): number =>
      Math.min(...[x - 1, x, x + 1].map((k) => top[k])) - Math.max(...[x - 1, x, x + 1].map((k) => floor[k]));
    const x = [6, 5, 7, 4, 8, 3, 9].reduce((best, other) => (depth(other) > depth(best) + 1e-9 ? other : best));
    const room = low + (bands.length - z - 0.5) * LINE * (high - low);
    const y = Math.max(room, Math.min((top[x] + floor[x]) / 2, ceiling - LINE * (high - low)));
    // Only labels at the same height can collide, wherever the next one goes.
    ceiling = depth(x) > 2 * LINE * (high - low) ? ceiling - LINE * (high - low) : y;
    return { x, y };
  });
}

/** The replay's storages, as a line through each of some years. */
function yearLines(lakes: Lake[], of: (storage: number) => number): { year: number; x: number; y: number }[] {
  const [{ steps }] = lakes;
  const at = (end: 'start' | 'end', k: number): number => of(sum(lakes.map(({ series }) => series[end][k])));
  const years = [...new Set(steps.map(({ month }) => Math.floor(month / 12)))];
  const shown = new Set(spreadIndexes(years.length, MOST_YEARS).map((k) => years[k]));
  return steps.flatMap(({ month }, k) => {
    const year = Math.floor(month / 12);
    if (!shown.has(year)) return [];
    const start =
      steps[k - 1]?.month !== month && (k === 0 || month % 12 === 0)
        ? [{ year, x: month % 12, y: at('start', k) }]
        : [];
    return steps[k + 1]?.month === month ? start : [...start, { year, x: (month % 12) + 1, y: at('end', k) }];
  });
}

export function ruleChart(system: System, title: string, lakes: Lake[], zones: Zone[]): Html {
  const scale = zoneScale(
    system,
    lakes.map(({ reservoir }) => reservoir.id),
  );
  const { domain } = scale;
  // A floor holds at its month's end, so December's also begins the year.
  const across = (floor: number[] | undefined, otherwise: number): number[] =>
    [11, ...MONTH_NAMES.keys()].map((month) => (floor ? scale.of(floor[month]) : otherwise));
  const bands = zones.map(({ floor }, z) => ({
    top: across(zones[z - 1]?.floor, domain[1]),
    floor: across(floor, domain[0]),
  }));
  const orders = zoneOrders(system, zones);
  const labels = placeLabels(bands, domain).map((place, z) => ({
    ...place,
    text: shorten(`${shorten(zones[z].name, 20)}: ${orders[z]}`, 72),
  }));
  const marks = [
    ...bands.map(({ top, floor }, z) => Plot.areaY(top, { y1: floor, y2: top, fill: zoneFill(z, zones.length) })),
    Plot.line(yearLines(lakes, scale.of), {
      x: 'x',
      y: 'y',
      z: 'year',
      stroke: INK,
      strokeOpacity: 0.22,
      strokeWidth: 0.7,
    }),
    ...bands.slice(0, -1).map(({ floor }) => Plot.lineY(floor, { stroke: INK, strokeWidth: 1.8 })),
    Plot.text(labels, {
      x: 'x',
      y: 'y',
      text: 'text',
      fontSize: 12,
      fontWeight: 'bold',
      fill: INK,
      stroke: 'white',
      strokeWidth: 3.5,
    }),
    Plot.frame({ stroke: INK, strokeOpacity: 0.4 }),
  ];
  const key = legend([
    ...zones.map(({ name }, z): ['area', string, string] => [
      'area',
      zoneFill(z, zones.length),
      `${name}: ${orders[z]}`,
    ]),
    ['line', '#b5bbbf', 'A year of the replay'],
  ]);
  const x = {
    label: null,
    domain: [0, 12],
    ticks: MONTH_NAMES.map((_, month) => month + 0.5),
    tickSize: 0,
    tickFormat: (at: number) => MONTH_NAMES[Math.floor(at)].slice(0, 3),
  };
  const chart = wideChart(
    title,
    { height: HEIGHT, marginBottom: 24, x, y: { label: scale.label, domain }, marks },
    key,
  );
  const { head, rows } = zoneTable(system, zones, scale);
  return html`<div class="sheet">${chart}${rows.length > 0 && table(head, rows, 2)}</div>`;
}
