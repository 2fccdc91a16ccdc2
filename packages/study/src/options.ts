import { sum } from '@tailrace/model/internal/numerics';
import type { SolverOptions, StoppingCriterion } from '@tailrace/sdp';
import * as z from 'zod';

export const progressSchema = z.object({
  task: z.string().describe('What it is doing, for people'),
  fraction: z.number().describe('From 0 to 1. It is an estimate'),
  iteration: z.number().optional(),
  gap: z.number().optional().describe('On the grid: the relative gap between the bounds on the optimum'),
});

/** Where a study stands. */
export interface Progress extends z.output<typeof progressSchema> {}

/** The options that every study takes. */
export interface StudyOptions extends SolverOptions {
  onProgress?: (progress: Progress) => void;
}

/** The options of `optimize` and `run`. */
export interface RunOptions extends StudyOptions {
  /** On the grid, it takes the place of the criterion that the system names. */
  criterion?: StoppingCriterion;
}

/** Set among the options by the functions whose types know only the grid. */
export const GRID_ONLY = Symbol('grid only');

/** Reports on one part of a study, from 0 to 1. */
export type Report = (progress: Omit<Progress, 'task'>) => void;

/** Splits some work into equal shares, which may go on side by side. Their progress never goes back. */
export function shareOut<P extends { fraction: number }>(
  report: (progress: P) => void,
  count: number,
): ((progress: P) => void)[] {
  const done = new Array<number>(count).fill(0);
  return done.map((_, k) => (progress) => {
    done[k] = Math.max(done[k], Math.min(progress.fraction || 0, 1));
    report({ ...progress, fraction: sum(done) / count });
  });
}

/** For a study of so many equal parts: what gives each of them its report, in turn. */
export function progressOver({ onProgress, signal }: StudyOptions, parts: number): (task: string) => Report {
  const shares = shareOut((progress: Progress) => {
    signal?.throwIfAborted();
    onProgress?.(progress);
  }, parts).values();
  return (task) => {
    const share = shares.next().value;
    return (progress) => share?.({ task, ...progress });
  };
}

/** Begins a study of one part. */
export function beginPart(options: StudyOptions, task: string): Report {
  const report = progressOver(options, 1)(task);
  report({ fraction: 0 });
  return report;
}
