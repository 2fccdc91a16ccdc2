import * as Plot from '@observablehq/plot';
import { sum } from '@tailrace/model/internal/numerics';
import { hasPlant } from '@tailrace/model/internal/river';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, MONTH_AXIS, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { html } from '../drawing/html.js';
import { bandKey, bandMarks, yearlyChart } from '../drawing/seasons.js';
import { displayOf } from '../drawing/units.js';
import { energyCharts } from './energy.js';
import { lakesOf, makesEnergy, monthEnds, type Operation, storageWeights, throughTime, together } from './operation.js';

export function wholeSystemSection(operation: Operation): Section {
  const { system, replay } = operation;
  const { steps, demands = [] } = replay;
  const [lakes, weights] = [lakesOf(operation), storageWeights(system)];
  const stored = together(
    steps,
    lakes.map(({ series, reservoir }, r) => series.end.map((end) => weights[r] * (end - reservoir.storage.min))),
  );
  const full = sum(lakes.map(({ reservoir: { storage } }, r) => weights[r] * (storage.max - storage.min)));
  const [what, unit] = makesEnergy(system) ? ['Stored energy', 'GWh'] : ['Usable storage', 'hm³'];
  const y = { ...displayOf(unit).axis(what), zero: true };
  const fullLine = Plot.ruleY([full], { stroke: COLOURS.grey, strokeDasharray: '4 3' });

  const history = wideChart(
    what,
    {
      x: TIME_AXIS,
      y,
      marks: [fullLine, Plot.line(throughTime(steps, stored), { stroke: COLOURS.blue, strokeWidth: 1.1 })],
    },
    legend([['dashed', COLOURS.grey, 'All reservoirs full']]),
  );
  const losses = {
    Spill: together(
      steps,
      lakes.map(({ series }) => series.spill),
    ),
    'Release past the turbines': together(
      steps,
      lakes
        .filter(({ reservoir }) => hasPlant(reservoir))
        .map(({ series: { release, turbined = release } }) => release.map((volume, k) => volume - turbined[k])),
    ),
    Shortage: together(
      steps,
      demands.map(({ target, supplied }) => target.map((volume, k) => volume - supplied[k])),
    ),
    Deficit: together(
      steps,
      lakes.map(({ series }) => series.deficit),
    ),
  };
  const charts = [
    ...(makesEnergy(system) ? energyCharts(operation) : []),
    chart(
      'half',
      `${what} through the year`,
      { x: MONTH_AXIS, y, marks: [...bandMarks(monthEnds(steps, stored)), fullLine] },
      bandKey(),
    ),
    ...Object.entries(losses).map(
      ([name, values]) => sum(values) > 1e-3 && yearlyChart('half', name, 'hm³', steps, values),
    ),
  ];
  const body = html`<p>All dams together. ${makesEnergy(system) && 'Stored energy is what the water above each minimum would make on its way down the river.'}
A shortage is water that demands did not receive. A deficit is water that was missing from minimum releases.</p>${history}${gallery('half', charts)}`;
  return { id: 'system', title: 'The whole system', body };
}
