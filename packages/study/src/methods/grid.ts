import type { MonthRange, Policy, System } from '@tailrace/model';
import { notByDay } from '@tailrace/model/internal/document';
import { LOOSE_GAP } from '@tailrace/model/internal/policy';
import type { GridDescription } from '@tailrace/model/internal/solving';
import { describeGrid, hindsightRule, type IterationProgress, optimize, TooLargeError } from '@tailrace/sdp';
import { policyRule, replay } from '@tailrace/sim';
import type { Report, RunOptions } from '../options.js';
import { discrepancyOf } from './discrepancy.js';
import { gridWarnings, spillWarnings } from './grid-warnings.js';
import type { Solver } from './method.js';
import { withStep, withStop } from './with-settings.js';

export interface GridSolver extends Solver<Policy> {
  description: { method: 'grid'; grid: GridDescription };
}

const TRIAL = { work: 6e7, iterations: 8 };

/** Only a policy shows idle turbines, so this replays a rough one: a few iterations, on a coarser grid if need be. */
async function trialWarnings(system: System, grid: GridDescription, signal?: AbortSignal): Promise<string[]> {
  const options = { limits: { work: TRIAL.work }, threads: 1, signal };
  const rough = withStep(system, grid.estimate.work <= TRIAL.work ? grid.step : undefined);
  try {
    if (gridWarnings(rough, describeGrid(rough, options)).length > 0) return [];
    const policy = await optimize(withStop(rough, { criterion: 'bounds', maxIterations: TRIAL.iterations }), options);
    return spillWarnings(system, replay(system, policyRule(system, policy)));
  } catch (error) {
    if (error instanceof TooLargeError) return [];
    throw error;
  }
}

/** The difference shrinks by a steady factor, so its logarithm moves at a steady pace. */
function reporting(report: Report): (progress: IterationProgress) => void {
  let first: number | undefined;
  return ({ iteration, difference, threshold, bounds }) => {
    first ??= difference;
    const fraction = difference <= threshold ? 1 : Math.log(first / difference) / Math.log(first / (threshold || 0.5));
    report({ fraction, iteration, gap: bounds.gap });
  };
}

/** @throws TooLargeError if the grid is over the limits, or InputError if the system has keys that it does not know */
export function gridSolver(given: System, options: RunOptions, grid = describeGrid(given, options)): GridSolver {
  const { engine, threads, limits, signal, criterion } = options;
  // The automatic step takes a search, so it is found once for all solves.
  const system = withStep(given, grid.step);
  const solve = (report: Report, stop?: AbortSignal, without?: MonthRange): Promise<Policy> =>
    optimize(system, { engine, threads, limits, signal: stop, criterion, without, onProgress: reporting(report) });
  const untimed =
    given.optimization.stop.maxSeconds === undefined ? [] : ['optimization.stop.maxSeconds has no effect on the grid.'];
  return {
    description: { method: 'grid', grid },
    warnings: [...gridWarnings(system, grid), ...untimed],
    solve: (report) => solve(report, signal),
    solveBy: (crew, report, without) => crew.runHere((stop) => solve(report, stop, without), report),
    stopWarnings: ({ optimization: { converged, bounds, stop } }) =>
      converged && bounds.gap <= LOOSE_GAP ? [] : [stop.message],
    review: (policy, series, simulation) => ({
      warnings: spillWarnings(system, series),
      discrepancy: discrepancyOf(system, policy, series, simulation),
    }),
    whyItLoses: () =>
      'The proof holds for the grid and its inflow model only. Try a finer grid, or optimization.method: sddp.',
    preview: () => trialWarnings(system, grid, signal),
    async hindsight(finalStorages, report) {
      try {
        return await hindsightRule(notByDay(system), {
          threads,
          limits,
          signal,
          finalStorages,
          onProgress: (fraction) => report({ fraction }),
        });
      } catch (error) {
        if (error instanceof TooLargeError) return undefined;
        throw error;
      }
    },
  };
}
