import type { OptimizeOptions, SolverOptions } from '@tailrace/sdp';

/** Where a study stands. */
export interface Progress {
  /** What it is doing, for people. */
  task: string;
  /** From 0 to 1. It is an estimate. */
  fraction: number;
  iteration?: number;
  /** The relative gap between the bounds on the optimum. */
  gap?: number;
}

/** The options that every study takes. */
export interface StudyOptions extends SolverOptions {
  onProgress?: (progress: Progress) => void;
}

/** The solver's options for part `index` of a study of `parts` equal parts. */
export function solverPart(options: StudyOptions, task: string, index = 0, parts = 1): OptimizeOptions {
  const { engine, threads, limits, signal, onProgress } = options;
  let first: number | undefined;
  let furthest = 0;
  onProgress?.({ task, fraction: index / parts });
  return {
    engine,
    threads,
    limits,
    signal,
    onProgress({ iteration, difference, threshold, bounds }) {
      // The difference shrinks by a steady factor, so its logarithm moves at a steady pace.
      first ??= difference;
      const share = difference <= threshold ? 1 : Math.log(first / difference) / Math.log(first / (threshold || 0.5));
      furthest = Math.max(furthest, Math.min(share || 0, 1));
      onProgress?.({ task, fraction: (index + furthest) / parts, iteration, gap: bounds.gap });
    },
  };
}
