// The drawn years of one climate, replayed and summed up.
import { type DrawOptions, drawInParts } from '@tailrace/hydrology';
import type { InflowRecord, System } from '@tailrace/model';
import { stepCount } from '@tailrace/model/internal/document';
import { clamp } from '@tailrace/model/internal/numerics';
import { initialState, joinRecords, sliceRecord } from '@tailrace/model/internal/river';
import { host } from '@tailrace/model/internal/solving';
import * as z from 'zod';
import { type Draws, yearsToResolve } from '../drawn.js';
import { isPolicy, operatorFor, replayUnder, type Under } from '../methods/operators.js';
import type { Report } from '../options.js';
import { byId } from '../state/storages.js';
import type { Part } from '../threads/part.js';
import { chanceOf, tailOf, YearBook } from './years.js';

const chance = z.object({
  chance: z.number().describe('The share of calendar years in which it happens'),
  error: z.number().describe('Its standard error from sampling'),
});
const tail = z.object({
  mean: z.number(),
  onceIn: z.array(z.object({ years: z.number(), value: z.number() })).describe('What one year in so many is as bad as'),
});
export const climateSchema = z.object({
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

export type Climate = z.output<typeof climateSchema>;
export type Totals = Pick<Climate, 'shortage' | 'energy' | 'cost' | 'revenue'>;

const PERIODS = [10, 100, 500];
const CHARTED = [1.2, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1000, 2500];
/** The steps × dams and offtakes that are replayed at a time. */
const PART_SIZE = 100_000;
/** The months before a part that its operator may go by. */
const LEAD_MONTHS = 24;

export function partYears(system: System, drawn: number): number {
  const size = system.dams.length + (system.demands?.length ?? 0) + (system.canals?.length ?? 0);
  return clamp(Math.floor(PART_SIZE / size / stepCount(system, 12)), LEAD_MONTHS / 12, Math.min(drawn, 500));
}

/** One continuous replay of the drawn years, a part at a time. */
export async function replayDrawn(system: System, under: Under, draws: DrawOptions, report: Report): Promise<YearBook> {
  const book = new YearBook(system, draws.years);
  let state = initialState(system);
  let lead: InflowRecord | undefined;
  for (const part of drawInParts(system.inflows, draws, partYears(system, draws.years))) {
    const [from, to] = [part.start, part.start + part.months - 1];
    // A policy reads the months before. Rules go by the real record's mean flows, whatever the part or the climate.
    const known = { ...system, inflows: lead ? joinRecords(lead, part) : part };
    const { series, end } = replayUnder(
      { ...system, inflows: part },
      await operatorFor(isPolicy(under) ? known : system, under),
      state,
    );
    book.add(series);
    state = end;
    lead = sliceRecord(part, { from: Math.max(from, to + 1 - LEAD_MONTHS), to });
    report({ fraction: book.count / draws.years });
    await host.nextTurn();
  }
  return book;
}

export const totalsIn = (book: YearBook, periods: number[]): Totals => ({
  ...(book.shortages.length > 0 && { shortage: tailOf(book.shortage, periods, 'high') }),
  energy: tailOf(book.energy, periods, 'low'),
  ...(book.cost && { cost: tailOf(book.cost, periods, 'high') }),
  ...(book.revenue && { revenue: tailOf(book.revenue, periods, 'low') }),
});

const resolvedIn = ({ count }: YearBook, periods: number[]): number[] =>
  periods.filter((period) => yearsToResolve(period) <= count);

export function climateOf({ dams, demands = [], firmPower }: System, book: YearBook, scale: number): Climate {
  return {
    scale,
    demands: byId(
      demands,
      book.shortages.map((years) => ({
        ...chanceOf(years),
        shortage: tailOf(years, resolvedIn(book, PERIODS), 'high'),
      })),
    ),
    dams: byId(
      dams,
      dams.map((_, i) => {
        const [empty, flood] = [book.empty[i], book.flooding[i]];
        return { ...(empty && { empty: chanceOf(empty) }), ...(flood && { flood: chanceOf(flood) }) };
      }),
    ),
    ...totalsIn(book, resolvedIn(book, PERIODS)),
    ...(book.unserved && { unserved: chanceOf(book.unserved) }),
    ...(firmPower && { firmPower: chanceOf(book.shortfall) }),
  };
}

export const CLIMATE: Part<
  { system: System; under: Under; draws: Draws; scale: number },
  { climate: Climate; curve: Totals }
> = {
  name: 'climate',
  async perform({ system, under, draws, scale }, report) {
    const book = await replayDrawn(system, under, { ...draws, scale }, report);
    return { climate: climateOf(system, book, scale), curve: totalsIn(book, resolvedIn(book, CHARTED)) };
  },
};
