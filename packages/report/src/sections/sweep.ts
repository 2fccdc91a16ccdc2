import * as Plot from '@observablehq/plot';
import type { Simulation, SweepStudy } from '@tailrace/study';
import { cards, gallery, legend, type Section, table, warningBox } from '../blocks.js';
import { COLOURS, chart } from '../chart.js';
import { figure, gapPercent, shorten } from '../format.js';
import { type Html, html } from '../html.js';
import { extent } from '../statistics.js';

/** A finished run, with its figures for a year. */
interface Point extends Pick<Simulation, 'objective' | 'energy' | 'spill' | 'deficit'> {
  number: number;
  settings: Record<string, unknown>;
  efficient: boolean;
  note: string;
}

const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function pointsOf({ summary }: SweepStudy): Point[] {
  return summary.runs.flatMap((run, k) => {
    if ('error' in run) return [];
    const { objective, energy, spill, deficit, years } = run.simulation;
    const { converged, bounds } = run.optimization;
    const yearly = {
      objective: objective / years,
      energy: energy / years,
      spill: spill / years,
      deficit: deficit / years,
    };
    const note = converged ? '' : `not converged: gap ${gapPercent(bounds.gap)}`;
    return [{ number: k + 1, settings: run.settings, efficient: Boolean(run.efficient), note, ...yearly }];
  });
}

/** Room around the values, and some even if they are all the same. */
function padded(label: string, values: number[]): Plot.ScaleOptions {
  const [least, most] = extent(values);
  const domain = most - least > 1e-6 * Math.abs(most) ? [least, most] : [Math.min(0, least), most + 1];
  return { label, domain, inset: 14, ticks: 5, tickFormat: figure };
}

/** The points that have room for a label, with the unbeaten ones served first. */
function apart(points: Point[], x: 'spill' | 'deficit'): Point[] {
  const [width, height] = ([x, 'energy'] as const).map((measure) => {
    const [least, most] = extent(points.map((point) => point[measure]));
    return most - least;
  });
  const collide = (a: Point, b: Point): boolean =>
    Math.abs(a[x] - b[x]) <= 0.05 * width && Math.abs(a.energy - b.energy) <= 0.08 * height;
  const labelled: Point[] = [];
  for (const point of points.toSorted((a, b) => Number(b.efficient) - Number(a.efficient))) {
    if (!labelled.some((other) => collide(point, other))) labelled.push(point);
  }
  return labelled;
}

function tradeOff(points: Point[], x: 'spill' | 'deficit', name: string): Html {
  const position = { x, y: 'energy' };
  const marks = [
    Plot.dot(
      points.filter(({ efficient }) => !efficient),
      { ...position, stroke: COLOURS.grey, r: 4 },
    ),
    Plot.dot(
      points.filter(({ efficient }) => efficient),
      { ...position, fill: COLOURS.blue, r: 5 },
    ),
    Plot.text(apart(points, x), { ...position, text: 'number', dy: -11 }),
  ];
  const key = legend([
    ['dot', COLOURS.blue, 'No other run beats it on energy, spill and deficit'],
    ['ring', COLOURS.grey, 'Beaten'],
  ]);
  const axes = {
    x: padded(
      `${name} (hm³ a year)`,
      points.map((point) => point[x]),
    ),
    y: padded(
      'Energy (GWh a year)',
      points.map(({ energy }) => energy),
    ),
  };
  return chart('half', `Energy against ${x}`, { ...axes, marginLeft: 56, marks }, key);
}

function againstSetting(points: Point[], path: string, values: unknown[]): Html {
  const numeric = values.every((value) => typeof value === 'number');
  const x = ({ settings }: Point): unknown => (numeric ? settings[path] : shown(settings[path]));
  const others = ({ settings }: Point): string => JSON.stringify({ ...settings, [path]: null });
  const label = `${path} (as in the system file)`;
  return chart('half', path, {
    marginLeft: 56,
    x: numeric
      ? { label, inset: 14, ticks: 6 }
      : {
          label,
          type: 'point',
          domain: values.map(shown),
          tickFormat: (value: string) => shorten(value, Math.ceil(56 / values.length)),
        },
    y: padded(
      'Objective (GWh a year)',
      points.map(({ objective }) => objective),
    ),
    marks: [
      Plot.line(points, { x, y: 'objective', z: others, sort: numeric ? x : undefined, stroke: COLOURS.mid }),
      Plot.dot(points, { x, y: 'objective', fill: COLOURS.blue, r: 3.5 }),
    ],
  });
}

function runsTable(study: SweepStudy, points: Point[]): Html {
  const paths = Object.keys(study.vary);
  const byNumber = new Map(points.map((point) => [point.number, point]));
  const rows = study.summary.runs.map((run, k) => {
    const point = byNumber.get(k + 1);
    const figures = [point?.objective, point?.energy, point?.spill, point?.deficit].map((value) =>
      value === undefined ? '–' : figure(value),
    );
    const notes = [point?.efficient && 'unbeaten', point ? point.note : 'failed'].filter(Boolean).join(', ');
    return [k + 1, ...paths.map((path) => shown(run.settings[path])), ...figures, notes];
  });
  const failures = study.summary.runs.map(
    (run, k) => 'error' in run && html`<p><b>Run ${k + 1} failed.</b> ${run.error}</p>`,
  );
  const head = [
    'Run',
    ...paths.map((path) => path.split('.').map((key, k) => html`${k > 0 && html`.<wbr>`}${key}`)),
    'Objective (GWh/year)',
    'Energy (GWh/year)',
    'Spill (hm³/year)',
    'Deficit (hm³/year)',
    'Note',
  ];
  return html`${table(head, rows, 1 + paths.length)}${failures}`;
}

export function sweepSections(study: SweepStudy, version: string): Section[] {
  const points = pointsOf(study);
  const range = (measure: 'energy' | 'spill' | 'deficit'): string =>
    points.length > 0 ? [...new Set(extent(points.map((point) => point[measure])).map(figure))].join(' to ') : '–';
  const figures = cards([
    [
      'Runs',
      figure(study.summary.runs.length),
      `${points.filter(({ efficient }) => efficient).length} that no other beats`,
    ],
    ['Energy', range('energy'), 'GWh a year'],
    ['Spill', range('spill'), 'hm³ a year'],
    ['Deficit', range('deficit'), 'hm³ a year'],
  ]);
  const tradeOffs = html`<p>Up and to the left is better. The numbers are those of the table of runs, where there is room for them.</p>
${gallery('half', [tradeOff(points, 'spill', 'Spill'), tradeOff(points, 'deficit', 'Deficit')])}`;
  const effects = html`<p>The objective is the replay's energy at its price, less the penalties. A line joins runs that differ in this setting alone.
If it is flat toward the smaller grid steps, the grid is fine enough.</p>
${gallery(
  'half',
  Object.entries(study.vary).map(([path, values]) => againstSetting(points, path, values)),
)}`;
  const charts = [
    { id: 'trade-offs', title: 'Trade-offs', body: tradeOffs },
    { id: 'effects', title: 'What each setting does', body: effects },
  ];
  return [
    { id: 'answer', title: 'The answer', body: [figures, warningBox(study.warnings)] },
    ...(points.length > 0 ? charts : []),
    { id: 'runs', title: 'The runs', body: html`${runsTable(study, points)}<p>Made by Tailrace ${version}.</p>` },
  ];
}
