import type { AnyPolicy } from '@tailrace/model';
import { totalsOf } from '@tailrace/model/internal';
import type { Evaluation, SyntheticResult, Yardstick } from '@tailrace/study';
import { headOf } from './simulation.js';
import { figure, percent, table } from './text.js';

const YARDSTICKS: Record<Yardstick, string> = {
  hindsight: 'hindsight',
  policy: 'policy',
  outOfSample: 'out of sample',
  minimum: 'minimum rule',
  maximum: 'maximum rule',
};

function syntheticText(result: SyntheticResult): string {
  const {
    records,
    seed,
    energy,
    spill,
    spillOnce = spill,
    bypassOnce,
    deficit,
    deficitChance,
    shortage,
    shortageChance,
  } = result;
  const spreads = Object.entries({
    ...(energy.max !== 0 && { 'Energy (GWh)': energy }),
    'Spill (hm³)': spillOnce,
    ...(bypassOnce?.max && { 'Past turbines (hm³)': bypassOnce }),
    'Deficit (hm³)': deficit,
    ...(shortage && { 'Shortage (hm³)': shortage }),
  });
  const rows = spreads.map(([name, { min, p5, median, p95, max }]) => [
    name,
    ...[min, p5, median, p95, max].map((value) => figure(value)),
  ]);
  return [
    `The policy on ${records} synthetic records (seed ${seed}). In a mean year:`,
    table(['', 'Least', '5%', 'Median', '95%', 'Most'], rows),
    `Chance of a deficit in a year: ${percent(deficitChance)}${shortage ? `, and of a shortage: ${percent(shortageChance)}` : ''}`,
  ].join('\n');
}

export function evaluationText({ shares, objectives, simulations, synthetic }: Evaluation<AnyPolicy>): string[] {
  // A share of an objective that is made of penalties means nothing.
  const inShares = shares.policy !== null;
  const totals = totalsOf(Object.values(simulations));
  const rows = (Object.keys(YARDSTICKS) as Yardstick[]).map((key) => {
    const { years } = simulations[key];
    const standing = inShares ? percent(shares[key]) : figure((objectives[key] - objectives.hindsight) / years);
    return [YARDSTICKS[key], standing, ...totals.map(({ of }) => figure(of(simulations[key])))];
  });
  const head = ['Operator', inShares ? 'Of hindsight' : 'From hindsight (GWh)', ...totals.map(headOf)];
  return [
    `In a mean year:\n${table(head, rows)}\nHindsight is a yardstick that can be reached, not a strict bound.`,
    ...(synthetic ? [syntheticText(synthetic)] : []),
  ];
}
