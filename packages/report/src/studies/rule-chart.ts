// The rule curves of a lake or of a group, as operators would hang them on the wall.
import * as Plot from '@observablehq/plot';
import type { System, Zone } from '@tailrace/model';
import { clamp, commonDays, flowUnitOf, levelOf, MONTH_NAMES, sum, unitSize, volumeOf } from '@tailrace/model/internal';
import { legend, table } from '../drawing/blocks.js';
import { wideChart } from '../drawing/chart.js';
import { figure, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { extent, spreadIndexes } from '../drawing/statistics.js';
import type { Lake } from '../sections/operation.js';

/** From wet to dry. They stay apart in grey print, and light enough to write on. */
const FILLS = ['#9cc7e6', '#d5e8f5', '#e4f1dc', '#fdf0c8', '#f8d2a8', '#efb09a'];
const INK = '#1c262e';
const MOST_YEARS = 50;
const HEIGHT = 420;
/** As a share of the chart's height. */
const LINE = 15 / HEIGHT;

const fillOf = (z: number, zones: number): string =>
  FILLS[Math.round((z * (FILLS.length - 1)) / Math.max(1, zones - 1))];
/** A level needs its decimals, however high the lake lies. */
const written = (value: number): string => String(Number(Number(value.toPrecision(6)).toFixed(2)));
const rangeOf = (values: number[]): string => [...new Set(extent(values).map(figure))].join('–');

const combined = (lakes: Lake[]): number[] =>
  (['min', 'max'] as const).map((end) => sum(lakes.map(({ reservoir }) => reservoir.storage[end])));

/** A lone lake is charted by its level if it has a curve. The units are those of the system file. */
function scaleOf(
  { volumeUnit, lengthUnit = 'm' }: System,
  lakes: Lake[],
): { label: string; of(storage: number): number } {
  const [{ reservoir: lake }, [min, max]] = [lakes[0], combined(lakes)];
  if (lakes.length > 1 || levelOf(lake, min) === undefined)
    return {
      label: `${lakes.length > 1 ? 'Combined storage' : 'Storage'} (${volumeUnit.replace('3', '³')})`,
      of: (storage) => clamp(storage, min, max) / (unitSize('volume', volumeUnit) ?? 1),
    };
  return {
    label: `Level (${lengthUnit})`,
    of: (storage) => (levelOf(lake, storage) ?? 0) / (unitSize('length', lengthUnit) ?? 1),
  };
}

/** By month, in the system's unit of flow. */
function flowsOf(system: System, { release }: Zone): (number | string)[] {
  const size = unitSize('flow', flowUnitOf(system)) ?? 1;
  return release.map((one, month) => (typeof one === 'string' ? one : volumeOf(one, 1, commonDays(month)) / size));
}

/** What is done in a zone, in a few words. */
function ordersOf(system: System, zone: Zone, withRelease: boolean): string[] {
  const flows = flowsOf(system, zone);
  const numbers = flows.filter((flow) => typeof flow === 'number');
  const releases = [
    ...(numbers.length > 0 ? [`${rangeOf(numbers)} ${flowUnitOf(system).replace('3', '³')}`] : []),
    ...(flows.includes('max') ? ['the most'] : []),
    ...(flows.includes('min') ? ['the least'] : []),
  ];
  const offtakes = [...(system.demands ?? []), ...(system.canals ?? [])];
  const rations = Object.entries(zone.allow)
    .filter(([, shares]) => shares.some((share) => share < 1))
    .map(
      ([id, shares]) =>
        `${shorten(offtakes.find((one) => one.id === id)?.name ?? id, 24)} ${rangeOf(shares.map((share) => 100 * share))}%`,
    );
  const orders = [...(withRelease ? [`release ${releases.join(' or ')}`] : []), ...rations];
  return orders.length > 0 ? orders : ['supply in full'];
}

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

function monthlyTable(system: System, zones: Zone[], { label, of }: ReturnType<typeof scaleOf>): Html | false {
  const unit = flowUnitOf(system).replace('3', '³');
  const rows = zones.flatMap((zone) => {
    const flows = flowsOf(system, zone);
    const varying = Object.entries(zone.allow).filter(([, shares]) => new Set(shares).size > 1);
    return [
      ...(zone.floor
        ? [
            [
              zone.name,
              `Floor: ${label[0].toLowerCase()}${label.slice(1)}`,
              ...zone.floor.map((floor) => written(of(floor))),
            ],
          ]
        : []),
      ...(new Set(flows).size > 1
        ? [[zone.name, `Release (${unit})`, ...flows.map((flow) => (typeof flow === 'string' ? flow : figure(flow)))]]
        : []),
      ...varying.map(([id, shares]) => [zone.name, `${id} (%)`, ...shares.map((share) => figure(100 * share))]),
    ];
  });
  return rows.length > 0 && table(['Zone', '', ...MONTH_NAMES.map((month) => month.slice(0, 3))], rows, 2);
}

export function ruleChart(system: System, title: string, lakes: Lake[], zones: Zone[]): Html {
  const scale = scaleOf(system, lakes);
  const domain = combined(lakes).map(scale.of);
  // A floor holds at its month's end, so December's also begins the year.
  const across = (floor: number[] | undefined, otherwise: number): number[] =>
    [11, ...MONTH_NAMES.keys()].map((month) => (floor ? scale.of(floor[month]) : otherwise));
  const bands = zones.map(({ floor }, z) => ({
    top: across(zones[z - 1]?.floor, domain[1]),
    floor: across(floor, domain[0]),
  }));
  const releases = zones.some(({ release }) => release.some((one) => one !== 'min'));
  const orders = zones.map((zone) => ordersOf(system, zone, releases));
  const labels = placeLabels(bands, domain).map((place, z) => ({
    ...place,
    text: shorten(`${shorten(zones[z].name, 20)}: ${orders[z].join(', ')}`, 72),
  }));
  const marks = [
    ...bands.map(({ top, floor }, z) => Plot.areaY(top, { y1: floor, y2: top, fill: fillOf(z, zones.length) })),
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
      fillOf(z, zones.length),
      `${name}: ${orders[z].join(', ')}`,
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
  return html`<div class="sheet">${chart}${monthlyTable(system, zones, scale)}</div>`;
}
