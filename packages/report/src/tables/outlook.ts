import { type CsvValue, toCsv } from '@tailrace/io';
import { worthUnits } from '@tailrace/model/internal/wording';
import type { OutlookStudy } from '@tailrace/study/any';

type Month = OutlookStudy['summary']['months'][number];

export function outlookCsv({ system, summary }: OutlookStudy): string {
  const money = system.currency ? `_${worthUnits(system).columns.total}` : '';
  const rows = summary.months.flatMap((month, k): CsvValue[][] => {
    const start = [k + 1, month.month];
    const band = (quantity: string, id: string | null, { p5, p25, p50, p75, p95 }: Month['energy']): CsvValue[] => [
      ...start,
      quantity,
      id,
      ...[p5, p25, p50, p75, p95].map((value) => Number(value.toFixed(6))),
      null,
    ];
    const chance = (quantity: string, id: string | null, value: number): CsvValue[] => [
      ...start,
      quantity,
      id,
      ...Array(5).fill(null),
      Number(value.toFixed(6)),
    ];
    return [
      ...Object.entries(month.storage).map(([id, quantiles]) => band('storage_hm3', id, quantiles)),
      band('total_storage_hm3', null, month.totalStorage),
      band('energy_gwh', null, month.energy),
      ...(month.cost
        ? [band(`cost${money}`, null, month.cost), chance('unserved_load', null, month.unservedChance ?? 0)]
        : []),
      ...(month.revenue ? [band(`revenue${money}`, null, month.revenue)] : []),
      ...(month.totalShortage ? [band('total_shortage_hm3', null, month.totalShortage)] : []),
      ...Object.entries(month.spillChance).map(([id, value]) => chance('spill', id, value)),
      ...Object.entries(month.bypassChance ?? {}).map(([id, value]) => chance('past_turbines', id, value)),
      ...Object.entries(month.shortageChance).map(([id, value]) => chance('shortage', id, value)),
      ...(month.shortfallChance === undefined ? [] : [chance('firm_power_shortfall', null, month.shortfallChance)]),
    ];
  });
  return toCsv([['months_ahead', 'month', 'quantity', 'id', 'p5', 'p25', 'p50', 'p75', 'p95', 'chance'], ...rows]);
}
