// The kinds of value that a system file is made of.
import * as z from 'zod';
import { MONTH_NAMES, MONTH_PATTERN } from '../quantities/calendar.js';
import { type Dimension, parsePower, parseRate, type Rate, unitNames, unitSize } from '../quantities/units.js';

export const number = z.number().min(-1e15).max(1e15);
export const amount = z.number().min(0).max(1e15);
export const text = z.string().min(1).max(200);
export const id = text.refine((value) => value !== '__proto__', 'Choose another id.');

export const monthly = <T extends z.ZodType>(value: T) =>
  z.union([value, z.array(value).length(12, 'Give one value, or twelve with January first.')]);

/** One value or twelve, as twelve. */
export function twelve<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : MONTH_NAMES.map(() => value);
}

export function unit(...dimensions: Dimension[]): z.ZodString {
  const names = dimensions.flatMap(unitNames);
  const error = `Give one of these units: ${names.join(', ')}.`;
  return z
    .string({ error })
    .refine((name) => dimensions.some((dimension) => unitSize(dimension, name)), { error })
    .meta({ examples: names });
}

type Written = string | number;

function quantity(accepts: (value: Written) => unknown, cure: string, ...examples: string[]) {
  return z.union([z.string(), z.number()], cure).refine(accepts, cure).meta({ examples });
}

export const rate = quantity(
  parseRate,
  'Give a flow of 0 or more with its unit, as in "20 m3/s": m3/s, l/s, cfs, kcfs, or a volume per day or month, such as ML/day or hm3/month.',
  '20 m3/s',
  '400 hm3/month',
);

/** A flow at an instant, which a volume per month is not. */
export const flow = quantity(
  (value) => parseRate(value)?.per === 'day',
  'Give a flow of 0 or more with its unit, as in "200 m3/s" or "7000 cfs".',
  '200 m3/s',
);

export const power = quantity(
  parsePower,
  'Give a power of 0 or more with its unit, as in "48 MW": kW, MW, GW or GWh/month.',
  '48 MW',
  '30 GWh/month',
);

export const month = quantity(
  (value) => MONTH_PATTERN.test(`${value}`),
  'Write the month as YYYY-MM, as in 1959-01.',
  '1959-01',
);

/** Twelve rates from one or twelve that the schema has passed. */
export function ratesOf(value: Written | Written[], parse = parseRate): Rate[] {
  return twelve(value).flatMap((written) => parse(written) ?? []);
}

export const path = z.string().min(1).max(4096);
export const sheet = text.optional().describe('The worksheet; needed only where several hold data');
export const decimal = z
  .enum(['point', 'comma'])
  .optional()
  .describe('The decimal mark; needed only where both make sense');
export const header = z.union([text, z.number()]);
