import * as Plot from '@observablehq/plot';
import type { System } from '@tailrace/model';
import { floodUnitsOf } from '@tailrace/model/internal/wording';
import type { FloodStudy } from '@tailrace/study/any';
import { legend } from '../drawing/blocks.js';
import { COLOURS, wideChart } from '../drawing/chart.js';
import type { Html } from '../drawing/html.js';

type Frequency = NonNullable<FloodStudy['summary']['frequency']>;

/** The fitted curve and the record's floods, and perhaps `drawn` ones. */
export function frequencyChart(system: System, { days, fitted, record }: Frequency, drawn?: Frequency['record']): Html {
  const { flow: unit } = floodUnitsOf(system);
  const at = { x: 'onceIn', y: ({ flow }: { flow: number }) => flow / unit.size };
  const marks = [
    Plot.areaY(fitted, {
      x: 'onceIn',
      y1: ({ low }) => low / unit.size,
      y2: ({ high }) => high / unit.size,
      fill: COLOURS.pale,
    }),
    Plot.line(fitted, { ...at, stroke: COLOURS.blue, strokeWidth: 2 }),
    Plot.line(drawn ?? [], { ...at, stroke: COLOURS.orange, strokeWidth: 2 }),
    Plot.dot(record.slice(0, 200), { ...at, fill: '#1c262e', r: 2.2 }),
  ];
  const ticks = [1, 10, 100, 1000, 10_000].filter((years) => years <= fitted[fitted.length - 1].onceIn);
  return wideChart(
    `The largest ${days}-day mean inflow of a year`,
    {
      height: 320,
      x: { label: 'Once in so many years', type: 'log', ticks, tickFormat: 'd' },
      y: { label: `Flow (${unit.name})`, zero: true },
      marks,
    },
    legend([
      ['line', COLOURS.blue, 'Fitted (GEV)'],
      ['area', COLOURS.pale, '90% of resampled records'],
      ['dot', '#1c262e', "The record's own years"],
      !!drawn && ['line', COLOURS.orange, 'The synthetic years'],
    ]),
  );
}
