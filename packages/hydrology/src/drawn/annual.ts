// The yearly totals of a record as a first-order autoregression, which also allows for how little a short record knows of its mean.
import { type InflowRecord, InputError, type MonthRange } from '@tailrace/model';
import { clamp, isWithin, MONTH_NAMES, mean, sum, totalsOfRecord } from '@tailrace/model/internal';

export const LEAST_YEARS_TO_DRAW = 15;
/** The drawn years that share one error of the mean. */
export const RUN_YEARS = 30;
const POWERS = [0, 0.25, 0.5, 0.75, 1];
const MOST_MEMORY = 0.9;

/** A year that begins after the driest calendar month, so that no wet season is cut in two. */
export interface Year {
  /** The position in the record of its first month. */
  first: number;
  total: number;
}

export interface AnnualModel {
  years: Year[];
  /** That the totals are raised to; 0 stands for the logarithm. The next three are of the totals so raised. */
  power: number;
  centre: number;
  spread: number;
  memory: number;
  /** The standard error of the record's mean, as a share of it. */
  meanError: number;
}

const raised = (total: number, power: number): number => (power === 0 ? Math.log(total) : Math.max(0, total) ** power);
const lowered = (x: number, power: number): number => (power === 0 ? Math.exp(x) : Math.max(0, x) ** (1 / power));

function moments(values: number[]): { centre: number; spread: number; skew: number } {
  const centre = mean(values);
  const [squares, cubes] = [2, 3].map((n) => sum(values.map((value) => (value - centre) ** n)));
  const spread = Math.sqrt(squares / (values.length - 1));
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
      years.push({ first, total: sum(totals.slice(first, first + 12)) });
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
  if (!(mean(totals) > 0))
    throw new InputError({
      path: 'inflows',
      message: 'the river brings no water in a mean year, so no years can be drawn',
      cure: 'Check the inflows and their scale.',
    });
  const [{ power, centre, spread }] = POWERS.filter((one) => one > 0 || totals.every((total) => total > 0))
    .map((one) => ({ power: one, ...moments(totals.map((total) => raised(total, one))) }))
    .sort((a, b) => Math.abs(a.skew) - Math.abs(b.skew));
  const anomalies = totals.map((total) => raised(total, power) - centre);
  const pairs = years.flatMap(({ first }, y) =>
    years[y - 1]?.first === first - 12 ? anomalies[y - 1] * anomalies[y] : [],
  );
  const seen = sum(pairs) / ((count - 1) * spread ** 2) || 0;
  // A short record understates its memory.
  const memory = clamp((seen * count + 1) / (count - 4), 0, MOST_MEMORY);
  const meanError = (moments(totals).spread * Math.sqrt((1 + memory) / (1 - memory) / count)) / mean(totals);
  return { years, power, centre, spread, memory, meanError };
}

/** The standard normal value that a share lies below, to within 5e-4 (Abramowitz and Stegun, 26.2.23). */
function normalQuantile(share: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(share, 1 - share)));
  const size = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return Math.sign(share - 0.5) * size;
}

const normal = (random: () => number): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Evenly spread errors of the mean, in a shuffled order, so that the mean of all runs holds. */
function factorsOf({ meanError }: AnnualModel, runs: number, random: () => number): number[] {
  return Array.from({ length: runs }, (_, k) => ({
    factor: 1 + meanError * normalQuantile((k + 0.5) / runs),
    place: random(),
  }))
    .sort((a, b) => a.place - b.place)
    .map(({ factor }) => factor);
}

/** The totals of so many years and one more, none under half the record's driest. */
export function* drawTotals(model: AnnualModel, count: number, random: () => number): Generator<number> {
  const { years, power, centre, spread, memory } = model;
  const least = Math.max(0, Math.min(...years.map(({ total }) => total)) / 2);
  const factors = factorsOf(model, Math.ceil(count / RUN_YEARS), random);
  for (let y = 0, anomaly = normal(random); y <= count; y++) {
    const factor = factors[Math.min(factors.length - 1, Math.floor(y / RUN_YEARS))];
    yield Math.max(least, factor * lowered(centre + spread * anomaly, power));
    anomaly = memory * anomaly + Math.sqrt(1 - memory ** 2) * normal(random);
  }
}
