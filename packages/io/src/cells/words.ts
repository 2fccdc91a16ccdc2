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

const UNIT = 'units?|uom|unidad(es|e)?|einheit|unite|unita|eenheid|enhet';

const HEADERS = {
  year: /^((water|calendar|hydrological) ?)?(years?|yr|yyyy|wy|anos?|anio|anno|annee|jahr|jaar)( nu| hidrologico)?$/,
  month: /^(months?|mon|mo|mm|mes|mese|mois|monat|maand)( nu| name| no)?$/,
  week: /^(iso ?)?(weeks?|wk|semana|semaine|settimana|woche|kw)( no| nr| number)?$/,
  day: /^(day|dd|dia|jour|giorno|tag|dag)( nu)?$/,
  hour: /^(hours?|hr|hh|hh ?mm|time|hora|heure|ora|stunde|uhrzeit|zeit)$/,
  date: /^(date|date ?time|time|timestamp|period|periodo|fecha|data|datum|dato|month|mes|day|dia|yyyy ?mm( ?dd)?|year ?month)$/,
  site: /^(site|station|gauge|gage|dam|reservoir|location|plant|name|id|sitio|estacion|presa|embalse|posto|estacao|usina|reservatorio|stazione|messstelle|pegel)( ?(no|id|name|code|number))?$/,
  /** As a key, and as the header of a column. */
  unit: new RegExp(
    `^((data|values?|flow|discharge|measurement) )?(${UNIT})( of measure(ment)?| de (medida|mesure)| di misura)?$`,
  ),
  unitColumn: new RegExp(`\\b(${UNIT})( name| code| cd)?$`),
  /** What a row's value is of. */
  kind: /^(param(eter|etro|etre)?|variable|variavel|sensor|quantity|element|characteristic|observed property|measure|grandeur|grandezza|messgro(ss|ß)e|statistic|data ?type)( ?(cd|code|id|name|number|type))?$/,
  flow: /\b(values?|flows?|inflows?|discharge|streamflow|runoff|q|volume|valor|caudal|gasto|aportacion(es)?|vazao|afluencia|mean va|abfluss|durchfluss|zufluss|debit|portata|afvoer)\b/,
  /** Any header that speaks of a date, as OBS DATE. */
  when: /\b(date|datetime|timestamp|fecha|datum|dato)\b/,
  /** A header of numbers that name things, as LakeID. */
  code: /\b(id|code|no|nr|number|codigo)$|^(lake|site|station|res|reservoir|gauge|gage|dam)id$/,
};

export function isHeader(kind: keyof typeof HEADERS, cell: Cell): boolean {
  return typeof cell === 'string' && /^\D/.test(cell) && HEADERS[kind].test(bare(cell));
}

const SUMMARY =
  /\b((sub)?total(es|s)?|totais|sum|suma|soma|mean|average|avg|media|medio|med|promedio|median|moy(enne)?|mittel|summe|min(im\w+)?|max(im\w+)?|annual|anual|std|stdev|mlt)\b/;

/** Totals, means and the like. */
export function isSummary(cell: Cell): boolean {
  return SUMMARY.test(plain(cell)) || /^\p{L}[\p{L} .]*\( ?\d{4} ?[-–] ?\d{4} ?\)$/u.test(String(cell));
}
