import * as Plot from '@observablehq/plot';
import { legend, type Section, table } from '../drawing/blocks.js';
import { COLOURS, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { figure, percent } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { flowScale, historyMark, type Lake, lakesOf, type Operation, throughTime } from './operation.js';

function releaseChart(lake: Lake): Html {
  const { unit, asFlows } = flowScale(lake.steps, lake.reservoir.release.max[0].per === 'month');
  const flows = (volumes: number[]): [Date, number][] => throughTime(lake.steps, asFlows(volumes));
  const limit = (volumes: number[]): Plot.Markish => {
    // Of a limit that stays the same, only the corners need drawing.
    const corners = flows(volumes).filter(([, flow], k, all) =>
      [k - 1, k + 1].some((j) => !(Math.abs(all[j]?.[1] - flow) < 1e-6)),
    );
    return Plot.line(corners, { stroke: COLOURS.red, strokeWidth: 1 });
  };
  const { least, most, release } = lake.series;
  // Outlets far larger than any release would flatten the chart.
  const isInReach = release.some((volume, k) => volume > most[k] / 3);
  const marks = [
    historyMark(lake.steps, asFlows(release), COLOURS.blue, 0.8),
    limit(least),
    ...(isInReach ? [limit(most)] : []),
  ];
  const key = legend([
    ['line', COLOURS.blue, 'Release'],
    ['line', COLOURS.red, isInReach ? 'Minimum and maximum' : 'Minimum'],
  ]);
  return wideChart(lake.reservoir.name, { x: TIME_AXIS, y: { label: `Release (${unit})`, zero: true }, marks }, key);
}

export function releaseSection(operation: Operation): Section | false {
  const lakes = lakesOf(operation).filter(({ series }) => series.most.some(Boolean));
  if (lakes.length === 0) return false;
  const rows = lakes.map(
    ({ reservoir, steps, series, metrics: { stepsAtLeast, stepsAtMost, reliability, resilience, vulnerability } }) => [
      reservoir.name,
      ...[stepsAtLeast / steps.length, stepsAtMost / steps.length].map(percent),
      ...[reliability.annual, reliability.volumetric].map((share) =>
        percent(series.least.some(Boolean) ? share : null),
      ),
      resilience === null ? '–' : figure(1 / resilience),
      percent(vulnerability),
    ],
  );
  const head = [
    'Reservoir',
    'Time at the minimum',
    'Time at the maximum',
    'Years without a deficit',
    'Minimum volume delivered',
  ];
  const body = html`<p>The charts show each release against its minimum and its maximum.</p>
${lakes.map(releaseChart)}
${table([...head, `Mean deficit spell (${operation.system.simulation.step}s)`, 'Vulnerability (mean worst shortfall)'], rows)}`;
  return { id: 'releases', title: 'Releases', body };
}
