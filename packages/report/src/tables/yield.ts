import { toCsv } from '@tailrace/io';
import type { YieldStudy } from '@tailrace/study/any';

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
