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

/** Begins part `index` of a study of `parts` equal parts. Its progress never goes back. */
export function beginPart({ onProgress, signal }: StudyOptions, task: string, index = 0, parts = 1): Report {
  let furthest = 0;
  const report: Report = ({ fraction, ...rest }) => {
    signal?.throwIfAborted();
    furthest = Math.max(furthest, Math.min(fraction || 0, 1));
    onProgress?.({ task, fraction: (index + furthest) / parts, ...rest });
  };
  report({ fraction: 0 });
  return report;
}
