import { InputError, type Problem } from '../problems/input-error.js';
import { TooLargeError } from '../solving/limits.js';

/** An error loses its class and its fields between threads, so bad input crosses as data. */
export type Failure = { problems: Problem[]; isTooLarge: boolean } | { error: unknown };

export const failureOf = (error: unknown): Failure =>
  error instanceof InputError ? { problems: error.problems, isTooLarge: error instanceof TooLargeError } : { error };

export function errorOf(failure: Failure): unknown {
  if ('error' in failure) return failure.error;
  return failure.isTooLarge ? new TooLargeError(failure.problems) : new InputError(failure.problems);
}
