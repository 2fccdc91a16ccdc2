// Wetness: a running mean of how unusual the months have been, which tells of the months to come.
//
//   z       = log(total inflow per day + floor), less its mean and over its spread for that calendar month
//   wetness = 0.6 × z + 0.4 × the wetness of the month before
//   z       = slope[month] × the wetness before + a residual
import { daysInMonth, type InflowRecord, InputError, type MonthRange } from '@tailrace/model';
import { clamp, mean, sum } from '@tailrace/model/internal/numerics';
import { commonDays, isWithin, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { totalsOfRecord } from '@tailrace/model/internal/river';

/** What a record says of its wetness. The lists are by calendar month, from January. */
export interface WetnessModel {
  /** hm³ a day that are added before the logarithm, so that a month with no flow is not endlessly dry. */
  floor: number;
  /** Of that logarithm. */
  means: number[];
  spreads: number[];
  /** Of z, against the wetness of the month before. */
  slopes: number[];
  /** The spread of the wetness itself, of which the nodes are multiples. */
  scales: number[];
}

/** The wetnesses that a policy is found for. They are closest where it is dry. */
export const NODES = [-2.6, -1.8, -1.1, -0.5, 0.2, 1, 2];
const NEWEST = 0.6;
const FLOOR_SHARE = 0.05;
/** Fewer give a slope that is mostly chance. */
const LEAST_YEARS = 8;
/** Of a month that is the same in every year. It keeps rounding from passing for an anomaly. */
const LEAST_SPREAD = 1e-3;

const rootMeanSquare = (values: number[]): number => Math.sqrt(mean(values.map((value) => value * value)));

export function anomalyOf({ floor, means, spreads }: WetnessModel, month: number, perDay: number): number {
  return (Math.log(Math.max(0, perDay) + floor) - means[month]) / spreads[month];
}

export function flowAt({ floor, means, spreads }: WetnessModel, month: number, anomaly: number): number {
  return Math.max(0, Math.exp(means[month] + spreads[month] * anomaly) - floor);
}

export const blend = (before: number, anomaly: number): number => before + NEWEST * (anomaly - before);

/** The wetness after a month (0 to 11) in which all sites together got `perDay` hm³ a day. */
export function wetnessAfter(model: WetnessModel, before: number, month: number, perDay: number): number {
  return blend(before, anomalyOf(model, month, perDay));
}

/** The wetness after a month (0 to 11), from the hm³ of that month and those before it, the latest first. Earlier ones are taken to have been like the last. */
export function wetnessOf(model: WetnessModel, month: number, totals: number[]): number {
  const anomalies = totals.map((total, back) => {
    const then = (month + 11 * back) % 12;
    return anomalyOf(model, then, total / commonDays(then));
  });
  return anomalies.reduceRight(blend);
}

/** By month of a record: the wetness at its end. */
export function wetnessThrough(model: WetnessModel, record: InflowRecord, before = 0, without?: MonthRange): number[] {
  let wetness = before;
  return totalsOfRecord(record).map((total, k) => {
    const month = record.start + k;
    wetness = isWithin(without, month) ? 0 : wetnessAfter(model, wetness, month % 12, total / daysInMonth(month));
    return wetness;
  });
}

/**
 * Fits the wetness of all sites together, by least squares.
 * @param without months that it must know nothing of
 * @throws InputError if the record is too short
 */
export function fitWetness(record: InflowRecord, without?: MonthRange): WetnessModel {
  const rates = totalsOfRecord(record).map((total, k) => Math.max(0, total) / daysInMonth(record.start + k));
  const kept = [...rates.keys()].filter((k) => !isWithin(without, record.start + k));
  const byMonth = MONTH_NAMES.map((_, month) => kept.filter((k) => (record.start + k) % 12 === month));
  const years = Math.min(...byMonth.map(({ length }) => length));
  if (years < LEAST_YEARS)
    throw new InputError({
      path: 'inflows',
      message: `wetness needs ${LEAST_YEARS} years to be fitted to, and the record has ${years}`,
      cure: 'Use a longer record, or optimization.inflowModel.kind: historic.',
    });
  const floor = FLOOR_SHARE * mean(kept.map((k) => rates[k])) || 1;
  const logs = byMonth.map((ks) => ks.map((k) => Math.log(rates[k] + floor)));
  const means = logs.map(mean);
  const spreads = logs.map((own, month) =>
    Math.max(LEAST_SPREAD, rootMeanSquare(own.map((log) => log - means[month]))),
  );
  const model = { floor, means, spreads, slopes: [], scales: [] };
  const wetness = wetnessThrough(model, record, 0, without);
  const slopes = byMonth.map((ks, month) => {
    const before = ks.map((k) => wetness[k - 1] ?? 0);
    const squares = sum(before.map((x) => x * x));
    return squares > LEAST_SPREAD ? sum(ks.map((k, n) => before[n] * anomalyOf(model, month, rates[k]))) / squares : 0;
  });
  return {
    ...model,
    slopes,
    scales: byMonth.map((ks) => Math.max(LEAST_SPREAD, rootMeanSquare(ks.map((k) => wetness[k])))),
  };
}

export const wetnessAt = ({ scales }: WetnessModel, month: number, node: number): number => NODES[node] * scales[month];

/** The two nodes about a wetness at a month's end, and the share of the second. */
export function nodesAbout({ scales }: WetnessModel, month: number, wetness: number): { lower: number; share: number } {
  const x = wetness / scales[month];
  const lower = clamp(
    NODES.findLastIndex((node) => node < x),
    0,
    NODES.length - 2,
  );
  return { lower, share: clamp((x - NODES[lower]) / (NODES[lower + 1] - NODES[lower]), 0, 1) };
}

export function nearestNode(model: WetnessModel, month: number, wetness: number): number {
  const { lower, share } = nodesAbout(model, month, wetness);
  return lower + Number(share > 0.5);
}

/** The hm³ of a month that part its nodes, if the months before it were like it. */
export function nodeEdges(model: WetnessModel, month: number): number[] {
  return NODES.slice(1).map(
    (node, k) => commonDays(month) * flowAt(model, month, (model.scales[month] * (node + NODES[k])) / 2),
  );
}

/** The median hm³ of a month that follows a wetness. */
export function likelyInflow(model: WetnessModel, month: number, before: number): number {
  return commonDays(month) * flowAt(model, month, model.slopes[month] * before);
}
