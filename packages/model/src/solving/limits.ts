import { InputError } from '../problems/input-error.js';

/** The size of a problem, or the most that it may be. */
export interface Limits {
  /** The peak memory of the whole process, in MB. */
  memory: number;
  /** Operations in one iteration. A core does a few billion a second. */
  work: number;
}

/** A problem over these is refused before anything is allocated. */
export const DEFAULT_LIMITS: Readonly<Limits> = { memory: 2048, work: 1e11 };

/** A problem that is over the limits on memory or work. Its cure names what would fit. */
export class TooLargeError extends InputError {
  override name = 'TooLargeError';
}

/** Which limit a size is over, if any. */
export function overLimit(size: Limits, limits: Partial<Limits> = {}): keyof Limits | undefined {
  // Written so that a size too large to be a number is over too.
  return (['memory', 'work'] as const).find((key) => !(size[key] <= (limits[key] ?? DEFAULT_LIMITS[key])));
}

export function countText(value: number): string {
  if (!Number.isFinite(value)) return 'countless';
  return value < 1e9 ? Math.round(value).toLocaleString('en-US') : value.toExponential(1);
}

/** What a problem needs, against the limit that it is over. */
export function excessText(over: keyof Limits, size: Limits, limits: Partial<Limits> = {}): string {
  const [needed, limit] = [size[over], limits[over] ?? DEFAULT_LIMITS[over]].map(countText);
  return over === 'memory'
    ? `${needed} MB of memory, over the limit of ${limit} MB`
    : `${needed} operations an iteration, over the limit of ${limit}`;
}

/** The threads that anything takes unasked, if there are as many cores. */
export const MOST_THREADS = 8;
