import * as Plot from '@observablehq/plot';
import { rationsInForce } from '@tailrace/model/internal/wording';
import { legend, type Section, shortTable, table } from '../drawing/blocks.js';
import { COLOURS, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { figure, percent } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { thinned } from '../drawing/statistics.js';
import { VOLUME } from '../drawing/units.js';
import { flowScale, hasManyDams, MOST_ROWS, type Operation } from './operation.js';

const MOST_CHARTS = 4;

/** The demands with their results. Of many, those that went without the most come first. */
function demandsOf({ system, replay, simulation }: Operation) {
  const all = (system.demands ?? []).flatMap((demand, d) => {
    const [series, metrics] = [replay.demands?.[d], simulation.demands?.[demand.id]];
    return series && metrics ? [{ demand, series, metrics }] : [];
  });
  return all.length > MOST_CHARTS ? all.sort((a, b) => b.metrics.shortage - a.metrics.shortage) : all;
}

export function demandsTable(operation: Operation): Html {
  const { system, simulation } = operation;
  const rows = demandsOf(operation).map(
    ({ demand, metrics: { target, shortage, reliability, resilience, vulnerability } }) => [
      demand.name,
      ...[target, shortage].map((total) => VOLUME.text(total / simulation.years)),
      ...[reliability.volumetric, reliability.time].map(percent),
      resilience === null ? '–' : figure(1 / resilience),
      percent(vulnerability),
    ],
  );
  const head = [
    'Demand',
    `Target (${VOLUME.name}/year)`,
    `Shortage (${VOLUME.name}/year)`,
    'Volume supplied',
    'Time supplied in full',
  ];
  const spells = [`Mean shortage spell (${system.simulation.step}s)`, 'Vulnerability (mean worst shortage)'];
  return shortTable([...head, ...spells], rows, hasManyDams(system) ? MOST_CHARTS : MOST_ROWS, 'demand');
}

function supplyChart({ replay: { steps } }: Operation, { demand, series }: ReturnType<typeof demandsOf>[number]): Html {
  const monthly = demand.target.some(({ per }) => per === 'month');
  const { unit, asFlows } = flowScale(steps, monthly);
  const [target, supplied] = [series.target, series.supplied].map(asFlows);
  const short = target.map((flow, k) => flow - supplied[k]);
  const kept = new Set([supplied, short].flatMap((flows) => thinned(flows, 1000)));
  const shown = [...kept]
    .sort((a, b) => a - b)
    .map((k) => ({
      date: new Date(steps[k].date),
      target: target[k],
      supplied: supplied[k],
    }));
  const span = { x: 'date', curve: 'step-after' } as const;
  const marks = [
    Plot.areaY(shown, { ...span, y1: 0, y2: 'supplied', fill: COLOURS.mid }),
    Plot.areaY(shown, { ...span, y1: 'supplied', y2: 'target', fill: COLOURS.red }),
  ];
  const key = legend([
    ['area', COLOURS.mid, 'Supplied'],
    ['area', COLOURS.red, 'Short of the target'],
  ]);
  return wideChart(
    demand.name,
    { height: 190, x: TIME_AXIS, y: { label: `Supply (${unit})`, zero: true }, marks },
    key,
  );
}

function rationsTable({ system, simulation }: Operation): Html | false {
  const { head, rows } = rationsInForce(system, simulation, percent);
  return (
    rows.length > 0 &&
    html`<h3>Rations in force</h3><p>The time is that spent in the zone itself. A spell lasts until the storage is back above the zone.</p>
${table(head, rows, 3)}`
  );
}

export function supplySection(operation: Operation): Section | false {
  const all = demandsOf(operation);
  if (all.length === 0) return false;
  const isMany = all.length > MOST_CHARTS;
  const shown = isMany ? all.filter(({ metrics }, k) => k < 2 && (k === 0 || metrics.shortage > 0)) : all;
  const body = html`<p>Supply against target through the record${isMany && `, for the demand${shown.length > 1 ? 's' : ''} that went without the most`}.
A policy may ration a little and early, to avoid a deep shortage later.</p>${shown.map((one) => supplyChart(operation, one))}${rationsTable(operation)}`;
  return { id: 'supply', title: 'Supply', body };
}
