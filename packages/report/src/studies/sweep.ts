import * as Plot from '@observablehq/plot';
import type { AnyPolicy } from '@tailrace/model';
import { objectiveInWords, shortagesOf, TOTALS, type Total, totalsOf } from '@tailrace/model/internal/wording';
import type { Simulation, SweepStudy } from '@tailrace/study/any';
import { type Card, cards, gallery, legend, type Section, table, warningBox } from '../drawing/blocks.js';
import { COLOURS, chart } from '../drawing/chart.js';
import { figure, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { extent } from '../drawing/statistics.js';
import { notesOf } from '../sections/answer.js';
import { headOf, shownOf, yearlyUnit } from './totals.js';

type Sweep = SweepStudy<AnyPolicy>;

/** A finished run. */
interface Point {
  number: number;
  settings: Record<string, unknown>;
  simulation: Simulation;
  /** No other run beats it: on energy and each demand if there are demands, and else on energy, spill and deficit. */
  efficient: boolean;
  notes: string[];
}

const MOST_DEMANDS = 12;

const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
const across = (points: Point[], total: Total): number[] => points.map(({ simulation }) => shownOf(total, simulation));

function pointsOf({ summary }: Sweep): Point[] {
  return summary.runs.flatMap((run, k) => {
    if ('error' in run) return [];
    const { settings, simulation, optimization } = run;
    const efficient = run.unbeaten ?? run.efficient ?? false;
    const notes = [
      simulation.caveat && optimization.method,
      efficient && 'unbeaten',
      !optimization.converged && 'not converged',
    ];
    return [{ number: k + 1, settings, simulation, efficient, notes: notes.flatMap((note) => note || []) }];
  });
}

/** Room around the values, and some even if they are all the same. */
function padded(label: string, values: number[]): Plot.ScaleOptions {
  const [least, most] = extent(values);
  const domain = most - least > 1e-6 * Math.abs(most) ? [least, most] : [Math.min(0, least), most + 1];
  return { label, domain, inset: 14, ticks: 5, tickFormat: figure };
}

/** The points that have room for a label, with the unbeaten ones served first. */
function apart(points: Point[], x: Total, y: Total): Point[] {
  const near = (total: Total, share: number) => {
    const [least, most] = extent(across(points, total));
    return (a: Point, b: Point): boolean =>
      Math.abs(shownOf(total, a.simulation) - shownOf(total, b.simulation)) <= share * (most - least);
  };
  const sides = [near(x, 0.05), near(y, 0.08)];
  const collide = (a: Point, b: Point): boolean => sides.every((isNear) => isNear(a, b));
  const labelled: Point[] = [];
  for (const point of points.toSorted((a, b) => Number(b.efficient) - Number(a.efficient))) {
    if (!labelled.some((other) => collide(point, other))) labelled.push(point);
  }
  return labelled;
}

function tradeOff(points: Point[], x: Total, y: Total, merits: string): Html {
  const position = {
    x: ({ simulation }: Point) => shownOf(x, simulation),
    y: ({ simulation }: Point) => shownOf(y, simulation),
  };
  const marks = [
    Plot.dot(
      points.filter(({ efficient }) => !efficient),
      { ...position, stroke: COLOURS.grey, r: 4 },
    ),
    Plot.dot(
      points.filter(({ efficient }) => efficient),
      { ...position, fill: COLOURS.blue, r: 5 },
    ),
    Plot.text(apart(points, x, y), { ...position, text: 'number', dy: -11 }),
  ];
  const key = legend([
    ['dot', COLOURS.blue, `No other run beats it on ${merits}`],
    ['ring', COLOURS.grey, 'Beaten'],
  ]);
  const axis = (total: Total): Plot.ScaleOptions =>
    padded(`${shorten(total.name, 40)} (${yearlyUnit(total)})`, across(points, total));
  return chart(
    'half',
    `${y.name} against ${x.name[0].toLowerCase()}${x.name.slice(1)}`,
    { x: axis(x), y: axis(y), marginLeft: 56, marks },
    key,
  );
}

function againstSetting(points: Point[], path: string, values: unknown[], objective: Total): Html {
  const numeric = values.every((value) => typeof value === 'number');
  const x = ({ settings }: Point): unknown => (numeric ? settings[path] : shown(settings[path]));
  const others = ({ settings }: Point): string => JSON.stringify({ ...settings, [path]: null });
  const y = ({ simulation }: Point): number => objective.of(simulation);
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
    y: padded(`${objective.name} (${yearlyUnit(objective)})`, across(points, objective)),
    marks: [
      Plot.line(points, { x, y, z: others, sort: numeric ? x : undefined, stroke: COLOURS.mid }),
      Plot.dot(points, { x, y, fill: COLOURS.blue, r: 3.5 }),
    ],
  });
}

function runsTable(study: Sweep, points: Point[], totals: Total[]): Html {
  const paths = Object.keys(study.vary);
  const byNumber = new Map(points.map((point) => [point.number, point]));
  const rows = study.summary.runs.map((run, k) => {
    const point = byNumber.get(k + 1);
    const figures = totals.map((total) => (point ? figure(shownOf(total, point.simulation)) : '–'));
    return [k + 1, ...paths.map((path) => shown(run.settings[path])), ...figures, point?.notes.join(', ') ?? 'failed'];
  });
  const failures = study.summary.runs.map(
    (run, k) => 'error' in run && html`<p><b>Run ${k + 1} failed.</b> ${run.error}</p>`,
  );
  const head = [
    'Run',
    ...paths.map((path) => path.split('.').map((key, k) => html`${k > 0 && html`.<wbr>`}${key}`)),
    ...totals.map(headOf),
    'Note',
  ];
  return html`${table(head, rows, 1 + paths.length)}${failures}`;
}

export function sweepSections(study: Sweep, version: string): Section[] {
  const points = pointsOf(study);
  const simulations = points.map(({ simulation }) => simulation);
  const [totals, shortages] = [totalsOf(simulations), shortagesOf(simulations)];
  const range = (total: Total): Card => [
    total.name,
    points.length > 0 ? [...new Set(extent(across(points, total)).map(figure))].join(' to ') : '–',
    yearlyUnit(total),
  ];
  const unbeaten = points.filter(({ efficient }) => efficient).length;
  const figures = cards([
    ['Runs', figure(study.summary.runs.length), `${unbeaten} that no other beats`],
    ...totals.slice(1).map(range),
  ]);
  const caveat = points.find(({ simulation }) => simulation.caveat)?.simulation.caveat;
  // The demands whose shortages differ most among the runs are those that are being traded.
  const spreadOf = (total: Total): number => extent(across(points, total)).reduce((least, most) => most - least);
  shortages.sort((a, b) => spreadOf(b) - spreadOf(a));
  const gain = totals.includes(TOTALS.energy) ? TOTALS.energy : shortages.length > 1 ? shortages[0] : totals[0];
  const losses = [
    ...shortages.slice(0, MOST_DEMANDS),
    ...totals.filter((total) => total.unit === 'hm³' && total !== TOTALS.shortage),
  ];
  const hasFloods = totals.includes(TOTALS.flooding);
  const merits = new Intl.ListFormat('en-GB').format([
    ...(gain === TOTALS.energy ? ['energy'] : []),
    ...(hasFloods ? ['flooding'] : []),
    ...(shortages.length > 0 ? ['every demand'] : ['spill', 'deficit']),
  ]);
  const tradeOffs = html`<p>${gain === TOTALS.energy ? 'Up' : 'Down'} and to the left is better. The numbers are those of the table of runs, where there is room for them.</p>
${gallery(
  'half',
  losses.filter((loss) => loss !== gain).map((loss) => tradeOff(points, loss, gain, merits)),
)}${hasFloods && shortages.length > 0 && html`<p>Here, down and to the left is better.</p>${gallery('half', [tradeOff(points, TOTALS.flooding, TOTALS.shortage, merits)])}`}`;
  const effects = html`<p>${objectiveInWords(simulations[0] ?? {})}. A line joins runs that differ in this setting alone.
${'optimization.grid.step' in study.vary && 'If it is flat toward the smaller grid steps, the grid is fine enough.'}</p>
${gallery(
  'half',
  Object.entries(study.vary).map(([path, values]) => againstSetting(points, path, values, totals[0])),
)}`;
  const charts = [
    { id: 'trade-offs', title: 'Trade-offs', body: tradeOffs },
    { id: 'effects', title: 'What each setting does', body: effects },
  ];
  return [
    {
      id: 'answer',
      title: 'The answer',
      body: [figures, notesOf([caveat && `Under sddp: ${caveat}`]), warningBox(study.warnings)],
    },
    ...(points.length > 0 ? charts : []),
    {
      id: 'runs',
      title: 'The runs',
      body: html`${runsTable(study, points, [...totals, ...(shortages.length > 1 ? shortages.slice(0, MOST_DEMANDS) : [])])}<p>Made by Tailrace ${version}.</p>`,
    },
  ];
}
