// A part of a study that any thread can do. Its input and its result must be plain data.
import { InputError, type Problem } from '@tailrace/model';
import { TooLargeError } from '@tailrace/model/internal';
import type { Report } from '../options.js';

export interface Part<Input, Output> {
  /** By which thread.ts finds it. */
  name: string;
  perform(input: Input, report: Report, signal?: AbortSignal): Promise<Output>;
}

export interface Order {
  name: string;
  input: unknown;
}

/** An error loses its class and its fields between threads, so bad input crosses as data. */
type Failure = { problems: Problem[]; isTooLarge: boolean } | { error: unknown };

/** What a helper says. It begins with `done`, to tell that it is ready. */
export type Word = { progress: Parameters<Report>[0] } | { done: unknown } | Failure;

export const failureOf = (error: unknown): Failure =>
  error instanceof InputError ? { problems: error.problems, isTooLarge: error instanceof TooLargeError } : { error };

export function errorOf(failure: Failure): unknown {
  if ('error' in failure) return failure.error;
  return failure.isTooLarge ? new TooLargeError(failure.problems) : new InputError(failure.problems);
}
