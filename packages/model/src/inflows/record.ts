import { InputError, type Problem, throwIfAny } from '../problems/input-error.js';
import {
  daysBetween,
  daysInMonth,
  formatDay,
  formatMonth,
  type MonthIndex,
  type MonthRange,
  parseMonth,
} from '../quantities/calendar.js';
import type { Dam, InflowRecord } from '../river/basin.js';
import { commonMonths, type Origin, type RawSeries, type Volumes, volumesOf } from './series.js';

/** A list of days cut into its months. */
export function intoMonths<T>(days: T[], start: MonthIndex, path: string): T[][] {
  const months: T[][] = [];
  for (let used = 0; used < days.length; used += months[months.length - 1].length) {
    const [month, length] = [start + months.length, daysInMonth(start + months.length)];
    if (used + length > days.length)
      throw new InputError({
        path,
        message: `the days end on ${formatDay(month, days.length - used)}`,
        cure: 'Give a value for each day of whole months.',
      });
    months.push(days.slice(used, used + length));
  }
  return months;
}

function rawSeries(origin: Origin, key: 'series' | 'days', dam: string): RawSeries {
  const [start, path] = [parseMonth(origin.source.start ?? ''), `${origin.path}.${key}.${dam}`];
  const values = (origin.source[key]?.[dam] ?? []).map((value) => value ?? NaN);
  const months = key === 'days' ? intoMonths(values, start, path) : values.map((value) => [value]);
  return { dam, start, months, daily: key === 'days', origin, locate: () => ({ path }) };
}

/** The series that a source holds in the document itself: by day, where it has a dam's days. */
export function inlineSeries(origin: Origin): RawSeries[] {
  const { series = {}, days = {} } = origin.source;
  return Object.keys({ ...series, ...days }).map((dam) =>
    rawSeries(origin, Object.hasOwn(days, dam) ? 'days' : 'series', dam),
  );
}

/** Months that were changed without their days would otherwise count for nothing. */
function checkAgreement({ dam, daily, origin, locate }: RawSeries, range: MonthRange, { months }: Volumes): void {
  if (!daily || !Object.hasOwn(origin.source.series ?? {}, dam)) return;
  const stated = rawSeries(origin, 'series', dam);
  const covers = stated.start + stated.months.length > range.to;
  const given = covers ? volumesOf(stated, range, () => {}).months : [];
  const k = months.findIndex((volume, n) => !(Math.abs(volume - given[n]) <= 1e-9 + 1e-6 * Math.abs(volume)));
  if (k < 0) return;
  throw new InputError({
    ...locate(range.from, 0),
    message: `the days of ${formatMonth(range.from + k)} do not add up to that month in series`,
    cure: 'Keep only the days, or only the series.',
  });
}

/** Each dam's own inflow in each step, from what its source gives. */
function incremental(
  dams: Dam[],
  all: RawSeries[],
  given: Map<string, number[]>,
  length: number,
): Record<string, number[]> {
  const zeros = (): number[] => new Array<number>(length).fill(0);
  const fromUpstream = new Map(dams.map((dam) => [dam.id, zeros()]));
  const entries = dams.map((dam): [string, number[]] => {
    const upstream = fromUpstream.get(dam.id) ?? zeros();
    const { scale = 1, cumulative = false } = all.find((series) => series.dam === dam.id)?.origin.source ?? {};
    const own = (given.get(dam.id) ?? zeros()).map((volume, k) => scale * volume - (cumulative ? upstream[k] : 0));
    const below = dam.downstream === undefined ? undefined : fromUpstream.get(dam.downstream);
    for (let k = 0; below && k < length; k++) below[k] += upstream[k] + own[k];
    return [dam.id, own];
  });
  return Object.fromEntries(entries);
}

function* coverageProblems(dams: Dam[], needing: string[], all: RawSeries[]): Generator<Problem> {
  for (const { id } of dams) {
    const paths = all.filter((series) => series.dam === id).map((series) => series.origin.path);
    if (paths.length > 1) {
      yield { path: paths[1], message: `${paths[0]} has a series for "${id}" too`, cure: 'Give each dam one series.' };
    } else if (paths.length === 0 && needing.includes(id)) {
      const cure = 'Every reservoir needs one. Set ownInflow: false if it has no inflow of its own.';
      yield { path: 'inflows', message: `no series for "${id}"`, cure };
    }
  }
}

/** Joins the sources into one record of incremental inflows. `dams` come upstream first, and those in `needing` must have a series. */
export function assembleRecord(
  dams: Dam[],
  needing: string[],
  sources: Origin[],
  warn: (warning: string) => void,
): InflowRecord {
  const all = sources.flatMap(inlineSeries);
  throwIfAny([...coverageProblems(dams, needing, all)]);
  const range = commonMonths(all, warn);
  const months = range.to - range.from + 1;
  const given = all.map((series): [string, Volumes] => {
    const volumes = volumesOf(series, range, warn);
    checkAgreement(series, range, volumes);
    return [series.dam, volumes];
  });
  const own = (length: number, of: (volumes: Volumes) => number[]): Record<string, number[]> =>
    incremental(dams, all, new Map(given.map(([dam, volumes]) => [dam, of(volumes)])), length);
  const spread = (volume: number, k: number): number[] =>
    new Array(daysInMonth(range.from + k)).fill(volume / daysInMonth(range.from + k));
  return {
    start: range.from,
    months,
    series: own(months, (volumes) => volumes.months),
    ...(all.some(({ daily }) => daily) && {
      days: own(daysBetween(range.from, range.to + 1), (volumes) => volumes.days ?? volumes.months.flatMap(spread)),
    }),
  };
}
