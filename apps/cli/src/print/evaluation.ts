import type { AnyPolicy, System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import {
  gainInWords,
  hindsightInWords,
  lossInWords,
  OPERATORS,
  spreadsToShow,
  totalsOf,
} from '@tailrace/model/internal/wording';
import type { Evaluation, SyntheticResult } from '@tailrace/study/any';
import { headOf, observedText } from './simulation.js';
import { figure, percent, table } from './text.js';

function syntheticText(result: SyntheticResult): string {
  const { records, seed, deficitChance, shortage, shortageChance } = result;
  const rows = spreadsToShow(result).map(({ name, unit, spread: { min, p5, median, p95, max } }) => [
    `${name} (${unit})`,
    ...[min, p5, median, p95, max].map((value) => figure(value)),
  ]);
  return [
    `The policy on ${records} synthetic records (seed ${seed}). In a mean year:`,
    table(['', 'Least', '5%', 'Median', '95%', 'Most'], rows),
    `Chance of a deficit in a year: ${percent(deficitChance)}${shortage ? `, and of a shortage: ${percent(shortageChance)}` : ''}`,
  ].join('\n');
}

function gainsText(system: System, { gains = {} }: Evaluation<AnyPolicy>): string[] {
  const yardsticks = [
    [gains.observed, 'how the dams were really run'],
    [gains.rules, 'the rule curves'],
  ] as const;
  return yardsticks.flatMap(([gain, words]) => {
    if (!gain) return [];
    const loss = lossInWords(system, gain, figure);
    return `Against ${words}, and on years that it was not fitted to, the policy ${loss ? `${loss}. It ` : ''}${gainInWords(system, gain, figure)}.`;
  });
}

export function evaluationText(system: System, evaluation: Evaluation<AnyPolicy>): string[] {
  const { shares, objectives, simulations, synthetic } = evaluation;
  // A share of an objective that is made of penalties means nothing.
  const inShares = shares.policy !== null;
  const totals = totalsOf(Object.values(simulations));
  const rows = OPERATORS.flatMap(([key, name]) => {
    const simulation = simulations[key];
    if (!simulation) return [];
    const standing = inShares
      ? percent(shares[key])
      : figure((objectives.hindsight - simulation.objective) / simulation.years);
    return [[name.toLowerCase(), standing, ...totals.map(({ of }) => figure(of(simulation)))]];
  });
  const head = [
    'Operator',
    inShares ? 'Of perfect foresight' : headOf({ ...totals[0], name: 'Worse than perfect foresight' }),
    ...totals.map(headOf),
  ];
  return [
    ...gainsText(system, evaluation),
    `In a mean year:\n${table(head, rows)}\nHindsight ${hindsightInWords(isByDay(system))}`,
    ...(simulations.observed ? observedText(system, simulations.observed) : []),
    ...(synthetic ? [syntheticText(synthetic)] : []),
  ];
}
