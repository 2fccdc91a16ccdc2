import { sum } from '../numerics/statistics.js';
import { commonDays } from './calendar.js';
import { unitsIn } from './spellings.js';

const FOOT = 0.3048;
const ACRE_FOOT = (43_560 * FOOT ** 3) / 1e6;

/** hm³ that 1 m³/s brings in a day. */
export const HM3_PER_CUMEC_DAY = 0.0864;

/** GWh from 1 hm³ that falls 1 m, without losses. */
export const GWH_PER_HM3_METRE = 9.81 / 3600;

const GALLON = 3.785411784e-9;
const CFS_DAY = HM3_PER_CUMEC_DAY * FOOT ** 3;

const VOLUMES = {
  hm3: 1,
  m3: 1e-6,
  'acre-ft': ACRE_FOOT,
  kaf: 1000 * ACRE_FOOT,
  MAF: 1e6 * ACRE_FOOT,
  ML: 1e-3,
  GL: 1,
  TMC: 1000 * FOOT ** 3,
  dam3: 1e-3,
  km3: 1000,
  'cfs-day': CFS_DAY,
  'cumec-day': HM3_PER_CUMEC_DAY,
  MG: 1e6 * GALLON,
  BG: 1e9 * GALLON,
  gal: GALLON,
  MIG: 4.54609e-3,
  Mcft: FOOT ** 3,
  ft3: FOOT ** 3 / 1e6,
};

function volumesPer(period: string, times = 1): Record<string, number> {
  return Object.fromEntries(Object.entries(VOLUMES).map(([name, size]) => [`${name}/${period}`, times * size]));
}

/** The size of each unit in hm³, hm³ a day, hm³ a month, GWh a day, GWh a month, m, km² and mm. */
const UNITS = {
  volume: VOLUMES,
  flow: {
    'm3/s': HM3_PER_CUMEC_DAY,
    cfs: CFS_DAY,
    kcfs: 1000 * CFS_DAY,
    'l/s': HM3_PER_CUMEC_DAY / 1000,
    gpm: 1440 * GALLON,
    ...volumesPer('day'),
    ...volumesPer('hour', 24),
  },
  monthly: volumesPer('month'),
  power: { kW: 24e-6, MW: 0.024, GW: 24 },
  monthlyEnergy: { 'GWh/month': 1, 'MWh/month': 1e-3 },
  length: { m: 1, ft: FOOT },
  area: { km2: 1, ha: 0.01, acre: (43_560 * FOOT ** 2) / 1e6 },
  depth: { mm: 1, in: 25.4 },
};

/** What a unit measures. */
export type Dimension = keyof typeof UNITS;

/** The units of a dimension that are worth listing: any volume also makes a flow with `/day` or `/month`. */
export function unitNames(dimension: Dimension): string[] {
  return Object.keys(UNITS[dimension]).filter(
    (name) => !/\/(hour|day|month)/.test(name) || /^(h?m3|acre-ft|ML|MG)\/(day|month)/.test(name),
  );
}

const SIZES = new Map(
  Object.entries(UNITS).map(([dimension, units]) => [
    dimension,
    new Map(Object.entries(units).map(([name, size]) => [name.toLowerCase(), size])),
  ]),
);
const NAMES = new Set([...SIZES.values()].flatMap((sizes) => [...sizes.keys()]));

/** The size of a unit in the program's own units, however it is spelt (`m³/s`, `cumecs`); undefined if it is unknown. */
export function unitSize(dimension: Dimension, unit: string): number | undefined {
  const typed = unit.normalize('NFKC').toLowerCase().replace(/[\s^]/g, '');
  const name = NAMES.has(typed)
    ? typed
    : [unit, typed]
        .flatMap(unitsIn)
        .find(({ isAlone }) => isAlone)
        ?.name.toLowerCase();
  return name === undefined ? undefined : SIZES.get(dimension)?.get(name);
}

/** The hm³ that one of a unit is in a month (0 to 11), or in some of its days: a volume, or a flow that lasts so long. */
export function sizeInMonth(unit: string, month: number, days = commonDays(month)): number | undefined {
  const [daily, monthly] = [unitSize('flow', unit), unitSize('monthly', unit)];
  return daily ? daily * days : (unitSize('volume', unit) ?? (monthly && monthly * (days / commonDays(month))));
}

/** A flow or a power: hm³ or GWh for each day, or for each month whatever its length. */
export interface Rate {
  volume: number;
  per: 'day' | 'month';
}

const QUANTITY = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([a-z].*)?$/i;

/** Splits `20 m3/s` into its number and its unit, which may be empty. */
export function splitQuantity(text: string): { amount: number; unit: string } | undefined {
  const [, amount, unit = ''] = QUANTITY.exec(text) ?? [];
  return amount !== undefined && Number.isFinite(Number(amount)) ? { amount: Number(amount), unit } : undefined;
}

function parseWith(text: string | number, perDay: Dimension, perMonth: Dimension): Rate | undefined {
  const quantity = splitQuantity(String(text));
  if (!quantity || quantity.amount < 0 || quantity.amount > 1e15) return undefined;
  if (quantity.amount === 0 && !quantity.unit) return { volume: 0, per: 'day' };
  const daily = unitSize(perDay, quantity.unit);
  const size = daily ?? unitSize(perMonth, quantity.unit);
  return size === undefined ? undefined : { volume: quantity.amount * size, per: daily ? 'day' : 'month' };
}

/** Reads `20 m3/s` or `400 hm3/month`. Zero needs no unit. */
export function parseRate(text: string | number): Rate | undefined {
  return parseWith(text, 'flow', 'monthly');
}

/** Reads `48 MW` or `30 GWh/month`. */
export function parsePower(text: string | number): Rate | undefined {
  return parseWith(text, 'power', 'monthlyEnergy');
}

/** Reads `60%` as 0.6. */
export function parsePercent(text: string): number | undefined {
  const { amount, unit } = splitQuantity(/^(.*)%\s*$/s.exec(text)?.[1] ?? '') ?? {};
  return amount === undefined || unit ? undefined : amount / 100;
}

/** Reads `900 hm3` as hm³, `159 m` as m, or `60%` as a share of the usable storage. */
export function parseStorage(text: string): { volume: number } | { level: number } | { share: number } | undefined {
  const share = parsePercent(text);
  if (share !== undefined) return share >= 0 && share <= 1 ? { share } : undefined;
  const { amount = NaN, unit = '' } = splitQuantity(text) ?? {};
  const [volume, level] = [unitSize('volume', unit), unitSize('length', unit)];
  if (level && Math.abs(amount) <= 1e15) return { level: amount * level };
  return volume && amount >= 0 && amount <= 1e15 ? { volume: amount * volume } : undefined;
}

/** The hm³ or GWh that a rate brings in `days` days of a month that has `monthDays`. */
export function volumeOf(rate: Rate, days: number, monthDays = days): number {
  return rate.volume * (rate.per === 'day' ? days : days / monthDays);
}

/** What twelve monthly rates bring in a 365-day year. */
export function yearlyVolume(rates: Rate[]): number {
  return sum(rates.map((rate, month) => volumeOf(rate, commonDays(month))));
}

const DAYS_IN = [
  [/^(d|days?)$/i, 1],
  [/^(h|hrs?|hours?)$/i, 1 / 24],
  [/^(min|mins|minutes?)$/i, 1 / 1440],
] as const;

/** Reads `1.5 days` or `18 hours` as days. Zero needs no unit. */
export function parseDuration(text: string | number): number | undefined {
  const { amount = NaN, unit = '' } = splitQuantity(String(text)) ?? {};
  const size = DAYS_IN.find(([spelling]) => spelling.test(unit.trim()))?.[1];
  return size ? amount * size : amount === 0 && !unit ? 0 : undefined;
}
