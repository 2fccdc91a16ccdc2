// Who meets the load, and what its last MWh costs.
import * as Plot from '@observablehq/plot';
import { daysInMonth } from '@tailrace/model';
import { mean, sum } from '@tailrace/model/internal/numerics';
import { blocksTable, loadInWords, worthUnits } from '@tailrace/model/internal/wording';
import { gallery, legend, type Section, shortTable, table } from '../drawing/blocks.js';
import { COLOURS, chart, MONTH_AXIS, YEAR_AXIS } from '../drawing/chart.js';
import { figure, percent, shorten } from '../drawing/format.js';
import { html } from '../drawing/html.js';
import { bandKey, bandMarks, yearlyChart } from '../drawing/seasons.js';
import { totalsBy } from '../drawing/statistics.js';
import { headOf } from '../studies/totals.js';
import { MOST_ROWS, type Operation, together } from './operation.js';

/** Plants of one cost are drawn as one, and beyond so many costs, the dearest are too. */
const MOST_BANDS = 5;

/** From the bottom of the stack: each source's name, colour and GWh by step. */
function sourcesOf({
  system,
  replay: { steps, load },
}: Operation): { name: string; colour: string; energy: number[] }[] {
  if (!system.load || !load) return [];
  const plants = system.load.thermal.map(({ name, cost }, k) => ({
    name,
    cost: mean(cost),
    energy: load.thermal[k].energy,
  }));
  const costs = [...new Set(plants.map(({ cost }) => cost))].sort((a, b) => a - b);
  const bands = costs.slice(0, MOST_BANDS).map((least, k) => {
    const own = plants.filter(({ cost }) => cost === least || (k === MOST_BANDS - 1 && cost > least));
    const name = shorten(own[0].name, 28) + (own.length > 1 ? ` and ${own.length - 1} more` : '');
    return {
      name,
      colour: ['#f8d2a8', COLOURS.orange, '#b07aa1', COLOURS.grey, '#4b3a2f'][k],
      energy: together(
        steps,
        own.map(({ energy }) => energy),
      ),
    };
  });
  const others = together(steps, [...bands.map(({ energy }) => energy), load.unserved]);
  return [
    { name: 'Water', colour: COLOURS.mid, energy: load.target.map((target, k) => target - others[k]) },
    ...bands,
    { name: 'Unserved', colour: COLOURS.red, energy: load.unserved },
  ];
}

export function loadSection(operation: Operation): Section | false {
  const {
    system,
    simulation,
    replay: { steps, load },
  } = operation;
  if (!system.load || !load || !simulation.load) return false;
  const [{ total: unit, ofEnergy }, { years, energy }, totals] = [worthUnits(system), simulation, simulation.load];
  const sources = sourcesOf(operation);
  const key = legend(sources.map(({ name, colour }) => ['area', colour, name]));
  /** Mean MW over each month or year, so that a short one does not dip. */
  const stack = (keyOf: (k: number) => number): Plot.Markish => {
    const hours = new Map(
      totalsBy(
        steps.map(({ days }) => 24 * days),
        keyOf,
      ),
    );
    const bars = sources.flatMap(({ colour, energy: made }) =>
      totalsBy(made, keyOf).map(([x, total]) => ({ x, colour, power: (1000 * total) / (hours.get(x) ?? 1) })),
    );
    return Plot.rectY(bars, { x1: ({ x }) => x - 0.45, x2: ({ x }) => x + 0.45, y: 'power', fill: 'colour' });
  };
  const power = { y: { label: 'Mean power (MW)' }, color: { type: 'identity' } } as const;
  const monthly = (values: number[]): [number, number][] =>
    totalsBy(
      values.map((value, k) => value * steps[k].days),
      (k) => steps[k].month,
    );
  const marginal = monthly(load.marginalCost).map(([month, total]) => ({
    month: month % 12,
    value: total / daysInMonth(month),
  }));
  const isDual = totals.marginalCostKind === 'dual';
  const blocks = blocksTable(system, totals, years, { figure, percent });
  const charts = [
    chart(
      'half',
      'Who meets the load, by month',
      { ...power, x: { ...MONTH_AXIS, domain: [-0.5, 11.5] }, marks: [stack((k) => steps[k].month % 12)] },
      key,
    ),
    chart(
      'half',
      'Who meets the load, by year',
      { ...power, x: YEAR_AXIS, marks: [stack((k) => Math.floor(steps[k].month / 12))] },
      key,
    ),
    chart(
      'half',
      isDual ? 'The marginal cost through the year' : 'The most expensive source in use through the year',
      {
        x: MONTH_AXIS,
        y: { label: `Cost (${ofEnergy})`, zero: true },
        marks: bandMarks(marginal),
      },
      bandKey(),
    ),
    yearlyChart('half', 'Cost', unit, steps, load.cost),
  ];
  const row = (name: string, made: number, cost?: number): string[] => [
    name,
    figure(made / years),
    percent(made / totals.target || 0),
    cost === undefined ? '–' : figure(cost / years),
  ];
  const plants = system.load.thermal.map(({ id, name }) => ({ name, ...totals.thermal[id] }));
  const rows = [
    row('Water', energy - totals.surplus),
    ...plants.map((plant) => row(plant.name, plant.energy, plant.cost)),
    row('Unserved', totals.unserved, totals.cost - sum(plants.map(({ cost }) => cost))),
  ];
  const body = html`<p>The thermal plants meet the rest of the load in merit order. ${loadInWords(system, totals, { figure, percent })}</p>${gallery('half', charts)}
${shortTable(['Source', 'Energy (GWh/year)', 'Share of the load', headOf({ name: 'Cost', unit })], rows, 2 * MOST_ROWS, 'source')}
${totals.blocks && html`<h3>A mean year, by block</h3>${table(blocks.head, blocks.rows)}`}`;
  return { id: 'load', title: 'The load', body };
}
