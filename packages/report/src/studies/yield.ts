import * as Plot from '@observablehq/plot';
import { daysInMonth, reservoirsOf } from '@tailrace/model';
import { boundInWords, drawsInWords, limitsInWords, standardInWords } from '@tailrace/model/internal/wording';
import type { YieldStudy } from '@tailrace/study/any';
import { type Card, cards, legend, type Section, table, warningBox } from '../drawing/blocks.js';
import { COLOURS, RAMP, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { figure } from '../drawing/format.js';
import { html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { thinned } from '../drawing/statistics.js';
import { VOLUME } from '../drawing/units.js';
import { cascadeSection } from '../sections/cascade.js';
import { inflowSection } from '../sections/inflows.js';
import { settingsSection } from '../sections/settings.js';
import { recordOf } from './subject.js';

type Answer = YieldStudy['summary']['answers'][number];

const colourOf = (k: number, count: number): string =>
  RAMP[RAMP.length - 1 - Math.round((k * (RAMP.length - 2)) / Math.max(1, count - 1))];
const shown = (value: number | null | undefined, text = VOLUME.text): string => (value == null ? '–' : text(value));

function curveSection({ system, summary: { answers, curve, target, meanInflow, size } }: YieldStudy): Section[] {
  const lake = reservoirsOf(system).find(({ id }) => id === curve?.reservoir);
  if (!curve || !lake) return [];
  const marks = [
    Plot.ruleY([target], { stroke: COLOURS.red, strokeDasharray: '5 4' }),
    Plot.ruleY([meanInflow], { stroke: COLOURS.grey, strokeDasharray: '5 4' }),
    Plot.ruleX([lake.storage.max], { stroke: COLOURS.grey }),
    ...answers.flatMap((answer, k) => {
      const [storage, given] = size ? [answer.storage, target] : [lake.storage.max, answer.yield];
      const exact = storage != null && given !== undefined ? [[storage, given]] : [];
      const points = curve.points.flatMap((point) =>
        point.yields[k] === null || point.storage === storage ? [] : [[point.storage, point.yields[k]]],
      );
      const stroke = colourOf(k, answers.length);
      return [
        Plot.line(
          [...points, ...exact].sort((a, b) => a[0] - b[0]),
          { stroke, strokeWidth: 2 },
        ),
        Plot.dot(exact, { fill: stroke, r: 4.5 }),
      ];
    }),
  ];
  const key = legend([
    ...answers.map((answer, k): ['line', string, string] => [
      'line',
      colourOf(k, answers.length),
      standardInWords(answer),
    ]),
    ['dashed', COLOURS.red, 'Target'],
    ['dashed', COLOURS.grey, 'Mean inflow'],
    ['line', COLOURS.grey, 'Present size'],
  ]);
  const axes = { x: VOLUME.axis('Storage when full'), y: { ...VOLUME.axis('Yield', ' a year'), zero: true } };
  const body = html`<p>What the demand could be given with other sizes of ${lake.name}${system.curves?.[lake.id] && ', as far as its curve goes'}. The dots are the answers.</p>
${wideChart('Yield against storage', { height: 340, ...axes, marks }, key)}`;
  return [{ id: 'curve', title: 'Storage and yield', body }];
}

function droughtSection({ summary: { answers, draws }, stored }: YieldStudy): Section[] {
  const answer = answers.find(({ drought }) => drought);
  if (!answer?.drought) return [];
  const { from, to, months } = answer.drought;
  const [year, month] = to.split('-').map(Number);
  const span = { x1: new Date(`${from}-01`), x2: new Date(`${to}-${daysInMonth(12 * year + month - 1)}`) };
  const points = thinned(
    stored.map(({ storage }) => storage),
    1500,
  ).map((k) => [new Date(stored[k].date), stored[k].storage]);
  const marks = [
    Plot.rectX([span], { x1: 'x1', x2: 'x2', fill: COLOURS.orange, fillOpacity: 0.3 }),
    Plot.line(points, { stroke: COLOURS.blue, strokeWidth: 1.1 }),
  ];
  const body = html`<p>${draws ? 'On the real record, the critical period of the first answer is' : `The answer for ${standardInWords(answer)} is set by`} the ${months} months from ${from} to ${to}, in which the storage falls to its lowest.</p>
${wideChart('The storage that feeds the demand', { x: TIME_AXIS, y: { ...VOLUME.axis('Storage'), zero: true }, marks }, legend([['area', '#f7e2b2', 'The drought']]))}`;
  return [{ id: 'drought', title: draws ? "The record's worst drought" : 'The critical period', body }];
}

function yieldSections(study: YieldStudy): Section[] {
  const { answers, target, meanInflow, size, draws } = study.summary;
  const card = (answer: Answer): Card =>
    size
      ? [standardInWords(answer), shown(answer.storage), `${VOLUME.name} of storage`]
      : [
          standardInWords(answer),
          shown(answer.yield),
          `${VOLUME.name} a year, or ${shown(answer.factor, figure)} × the target`,
        ];
  const rows = answers.map((answer) => [
    standardInWords(answer),
    answer.drought ? `${answer.drought.from} to ${answer.drought.to}` : '–',
    shown(size ? answer.storage : answer.yield),
  ]);
  const body = html`${cards(answers.map(card))}
<p class="caveat">${draws ? drawsInWords(draws) : 'These hold for the record, and a worse drought than any in it will come.'}${size && ' The reservoir starts full.'}</p>${warningBox(study.warnings)}
<p>The target is ${VOLUME.text(target)} ${VOLUME.name} a year, and the river brings ${VOLUME.text(meanInflow)} on average. ${boundInWords(answers, VOLUME.of(target), figure, VOLUME.name)} ${limitsInWords(study.system, study.summary.limits)}</p>
${table(['Met in full', draws ? "The record's worst drought" : 'The critical period', size ? `Storage needed (${VOLUME.name})` : `Yield (${VOLUME.name}/year)`], rows, 2)}`;
  return [{ id: 'answer', title: 'The answer', body }, ...curveSection(study), ...droughtSection(study)];
}

export function yieldPage(study: YieldStudy, version: string): string {
  const { system, summary } = study;
  const subject = summary.size
    ? `The size that ${summary.size} needs for ${summary.demand}`
    : `The yield for ${summary.demand}`;
  const sections = [
    ...yieldSections(study),
    cascadeSection(system),
    inflowSection(system),
    settingsSection(system, [], version),
  ];
  return page(system.name, `${subject}, on ${summary.draws ? 'years drawn from ' : ''}${recordOf(system)}`, sections);
}
