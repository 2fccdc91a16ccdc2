// The worst flood and the worst drought of a replay by day, day by day.

import * as Plot from '@observablehq/plot';
import { daysInMonth, reservoirsOf } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { HM3_PER_CUMEC_DAY, volumeOf } from '@tailrace/model/internal/quantities';
import { beyondRounding, reachability, withAllAbove } from '@tailrace/model/internal/river';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, TIME_AXIS } from '../drawing/chart.js';
import { type Html, html } from '../drawing/html.js';
import { extent } from '../drawing/statistics.js';
import { FLOW, VOLUME } from '../drawing/units.js';
import { type Operation, together } from './operation.js';

/** The days that are shown before the worst one, and after it. */
const ABOUT = { flood: [20, 25], drought: [420, 240] };

type Line = [name: string, colour: string, of: (k: number) => number, isLimit?: boolean];

const peakOf = (values: number[]): number => values.indexOf(extent(values)[1]);

function daysChart(
  { replay: { steps } }: Operation,
  caption: string,
  y: Plot.ScaleOptions,
  worst: number,
  [before, after]: number[],
  lines: Line[],
): Html {
  const days = [...steps.keys()].slice(Math.max(0, worst - before), worst + after);
  const marks = lines.map(([, stroke, of, isLimit]) =>
    Plot.line(
      days.map((k) => [new Date(steps[k].date), of(k)]),
      { stroke, strokeWidth: 1.6, strokeDasharray: isLimit ? '5 4' : undefined },
    ),
  );
  const key = legend(lines.map(([name, colour, , isLimit]) => [isLimit ? 'dashed' : 'line', colour, name]));
  return chart('half', caption, { x: { ...TIME_AXIS, label: null, ticks: 5 }, y: { ...y, zero: true }, marks }, key);
}

/** What the lakes hold that a dam's water comes from. */
function storageLines({ system, replay }: Operation, dam?: string): Line[] {
  const reaches = reachability(system.dams, system.canals);
  const lakes = reservoirsOf(system).filter(({ id }) => dam === undefined || reaches(id, dam));
  const ends = replay.dams.flatMap((own) =>
    own.kind === 'reservoir' && lakes.some(({ id }) => id === own.id) ? [own.end] : [],
  );
  const full = sum(lakes.map(({ storage }) => storage.max));
  return [
    [
      lakes.length === 1 ? lakes[0].name : `${lakes.length} reservoirs together`,
      COLOURS.blue,
      (k) => sum(ends.map((end) => end[k])),
    ],
    ['Full', COLOURS.grey, () => full, true],
  ];
}

/** At the dam that comes nearest to its flood limit, or goes furthest over it; or else at the one that lets out most. */
function floodPart(operation: Operation): Html {
  const {
    system,
    replay: { steps, dams },
  } = operation;
  const hasLimits = system.dams.some(({ flood }) => flood);
  const limitAt = (i: number, k: number): number => {
    const limit = system.dams[i].flood?.above[steps[k].month % 12];
    return limit ? volumeOf(limit, 1, daysInMonth(steps[k].month)) : 1;
  };
  const natural = (i: number, k: number): number =>
    withAllAbove(
      system.dams,
      dams.map(({ inflow }) => inflow[k]),
    )[i];
  const worsts = dams.map(({ release, spill }, i) => {
    if (hasLimits && !system.dams[i].flood) return { load: -Infinity, day: 0 };
    const loads = release.map((volume, k) => (volume + spill[k]) / limitAt(i, k) || 0);
    // Of floods that are all held to the limit, the worst is that with the most inflow.
    const highest = extent(loads)[1] * (1 - 1e-6);
    return { load: highest, day: peakOf(loads.map((load, k) => (load >= highest ? natural(i, k) : -Infinity))) };
  });
  const i = peakOf(worsts.map(({ load }) => load));
  const [{ id, name, flood }, { day }, { release, spill }] = [system.dams[i], worsts[i], dams[i]];
  const flows: Line[] = [
    ['With no reservoirs', COLOURS.grey, (k) => natural(i, k) / HM3_PER_CUMEC_DAY],
    ['Outflow', COLOURS.blue, (k) => (release[k] + spill[k]) / HM3_PER_CUMEC_DAY],
  ];
  if (flood) flows.push(['Flood limit', COLOURS.red, (k) => limitAt(i, k) / HM3_PER_CUMEC_DAY, true]);
  return html`<h3>The flood of ${steps[day].date}, at ${name}</h3>${gallery('half', [
    daysChart(operation, 'Flows', FLOW.axis('Flow'), day, ABOUT.flood, flows),
    daysChart(operation, 'Storage above it', VOLUME.axis('Storage'), day, ABOUT.flood, storageLines(operation, id)),
  ])}`;
}

/** About the day of the deepest shortage; or with none, of the least storage. */
function droughtPart(operation: Operation): Html {
  const { steps, demands = [] } = operation.replay;
  const storage = storageLines(operation);
  const [target, supplied] = (['target', 'supplied'] as const).map((key) =>
    together(
      steps,
      demands.map((demand) => demand[key]),
    ),
  );
  const short = target.map((volume, k) => beyondRounding(volume - supplied[k], volume));
  const day = peakOf(short.some(Boolean) ? short : steps.map((_, k) => -storage[0][2](k)));
  const supply: Line[] = [
    ['Supplied', COLOURS.blue, (k) => supplied[k] / HM3_PER_CUMEC_DAY],
    ['Target', COLOURS.red, (k) => target[k] / HM3_PER_CUMEC_DAY, true],
  ];
  return html`<h3>The drought of ${steps[day].date.slice(0, 7)}</h3>${gallery('half', [
    demands.length > 0 && daysChart(operation, 'Supply', FLOW.axis('Flow'), day, ABOUT.drought, supply),
    daysChart(operation, 'Storage', VOLUME.axis('Storage'), day, ABOUT.drought, storage),
  ])}`;
}

export function extremesSection(operation: Operation): Section | false {
  return (
    isByDay(operation.system) && {
      id: 'extremes',
      title: 'The worst flood and drought',
      body: [floodPart(operation), droughtPart(operation)],
    }
  );
}
