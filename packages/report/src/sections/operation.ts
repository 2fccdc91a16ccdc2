// What each reservoir did in the replay.
import * as Plot from '@observablehq/plot';
import {
  daysInMonth,
  type ReplaySeries,
  type Reservoir,
  type ReservoirSeries,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { HM3_PER_CUMEC_DAY } from '@tailrace/model/internal';
import type { ReservoirMetrics, Simulation } from '@tailrace/study';
import { gallery, legend, type Section, table } from '../blocks.js';
import { COLOURS, chart, MONTH_AXIS, wideChart } from '../chart.js';
import { figure, percent } from '../format.js';
import { type Html, html } from '../html.js';
import { spreadIndexes, thinned } from '../statistics.js';

const MOST_POINTS = 1500;
const MOST_MARKS = 250;
const TIME_AXIS: Plot.ScaleOptions = { type: 'utc', label: 'Year', tickFormat: undefined };

export interface Operation {
  system: System;
  replay: ReplaySeries;
  simulation: Simulation;
}

interface Lake {
  reservoir: Reservoir;
  series: ReservoirSeries;
  metrics: ReservoirMetrics;
  steps: ReplaySeries['steps'];
}

function lakesOf({ system, replay, simulation }: Operation): Lake[] {
  const series = replay.dams.filter((dam) => dam.kind === 'reservoir');
  return reservoirsOf(system).map((reservoir, i) => {
    return {
      reservoir,
      series: series[i],
      metrics: simulation.dams[reservoir.id] as ReservoirMetrics,
      steps: replay.steps,
    };
  });
}

function throughTime({ steps }: Lake, values: number[]): [Date, number][] {
  return thinned(values, MOST_POINTS).map((k) => [new Date(steps[k].date), values[k]]);
}

function storageChart(lake: Lake): Html {
  const { storage, name } = lake.reservoir;
  const { spillEvents, deficitEvents } = lake.metrics;
  const marked = (events: typeof spillEvents, level: number): [Date, number][] =>
    spreadIndexes(events.length, MOST_MARKS).map((k) => [new Date(events[k].from), level]);
  const marks = [
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
    Plot.line(throughTime(lake, lake.series.start), { stroke: COLOURS.blue, strokeWidth: 1.1 }),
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
  return wideChart(name, { x: TIME_AXIS, y: { label: 'Storage (hm³)', insetTop: 8 }, marks }, key);
}

function bandChart({ reservoir: { name, guide, storage }, series, steps }: Lake): Html {
  // Guide curves hold at the end of each month.
  const ends = steps.flatMap(({ month }, k) =>
    steps[k + 1]?.month === month ? [] : [{ month: month % 12, volume: series.end[k] }],
  );
  const band = (y1: 'min' | 'p25', y2: 'max' | 'p75', fill: string): Plot.Markish =>
    Plot.areaY(ends, Plot.groupX({ y1, y2 }, { x: 'month', y1: 'volume', y2: 'volume', fill }));
  const guides = [guide.upper, guide.lower].filter((curve) => curve !== undefined);
  const marks = [
    band('min', 'max', COLOURS.pale),
    band('p25', 'p75', COLOURS.mid),
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeOpacity: 0.5 }),
    Plot.lineY(ends, Plot.groupX({ y: 'median' }, { x: 'month', y: 'volume', stroke: COLOURS.blue, strokeWidth: 2 })),
    ...guides.map((curve) => Plot.lineY(curve, { stroke: COLOURS.red, strokeWidth: 2, strokeDasharray: '5 4' })),
  ];
  const key = legend([
    ['line', COLOURS.blue, 'Median'],
    ['area', COLOURS.mid, 'Half of the years'],
    ['area', COLOURS.pale, 'All years'],
    guides.length > 0 && ['dashed', COLOURS.red, 'Guide curve'],
  ]);
  return chart('half', name, { x: MONTH_AXIS, y: { label: 'Storage at the end of the month (hm³)' }, marks }, key);
}

export function storageSection(operation: Operation): Section {
  const lakes = lakesOf(operation);
  const body = html`<p>How full each reservoir would have been. A mark shows where a spell of spill or of deficit begins.</p>
${lakes.map(storageChart)}<h3>Through the year</h3>${gallery('half', lakes.map(bandChart))}`;
  return { id: 'storage', title: 'Storage', body };
}

function releaseChart(lake: Lake): Html {
  // In the unit that the turbines' limit was given in, that limit is a level line.
  const monthly = lake.reservoir.release.max[0].per === 'month';
  const sizes = lake.steps.map(({ days, month }) => days * (monthly ? 1 / daysInMonth(month) : HM3_PER_CUMEC_DAY));
  const flows = (volumes: number[]): [Date, number][] =>
    throughTime(
      lake,
      volumes.map((volume, k) => volume / sizes[k]),
    );
  const limit = (volumes: number[]): Plot.Markish => {
    // Of a limit that stays the same, only the corners need drawing.
    const corners = flows(volumes).filter(([, flow], k, all) =>
      [k - 1, k + 1].some((j) => !(Math.abs(all[j]?.[1] - flow) < 1e-6)),
    );
    return Plot.line(corners, { stroke: COLOURS.red, strokeWidth: 1 });
  };
  const { least, most, release } = lake.series;
  const marks = [Plot.line(flows(release), { stroke: COLOURS.blue, strokeWidth: 0.8 }), limit(least), limit(most)];
  const key = legend([
    ['line', COLOURS.blue, 'Release'],
    ['line', COLOURS.red, 'Least and most'],
  ]);
  return wideChart(
    lake.reservoir.name,
    { x: TIME_AXIS, y: { label: `Release (${monthly ? 'hm³ a month' : 'm³/s'})`, zero: true }, marks },
    key,
  );
}

export function releaseSection(operation: Operation): Section {
  const lakes = lakesOf(operation);
  const rows = lakes.map(
    ({ reservoir, steps, metrics: { stepsAtLeast, stepsAtMost, reliability, resilience, vulnerability } }) => [
      reservoir.name,
      ...[stepsAtLeast / steps.length, stepsAtMost / steps.length, reliability.annual, reliability.volumetric].map(
        percent,
      ),
      resilience === null ? '–' : figure(1 / resilience),
      percent(vulnerability),
    ],
  );
  const head = [
    'Reservoir',
    'Time at the least',
    'Time at the most',
    'Years without a deficit',
    'Minimum volume delivered',
  ];
  const body = html`<p>What went through the turbines, against the least that the river needs and the most that they can take.</p>
${lakes.map(releaseChart)}
${table([...head, `Mean deficit spell (${operation.system.simulation.step}s)`, "Mean of each spell's worst shortfall"], rows)}`;
  return { id: 'releases', title: 'Releases', body };
}
