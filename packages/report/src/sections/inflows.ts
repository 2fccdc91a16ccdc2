import * as Plot from '@observablehq/plot';
import type { System } from '@tailrace/model';
import { foldCascade, type Stage, sum } from '@tailrace/model/internal';
import { gallery, type Section } from '../blocks.js';
import { COLOURS, chart } from '../chart.js';
import { type Html, html } from '../html.js';
import { extent, totalsBy } from '../statistics.js';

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
    x: { label: 'Inflow (hm³)' },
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

export function inflowSection(system: System): Section {
  const galleries = foldCascade(system).map(({ reservoir, inflow }) => {
    const panels = system.optimization.stages.map((stage) => histogram(stage, inflow, system.inflows.start));
    return html`<h3>${reservoir.name}</h3>${gallery('small', panels)}`;
  });
  const body = html`<p>How each season's inflow varied from year to year. It is the reservoir's own, with that of any run-of-river plants
just above it. Each chart has its own scale.</p>${galleries}`;
  return { id: 'inflows', title: 'Inflows', body };
}
