import * as Plot from '@observablehq/plot';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart } from '../drawing/chart.js';
import { figure, percent } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { yearlyChart } from '../drawing/seasons.js';
import { extent, spreadIndexes, totalsBy } from '../drawing/statistics.js';
import { type Operation, together } from './operation.js';

function durationChart({ replay: { steps, firmPower }, simulation }: Operation, energies: number[]): Html {
  const byMonth = (values: number[]): number[] => totalsBy(values, (k) => steps[k].month).map(([, total]) => total);
  const ranked = byMonth(energies).sort((a, b) => b - a);
  const curve = spreadIndexes(ranked.length, 300).map((k) => [(100 * (k + 1)) / ranked.length, ranked[k]]);
  // A power makes more in a long month than in a short one, so the target is a band.
  const [least, most] = extent(byMonth(firmPower?.target ?? []));
  const marks = [
    firmPower && Plot.rect([0], { x1: 0, x2: 100, y1: least, y2: most, fill: COLOURS.red, fillOpacity: 0.25 }),
    firmPower && Plot.ruleY([least, most], { stroke: COLOURS.red, strokeDasharray: '5 4' }),
    Plot.line(curve, { stroke: COLOURS.blue, strokeWidth: 2 }),
    Plot.dot([[95, simulation.firmEnergy]], { fill: COLOURS.orange, r: 5 }),
  ];
  const target = [...new Set([least, most].map(figure))].join('–');
  const key = legend([
    ['dot', COLOURS.orange, `Firm energy, ${figure(simulation.firmEnergy)} GWh`],
    !!simulation.firmPower && [
      'dashed',
      COLOURS.red,
      `Firm target, ${target} GWh, kept ${percent(simulation.firmPower.reliability)} of the time`,
    ],
  ]);
  const axes = {
    x: { label: 'Share of months (%)', domain: [0, 100] },
    y: { label: 'Energy (GWh a month)', zero: true },
  };
  return chart('half', 'How often a monthly energy is reached', { ...axes, marks }, key);
}

export function energyCharts(operation: Operation): Html[] {
  const { steps, dams, canals = [] } = operation.replay;
  const energies = together(
    steps,
    [...dams, ...canals].map(({ energy }) => energy),
  );
  return [yearlyChart('half', 'Energy', 'GWh', steps, energies), durationChart(operation, energies)];
}

export function energySection(operation: Operation): Section {
  return {
    id: 'energy',
    title: 'Energy',
    body: html`<p>All dams together.</p>${gallery('half', energyCharts(operation))}`,
  };
}
