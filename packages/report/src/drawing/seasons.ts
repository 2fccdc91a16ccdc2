// Charts of how a figure varies through the year, and from year to year.

import * as Plot from '@observablehq/plot';
import { sum } from '@tailrace/model/internal/numerics';
import { legend } from './blocks.js';
import { COLOURS, chart, type Size, YEAR_AXIS } from './chart.js';
import type { Html } from './html.js';
import { totalsBy } from './statistics.js';
import { displayOf } from './units.js';

export function bandMarks(given: { month: number; value: number }[]): Plot.Markish[] {
  // Months are joined in the order in which they first come, and a record may begin in any.
  const values = given.toSorted((a, b) => a.month - b.month);
  const band = (y1: 'min' | 'p25', y2: 'max' | 'p75', fill: string): Plot.Markish =>
    Plot.areaY(values, Plot.groupX({ y1, y2 }, { x: 'month', y1: 'value', y2: 'value', fill }));
  return [
    band('min', 'max', COLOURS.pale),
    band('p25', 'p75', COLOURS.mid),
    Plot.lineY(values, Plot.groupX({ y: 'median' }, { x: 'month', y: 'value', stroke: COLOURS.blue, strokeWidth: 2 })),
  ];
}

export function bandKey(withGuide = false): Html {
  return legend([
    ['line', COLOURS.blue, 'Median'],
    ['area', COLOURS.mid, 'Half of the years'],
    ['area', COLOURS.pale, 'All years'],
    withGuide && ['dashed', COLOURS.red, 'Guide curve'],
  ]);
}

/** A bar for each year's total of a series by step. */
export function yearlyChart(
  size: Size,
  what: string,
  unit: string,
  steps: { month: number; days: number }[],
  values: number[],
): Html {
  const { name, text, axis } = displayOf(unit);
  const yearOf = (k: number): number => Math.floor(steps[k].month / 12);
  const days = new Map(
    totalsBy(
      steps.map((step) => step.days),
      yearOf,
    ),
  );
  const years = totalsBy(values, yearOf).map(([year, total]) => ({ year, total, whole: (days.get(year) ?? 0) >= 365 }));
  const mean = (12 * sum(values)) / (steps[steps.length - 1].month - steps[0].month + 1);
  const bars = (whole: boolean, fill: string): Plot.Markish =>
    Plot.rectY(
      years.filter((year) => year.whole === whole),
      { x1: ({ year }) => year - 0.42, x2: ({ year }) => year + 0.42, y: 'total', fill },
    );
  const marks = [
    bars(true, COLOURS.blue),
    bars(false, COLOURS.mid),
    Plot.ruleY([mean], { stroke: COLOURS.orange, strokeWidth: 2 }),
  ];
  const key = legend([
    ['line', COLOURS.orange, `Mean, ${text(mean)} ${name}`],
    !years.every(({ whole }) => whole) && ['area', COLOURS.mid, 'Part of a year'],
  ]);
  return chart(size, `${what} by year`, { x: YEAR_AXIS, y: axis(what, ' a year'), marks }, key);
}
