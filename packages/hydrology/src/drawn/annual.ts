// The yearly totals of a record as a first-order autoregression, which also allows for how little a short record knows of its mean.
import { type InflowRecord, InputError, type MonthRange } from '@tailrace/model';
import { clamp, mean, sum } from '@tailrace/model/internal/numerics';
import { isWithin, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { totalsOfRecord } from '@tailrace/model/internal/river';
import { drawNormal, normalQuantile, normalShare } from './normal.js';

export const LEAST_YEARS_TO_DRAW = 15;
/** The drawn years that share one error of the mean. */
export const RUN_YEARS = 30;
const POWERS = [0, 0.25, 0.5, 0.75, 1];
const MOST_MEMORY = 0.9;
/** A year with less than this share of the mean is one in which the river did not run. */
const DRY = 1e-4;

/** A year that begins after the driest calendar month, so that no wet season is cut in two. */
export interface Year {
  /** The position in the record of its first month. */
  first: number;
  /** What its months gain. A year whose losses nearly cancel that could not be scaled by its net total. */
  total: number;
}

export interface AnnualModel {
  years: Year[];
  /** Those in which the river ran. */
  wet: Year[];
  /** That their totals are raised to; 0 stands for the logarithm. The next three are of the totals so raised. */
  power: number;
  centre: number;
  spread: number;
  memory: number;
  /** The standard error of the record's mean, as a share of it. */
  meanError: number;
}

export const gainOf = (months: number[]): number => sum(months.map((flow) => Math.max(0, flow)));
export const raised = (total: number, power: number): number => (power === 0 ? Math.log(total) : total ** power);
const lowered = (x: number, power: number): number => (power === 0 ? Math.exp(x) : Math.max(0, x) ** (1 / power));

function moments(values: number[]): { centre: number; spread: number; skew: number } {
  const centre = mean(values);
  const [squares, cubes] = [2, 3].map((n) => sum(values.map((value) => (value - centre) ** n)));
  const spread = Math.sqrt(squares / Math.max(1, values.length - 1));
  return { centre, spread, skew: cubes / values.length / spread ** 3 || 0 };
}

/** The whole years of a record that hold none of some months. */
export function drawableYears(record: InflowRecord, without?: MonthRange): Year[] {
  const totals = totalsOfRecord(record);
  const isKept = (k: number): boolean => k < record.months && !isWithin(without, record.start + k);
  const seasons = MONTH_NAMES.map((_, n) => mean(totals.filter((_, k) => k % 12 === n && isKept(k))));
  const years: Year[] = [];
  for (let first = (seasons.indexOf(Math.min(...seasons)) + 1) % 12; first < record.months; first += 12)
    if (MONTH_NAMES.every((_, n) => isKept(first + n)))
      years.push({ first, total: gainOf(totals.slice(first, first + 12)) });
  return years;
}

/** @throws InputError if the record is too short, or has no water to draw */
export function fitAnnual(record: InflowRecord, without?: MonthRange): AnnualModel {
  const years = drawableYears(record, without);
  const [totals, count] = [years.map(({ total }) => total), years.length];
  if (count < LEAST_YEARS_TO_DRAW)
    throw new InputError({
      path: 'inflows',
      message: `drawing years needs ${LEAST_YEARS_TO_DRAW} whole ones, each from one dry season to the next, and the record has ${count}`,
      cure: 'Use a longer record.',
    });
  const months = totalsOfRecord(record);
  if (!(sum(years.flatMap(({ first }) => months.slice(first, first + 12))) > 0))
    throw new InputError({
      path: 'inflows',
      message: 'the river brings no water in a mean year, so no years can be drawn',
      cure: 'Check the inflows and their scale.',
    });
  const least = DRY * mean(totals);
  const wet = years.filter(({ total }) => total > least);
  const [{ power, centre, spread }] = POWERS.map((one) => ({
    power: one,
    ...moments(wet.map(({ total }) => raised(total, one))),
  })).sort((a, b) => Math.abs(a.skew) - Math.abs(b.skew));
  // The dry years are the lowest share of one normal variable, and the others the rest of it.
  const dry = 1 - wet.length / count;
  const anomalies = totals.map((total) => {
    if (total <= least) return normalQuantile(dry / 2);
    const anomaly = (raised(total, power) - centre) / spread || 0;
    return dry > 0 ? normalQuantile(dry + (1 - dry) * normalShare(anomaly)) : anomaly;
  });
  const pairs = years.flatMap(({ first }, y) =>
    years[y - 1]?.first === first - 12 ? anomalies[y - 1] * anomalies[y] : [],
  );
  const seen = sum(pairs) / sum(anomalies.map((anomaly) => anomaly ** 2)) || 0;
  // A short record understates its memory.
  const memory = clamp((seen * count + 1) / (count - 4), 0, MOST_MEMORY);
  const meanError = (moments(totals).spread * Math.sqrt((1 + memory) / (1 - memory) / count)) / mean(totals);
  return { years, wet, power, centre, spread, memory, meanError };
}

/** Evenly spread errors of the mean, in a shuffled order, so that the mean of all runs holds. */
function factorsOf({ meanError }: AnnualModel, runs: number, random: () => number): number[] {
  return Array.from({ length: runs }, (_, k) => ({
    factor: 1 + meanError * normalQuantile((k + 0.5) / runs),
    place: random(),
  }))
    .sort((a, b) => a.place - b.place)
    .map(({ factor }) => factor);
}

/** The totals of so many years and one more: 0 where the river does not run, and else no less than half the driest. */
export function* drawTotals(model: AnnualModel, count: number, random: () => number): Generator<number> {
  const { years, wet, power, centre, spread, memory } = model;
  const [least, dry] = [Math.min(...wet.map(({ total }) => total)) / 2, 1 - wet.length / years.length];
  const factors = factorsOf(model, Math.ceil(count / RUN_YEARS), random);
  for (let y = 0, anomaly = drawNormal(random); y <= count; y++) {
    const factor = factors[Math.min(factors.length - 1, Math.floor(y / RUN_YEARS))];
    const share = (normalShare(anomaly) - dry) / (1 - dry);
    const amongWet = dry > 0 ? normalQuantile(share) : anomaly;
    yield share < 0 ? 0 : Math.max(least, factor * lowered(centre + spread * amongWet, power));
    anomaly = memory * anomaly + Math.sqrt(1 - memory ** 2) * drawNormal(random);
  }
}
