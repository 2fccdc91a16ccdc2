import * as Plot from '@observablehq/plot';
import type { Optimization, Policy } from '@tailrace/model';
import { worthUnits } from '@tailrace/model/internal/wording';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, ITERATIONS } from '../drawing/chart.js';
import { figure } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { extent, spreadIndexes } from '../drawing/statistics.js';

/** By criterion, where values are in a `unit`. */
const unitsOf = (unit: string): Record<string, string> => ({
  bounds: 'share of the value',
  absolute: unit,
  max: unit,
  squared: `${unit}²`,
  policy: 'states',
});

const shown = ({ trace }: Optimization): Optimization['trace'] => spreadIndexes(trace.length, 300).map((k) => trace[k]);

export function differenceChart(optimization: Optimization, unit: string): Html {
  const { criterion, threshold } = optimization;
  const trace = shown(optimization);
  const [least, most] = extent([threshold, ...trace.map(({ difference }) => difference)].filter((value) => value > 0));
  const powers = [Math.floor(Math.log10(Math.min(least, 1))), Math.ceil(Math.log10(Math.max(most, 1)) + 1e-9)];
  // A logarithmic axis has no zero, so zeros lie on a line of their own, one tick below the rest.
  const every = Math.ceil((powers[1] - powers[0]) / 7);
  const hasZero = threshold === 0 || trace.some(({ difference }) => difference === 0);
  const bottom = powers[0] - (hasZero ? every : 0);
  const ticks = Array.from({ length: Math.ceil((powers[1] - bottom) / every) + 1 }, (_, k) => bottom + k * every);
  const height = (value: number): number => (value > 0 ? Math.log10(value) : bottom);
  return chart(
    'half',
    `The ${criterion} criterion`,
    {
      x: ITERATIONS,
      y: {
        label: `Difference (${unitsOf(unit)[criterion] ?? "the criterion's unit"})`,
        domain: [bottom, ticks[ticks.length - 1]],
        ticks,
        tickFormat: (power: number) => (hasZero && power === bottom ? '0' : power === 0 ? '1' : `1e${power}`),
      },
      marks: [
        Plot.ruleY([height(threshold)], { stroke: COLOURS.red, strokeWidth: 1.5, strokeDasharray: '5 4' }),
        Plot.line(trace, {
          x: 'iteration',
          y: ({ difference }) => height(difference),
          stroke: COLOURS.blue,
          marker: trace.length < 50 && 'dot',
        }),
      ],
    },
    legend([['dashed', COLOURS.red, `Threshold, ${Number(threshold.toPrecision(3))}`]]),
  );
}

function boundsChart(optimization: Optimization, unit: string): Html {
  const trace = shown(optimization);
  const line = (y: string, stroke: string): Plot.Markish =>
    Plot.line(trace, { x: 'iteration', y, stroke, marker: trace.length < 50 && 'dot' });
  const key = legend([
    ['line', COLOURS.orange, 'Upper bound'],
    ['line', COLOURS.blue, 'Lower bound'],
  ]);
  const marks = [line('upper', COLOURS.orange), line('lower', COLOURS.blue)];
  return chart('half', 'The bounds on the optimum', { x: ITERATIONS, y: { label: `Value (${unit})` }, marks }, key);
}

export function convergenceSection(policy: Policy): Section {
  const [{ optimization, discount }, { total: unit }] = [policy, worthUnits(policy)];
  const { value, stop } = optimization;
  const meaning = discount < 1 ? `${unit} in present value, averaged over the states` : `${unit} a year`;
  const body = html`<p>Each iteration looks one year further ahead, and proves that the best possible result lies between two bounds.
Midway between the last two is ${figure(value)} ${meaning}: the expected energy at its price, less the penalties.</p>
<p>${stop.message}</p>${gallery('half', [boundsChart(optimization, unit), differenceChart(optimization, unit)])}`;
  return { id: 'convergence', title: 'How close to optimal', body };
}
