// The kinds of value that a system file is made of.
import * as z from 'zod';
import { MONTH_NAMES, MONTH_PATTERN } from '../quantities/calendar.js';
import {
  type Dimension,
  parsePower,
  parseRate,
  parseStorage,
  type Rate,
  unitNames,
  unitSize,
} from '../quantities/units.js';

export const LARGEST_NUMBER = 1e15;
export const number = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);
export const amount = z.number().min(0).max(LARGEST_NUMBER);
export const text = z.string().min(1).max(200);
export const id = text.refine((value) => value !== '__proto__', 'Choose another id.');

export const monthly = <T extends z.ZodType>(value: T) =>
  z.union([value, z.array(value).length(12, 'Give one value, or twelve with January first.')]);

/** One value or twelve, as twelve. A list that gives its unit once has it put on each. */
export function twelve<T>(value: T | T[]): T[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'object' || value === null) return MONTH_NAMES.map(() => value);
  return Object.entries(value).flatMap(([name, amounts]) => twelve(amounts).map((one) => `${one} ${name}` as T));
}

const ONE_UNIT = 'Give one unit with its twelve values, as in { m3/s: [0, 0, 20, …] }.';

/**
 * Twelve quantities, whose unit may also stand once. Programs were written against a type without that form, so the
 * type leaves it out: `twelve` reads it.
 */
export function monthlyQuantity<T extends z.ZodType>(value: T): ReturnType<typeof monthly<T>> {
  const byUnit = z.record(z.string(), monthly(number)).superRefine((lists, context) => {
    const names = Object.keys(lists);
    const fault = twelve<unknown>(lists).find((one) => !value.safeParse(one).success);
    if (names.length !== 1)
      context.addIssue({ code: 'custom', message: ONE_UNIT, params: { found: `found ${names.length} units` } });
    else if (fault) {
      const message = value.safeParse(fault).error?.issues[0].message;
      context.addIssue({ code: 'custom', message, params: { found: `found "${fault}"` } });
    }
  });
  return z.union([...monthly(value).options, byUnit]) as unknown as ReturnType<typeof monthly<T>>;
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

export function quantity(accepts: (value: Written) => unknown, cure: string, ...examples: string[]) {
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

const STORAGE_CURE =
  'Give a plain number of 0 or more, with no thousands separator; a volume or a level with its unit, as in "900 hm3" or "159 m"; or a share of the usable storage, from "0%" to "100%".';

/** A storage, which may be written as a level. It is typed as the plain number that `inPlainNumbers` makes of it. */
export const storage = quantity(
  (value) => (typeof value === 'number' ? value >= 0 && value <= LARGEST_NUMBER : parseStorage(value)),
  STORAGE_CURE,
  '900 hm3',
  '159 m',
  '60%',
) as unknown as z.ZodNumber;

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
