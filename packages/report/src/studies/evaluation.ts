import * as Plot from '@observablehq/plot';
import type { AnyPolicy } from '@tailrace/model';
import {
  amountInWords,
  hindsightInWords,
  OPERATORS,
  objectiveInWords,
  spreadsToShow,
  type Total,
  totalsOf,
} from '@tailrace/model/internal/wording';
import type { Evaluation, SyntheticResult } from '@tailrace/study/any';
import { gallery, type Section, table } from '../drawing/blocks.js';
import { COLOURS, chart } from '../drawing/chart.js';
import { figure, percent } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { displayOf } from '../drawing/units.js';
import { headOf, shownOf, yearlyUnit } from './totals.js';

type Key = (typeof OPERATORS)[number][0];

/** How far below hindsight in a year. Shares of an objective that is made of penalties mean nothing. */
const behind = ({ objectives, simulations }: Evaluation<AnyPolicy>, key: Key): number =>
  (objectives.hindsight - (objectives[key] ?? 0)) / simulations.policy.years;

export function evaluationFinding(evaluation: Evaluation<AnyPolicy>): Content {
  const { shares } = evaluation;
  if (shares.policy === null || shares.outOfSample === null) {
    return html`<p>The policy does <b>${amountInWords(evaluation.simulations.policy, behind(evaluation, 'policy'), figure)} a year</b> worse than an operator with perfect foresight,
and <b>${amountInWords(evaluation.simulations.policy, behind(evaluation, 'outOfSample'), figure)}</b> worse on years that it was not fitted to.</p>`;
  }
  return html`<p>The policy reaches <b>${percent(shares.policy)}</b> of what an operator with perfect foresight would have,
and <b>${percent(shares.outOfSample)}</b> on years that it was not fitted to.</p>`;
}

function syntheticPart(result: SyntheticResult): Html {
  const { records, seed, blockYears, deficitChance, shortageChance } = result;
  const rows = spreadsToShow(result).map(({ name, unit, spread: { min, p5, median, mean, p95, max } }) => [
    headOf({ name, unit }),
    ...[min, p5, median, mean, p95, max].map(displayOf(unit).text),
  ]);
  return html`<h3>On other records</h3>
<p>The policy was replayed on ${figure(records)} records made by drawing blocks of ${blockYears} years from the real one (seed ${seed}).
The chance of a deficit in any one year is <b>${percent(deficitChance)}</b>${shortageChance !== undefined && html`, and of a shortage <b>${percent(shortageChance)}</b>`}.</p>
${table(['', 'Least', '5%', 'Median', 'Mean', '95%', 'Most'], rows)}`;
}

export function evaluationSection(evaluation: Evaluation<AnyPolicy>, byDay: boolean): Section {
  const { shares, simulations, folds, synthetic } = evaluation;
  const ways = OPERATORS.flatMap(([key, name, meaning]) => {
    const simulation = simulations[key];
    return simulation ? { key, name, meaning, simulation } : [];
  });
  const totals = totalsOf(ways.map(({ simulation }) => simulation));
  const inShares = shares.policy !== null;
  const rows = ways.map(({ key, name, simulation }) => [
    name,
    inShares ? percent(shares[key] ?? null) : figure(behind(evaluation, key)),
    ...totals.map((total) => figure(shownOf(total, simulation))),
  ]);
  const bars = (total: Total): Html => {
    const [{ name: caption }, label] = [total, yearlyUnit(total)];
    const values = ways.map(({ name, simulation }) => ({ name, value: shownOf(total, simulation) }));
    const text = {
      x: ({ value }: { value: number }) => Math.max(0, value),
      y: 'name',
      text: ({ value }: { value: number }) => figure(value),
    };
    return chart('half', caption, {
      height: 50 + 26 * ways.length,
      marginLeft: 112,
      marginRight: 56,
      marginTop: 6,
      x: { label, ticks: 4, ...(values.every(({ value }) => value === 0) && { domain: [0, 1] }) },
      y: { label: null, domain: ways.map(({ name }) => name), tickFormat: undefined, grid: false },
      marks: [
        Plot.barX(values, { x: 'value', y: 'name', fill: COLOURS.blue }),
        Plot.text(values, { ...text, dx: 5, textAnchor: 'start' }),
        Plot.ruleX([0]),
      ],
    });
  };
  const head = [
    'Operator',
    inShares ? 'Share of perfect foresight' : headOf({ ...totals[0], name: 'Worse than perfect foresight' }),
    ...totals.map(headOf),
  ];
  const body = html`<p>The same record under ${ways.length} operators. ${objectiveInWords(simulations.policy)}.
Out of sample, the record is cut into ${folds.length} blocks, and each is operated by a policy fitted to the others.
Perfect foresight is the best operation that was found for the known record, ending where the policy does. It ${hindsightInWords(byDay)}</p>
${table(head, rows)}<p>${ways.map(({ name, meaning }) => html`<b>${name}:</b> ${meaning}. `)}</p>${gallery('half', totals.map(bars))}${synthetic && syntheticPart(synthetic)}`;
  return { id: 'evaluation', title: 'How good the policy is', body };
}
