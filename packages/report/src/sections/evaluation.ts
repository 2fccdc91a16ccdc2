import * as Plot from '@observablehq/plot';
import type { Evaluation, SyntheticResult, Yardstick } from '@tailrace/study';
import { gallery, type Section, table } from '../blocks.js';
import { COLOURS, chart } from '../chart.js';
import { figure, percent } from '../format.js';
import { type Content, type Html, html } from '../html.js';

const WAYS: [Yardstick, name: string, meaning: string][] = [
  ['hindsight', 'Hindsight', 'knows every inflow in advance'],
  ['policy', 'Policy', 'fitted to the whole record'],
  ['outOfSample', 'Out of sample', 'never saw the years that it operates'],
  ['minimum', 'Minimum rule', 'always plans the least release'],
  ['maximum', 'Maximum rule', 'always plans the most'],
];

export function evaluationFinding({ shares }: Evaluation): Content {
  if (shares.policy === null) return false;
  return html`<p>The policy reaches <b>${percent(shares.policy)}</b> of what an operator with perfect hindsight would have,
and <b>${percent(shares.outOfSample)}</b> on years that it was not fitted to.</p>`;
}

function syntheticPart({ records, seed, blockYears, energy, spill, deficit, deficitChance }: SyntheticResult): Html {
  const spreads = { 'Energy (GWh/year)': energy, 'Spill (hm³/year)': spill, 'Deficit (hm³/year)': deficit };
  const rows = Object.entries(spreads).map(([name, { min, p5, median, mean, p95, max }]) => [
    name,
    ...[min, p5, median, mean, p95, max].map(figure),
  ]);
  return html`<h3>On other records</h3>
<p>The policy was replayed on ${figure(records)} records made by drawing blocks of ${blockYears} years from the real one (seed ${seed}).
The chance of a deficit in any one year is <b>${percent(deficitChance)}</b>.</p>
${table(['', 'Least', '5%', 'Median', 'Mean', '95%', 'Most'], rows)}`;
}

export function evaluationSection({ shares, simulations, folds, synthetic }: Evaluation): Section {
  const rows = WAYS.map(([key, name, meaning]) => {
    const { objective, energy, spill, deficit, years } = simulations[key];
    return [
      name,
      meaning,
      percent(shares[key]),
      ...[objective, energy, spill, deficit].map((total) => figure(total / years)),
    ];
  });
  const bars = (caption: string, label: string, measure: 'objective' | 'energy' | 'spill' | 'deficit'): Html => {
    const values = WAYS.map(([key, name]) => ({ name, value: simulations[key][measure] / simulations[key].years }));
    const text = {
      x: ({ value }: { value: number }) => Math.max(0, value),
      y: 'name',
      text: ({ value }: { value: number }) => figure(value),
    };
    return chart('half', caption, {
      height: 180,
      marginLeft: 100,
      marginRight: 56,
      marginTop: 6,
      x: { label, ticks: 4, ...(values.every(({ value }) => value === 0) && { domain: [0, 1] }) },
      y: { label: null, domain: WAYS.map(([, name]) => name), tickFormat: undefined, grid: false },
      marks: [
        Plot.barX(values, { x: 'value', y: 'name', fill: COLOURS.blue }),
        Plot.text(values, { ...text, dx: 5, textAnchor: 'start' }),
        Plot.ruleX([0]),
      ],
    });
  };
  const head = [
    'Operator',
    '',
    'Share of hindsight',
    'Objective (GWh/year)',
    'Energy (GWh/year)',
    'Spill (hm³/year)',
    'Deficit (hm³/year)',
  ];
  const charts = [
    bars('Objective', 'GWh a year', 'objective'),
    bars('Energy', 'GWh a year', 'energy'),
    bars('Spill', 'hm³ a year', 'spill'),
    bars('Deficit', 'hm³ a year', 'deficit'),
  ];
  const body = html`<p>The same record under five operators. The objective is the energy at its price, less the penalties.
Out of sample, the record is cut into ${folds.length} blocks, and each is operated by a policy fitted to the others.
Hindsight is solved on the same step, so it is a yardstick and not a strict bound.</p>
${table(head, rows, 2)}${gallery('half', charts)}${synthetic && syntheticPart(synthetic)}`;
  return { id: 'evaluation', title: 'How good the policy is', body };
}
