// The floods of a daily record: their frequency curve, and the largest of them as patterns to scale.
import { floodQuantiles, yearlyFloods } from '@tailrace/hydrology';
import { InputError, type System } from '@tailrace/model';
import { withStepOf } from '@tailrace/model/internal/document';
import { HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';
import { FloodEvent } from '@tailrace/sim/internal';
import * as z from 'zod';

const CHARTED = [1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000];
const PATTERNS = 3;
/** The least days that are routed before a flood's own, and after them. */
const MARGIN = { before: 3, after: 7 };

const quantile = z.object({ onceIn: z.number(), flow: z.number() });

export const frequencySchema = z
  .object({
    days: z.number().describe('The flows are means over so many days, at all dams together, in m³/s'),
    fitted: z
      .array(z.object({ ...quantile.shape, low: z.number(), high: z.number() }))
      .describe('By the generalized extreme value distribution, with the band of 90% of resampled records'),
    record: z.array(quantile).describe("Each year's largest, at the return period of its rank"),
  })
  .describe('The flood frequency curve');

export type Frequency = z.output<typeof frequencySchema>;

const dailyRecord = (system: System): System['inflows'] => withStepOf(system, 'day').inflows;

/** @throws InputError if the record has no days, or too few years */
export function checkFloodRecord(system: System): void {
  if (!dailyRecord(system).days)
    throw new InputError({
      path: 'inflows',
      message: 'a return period needs a daily record, as months hide floods',
      cure: 'Give daily inflows, or route a hydrograph.',
    });
  floodQuantiles(
    yearlyFloods(dailyRecord(system), 1).map(({ flow }) => flow),
    [],
  );
}

/** Weibull's positions: the k-th largest of n years comes once in (n + 1) / k. */
export const ranked = (maxima: number[]): Frequency['record'] =>
  maxima.toSorted((a, b) => b - a).map((flow, k) => ({ onceIn: (maxima.length + 1) / (k + 1), flow }));

/** `periods` are read beside the usual ones. */
export function frequencyOf(system: System, days: number, periods: number[] = []): Frequency {
  const maxima = yearlyFloods(dailyRecord(system), days).map(({ flow }) => flow);
  const all = [...new Set([...CHARTED, ...periods])].sort((a, b) => a - b);
  return { days, fitted: floodQuantiles(maxima, all), record: ranked(maxima) };
}

/** The record's largest floods over some days, each with its date and its mean flow. `month` is from 1. */
export function patternsOf(
  system: System,
  days: number,
  month?: number,
): { like: string; flow: number; event: FloodEvent }[] {
  const record = dailyRecord(system);
  const dateOf = (day: number): Date =>
    new Date(new Date(0).setUTCFullYear(Math.floor(record.start / 12), record.start % 12, 1 + day));
  const largest = yearlyFloods(record, days).sort((a, b) => b.flow - a.flow);
  return largest.slice(0, PATTERNS).map(({ day, flow }) => {
    const [from, to] = [Math.max(0, day - MARGIN.before), day + days + Math.max(days, MARGIN.after)];
    // A day's mean holds all day, which keeps its volume.
    const flows = system.dams.map(({ id }) =>
      (record.days?.[id] ?? []).slice(from, to).flatMap((volume) => [0, 1].map(() => volume / HM3_PER_CUMEC_DAY)),
    );
    const hours = flows[0].map((_, k) => 24 * Math.ceil(k / 2));
    return {
      like: dateOf(day).toISOString().slice(0, 10),
      flow,
      event: new FloodEvent(hours, flows, month ? month - 1 : dateOf(from)),
    };
  });
}
