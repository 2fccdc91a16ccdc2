import * as Plot from '@observablehq/plot';
import { daysInMonth, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import type { Stage } from '@tailrace/model/internal/quantities';
import { foldCascade, inflowsIn } from '@tailrace/model/internal/river';
import { gallery, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, MONTH_AXIS } from '../drawing/chart.js';
import { type Html, html } from '../drawing/html.js';
import { bandKey, bandMarks, yearlyChart } from '../drawing/seasons.js';
import { extent, totalsBy } from '../drawing/statistics.js';
import { VOLUME } from '../drawing/units.js';
import { hasManyDams } from './operation.js';

const BINS = 10;

function histogram({ name, months }: Stage, inflow: number[], start: number): Html | false {
  const totals = inflow.flatMap((_, k) =>
    (start + k) % 12 === months[0] && k + months.length <= inflow.length
      ? [sum(inflow.slice(k, k + months.length))]
      : [],
  );
  if (totals.length === 0) return false;
  const [least, most] = extent(totals);
  const width = (most - least) / BINS || 1;
  const bins = totalsBy(
    totals.map(() => 100 / totals.length),
    (k) => Math.min(BINS - 1, Math.floor((totals[k] - least) / width)),
  );
  return chart('small', name, {
    height: 130,
    x: VOLUME.axis('Inflow'),
    y: { label: 'Years (%)' },
    marks: [
      Plot.rectY(bins, {
        x1: ([bin]) => least + bin * width,
        x2: ([bin]) => least + (bin + 0.94) * width,
        y: '1',
        fill: COLOURS.blue,
      }),
    ],
  });
}

function totalInflow(system: System): Html {
  const { start, months } = system.inflows;
  const totals = Array.from({ length: months }, (_, k) => ({
    month: (start + k) % 12,
    value: sum(inflowsIn(system, k)),
  }));
  const steps = totals.map((_, k) => ({ month: start + k, days: daysInMonth(start + k) }));
  return html`<p>The local inflows of all dams together.</p>${gallery('half', [
    chart(
      'half',
      'Inflow through the year',
      { x: MONTH_AXIS, y: { ...VOLUME.axis('Inflow', ' a month'), zero: true }, marks: bandMarks(totals) },
      bandKey(),
    ),
    yearlyChart(
      'half',
      'Inflow',
      'hm³',
      steps,
      totals.map(({ value }) => value),
    ),
  ])}`;
}

export function inflowSection(system: System): Section {
  if (hasManyDams(system)) return { id: 'inflows', title: 'Inflows', body: totalInflow(system) };
  const galleries = foldCascade(system).map(({ reservoir, inflow }) => {
    const panels = system.optimization.stages.map((stage) => histogram(stage, inflow, system.inflows.start));
    return html`<h3>${reservoir.name}</h3>${gallery('small', panels)}`;
  });
  const body = html`<p>How each season's inflow varied from year to year. It is the reservoir's own, with that of any run-of-river plants
just above it. Each chart has its own scale.</p>${galleries}`;
  return { id: 'inflows', title: 'Inflows', body };
}
