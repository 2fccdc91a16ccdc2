import { daysInMonth, formatMonth, type MonthIndex, type MonthRange } from './calendar.js';
import type { PlacedSource } from './check-document.js';
import { InputError, type Problem } from './input-error.js';
import { unitSize } from './units.js';

/** One dam's inflows as its source gives them: in the source's unit, with gaps as NaN or as missing-value codes. */
export interface RawSeries {
  dam: string;
  start: MonthIndex;
  /** A value for each month, or for each day of each month. */
  months: number[][];
  daily: boolean;
  origin: PlacedSource;
  /** Where a month's entry stands, for messages. */
  locate(month: MonthIndex, day: number): Pick<Problem, 'file' | 'line' | 'path'>;
}

interface Reading {
  month: MonthIndex;
  day: number;
  value: number;
}

const MOST_LISTED = 12;
const REPEATS_TO_SUSPECT = 3;

function listMonths(readings: Reading[]): string {
  const months = [...new Set(readings.map((reading) => reading.month))];
  const more = months.length > MOST_LISTED ? ` and ${months.length - MOST_LISTED} more months` : '';
  return months.slice(0, MOST_LISTED).map(formatMonth).join(', ') + more;
}

const isGap = (reading: Reading): boolean => Number.isNaN(reading.value);

function interpolateGaps(readings: Reading[]): void {
  let before = -1;
  readings.forEach((after, index) => {
    if (isGap(after)) return;
    for (let k = before + 1; before >= 0 && k < index; k++) {
      const low = readings[before].value;
      readings[k].value = low + ((after.value - low) * (k - before)) / (index - before);
    }
    before = index;
  });
}

function fillWithMonthlyMeans(readings: Reading[]): void {
  const totals = Array.from({ length: 12 }, () => ({ sum: 0, count: 0 }));
  for (const { month, value } of readings.filter((reading) => !isGap(reading))) {
    totals[month % 12].sum += value;
    totals[month % 12].count++;
  }
  for (const gap of readings.filter(isGap)) gap.value = totals[gap.month % 12].sum / totals[gap.month % 12].count;
}

/** Losing reaches give negative inflows, but hardly the very same one again and again as their lowest. */
function suspectedCode(readings: Reading[]): { value: number; count: number } | undefined {
  const counts = new Map<number, number>();
  for (const { value } of readings) if (value < 0) counts.set(value, (counts.get(value) ?? 0) + 1);
  const negatives = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const lowest = [...counts.keys()].reduce((least, value) => Math.min(least, value), 0);
  const suspects = [...counts].filter(
    ([value, count]) =>
      /^-9{3,}(\.9+)?$/.test(String(value)) ||
      (count >= REPEATS_TO_SUSPECT && (value === lowest || count > negatives / 2)),
  );
  return suspects.map(([value, count]) => ({ value, count }))[0];
}

function gapError(series: RawSeries, gaps: Reading[], cure: string): InputError {
  const [{ month, day }] = gaps;
  const first = series.daily ? ` (first on ${formatMonth(month)}-${String(day + 1).padStart(2, '0')})` : '';
  const message = `${series.dam} has no inflow in ${listMonths(gaps)}${first}`;
  return new InputError({ ...series.locate(month, day), message, cure });
}

/** A series over `range` as hm³ in each month, with its gaps dealt with as its source's `missing` says. */
export function monthlyVolumes(series: RawSeries, range: MonthRange, warn: (warning: string) => void): number[] {
  const { missing, missingCodes, unit } = series.origin.source;
  const readings = series.months.flatMap((values, k) =>
    values.map((value, day) => ({ month: series.start + k, day, value: missingCodes.includes(value) ? NaN : value })),
  );
  const kept = readings.filter(({ month }) => month >= range.from && month <= range.to);
  const { file, path } = series.locate(range.from, 0);

  const code = suspectedCode(kept);
  if (code) {
    warn(
      `${file ?? path}: ${series.dam} has ${code.value} in ${code.count} of its values, read as negative inflow. ` +
        `If it marks a gap, set missingCodes: [${code.value}].`,
    );
  }

  const gaps = kept.filter(isGap);
  if (gaps.length > 0) {
    const cure = 'Fill the gap, keep other months with from and to, or set missing: interpolate or monthly-mean.';
    if (missing === 'error') throw gapError(series, gaps, cure);
    (missing === 'interpolate' ? interpolateGaps : fillWithMonthlyMeans)(readings);
    const left = gaps.filter(isGap);
    const noBasis = `There are no values for missing: ${missing} to fill it from. Keep other months with from and to.`;
    if (left.length > 0) throw gapError(series, left, noBasis);
    const count = `${gaps.length} missing ${series.daily ? 'day' : 'month'}${gaps.length > 1 ? 's' : ''}`;
    warn(`${file ?? path}: filled ${count} of ${series.dam} (missing: ${missing}) in ${listMonths(gaps)}.`);
  }

  const [perDay, volume = 1] = [unitSize('flow', unit), unitSize('volume', unit)];
  const volumes = new Array<number>(range.to - range.from + 1).fill(0);
  for (const { month, value } of kept) {
    volumes[month - range.from] += value * (perDay ? perDay * (series.daily ? 1 : daysInMonth(month)) : volume);
  }
  return volumes;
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
