import * as Plot from '@observablehq/plot';
import type { Dam, Reservoir, System } from '@tailrace/model';
import { levelsOf } from '@tailrace/model/internal/document';
import { HM3_PER_CUMEC_DAY, volumeOf } from '@tailrace/model/internal/quantities';
import { floodInWords, floodTable, floodUnitsOf, unknownLevelsInWords } from '@tailrace/model/internal/wording';
import type { FloodStudy } from '@tailrace/study/any';
import { type Card, cards, gallery, legend, type Section, shortTable, warningBox } from '../drawing/blocks.js';
import { COLOURS, chart } from '../drawing/chart.js';
import { figure, level, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { thinned } from '../drawing/statistics.js';
import { notesOf } from '../sections/answer.js';
import { frequencyChart } from './frequency-chart.js';
import { operatorName } from './subject.js';

const MOST = { dams: 6, cards: 6, rows: 24, points: 400 };
const HOURS = { label: 'Hours from the start' };

type Course = FloodStudy['series'][number]['dams'][number];

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);
const line = (hours: number[], values: number[], stroke: string): Plot.Markish =>
  Plot.line(
    thinned(values, MOST.points).map((k) => [hours[k], values[k]]),
    { stroke, strokeWidth: 2 },
  );

function flowChart(system: System, dam: Dam, hours: number[], { inflow, outflow }: Course): Html {
  const { flow: unit } = floodUnitsOf(system);
  const limits = [
    ...new Set(dam.flood?.above.map((rate) => volumeOf(rate, 1, 365 / 12) / HM3_PER_CUMEC_DAY / unit.size)),
  ];
  const marks = [
    Plot.ruleY(limits, { stroke: COLOURS.red, strokeDasharray: '5 4' }),
    line(
      hours,
      inflow.map((flow) => flow / unit.size),
      COLOURS.blue,
    ),
    line(
      hours,
      outflow.map((flow) => flow / unit.size),
      COLOURS.orange,
    ),
  ];
  const key = legend([
    ['line', COLOURS.blue, 'Inflow'],
    ['line', COLOURS.orange, 'Outflow'],
    limits.length > 0 && ['dashed', COLOURS.red, limits.length > 1 ? 'Flood limits through the year' : 'Flood limit'],
  ]);
  return chart('half', `${dam.name}: flows`, { x: HOURS, y: { label: `Flow (${unit.name})`, zero: true }, marks }, key);
}

function levelChart(system: System, lake: Reservoir, hours: number[], { storage }: Course): Html {
  const [{ length, volume }, levelAt] = [floodUnitsOf(system), levelsOf(system, lake.id)];
  const shown = (hm3: number): number => (levelAt ? levelAt(hm3) / length.size : hm3 / volume.size);
  const [full, top] = [shown(lake.storage.max), shown(levelAt ? Infinity : lake.storage.max)];
  const marks = [
    Plot.ruleY(top > full ? [top] : [], { stroke: COLOURS.red, strokeDasharray: '5 4' }),
    Plot.ruleY([full], { stroke: COLOURS.grey, strokeDasharray: '5 4' }),
    line(hours, storage.map(shown), COLOURS.green),
  ];
  const what = levelAt ? 'Level' : 'Storage';
  const key = legend([
    ['line', COLOURS.green, what],
    ['dashed', COLOURS.grey, 'Top of the operating range'],
    top > full && ['dashed', COLOURS.red, 'End of the curve'],
  ]);
  const y = { label: `${what} (${levelAt ? length.name : volume.name})`, nice: true };
  return chart('half', `${lake.name}: ${what.toLowerCase()}`, { x: HOURS, y, marks }, key);
}

function floodSection({ system, summary: { floods, frequency }, series }: FloodStudy, k: number): Section {
  const [flood, { hours, dams }, { flow: unit }] = [floods[k], series[k], floodUnitsOf(system)];
  const peakOf = (i: number): number => flood.dams[system.dams[i].id].peakInflow;
  const wet = [...dams.keys()].filter(
    (i) => peakOf(i) > 0 && (system.dams[i].kind === 'reservoir' || system.dams[i].flood),
  );
  const shown = wet
    .toSorted((a, b) => peakOf(b) - peakOf(a))
    .slice(0, MOST.dams)
    .sort((a, b) => a - b);
  const charts = shown.flatMap((i) => {
    const dam = system.dams[i];
    return [
      flowChart(system, dam, hours, dams[i]),
      dam.kind === 'reservoir' && levelChart(system, dam, hours, dams[i]),
    ];
  });
  const notes = [
    flood.like &&
      `It is the flood of ${flood.like}, scaled to a ${frequency?.days}-day mean of ${figure((flood.flow ?? 0) / unit.size)} ${unit.name}. Of the record's three largest floods, that one needs the most storage.`,
    shown.length < wet.length && `These are the ${shown.length} dams of ${wet.length} that get the most water.`,
  ];
  return {
    id: `flood-${k + 1}`,
    title: capitalized(floodInWords(flood)),
    body: [notes.map((note) => note && html`<p>${note}</p>`), gallery('half', charts)],
  };
}

function answerSection({ system, summary: { floods, caveat }, warnings }: FloodStudy): Section {
  const { length, flow } = floodUnitsOf(system);
  const lakes = system.dams.filter(({ kind }) => kind === 'reservoir');
  const { id, name } = lakes.reduce((a, b) =>
    floods[0].dams[b.id].peakInflow > floods[0].dams[a.id].peakInflow ? b : a,
  );
  const figures = floods.flatMap((flood): Card[] => {
    const { peakLevel, peakOutflow, beyondCurve } = flood.dams[id];
    const where = `${lakes.length > 1 ? ` of ${shorten(name, 24)}` : ''} in ${floodInWords(flood)}`;
    const peak: Card = beyondCurve
      ? [`Peak level${where}`, 'Not known', '']
      : [`Peak level${where}`, level(system, peakLevel), length.name];
    return [
      ...(peakLevel === undefined ? [] : [peak]),
      [`Peak outflow${where}`, figure(peakOutflow / flow.size), flow.name],
    ];
  });
  const { head, rows } = floodTable(system, floods, figure, (metres) => level(system, metres));
  const unknown = unknownLevelsInWords(system, floods).map((text) => html`<p class="caveat"><b>${text}</b></p>`);
  const body = html`${unknown}${cards(figures.slice(0, MOST.cards))}${notesOf([caveat])}${warningBox(warnings)}
${shortTable(head, rows, MOST.rows, 'row', 2)}
<p>Above the top of its operating range, a reservoir's outlets are wide open, whatever the operator. The level is that of still water, with no allowance for wind or waves.</p>`;
  return { id: 'answer', title: 'The answer', body };
}

export function floodPage(study: FloodStudy, version: string): string {
  const { system, summary } = study;
  const frequency = summary.frequency && {
    id: 'frequency',
    title: 'Flood frequency',
    body: frequencyChart(system, summary.frequency),
  };
  return page(system.name, `${operatorName(study)}, in a design flood. Made by Tailrace ${version}`, [
    answerSection(study),
    ...summary.floods.map((_, k) => floodSection(study, k)),
    ...(frequency ? [frequency] : []),
  ]);
}
