import type { Cell } from '../tables/table.js';

/** Text for comparing: no case, accents or punctuation. */
export function plain(cell: Cell): string {
  return String(cell)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The same, without anything in brackets. */
export function bare(cell: Cell): string {
  return plain(String(cell).replace(/[([{][^)\]}]{0,80}[)\]}]/g, ' '));
}

// English, Spanish and Portuguese.
const MONTHS = [
  'january enero janeiro',
  'february febrero fevereiro',
  'march marzo marco mzo',
  'april abril',
  'may mayo maio',
  'june junio junho',
  'july julio julho',
  'august agosto',
  'september septiembre setiembre setembro',
  'october octubre outubro',
  'november noviembre novembro',
  'december diciembre dezembro',
];

const MONTH_BY_NAME = new Map(
  MONTHS.flatMap((names, month) =>
    names
      .split(' ')
      .flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4)].map((form) => [form, month] as const)),
  ),
);

/** The month, from 0, of a name or its short form. */
export function monthOfName(cell: Cell): number | undefined {
  return typeof cell === 'string' && /^\p{L}/u.test(cell) ? MONTH_BY_NAME.get(bare(cell)) : undefined;
}

const HEADERS = {
  year: /^((water|calendar|hydrological) ?)?(years?|yr|yyyy|wy|anos?|anio)( nu| hidrologico)?$/,
  month: /^(months?|mon|mo|mm|mes)( nu| name| no)?$/,
  day: /^(day|dd|dia)( nu)?$/,
  date: /^(date|datetime|time|timestamp|period|periodo|fecha|data|month|mes|day|dia|yyyymm(dd)?|year ?month)$/,
  site: /^(site|station|gauge|gage|dam|reservoir|location|plant|name|id|sitio|estacion|presa|embalse|posto|estacao|usina|reservatorio)( ?(no|id|name|code|number))?$/,
  unit: /^(units?|unidad(es|e)?|unit of measure)$/,
  flow: /\b(values?|flows?|inflows?|discharge|streamflow|runoff|q|volume|valor|caudal|gasto|aportacion(es)?|vazao|afluencia|mean va)\b/,
};

export function isHeader(kind: keyof typeof HEADERS, cell: Cell): boolean {
  return typeof cell === 'string' && /^\D/.test(cell) && HEADERS[kind].test(bare(cell));
}

const SUMMARY =
  /\b((sub)?total(es|s)?|totais|sum|suma|soma|mean|average|avg|media|medio|promedio|median|min(im\w+)?|max(im\w+)?|annual|anual|std|stdev|mlt)\b/;

/** Totals, means and the like. */
export function isSummary(cell: Cell): boolean {
  return SUMMARY.test(plain(cell));
}
