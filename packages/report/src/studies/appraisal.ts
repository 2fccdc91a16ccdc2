// The page that goes to the board.

import * as Plot from '@observablehq/plot';
import { drawsInWords, TOTALS, type Total, worthUnits } from '@tailrace/model/internal/wording';
import type { AppraisalStudy } from '@tailrace/study/any';
import { gallery, legend, type Section, shortTable, warningBox } from '../drawing/blocks.js';
import { COLOURS, chart, wideChart } from '../drawing/chart.js';
import { figure, rough, shorten } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { displayOf } from '../drawing/units.js';
import { appraisalTable, verdictInWords } from '../tables/appraisal.js';
import { recordOf } from './subject.js';

const MOST_SHOWN = 16;
const CLIMATES = [COLOURS.blue, COLOURS.orange, COLOURS.red, COLOURS.green];

const inUnit = ({ system }: AppraisalStudy, what: string): string =>
  `${what} (${`${worthUnits(system).total} a year`.trim()})`;

function benefitChart(study: AppraisalStudy): Html {
  const { alternatives, winners } = study.summary;
  const best = alternatives
    .filter(({ netBenefit, note }) => netBenefit && !note)
    .sort((a, b) => (b.netBenefit?.mean ?? 0) - (a.netBenefit?.mean ?? 0))
    .slice(0, MOST_SHOWN);
  const climates = winners.slice(0, CLIMATES.length);
  const marks = climates.flatMap((_, k) => {
    const points = best.map(({ netBenefits = [] }, y) => ({ y, ...netBenefits[k] }));
    return [
      Plot.ruleY(points, {
        y: 'y',
        x1: ({ mean, error }) => mean - 2 * error,
        x2: ({ mean, error }) => mean + 2 * error,
        stroke: CLIMATES[k],
        strokeWidth: 2,
      }),
      Plot.dot(points, { y: 'y', x: 'mean', fill: CLIMATES[k], r: 5 }),
    ];
  });
  const y = {
    type: 'point',
    label: null,
    domain: [...best.keys()],
    tickFormat: (k: number) => shorten(best[k].name, 26),
  } as const;
  return wideChart(
    'Net benefit against the system as it is, with twice its sampling error',
    {
      height: 70 + 28 * best.length,
      marginLeft: 180,
      x: { label: inUnit(study, 'Net benefit'), inset: 12 },
      y,
      marks: [Plot.ruleX([0], { stroke: COLOURS.grey }), ...marks],
    },
    legend(
      climates.map(({ scale }, k) => ['dot', CLIMATES[k], scale === 1 ? "The record's climate" : `Inflows × ${scale}`]),
    ),
  );
}

function tradeOff(study: AppraisalStudy, total: Total): Html | false {
  const points = study.summary.alternatives
    .flatMap(({ cost, unbeaten, simulation }, id) =>
      simulation ? { id, unbeaten, x: cost, y: total.of(simulation) } : [],
    )
    .sort((a, b) => a.x - b.x);
  if (points.every(({ y }) => y === 0)) return false;
  const [at, front] = [{ x: 'x', y: 'y' }, points.filter(({ unbeaten }) => unbeaten)];
  const marks = [
    Plot.line(front, { ...at, stroke: COLOURS.mid }),
    Plot.dot(points, { ...at, stroke: COLOURS.grey, r: 4 }),
    Plot.dot(front, { ...at, fill: COLOURS.blue, r: 5 }),
    Plot.text((points.length > MOST_SHOWN ? front : points).slice(0, MOST_SHOWN), {
      ...at,
      text: 'id',
      dy: -11,
    }),
  ];
  return chart(
    'half',
    `${total.name} against cost`,
    {
      marginLeft: 56,
      x: { label: inUnit(study, 'Cost'), inset: 16 },
      y: { ...displayOf(total.unit).axis(total.name, ' a year'), inset: 16 },
      marks,
    },
    legend([
      ['dot', COLOURS.blue, 'Unbeaten'],
      ['ring', COLOURS.grey, 'Beaten'],
    ]),
  );
}

export function appraisalPage(study: AppraisalStudy, version: string): string {
  const {
    system,
    warnings,
    summary: { alternatives, winners, draws },
  } = study;
  const [verdict, ...reasons] = verdictInWords(study, rough);
  const { head, rows } = appraisalTable(study, rough);
  const notes = alternatives.map(({ name, note }) => note && html`<p><b>${name}.</b> ${note}</p>`);
  const answer = html`<p class="caveat">${verdict}</p><p>${reasons.join(' ')}</p>${warningBox(warnings)}${winners[0]?.lead && benefitChart(study)}`;
  const sections: Section[] = [
    { id: 'answer', title: 'The answer', body: answer },
    {
      id: 'table',
      title: 'Side by side',
      body: html`<p>All figures are for a mean year. The net benefit is the gain in score over the system as it is, less the cost.
${draws && `The net benefit and the share of years with any shortage are from the same ${figure(draws.years)} synthetic years for every alternative. The other figures are from the record.`}</p>
${shortTable(
  head,
  rows.map(([name, ...figures], k) => [`${k}. ${name}`, ...figures]),
  2 * MOST_SHOWN,
  'alternative',
)}${notes}`,
    },
    {
      id: 'trade-offs',
      title: 'Benefits against cost',
      body: html`<p>An alternative is unbeaten if no other is at least as good on cost, energy, flooding and every demand, and better on one. The numbers are those of the table.</p>
${gallery(
  'half',
  [TOTALS.shortage, TOTALS.flooding, TOTALS.energy].map((total) => tradeOff(study, total)),
)}<p>${draws && drawsInWords(draws)} Made by Tailrace ${version}.</p>`,
    },
  ];
  return page(
    system.name,
    `${alternatives.length - 1} alternative${alternatives.length > 2 ? 's' : ''}, on ${recordOf(system)}`,
    sections,
  );
}
