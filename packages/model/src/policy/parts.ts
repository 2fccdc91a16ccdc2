// What the two policy files have in common.
import * as z from 'zod';

export const numbers = z.array(z.number());
export const rate = z.object({ volume: z.number().min(0), per: z.enum(['day', 'month']) });
export const rates = z.array(rate).length(12);
export const ramp = z
  .object({ up: z.number().positive().optional(), down: z.number().positive().optional() })
  .optional();
export const dam = { id: z.string(), name: z.string(), downstream: z.string().optional() };

export function isRising(values: readonly number[]): boolean {
  return values.every((value, k) => k === 0 || value >= values[k - 1]);
}

export function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

interface Lake {
  storage: { min: number; max: number };
  curve: { storage: number[]; elevation: number[] };
}

/** Whether a lake's curve rises from its least storage to its most. */
export function curveFits({ storage, curve }: Lake): boolean {
  return (
    curve.storage.length === curve.elevation.length &&
    [curve.storage, curve.elevation].every(isRising) &&
    isClose(curve.storage[0], storage.min) &&
    isClose(curve.storage[curve.storage.length - 1], storage.max)
  );
}
