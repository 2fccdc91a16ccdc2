// How likely a bad year is, and how bad, under a way of operating that stays as it is while the climate dries.

import { setImmediate } from 'node:timers/promises';
import { drawInParts } from '@tailrace/hydrology';
import {
  type AnyPolicy,
  type InflowRecord,
  InputError,
  type RulesDocument,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { clamp, joinRecords, seed, sliceRecord, stepCount, stretchOf, validate } from '@tailrace/model/internal';
import * as z from 'zod';
import type { Draws } from '../drawn.js';
import { drawnYears, drawsOf, drawsSchema, USUAL_DRAWN, yearsToResolve } from '../drawn.js';
import type { Load } from '../memory.js';
import { checkMemory } from '../memory.js';
import type { RuleName, Under } from '../methods/operators.js';
import { operatorFor, seriesUnder } from '../methods/operators.js';
import type { Report, StudyOptions } from '../options.js';
import { beginPart } from '../options.js';
import { byId } from '../state/storages.js';
import { endStorages } from '../studies/gains.js';
import type { StudyOf } from '../studies/run.js';
import { operatedUnder } from '../studies/run.js';
import { chanceOf, tailOf, YearBook } from './years.js';

const SCALE_CURE = 'Give factors on the inflows, above 0 and up to 10, as in 0.9 for a tenth less.';

export const riskSettings = z.object({
  drawn: drawnYears
    .min(yearsToResolve(10), `Draw ${yearsToResolve(10)} years or more.`)
    .default(USUAL_DRAWN)
    .describe('The years to draw'),
  seed: seed.default(1),
  scale: z
    .array(z.number(SCALE_CURE).gt(0, SCALE_CURE).max(10, SCALE_CURE))
    .min(1)
    .max(12)
    .default([1, 0.9, 0.8])
    .describe('The climates, as factors on the inflows'),
});

const chance = z.object({
  chance: z.number().describe('The share of calendar years in which it happens'),
  error: z.number().describe('Its standard error from sampling'),
});
const tail = z.object({
  mean: z.number(),
  onceIn: z.array(z.object({ years: z.number(), value: z.number() })).describe('What one year in so many is as bad as'),
});
const climate = z.object({
  scale: z.number(),
  demands: z
    .record(z.string(), z.object({ ...chance.shape, shortage: tail }))
    .describe('Of any shortage, however slight'),
  dams: z.record(z.string(), z.object({ empty: chance.optional(), flood: chance.optional() })),
  shortage: tail.optional().describe('Of all demands, if there are any'),
  energy: tail,
  cost: tail.optional().describe('With a load: of the thermal plants, and of what is unserved'),
  unserved: chance.optional().describe('With a load: that some of it is not served'),
  revenue: tail.optional().describe('With a currency or peaks, and no load: what the energy earns'),
  firmPower: chance.optional().describe('Of missing it'),
});

export const riskSchema = z.object({ draws: drawsSchema, climates: z.array(climate), caveat: z.string().optional() });

/** How many years to draw, and for which climates. */
export type RiskQuery = z.input<typeof riskSettings>;
type Climate = z.output<typeof climate>;
type Totals = Pick<Climate, 'shortage' | 'energy' | 'cost' | 'revenue'>;

/** The chances of a bad year in each climate. Figures are for a calendar year, in hm³ and GWh. */
export interface RiskStudy extends StudyOf<'risk', z.output<typeof riskSchema>> {
  policy?: AnyPolicy;
  rule?: RuleName;
  rules?: RulesDocument;
  /** The totals at many return periods, for a chart: by climate, and of the record's own years. */
  curves: Totals[];
  record: Totals;
}

const PERIODS = [10, 100, 500];
const CHARTED = [1.2, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1000, 2500];
/** The steps × dams and offtakes that are replayed at a time. */
const PART_SIZE = 100_000;
/** The months before a part that its operator may go by. */
const LEAD_MONTHS = 24;

function partYears(system: System, drawn: number): number {
  const size = system.dams.length + (system.demands?.length ?? 0) + (system.canals?.length ?? 0);
  return clamp(Math.floor(PART_SIZE / size / stepCount(system, 12)), LEAD_MONTHS / 12, Math.min(drawn, 500));
}

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function planRisk(system: System, under: Under, given: RiskQuery, { limits }: StudyOptions) {
  if (under === 'observed' || under === 'hindsight')
    throw new InputError({
      path: 'rule',
      message: `drawn years are neither observed nor known in advance, so ${under} cannot run them`,
      cure: 'Give a policy, rule curves or another rule.',
    });
  const query = validate(riskSettings, given);
  const draws = drawsOf(system, query.drawn, query.seed);
  checkMemory(system, riskLoad(system, query.drawn, under), limits);
  return { draws, scales: query.scale };
}

export const riskLoad = (system: System, drawn = USUAL_DRAWN, under?: Under): Load => ({
  replays: 2,
  months: Math.max(system.inflows.months, 12 * partYears(system, drawn)),
  totals: drawn,
  under,
});

/** One continuous replay of the drawn years, a part at a time. */
async function replayDrawn(
  system: System,
  under: Under,
  draws: Draws,
  scale: number,
  report: Report,
): Promise<YearBook> {
  const book = new YearBook(system, draws.years);
  let storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  let lead: InflowRecord | undefined;
  for (const part of drawInParts(system.inflows, { ...draws, scale }, partYears(system, draws.years))) {
    const [from, to] = [part.start, part.start + part.months - 1];
    const known = { ...system, inflows: lead ? joinRecords(lead, part) : part };
    const series = seriesUnder(stretchOf(known, { from, to }, storages), await operatorFor(known, under));
    book.add(series);
    storages = endStorages(series).map((ends) => ends[ends.length - 1]);
    lead = sliceRecord(part, { from: Math.max(from, to + 1 - LEAD_MONTHS), to });
    report({ fraction: book.count / draws.years });
    await setImmediate();
  }
  return book;
}

const totalsIn = (book: YearBook, periods: number[]): Totals => ({
  ...(book.shortages.length > 0 && { shortage: tailOf(book.shortage, periods, 'high') }),
  energy: tailOf(book.energy, periods, 'low'),
  ...(book.cost && { cost: tailOf(book.cost, periods, 'high') }),
  ...(book.revenue && { revenue: tailOf(book.revenue, periods, 'low') }),
});

function climateOf(
  { dams, demands = [], firmPower }: System,
  book: YearBook,
  scale: number,
  periods: number[],
): Climate {
  return {
    scale,
    demands: byId(
      demands,
      book.shortages.map((years) => ({ ...chanceOf(years), shortage: tailOf(years, periods, 'high') })),
    ),
    dams: byId(
      dams,
      dams.map((_, i) => {
        const [empty, flood] = [book.empty[i], book.flooding[i]];
        return { ...(empty && { empty: chanceOf(empty) }), ...(flood && { flood: chanceOf(flood) }) };
      }),
    ),
    ...totalsIn(book, periods),
    ...(book.unserved && { unserved: chanceOf(book.unserved) }),
    ...(firmPower && { firmPower: chanceOf(book.shortfall) }),
  };
}

/**
 * Replays drawn years under a policy, rule curves as `{ rules }`, or a rule by its name, once for each climate. They
 * are a model of the record, and no forecast.
 * @throws InputError if the record is too short to draw from, or the query or the policy does not fit the system
 */
export async function risk(
  system: System,
  under: Under,
  query: RiskQuery = {},
  options: StudyOptions = {},
): Promise<RiskStudy> {
  const { draws, scales } = planRisk(system, under, query, options);
  const { start, months } = system.inflows;
  const real = new YearBook(system, Math.floor((start + months) / 12) - Math.ceil(start / 12));
  const operator = await operatorFor(system, under);
  real.add(seriesUnder(system, operator));
  const resolved = (periods: number[]): number[] => periods.filter((period) => yearsToResolve(period) <= draws.years);
  const [climates, curves]: [Climate[], Totals[]] = [[], []];
  for (const [k, scale] of scales.entries()) {
    const book = await replayDrawn(
      system,
      under,
      draws,
      scale,
      beginPart(options, `Inflows × ${scale}`, k, scales.length),
    );
    climates.push(climateOf(system, book, scale, resolved(PERIODS)));
    curves.push(totalsIn(book, resolved(CHARTED)));
  }
  const { caveat } = operator;
  // Each real year stands at the return period of its rank.
  const ranks = Array.from({ length: real.count }, (_, k) => (real.count + 1) / (k + 1));
  return {
    kind: 'risk',
    ...operatedUnder<AnyPolicy, RuleName>(system, under),
    summary: { draws, climates, ...(caveat && { caveat }) },
    curves,
    record: totalsIn(real, ranks),
  };
}
