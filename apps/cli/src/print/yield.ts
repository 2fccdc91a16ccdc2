import { toCsv } from '@tailrace/io';
import { limitsInWords } from '@tailrace/model/internal';
import type { YieldStudy } from '@tailrace/study/any';
import { figure, percent, table } from './text.js';

export function yieldText({
  system,
  summary: { demand, target, meanInflow, size, answers, limits },
}: YieldStudy): string[] {
  const rows = answers.map(({ reliability, factor, yield: yearly, storage, drought }) => [
    percent(reliability),
    ...(size ? [figure(storage ?? undefined, 2)] : [figure(factor ?? undefined, 3), figure(yearly)]),
    drought ? `${drought.from} to ${drought.to}` : '-',
  ]);
  const head = size ? [`Storage of ${size} (hm³)`] : ['Times the target', 'Yield (hm³/year)'];
  return [
    `The target of ${demand} is ${figure(target)} hm³ a year, and the river brings ${figure(meanInflow)}.`,
    table(['Time in full', ...head, 'Set by the drought of'], rows),
    limitsInWords(system, limits) ?? [],
    `These hold for the record, and a worse drought than any in it will come.${size ? ' The lake starts full.' : ''}`,
  ].flat();
}

/** The storage-yield curve. */
export function yieldCsv({ summary: { answers, curve } }: YieldStudy): string {
  const rows = (curve?.points ?? []).flatMap(({ storage, yields }) =>
    answers.map(({ reliability }, k) => [
      curve?.reservoir,
      Number(storage.toPrecision(9)),
      reliability,
      yields[k] && Number(yields[k].toPrecision(4)),
    ]),
  );
  return toCsv([['reservoir', 'storage_hm3', 'reliability', 'yield_hm3_per_year'], ...rows]);
}
