// A part of a study that any thread can do. Its input and its result must be plain data.
import type { Failure } from '@tailrace/model/internal/solving';
import type { Report } from '../options.js';

export interface Part<Input, Output> {
  /** By which helper.ts finds it. */
  name: string;
  perform(input: Input, report: Report, signal?: AbortSignal): Promise<Output>;
}

export interface Order {
  name: string;
  input: unknown;
}

/** What a helper says. It begins with `done`, to tell that it is ready. */
export type Word = { progress: Parameters<Report>[0] } | { done: unknown } | Failure;
