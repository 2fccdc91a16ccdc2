// A policy of SDDP as operators know one: storage bands by month, release against storage, and water values.

import * as Plot from '@observablehq/plot';
import { reservoirsOf, type SddpPolicy, type System } from '@tailrace/model';
import { clamp, mean, sum } from '@tailrace/model/internal/numerics';
import { SETTLED, worthByFill } from '@tailrace/model/internal/policy';
import {
  amountOver,
  commonDays,
  HM3_PER_CUMEC_DAY,
  MONTH_NAMES,
  wholeMonth,
} from '@tailrace/model/internal/quantities';
import { perMwh, worthUnits } from '@tailrace/model/internal/wording';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, INITIALS_AXIS, ITERATIONS } from '../drawing/chart.js';
import { figure, shorten } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { spreadIndexes } from '../drawing/statistics.js';
import { FLOW, VOLUME } from '../drawing/units.js';
import { hasManyLakes, type Lake, lakesOf, mainLakes, worthUnit } from '../sections/operation.js';
import { bandChart } from '../sections/storage.js';
import { headOf } from '../studies/totals.js';
import { commonSettings, type Viewer } from './policy-view.js';

type Tables = SddpPolicy['months'][number]['classes'][number];

const SEASONS = [
  { month: 0, colour: COLOURS.blue },
  { month: 3, colour: COLOURS.green },
  { month: 6, colour: COLOURS.orange },
  { month: 9, colour: COLOURS.red },
];
const FILLS = [
  { share: 0.1, colour: COLOURS.red },
  { share: 0.5, colour: COLOURS.grey },
  { share: 0.9, colour: COLOURS.blue },
];
const FILL_AXIS = { label: 'Storage (% of the range)', ticks: 5 };
const FILL_BANDS = [0, 12.5, 25, 37.5, 50, 62.5, 75, 87.5];
const MOST_DEMANDS = 3;
const MOST_DOTS = 200;

const middleClass = ({ inflowModel }: SddpPolicy): number => Math.floor(inflowModel.classes / 2);
const tablesIn = (policy: SddpPolicy, month: number): Tables => policy.months[month].classes[middleClass(policy)];

/** A line for each of some months, against how full the lakes are. */
function againstFill(
  policy: SddpPolicy,
  caption: string,
  y: Plot.ScaleOptions,
  seasons: typeof SEASONS,
  of: (month: number, k: number) => number,
): Html {
  const marks = seasons.map(({ month, colour }) =>
    Plot.line(
      policy.fills.map((fill, k) => [100 * fill, of(month, k)]),
      { stroke: colour, strokeWidth: 2 },
    ),
  );
  const key = legend(seasons.map(({ month, colour }) => ['line', colour, MONTH_NAMES[month].slice(0, 3)]));
  return chart('third', caption, { x: FILL_AXIS, y, marks }, key);
}

/** What a lake let out in the replay. Among many lakes this depends on the others too, so no single curve shows it. */
function releasesReplayed({ reservoir: { storage }, series, steps }: Lake): Html {
  const points = steps.map(({ days }, k) => ({
    fill: clamp((100 * (series.start[k] - storage.min)) / (storage.max - storage.min) || 0, 0, 100),
    flow: series.release[k] / (days * HM3_PER_CUMEC_DAY),
  }));
  const bands = FILL_BANDS.map((from) =>
    points.filter(({ fill }) => fill >= from && fill <= from + 100 / FILL_BANDS.length),
  ).filter((band) => band.length >= 3);
  const means = bands.map((band) => [mean(band.map(({ fill }) => fill)), mean(band.map(({ flow }) => flow))]);
  const marks = [
    Plot.dot(
      spreadIndexes(points.length, MOST_DOTS).map((k) => points[k]),
      { x: 'fill', y: 'flow', r: 1.5, fill: COLOURS.mid },
    ),
    Plot.line(means, { stroke: COLOURS.blue, strokeWidth: 2 }),
  ];
  const key = legend([
    ['line', COLOURS.blue, 'Mean'],
    ['dot', COLOURS.mid, 'Steps of the replay'],
  ]);
  return chart(
    'third',
    'Release against storage',
    { x: { ...FILL_AXIS, domain: [0, 100] }, y: { ...FLOW.axis('Release'), zero: true }, marks },
    key,
  );
}

/** The room that the policy would keep, as the storage above which more water does harm. */
function floodPoolChart(policy: SddpPolicy, r: number): Html | false {
  const [{ storage }, { cells = [], dams }] = [reservoirsOf(policy)[r], policy];
  const tops = (inflowClass: number): number[] =>
    worthByFill(policy, r, inflowClass).map(
      (curve) => storage.min + (storage.max - storage.min) * cells[curve.findLastIndex((worth) => worth >= 0) + 1],
    );
  const last = policy.inflowModel.classes - 1;
  const lines = [...new Set([0, middleClass(policy), last])].map((c) => ({
    tops: tops(c),
    ...(last === 0
      ? { name: 'Top of the pool', colour: COLOURS.blue }
      : c === 0
        ? { name: 'Driest', colour: COLOURS.red }
        : c === last
          ? { name: 'Wettest', colour: COLOURS.blue }
          : { name: 'Middle', colour: COLOURS.grey }),
  }));
  if (
    !policy.pools ||
    !dams.some(({ flood }) => flood) ||
    lines.every((line) => line.tops.every((top) => top >= storage.max))
  )
    return false;
  return chart(
    'third',
    'The flood pool: keep it empty above',
    {
      x: INITIALS_AXIS,
      y: { ...VOLUME.axis("Storage at the month's end"), domain: [storage.min, storage.max].map(VOLUME.of) },
      marks: lines.map((line) => Plot.lineY(line.tops, { stroke: line.colour, strokeWidth: 2 })),
    },
    legend(lines.map(({ name, colour }) => ['line', colour, name])),
  );
}

function lakeCharts(policy: SddpPolicy, id: string, replayed?: Lake): Content[] {
  const lakes = reservoirsOf(policy);
  const r = lakes.findIndex((lake) => lake.id === id);
  const flow = (month: number, k: number): number =>
    tablesIn(policy, month).releases[k][r] / (commonDays(month) * HM3_PER_CUMEC_DAY);
  const fills = FILLS.filter(({ share }) => policy.fills.includes(share));
  const worthChart = (caption: string, unit: string, factor: number): Html => {
    const marks = fills.map(({ share, colour }) =>
      Plot.lineY(
        MONTH_NAMES.map((_, month) => factor * tablesIn(policy, month).waterValues[policy.fills.indexOf(share)][r]),
        { stroke: colour, strokeWidth: 2, marker: 'dot' },
      ),
    );
    const key = legend(fills.map(({ share, colour }) => ['line', colour, `${100 * share}% full`]));
    return chart('third', caption, { x: INITIALS_AXIS, y: { label: `Water value (${unit})`, zero: true }, marks }, key);
  };
  const factor = policy.currency ? perMwh(policy)[r] : undefined;
  return [
    lakes[r].release.max.some(({ volume }) => volume > 0) &&
      (replayed && lakes.length > 1
        ? releasesReplayed(replayed)
        : againstFill(policy, 'Release against storage', { ...FLOW.axis('Release'), zero: true }, SEASONS, flow)),
    worthChart('What water is worth', worthUnit(policy), 1),
    factor !== undefined && worthChart('The same, for each MWh that it makes', worthUnits(policy).ofEnergy, factor),
    floodPoolChart(policy, r),
  ];
}

/** For the demands that the policy rations most. */
function rationingCharts(policy: SddpPolicy): Html[] {
  const all = policy.demands.map((demand, d) => {
    const targets = MONTH_NAMES.map((_, month) => amountOver(demand.target, [wholeMonth(month)]));
    const share = (month: number, k: number): number =>
      (100 * tablesIn(policy, month).withdrawals[k][d]) / targets[month];
    // A demand may have a season of its own.
    const wanted = [...targets.keys()].filter((month) => targets[month] > 0);
    const months = spreadIndexes(wanted.length + 1, SEASONS.length + 1)
      .slice(0, -1)
      .map((k) => wanted[k]);
    const rationed =
      sum(wanted.flatMap((month) => policy.fills.map((_, k) => targets[month] * (100 - share(month, k))))) /
      (100 * sum(targets));
    return { demand, share, rationed, seasons: months.map((month, k) => ({ month, colour: SEASONS[k].colour })) };
  });
  return all
    .filter(({ rationed }) => rationed > 1e-3)
    .sort((a, b) => b.rationed - a.rationed)
    .slice(0, MOST_DEMANDS)
    .map(({ demand, share, seasons }) =>
      againstFill(
        policy,
        `Allowed to ${shorten(demand.name, 28)}`,
        { label: 'Allowed (% of the target)', domain: [0, 100] },
        seasons,
        share,
      ),
    );
}

function policySection(system: System, policy: SddpPolicy, replayed?: Lake[]): Section {
  const lakes = reservoirsOf(system);
  const rationing = rationingCharts(policy);
  const rows = mainLakes(system).map((r) => {
    const charts = [
      replayed && bandChart(replayed[r], 'third', 'Storage by month'),
      ...lakeCharts(policy, lakes[r].id, replayed?.[r]),
    ];
    // One lake's rationing belongs beside its other charts.
    return html`<h3>${lakes[r].name}</h3>${gallery('third', [...charts, ...(lakes.length === 1 ? rationing.splice(0) : [])])}`;
  });
  const { classes } = policy.inflowModel;
  const body = html`<p>Each month, the operator weighs what the water can do now against what it is worth in store.
The ${replayed && lakes.length > 1 ? 'water values and rations' : 'curves'} are for ${lakes.length > 1 && 'all reservoirs equally full, and '}the month's mean inflow${classes > 1 && ` in class ${middleClass(policy) + 1} of ${classes}`};
<code>tailrace release</code> answers for any other case.${hasManyLakes(system) && ' These are the reservoirs that can hold the most energy.'}</p>
${rows}${rationing.length > 0 && html`<h3>Rationing</h3>${gallery('third', rationing)}`}`;
  return { id: 'policy', title: 'The policy', body };
}

function convergenceSection(policy: SddpPolicy): Section {
  const { trace, years, stop } = policy.optimization;
  const line = { x: 'iteration', stroke: COLOURS.blue, marker: 'dot' } as const;
  const moves = trace.flatMap(({ iteration, change }) => (change ? { iteration, percent: 100 * change } : []));
  const charts = [
    moves.length > 0 &&
      chart(
        'half',
        'How far the water values moved',
        {
          x: ITERATIONS,
          y: { label: 'Change, in the reservoir where it was largest (%)', type: 'log', ticks: 4, tickFormat: '~g' },
          marks: [
            Plot.ruleY([100 * SETTLED], { stroke: COLOURS.red, strokeDasharray: '5 4' }),
            Plot.line(moves, { ...line, y: 'percent' }),
          ],
        },
        legend([['dashed', COLOURS.red, 'Settled']]),
      ),
    chart('half', 'The score of the latest replay', {
      marginLeft: 60,
      x: ITERATIONS,
      y: { label: headOf({ name: 'Score', unit: worthUnits(policy).total }), tickFormat: figure },
      marks: [Plot.line(trace, { ...line, y: (entry) => entry.score / years })],
    }),
  ];
  const body = html`<p>${stop.message} That is not a proof: the study <code>evaluate</code> measures the policy against perfect foresight.
The score is the replay's energy at its price, less the ${policy.load && 'costs and the '}penalties, plus the energy left in store.</p>${gallery('half', charts)}`;
  return { id: 'convergence', title: 'Convergence', body };
}

export const sddpView: Viewer<SddpPolicy> = (system, policy, operation) => {
  const replayed = operation && lakesOf(operation);
  return {
    proof: ['Optimum', 'Not proven', 'SDDP gives no bound'],
    caveat: operation?.simulation.caveat ?? policy.optimization.caveat,
    sections: [policySection(system, policy, replayed)],
    hasBands: true,
    convergence: convergenceSection(policy),
    settings: [['Method', `sddp, with seed ${policy.optimization.seed}`], ...commonSettings(policy)],
    lakeCharts: (r) => lakeCharts(policy, reservoirsOf(system)[r].id, replayed?.[r]),
  };
};
