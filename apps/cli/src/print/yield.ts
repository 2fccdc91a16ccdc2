import { boundInWords, drawsInWords, limitsInWords } from '@tailrace/model/internal/wording';
import type { YieldStudy } from '@tailrace/study/any';
import { figure, percent, table } from './text.js';

export function yieldText({
  system,
  summary: { demand, target, meanInflow, size, answers, limits, draws },
}: YieldStudy): string[] {
  const rows = answers.map(({ reliability, onceIn, factor, yield: yearly, storage, drought }) => [
    onceIn ? `1 year in ${onceIn}` : percent(reliability),
    ...(size ? [figure(storage ?? undefined, 2)] : [figure(factor ?? undefined, 3), figure(yearly)]),
    drought ? `${drought.from} to ${drought.to}` : '-',
  ]);
  const head = size ? [`Storage of ${size} (hm³)`] : ['Times the target', 'Yield (hm³/year)'];
  return [
    `The target of ${demand} is ${figure(target)} hm³ a year, and the river brings ${figure(meanInflow)}.`,
    table(
      [
        answers[0].onceIn ? 'Short in' : 'Time in full',
        ...head,
        draws ? "The record's worst drought" : 'Set by the drought of',
      ],
      rows,
    ),
    boundInWords(answers, target, figure) ?? [],
    limitsInWords(system, limits) ?? [],
    `${draws ? drawsInWords(draws) : 'These hold for the record, and a worse drought than any in it will come.'}${size ? ' The reservoir starts full.' : ''}`,
  ].flat();
}
