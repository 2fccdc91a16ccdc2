import * as Plot from '@observablehq/plot';
import { sum } from '@tailrace/model/internal';
import { gallery, legend, type Section } from '../blocks.js';
import { COLOURS, chart } from '../chart.js';
import { figure } from '../format.js';
import { html } from '../html.js';
import { spreadIndexes, totalsBy } from '../statistics.js';
import type { Operation } from './operation.js';

export function energySection({ replay: { steps, dams }, simulation }: Operation): Section {
  const monthly = totalsBy(
    steps.map((_, k) => sum(dams.map(({ energy }) => energy[k]))),
    (k) => steps[k].month,
  );
  const yearOf = (k: number): number => Math.floor(monthly[k][0] / 12);
  const monthsIn = new Map(
    totalsBy(
      monthly.map(() => 1),
      yearOf,
    ),
  );
  const years = totalsBy(
    monthly.map(([, energy]) => energy),
    yearOf,
  ).map(([year, energy]) => ({ year, energy, whole: monthsIn.get(year) === 12 }));

  const bars = (whole: boolean, fill: string): Plot.Markish =>
    Plot.rectY(
      years.filter((year) => year.whole === whole),
      { x1: ({ year }) => year - 0.42, x2: ({ year }) => year + 0.42, y: 'energy', fill },
    );
  const byYear = chart(
    'half',
    'Energy by year',
    {
      x: { label: 'Year', tickFormat: (year: number) => (Number.isInteger(year) ? String(year) : '') },
      y: { label: 'Energy (GWh a year)' },
      marks: [
        bars(true, COLOURS.blue),
        bars(false, COLOURS.mid),
        Plot.ruleY([simulation.energyPerYear], { stroke: COLOURS.orange, strokeWidth: 2 }),
      ],
    },
    legend([
      ['line', COLOURS.orange, `Mean, ${figure(simulation.energyPerYear)} GWh`],
      !years.every(({ whole }) => whole) && ['area', COLOURS.mid, 'Part of a year'],
    ]),
  );

  const ranked = monthly.map(([, energy]) => energy).sort((a, b) => b - a);
  const curve = spreadIndexes(ranked.length, 300).map((k) => [(100 * (k + 1)) / ranked.length, ranked[k]]);
  const duration = chart(
    'half',
    'How often a monthly energy is reached',
    {
      x: { label: 'Share of months (%)', domain: [0, 100] },
      y: { label: 'Energy (GWh a month)', zero: true },
      marks: [
        Plot.line(curve, { stroke: COLOURS.blue, strokeWidth: 2 }),
        Plot.dot([[95, simulation.firmEnergy]], { fill: COLOURS.orange, r: 5 }),
      ],
    },
    legend([['dot', COLOURS.orange, `Firm energy, ${figure(simulation.firmEnergy)} GWh`]]),
  );
  return { id: 'energy', title: 'Energy', body: html`<p>All dams together.</p>${gallery('half', [byYear, duration])}` };
}
