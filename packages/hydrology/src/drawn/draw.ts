// Drawn years. Each drawn total takes the months or days of a real year that is near it, scaled (Nowak et al., 2010).
import { type InflowRecord, InputError, type MonthRange } from '@tailrace/model';
import { clamp, correlation, seededRandom, sum } from '@tailrace/model/internal/numerics';
import { totalsOfRecord } from '@tailrace/model/internal/river';
import { assemble, type MadeMonth, resizerOf } from '../assemble.js';
import { type AnnualModel, drawTotals, fitAnnual, gainOf, raised, type Year } from './annual.js';
import { type Joiner, joinerOf } from './joint.js';

/** Which years to draw. The same options give the same years. */
export interface DrawOptions {
  years: number;
  /** 1 by default. */
  seed?: number;
  /** Months of the record that the draws must know nothing of. */
  without?: MonthRange;
  /** A factor on all inflows, as for a drier climate. */
  scale?: number;
  /** Another record of the same months, which chooses the years and their factors. Two systems then get the same ones. */
  like?: InflowRecord;
}

/** Drawn years count from 1, so that nobody takes them for real ones. */
const START = 12;
const TRIAL = { years: 600, rounds: 4 };
const LEAST_MEMORY = -0.5;

/** One of the √N years nearest to a total, the k-th with a weight of 1/k. They must be by rising total. */
function yearLike(years: Year[], total: number, random: () => number): Year {
  const count = Math.round(Math.sqrt(years.length));
  const below = years.findLastIndex((year) => year.total <= total) + 1;
  const near = years
    .slice(Math.max(0, below - count), below + count)
    .sort((a, b) => Math.abs(a.total - total) - Math.abs(b.total - total))
    .slice(0, count);
  let left = random() * sum(near.map((_, k) => 1 / (k + 1)));
  for (const [k, year] of near.entries()) {
    left -= 1 / (k + 1);
    if (left < 0) return year;
  }
  return near[0];
}

/** Each drawn `total`, the real year that it is `like`, and its months once they follow on from the year before. */
function* drawYears(model: AnnualModel, join: Joiner, count: number, random: () => number) {
  const dry = model.years.filter((year) => !model.wet.includes(year));
  const wet = model.wet.toSorted((a, b) => a.total - b.total);
  let before: number | undefined;
  for (const total of drawTotals(model, count, random)) {
    const like = total > 0 ? yearLike(wet, total, random) : dry[Math.floor(random() * dry.length)];
    const months = total > 0 ? join(like, total / like.total, before) : join(like, 1);
    before = months[11];
    yield { total, like, months };
  }
}

/** The joints add to the memory from year to year. Trial draws find the coefficient that makes up for that. */
function withJoints(fitted: AnnualModel, join: Joiner): AnnualModel {
  const trial = (memory: number) => [
    ...drawYears({ ...fitted, memory, meanError: 0 }, join, TRIAL.years, seededRandom(1)),
  ];
  const memoryOf = (totals: number[]): number => {
    const values = totals.map((total) => raised(total + fitted.wet[0].total * 1e-3, fitted.power));
    return correlation(values.slice(1), values.slice(0, -1)) || 0;
  };
  const wanted = memoryOf(trial(fitted.memory).map(({ total }) => total));
  let { memory } = fitted;
  for (let round = 0; round < TRIAL.rounds; round++) {
    const joined = trial(memory).map(({ months }) => gainOf(months));
    memory = clamp(memory + wanted - memoryOf(joined), LEAST_MEMORY, fitted.memory);
  }
  return { ...fitted, memory };
}

/**
 * The joints also move the mean, by a few percent in a river with a long memory. One factor for the whole run puts it back.
 * A short run takes that of a longer one, so that its own wet or dry spell is not scaled away.
 */
function meanRestorer(model: AnnualModel, join: Joiner, count: number, seed: number): (flow: number) => number {
  let [drawn, joined] = [0, 0];
  for (const { total, months } of drawYears(model, join, Math.max(count, TRIAL.years), seededRandom(seed))) {
    drawn += total;
    joined += gainOf(months);
  }
  return (flow) => (flow > 0 ? (flow * drawn) / joined : flow);
}

function* drawMonths(
  record: InflowRecord,
  { years: count, seed = 1, without, scale = 1, like: guide = record }: DrawOptions,
): Generator<MadeMonth> {
  const fitted = fitAnnual(guide, without);
  const [ours, theirs] = [record, guide].map(totalsOfRecord);
  const followed = (k: number, total: number): number =>
    ours[k] === theirs[k] ? total : ours[k] * (ours[k] > 0 && theirs[k] > 0 ? total / theirs[k] : 1);
  const [join, resize] = [joinerOf(guide, fitted.years, without), resizerOf(record, without)];
  const model = withJoints(fitted, join);
  const restored = meanRestorer(model, join, count, seed);
  // The first drawn year is entered in its January.
  let skipped = (12 - ((record.start + model.years[0].first) % 12)) % 12;
  for (const { like, months } of drawYears(model, join, count, seededRandom(seed))) {
    for (let n = skipped; n < 12; n++) {
      const source = like.first + n;
      const total = followed(source, restored(months[n]));
      yield { source, inflows: resize(source, total).map((inflow) => scale * inflow) };
    }
    skipped = 0;
  }
}

/**
 * The years of {@link drawRecord}, a part of `partYears` at a time, so that memory does not grow with them.
 * @throws InputError if the record is too short to draw from
 */
export function* drawInParts(record: InflowRecord, options: DrawOptions, partYears: number): Generator<InflowRecord> {
  if (![options.years, partYears].every((years) => Number.isInteger(years) && years > 0))
    throw new InputError({
      path: 'years',
      message: `found ${options.years}, in parts of ${partYears}`,
      cure: 'Give whole numbers above 0.',
    });
  const months = drawMonths(record, options);
  for (let done = 0; done < options.years; done += partYears) {
    const length = 12 * Math.min(partYears, options.years - done);
    yield assemble(
      record,
      START + 12 * done,
      Array.from({ length }, () => months.next().value as MadeMonth),
    );
  }
}

/**
 * Draws one continuous record of calendar years for all sites together, with the real one's mean, spread and memory.
 * It is a model of that record, and no forecast.
 * @throws InputError if the record is too short to draw from
 */
export function drawRecord(record: InflowRecord, options: DrawOptions): InflowRecord {
  const [whole] = drawInParts(record, options, options.years);
  return whole;
}
