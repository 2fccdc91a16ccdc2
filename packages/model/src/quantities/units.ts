const FOOT = 0.3048;
const ACRE_FOOT = (43_560 * FOOT ** 3) / 1e6;

/** hm³ that 1 m³/s brings in a day. */
export const HM3_PER_CUMEC_DAY = 0.0864;

/** GWh from 1 hm³ that falls 1 m, without losses. */
export const GWH_PER_HM3_METRE = 9.81 / 3600;

/** The size of each unit in hm³, hm³ a day, hm³ a month, m, km² and mm. */
export const UNITS = {
  volume: { hm3: 1, m3: 1e-6, 'acre-ft': ACRE_FOOT, kaf: 1000 * ACRE_FOOT },
  flow: { 'm3/s': HM3_PER_CUMEC_DAY, cfs: HM3_PER_CUMEC_DAY * FOOT ** 3 },
  monthly: { 'hm3/month': 1, 'acre-ft/month': ACRE_FOOT, 'kaf/month': 1000 * ACRE_FOOT },
  length: { m: 1, ft: FOOT },
  area: { km2: 1, ha: 0.01, acre: (43_560 * FOOT ** 2) / 1e6 },
  depth: { mm: 1, in: 25.4 },
} as const;

/** What a unit measures. */
export type Dimension = keyof typeof UNITS;

const SPELLED_OUT = new Map(
  Object.entries({ feet: 'ft', metres: 'm', meters: 'm', inches: 'in', acres: 'acre', hectares: 'ha', 'ft3/s': 'cfs' }),
);

/** The size of a unit in the program's own units, however it is typed (`m³/s`, `M3/S`); undefined if it is unknown. */
export function unitSize(dimension: Dimension, unit: string): number | undefined {
  const name = unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^]/g, '')
    .replace(/^(acre-?(feet|foot|ft)|af)(?=$|\/)/, 'acre-ft');
  return Object.entries(UNITS[dimension]).find(([known]) => known === (SPELLED_OUT.get(name) ?? name))?.[1];
}

/** A flow, as hm³ for each day or for each month whatever its length. */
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

/** Reads `20 m3/s` or `400 hm3/month`. Zero needs no unit. */
export function parseRate(text: string | number): Rate | undefined {
  const quantity = splitQuantity(String(text));
  if (!quantity || quantity.amount < 0) return undefined;
  if (quantity.amount === 0 && !quantity.unit) return { volume: 0, per: 'day' };
  const daily = unitSize('flow', quantity.unit);
  const size = daily ?? unitSize('monthly', quantity.unit);
  return size === undefined ? undefined : { volume: quantity.amount * size, per: daily ? 'day' : 'month' };
}

/** hm³ that a rate brings in `days` days of a month that has `monthDays`. */
export function volumeOf(rate: Rate, days: number, monthDays = days): number {
  return rate.volume * (rate.per === 'day' ? days : days / monthDays);
}
