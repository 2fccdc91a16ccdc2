import { InputError, type Problem } from '../problems/input-error.js';
import { daysInMonth, formatDay, formatMonth, type MonthIndex, type MonthRange } from '../quantities/calendar.js';
import { unitSize } from '../quantities/units.js';
import { codeWarning, fillWithMonthlyMeans, interpolateGaps } from './gaps.js';

/** What a source says of its series, with its dotted key and the months that it keeps. */
export interface Origin {
  source: {
    unit: string;
    missing: 'error' | 'interpolate' | 'monthly-mean';
    missingCodes: number[];
    scale: number;
    cumulative: boolean;
    start?: string | number;
    series?: Record<string, (number | null)[]>;
    days?: Record<string, (number | null)[]>;
  };
  path: string;
  keep: MonthRange;
}

/** One dam's inflows as its source gives them: in the source's unit, with gaps as NaN or as missing-value codes. */
export interface RawSeries {
  dam: string;
  start: MonthIndex;
  /** A value for each month, or for each day of each month. */
  months: number[][];
  daily: boolean;
  origin: Origin;
  /** Where a month's entry stands, for messages. */
  locate(month: MonthIndex, day: number): Pick<Problem, 'file' | 'line' | 'path'>;
}

const MOST_LISTED = 12;

function listMonths(months: MonthIndex[]): string {
  const distinct = [...new Set(months)];
  const more = distinct.length > MOST_LISTED ? ` and ${distinct.length - MOST_LISTED} more months` : '';
  return distinct.slice(0, MOST_LISTED).map(formatMonth).join(', ') + more;
}

/** A series in one row: each value, with NaN for a gap, and its month. */
function flatten({ start, months: byMonth, origin }: RawSeries): { values: Float64Array; months: Int32Array } {
  const length = byMonth.reduce((count, month) => count + month.length, 0);
  const [values, months] = [new Float64Array(length), new Int32Array(length)];
  for (let k = 0, at = 0; k < byMonth.length; k++) {
    for (let day = 0; day < byMonth[k].length; day++) {
      values[at] = byMonth[k][day];
      months[at++] = start + k;
    }
  }
  for (const code of origin.source.missingCodes)
    for (let at = values.indexOf(code); at >= 0; at = values.indexOf(code, at)) values[at] = NaN;
  return { values, months };
}

/** hm³ in each month, and in each day if the series has days. */
export interface Volumes {
  months: number[];
  days?: number[];
}

/** A series over `range`, with its gaps dealt with as its source's `missing` says. */
export function volumesOf(series: RawSeries, range: MonthRange, warn: (warning: string) => void): Volumes {
  const { dam, daily } = series;
  const { missing, unit } = series.origin.source;
  const { values, months } = flatten(series);
  const [first, last] = [months.indexOf(range.from), months.lastIndexOf(range.to)];
  const { file, path } = series.locate(range.from, 0);

  const doubt = codeWarning(dam, values.subarray(first, last + 1));
  if (doubt) warn(`${file ?? path}: ${doubt}`);

  const inMonths = (places: number[]): string => listMonths(places.map((k) => months[k]));
  function refuse(places: number[], cure: string): never {
    const month = months[places[0]];
    const day = places[0] - months.indexOf(month);
    const onDay = daily ? ` (first on ${formatDay(month, day + 1)})` : '';
    throw new InputError({
      ...series.locate(month, day),
      message: `${dam} has no inflow in ${inMonths(places)}${onDay}`,
      cure,
    });
  }
  const gaps: number[] = [];
  for (let k = first; k <= last; k++) if (Number.isNaN(values[k])) gaps.push(k);
  if (gaps.length > 0) {
    if (missing === 'error') {
      refuse(gaps, 'Fill the gap, keep other months with from and to, or set missing: interpolate or monthly-mean.');
    }
    (missing === 'interpolate' ? interpolateGaps : fillWithMonthlyMeans)(values, months);
    const left = gaps.filter((k) => Number.isNaN(values[k]));
    if (left.length > 0)
      refuse(left, `There is nothing for missing: ${missing} to go by. Keep other months with from and to.`);
    const count = `${gaps.length} missing ${daily ? 'day' : 'month'}${gaps.length > 1 ? 's' : ''}`;
    warn(`${file ?? path}: filled ${count} of ${dam} (missing: ${missing}) in ${inMonths(gaps)}.`);
  }

  const [perDay, perMonth, perRow = 1] = (['flow', 'monthly', 'volume'] as const).map((dimension) =>
    unitSize(dimension, unit),
  );
  const sizeIn = (days: number): number =>
    perDay ? perDay * (daily ? 1 : days) : perMonth ? perMonth / (daily ? days : 1) : perRow;
  const volumes = new Array<number>(range.to - range.from + 1).fill(0);
  const rows = new Array<number>(last - first + 1);
  for (let k = first; k <= last; k++) {
    rows[k - first] = values[k] * sizeIn(daysInMonth(months[k]));
    volumes[months[k] - range.from] += rows[k - first];
  }
  return { months: volumes, ...(daily && { days: rows }) };
}

/** The months that every series covers and that every source keeps. */
export function commonMonths(all: RawSeries[], warn: (warning: string) => void): MonthRange {
  const spans = all.map(({ dam, start, months, origin }) => {
    const end = start + months.length - 1;
    const covers = `${dam} covers ${formatMonth(start)} to ${formatMonth(end)}`;
    return { covers, from: Math.max(start, origin.keep.from), to: Math.min(end, origin.keep.to) };
  });
  const from = Math.max(...spans.map((span) => span.from));
  const to = Math.min(...spans.map((span) => span.to));
  const coverage = spans.map((span) => span.covers).join('; ');
  if (from > to) {
    const cure = 'Give series that overlap, and check from and to.';
    throw new InputError({ path: 'inflows', message: `no month is left of the record: ${coverage}`, cure });
  }
  const askedForMore = all.some(({ origin: { keep } }) =>
    [keep.from, keep.to].some((month) => Number.isFinite(month) && (month < from || month > to)),
  );
  if (askedForMore || spans.some((span) => span.from < from || span.to > to)) {
    warn(`The record is ${formatMonth(from)} to ${formatMonth(to)}, the months that all series have: ${coverage}.`);
  }
  return { from, to };
}
