import * as Plot from '@observablehq/plot';
import { makesEnergy } from '@tailrace/model/internal/river';
import {
  chanceInWords,
  drawnFloodsInWords,
  drawsInWords,
  type Hazard,
  hazardsOf,
  worthUnits,
} from '@tailrace/model/internal/wording';
import type { RiskStudy } from '@tailrace/study/any';
import { type Card, cards, gallery, legend, type Section, shortTable, table, warningBox } from '../drawing/blocks.js';
import { COLOURS, chart } from '../drawing/chart.js';
import { figure, percent, rough, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { displayOf } from '../drawing/units.js';
import { notesOf } from '../sections/answer.js';
import { cascadeSection } from '../sections/cascade.js';
import { MOST_ROWS } from '../sections/operation.js';
import { settingsSection } from '../sections/settings.js';
import { frequencyChart } from './frequency-chart.js';
import { operatorName, recordOf } from './subject.js';

type Totals = RiskStudy['record'];
type Quantity = { key: keyof Totals; name: string; unit: string };

const LINES = [COLOURS.blue, COLOURS.orange, COLOURS.red, COLOURS.green, COLOURS.grey];
const MOST_CARDS = 4;
const MOST_DOTS = 200;
const climateName = (scale: number): string => (scale === 1 ? "The record's climate" : `Inflows × ${scale}`);

function quantitiesOf({ system, record }: RiskStudy): Quantity[] {
  const all: (Quantity | false)[] = [
    !!record.shortage && { key: 'shortage', name: 'Shortage', unit: 'hm³' },
    makesEnergy(system) && { key: 'energy', name: 'Energy', unit: 'GWh' },
    !!record.cost && { key: 'cost', name: 'Cost of the load', unit: worthUnits(system).total },
    !!record.revenue && { key: 'revenue', name: 'Revenue', unit: worthUnits(system).total },
  ];
  return all.filter((one) => one !== false);
}

function returnChart({ summary: { climates }, curves, record }: RiskStudy, { key, name, unit }: Quantity): Html {
  const longest = Math.max(...[...curves, record].flatMap((curve) => curve.energy.onceIn.map(({ years }) => years)));
  const at = { x: 'years', y: 'value' };
  const colourOf = (k: number): string => LINES[k % LINES.length];
  const marks = [
    ...curves.map((curve, k) => Plot.line(curve[key]?.onceIn ?? [], { ...at, stroke: colourOf(k), strokeWidth: 2 })),
    Plot.dot(record[key]?.onceIn.slice(0, MOST_DOTS) ?? [], { ...at, fill: '#1c262e', r: 2.2 }),
  ];
  const x = {
    label: 'Once in so many years',
    type: 'log',
    ticks: [1, 10, 100, 1000].filter((years) => years <= longest),
    tickFormat: 'd',
  } as const;
  return chart(
    'half',
    `${name} in a bad year`,
    { x, y: { ...displayOf(unit).axis(name, ' a year'), zero: key === 'shortage' }, marks },
    legend([
      ...climates.map(({ scale }, k): ['line', string, string] => ['line', colourOf(k), climateName(scale)]),
      ['dot', '#1c262e', "The record's own years"],
    ]),
  );
}

function climateChart({ summary: { climates, draws } }: RiskStudy, hazards: Hazard[]): Html | false {
  const shown = hazards.filter(({ chances }) => chances.some(({ chance }) => chance > 0)).slice(0, LINES.length);
  if (climates.length < 2 || shown.length === 0) return false;
  const marks = [
    Plot.rectX([0], { x1: 1 - draws.meanError, x2: 1 + draws.meanError, fill: COLOURS.pale }),
    ...shown.flatMap(({ chances }, k) => {
      const points = chances
        .map(({ chance, error }, c) => ({
          x: climates[c].scale,
          y: 100 * chance,
          y1: 100 * Math.max(0, chance - error),
          y2: 100 * (chance + error),
        }))
        .sort((a, b) => a.x - b.x);
      return [
        Plot.line(points, { x: 'x', y: 'y', stroke: LINES[k], strokeWidth: 2, marker: 'dot' }),
        Plot.ruleX(points, { x: 'x', y1: 'y1', y2: 'y2', stroke: LINES[k] }),
      ];
    }),
  ];
  return chart(
    'half',
    'What a drier climate does',
    {
      x: { label: 'Inflows, as a multiple of the record', inset: 8 },
      y: { label: 'Chance in a year (%)', zero: true },
      marks,
    },
    legend([
      ...shown.map(({ name }, k): ['line', string, string] => ['line', LINES[k], shorten(name, 40)]),
      ['area', COLOURS.pale, "The standard error of the record's mean"],
    ]),
  );
}

function riskSections(study: RiskStudy): Section[] {
  const {
    system,
    warnings,
    summary: { climates, draws, caveat },
  } = study;
  const [first] = climates;
  const hazards = hazardsOf(system, climates).sort((a, b) => b.chances[0].chance - a.chances[0].chance);
  const quantities = quantitiesOf(study);
  const figures = [
    ...hazards
      .slice(0, MOST_CARDS)
      .map(
        ({ name, chances: [{ chance }] }): Card => [
          shorten(name, 40),
          percent(chance),
          chance > 0 ? `of years, or one in ${rough(1 / chance)}` : 'in none of the synthetic years',
        ],
      ),
    ...quantities.flatMap(({ key, name, unit }): Card[] =>
      (first[key]?.onceIn ?? [])
        .filter(({ years }) => years === 100)
        .map(({ value }) => [`${name}, 1 year in 100`, displayOf(unit).text(value), displayOf(unit).name]),
    ),
  ];
  const names = climates.map(({ scale }) => climateName(scale));
  const answer = html`${cards(figures)}${notesOf([drawsInWords(draws), caveat])}${warningBox(warnings)}
<p>${first.scale !== 1 && `The figures above are for inflows × ${first.scale}. `}A chance is the share of calendar years, with its sampling error. Slight rationing counts as a shortage.
The operator stays as it is in every climate.</p>
${shortTable(
  ['Chance in a year', ...names],
  hazards.map(({ name, chances }) => [name, ...chances.map((one) => chanceInWords(one, draws.years))]),
  2 * MOST_ROWS,
  'hazard',
)}`;
  const rows = quantities.flatMap(({ key, name, unit }) => [
    [
      unit ? `${name} (${displayOf(unit).name})` : name,
      'Mean',
      ...climates.map((one) => displayOf(unit).text(one[key]?.mean ?? 0)),
    ],
    ...(first[key]?.onceIn ?? []).map(({ years }, k) => [
      '',
      `1 year in ${years}`,
      ...climates.map((one) => displayOf(unit).text(one[key]?.onceIn[k].value ?? 0)),
    ]),
  ]);
  const charts = gallery('half', [
    ...quantities.map((quantity) => returnChart(study, quantity)),
    climateChart(study, hazards),
  ]);
  return [
    { id: 'answer', title: 'The answer', body: answer },
    {
      id: 'bad-years',
      title: 'How bad a year can be',
      body: [charts, rows.length > 0 && table(['', '', ...names], rows, 2)],
    },
  ];
}

function floodSections({ system, summary: { floods } }: RiskStudy): Section[] {
  if (!floods) return [];
  const body = html`<p>${drawnFloodsInWords(floods)}</p>${frequencyChart(system, floods, floods.drawn)}`;
  return [{ id: 'floods', title: 'The synthetic floods', body }];
}

export function riskPage(study: RiskStudy, version: string): string {
  const { system, summary } = study;
  const subtitle = `${operatorName(study)}, on ${figure(summary.draws.years)} years drawn from ${recordOf(system)}`;
  return page(system.name, subtitle, [
    ...riskSections(study),
    ...floodSections(study),
    cascadeSection(system),
    settingsSection(system, [], version),
  ]);
}
