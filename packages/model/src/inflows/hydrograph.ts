// A flood as flows at instants, which are joined by straight lines.
import * as z from 'zod';
import { LARGEST_NUMBER } from '../document/fields.js';
import { quantile } from '../numerics/statistics.js';
import type { Problem } from '../problems/input-error.js';

const MOST_READINGS = 100_000;
const MOST_HOURS = 24 * 366;
/** A gap is too long that lasts so many hours, and so many times the usual step. */
const GAP = { hours: 3, steps: 10 };

export const hydrographSchema = z.strictObject({
  start: z.iso.datetime({ local: true }).optional().describe('The time of hour 0, as 1955-05-19T00:00'),
  hours: z.array(z.number()).min(2).max(MOST_READINGS).describe('Of each reading, rising'),
  flows: z
    .record(z.string(), z.array(z.number().min(0).max(LARGEST_NUMBER)))
    .describe('By the id of each dam that gets water: its local inflow at those times, in m³/s'),
});

/** The inflows of a flood, in m³/s, at some hours from its start. */
export interface Hydrograph extends z.input<typeof hydrographSchema> {}

const inWords = (hours: number): string => `${Number(hours.toPrecision(3))} hours`;

/** The first reading whose time is wrong, and why. */
export function faultInTimes(hours: readonly number[]): (Problem & { reading: number }) | undefined {
  const steps = hours.slice(1).map((hour, k) => hour - hours[k]);
  const back = steps.findIndex((step) => !(step > 0));
  if (back >= 0)
    return {
      reading: back + 1,
      message: `this time is ${steps[back] === 0 ? 'the same as' : 'earlier than'} the one before`,
      cure: 'Put the readings in order, with one for each time.',
    };
  const usual = quantile(
    steps.toSorted((a, b) => a - b),
    0.5,
  );
  const gap = steps.findIndex((step) => step > GAP.hours && step > GAP.steps * usual);
  if (gap >= 0)
    return {
      reading: gap + 1,
      message: `there is a gap of ${inWords(steps[gap])} before this reading, where the usual step is ${inWords(usual)}`,
      cure: 'A straight line across it could miss the peak, so fill it in.',
    };
  const late = hours.findIndex((hour) => hour - hours[0] > MOST_HOURS);
  if (late < 0) return undefined;
  return { reading: late, message: 'the hydrograph lasts over a year', cure: 'Keep only the flood.' };
}
