import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { makesEnergy, sellsEnergy } from '@tailrace/model/internal/river';
import { amountInWords, tracesInWords, worthUnits } from '@tailrace/model/internal/wording';
import type { Outlook, OutlookStudy } from '@tailrace/study/any';
import { headOf } from './simulation.js';
import { figure, percent, table } from './text.js';

type Month = Outlook['months'][number];
type Column = [name: string, of: (month: Month) => string];

const NONE: Month['energy'] = { p5: 0, p25: 0, p50: 0, p75: 0, p95: 0 };

export function outlookText({ system, summary }: OutlookStudy): string[] {
  const { months, totalCost, assumed, caveat } = summary;
  const [{ total: unit }, amount] = [
    worthUnits(system),
    (value: number): string => amountInWords(system, value, figure),
  ];
  const bands = (name: string, of: (month: Month) => Month['energy']): Column[] => [
    [`${name} 5%`, (month) => figure(of(month).p5)],
    ['median', (month) => figure(of(month).p50)],
    ['95%', (month) => figure(of(month).p95)],
  ];
  const greatest = (name: string, key: 'spillChance' | 'bypassChance' | 'shortageChance'): Column => [
    name,
    (month) => percent(Math.max(...Object.values(month[key] ?? {}))),
  ];
  const columns: Column[] = [
    ...bands('Storage (hm³)', ({ totalStorage }) => totalStorage),
    ...(makesEnergy(system) ? bands('Energy (GWh)', ({ energy }) => energy) : []),
    ...(system.load
      ? [
          ...bands(`${headOf({ name: 'Cost', unit })}`, ({ cost = NONE }) => cost),
          ['Unserved', ({ unservedChance }) => percent(unservedChance)] satisfies Column,
        ]
      : []),
    ...(sellsEnergy(system) ? bands(headOf({ name: 'Revenue', unit }), ({ revenue = NONE }) => revenue) : []),
    greatest('Spill', 'spillChance'),
    ...(months.some(({ bypassChance = {} }) => Object.values(bypassChance).some(Boolean))
      ? [greatest('Past turbines', 'bypassChance')]
      : []),
    ...(system.demands?.length
      ? [
          greatest('Shortage', 'shortageChance'),
          ['Short (hm³) 95%', ({ totalShortage }) => figure(totalShortage?.p95)] satisfies Column,
        ]
      : []),
  ];
  const rows = months.map((month) => [MONTH_NAMES[month.month - 1].slice(0, 3), ...columns.map(([, of]) => of(month))]);

  return [
    `From today's storages, on ${tracesInWords(summary)}:\n${table(['Month', ...columns.map(([name]) => name)], rows)}`,
    "Storage is that of all reservoirs at the month's end. The chance of spill or of a shortage, however slight, is the greatest at any one reservoir or demand.",
    ...[
      totalCost &&
        `The load costs ${amount(totalCost.p50)} over these months, and ${amount(totalCost.p5)} to ${amount(totalCost.p95)} in nine years of ten.`,
      assumed,
      caveat,
    ].filter((note) => note !== undefined),
  ];
}
