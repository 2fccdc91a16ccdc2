// The `observed` key, as storages in hm³ over the months of the record.
import { fillWithMonthlyMeans, interpolateGaps } from '../inflows/gaps.js';
import { type Observations, observationProblems, observedRuns } from '../inflows/observations.js';
import { intoMonths } from '../inflows/record.js';
import { InputError, type Problem, throwIfAny } from '../problems/input-error.js';
import { daysInMonth, formatMonth, isWithin, type MonthIndex, parseMonth } from '../quantities/calendar.js';
import { unitSize } from '../quantities/units.js';
import { type InflowRecord, type RecordedBasin, reservoirsOf } from '../river/basin.js';
import type { Curve } from '../river/curve.js';
import type { PlacedSource } from './check-document.js';
import type { ObservedSource } from './schema.js';
import { SI, storageAt } from './storages.js';

interface Observed {
  /** The month at whose end the first was observed. */
  start: MonthIndex;
  /** In the source's unit, with NaN for a gap. */
  values: Float64Array;
  origin: PlacedSource<ObservedSource>;
}

function seriesOf(origin: PlacedSource<ObservedSource>, id: string): Observed {
  const { start: first = '', series = {}, dated, missing, missingCodes, scale } = origin.source;
  const start = parseMonth(first) - Number(dated === 'start');
  const values = Float64Array.from(series[id], (value) =>
    value === null || missingCodes.includes(value) ? NaN : scale * value,
  );
  if (missing === 'interpolate') interpolateGaps(values);
  if (missing === 'monthly-mean')
    fillWithMonthlyMeans(
      values,
      Int32Array.from(values, (_, k) => start + k),
    );
  return { start, values, origin };
}

function storageIn({ start, values, origin }: Observed, id: string, month: MonthIndex, curve?: Curve): number | null {
  const { source, keep } = origin;
  // The end of the month before `from` is that month's start.
  const value = month >= keep.from - 1 && month <= keep.to ? values[month - start] : undefined;
  return value === undefined || (Number.isNaN(value) && source.missing !== 'error')
    ? null
    : asStorage(origin, value, id, month, curve);
}

/** By day of the record. A gap is left, as the months' ends stand in for it. */
function daysOf(
  origin: PlacedSource<ObservedSource>,
  id: string,
  { start, months }: InflowRecord,
  curve?: Curve,
): (number | null)[] {
  const { start: first = '', days = {}, scale, missingCodes } = origin.source;
  const byMonth = intoMonths(days[id], parseMonth(first), `${origin.path}.days.${id}`);
  return Array.from({ length: months }, (_, k) => start + k).flatMap((month) =>
    (byMonth[month - parseMonth(first)] ?? new Array(daysInMonth(month)).fill(null)).map((value) =>
      value === null || missingCodes.includes(value) || !isWithin(origin.keep, month)
        ? null
        : asStorage(origin, scale * value, id, month, curve),
    ),
  );
}

function asStorage(
  { source, path }: PlacedSource<ObservedSource>,
  value: number,
  id: string,
  month: MonthIndex,
  curve?: Curve,
): number {
  const refuse = ({ message, cure }: Problem): never => {
    throw new InputError({ path, message: `at "${id}" in ${formatMonth(month)}, ${message}`, cure });
  };
  if (Number.isNaN(value))
    refuse({ message: 'nothing was observed', cure: 'Fill the gap, or set missing: interpolate.' });
  const length = unitSize('length', source.unit);
  const found = length
    ? storageAt(value * length, `${value} ${source.unit}`, curve, SI)
    : value * (unitSize('volume', source.unit) ?? 1);
  if (typeof found !== 'number') return refuse(found);
  return found >= 0
    ? found
    : refuse({
        message: `the storage is ${value}`,
        cure: 'Correct it, or if it marks a gap, list it under missingCodes.',
      });
}

/** @throws InputError if a reservoir has none, or if they cannot be the storages of this record */
export function observationsOf(
  sources: PlacedSource<ObservedSource>[],
  basin: RecordedBasin,
  curves: Record<string, Curve>,
): Observations {
  const start = basin.inflows.start - 1;
  const months = Array.from({ length: basin.inflows.months + 1 }, (_, k) => start + k);
  const spans: string[] = [];
  const days: [string, (number | null)[]][] = [];
  const entries = reservoirsOf(basin).map(({ id, storage }) => {
    const [origin, second] = sources.filter(({ source }) => Object.hasOwn(source.series ?? {}, id));
    if (second)
      throw new InputError({
        path: second.path,
        message: `${origin.path} has a series for "${id}" too`,
        cure: 'Give each reservoir one series.',
      });
    if (!origin && storage.min === storage.max) return [id, months.map(() => storage.max)];
    if (!origin)
      throw new InputError({ path: 'observed', message: `no series for "${id}"`, cure: 'Every reservoir needs one.' });
    const series = seriesOf(origin, id);
    spans.push(`${id} from ${formatMonth(series.start)} to ${formatMonth(series.start + series.values.length - 1)}`);
    const curve = Object.hasOwn(curves, id) ? curves[id] : undefined;
    if (Object.hasOwn(origin.source.days ?? {}, id)) days.push([id, daysOf(origin, id, basin.inflows, curve)]);
    return [id, months.map((month) => storageIn(series, id, month, curve))];
  });
  const observed = {
    start,
    storages: Object.fromEntries(entries),
    ...(days.length > 0 && { days: Object.fromEntries(days) }),
  };
  if (observedRuns(observed).length === 0) {
    throw new InputError({
      path: 'observed',
      message: `the observations (${spans.slice(0, 5).join('; ')}) share no month with the record, ${formatMonth(start + 1)} to ${formatMonth(start + basin.inflows.months)}`,
      cure: 'A month counts if its start and its end are both observed. Give observations of those years, or remove observed.',
    });
  }
  throwIfAny(observationProblems(basin, observed));
  return observed;
}
