import type { MonthRange, Optimization, Policy, System } from '@tailrace/model';
import { breather } from '@tailrace/model/internal/solving';
import { coarseStart, paysToStartCoarse } from './coarse-start.js';
import type { SolverOptions } from './cost.js';
import { builtInCriterion, type Iteration, type StoppingCriterion } from './criteria.js';
import { nodesById } from './describe-grid.js';
import { extractPolicy } from './extract-policy.js';
import { fastEngine } from './fast/fast-engine.js';
import { fitGrid } from './fit-grid.js';
import { referenceEngine } from './reference.js';
import { stopReason } from './stop-reason.js';
import { iterateValues } from './value-iteration.js';

/** Where an optimization stands after an iteration. */
export interface IterationProgress {
  iteration: number;
  difference: number;
  threshold: number;
  bounds: Optimization['bounds'];
}

/** The options of {@link optimize}. */
export interface OptimizeOptions extends SolverOptions {
  /** Takes the place of the criterion that the system names. */
  criterion?: StoppingCriterion;
  /** Months of the record to leave out of the inflow model, so that the policy can be tested on them. */
  without?: MonthRange;
  onProgress?: (progress: IterationProgress) => void;
}

/**
 * Finds the release policy with the greatest expected benefit on the system's grid. A run that reaches its
 * iteration limit still gives a policy: `policy.optimization` says whether it converged, and bounds the optimum.
 */
export async function optimize(system: System, options: OptimizeOptions = {}): Promise<Policy> {
  const started = performance.now();
  options.signal?.throwIfAborted();
  const settings = system.optimization;
  const { criterion = builtInCriterion(settings.stop), onProgress } = options;
  const { threshold } = criterion;
  const { problem, cost } = fitGrid(system, options, options.without);
  const breathe = breather(options.signal);
  const engine =
    options.engine === 'reference'
      ? referenceEngine(problem, breathe)
      : fastEngine(problem, { threads: cost.threads, keepStages: true }, breathe);
  try {
    // The paper's criteria count the iterations from zero.
    const isFree = criterion.boundsOnly && settings.precision === 'double';
    const start =
      isFree && paysToStartCoarse(problem, cost.work)
        ? await coarseStart(system, problem, engine, options.without)
        : undefined;
    const onIteration = ({ iteration, bounds }: Iteration, difference: number): void =>
      onProgress?.({ iteration, difference, threshold, bounds });
    const solution = await iterateValues(problem, engine, criterion, settings, onIteration, start);
    const { bounds, converged, trace } = solution;
    return {
      ...extractPolicy(system, problem, solution),
      optimization: {
        method: 'grid',
        states: nodesById(problem),
        step: problem.step,
        value: (bounds.lower + bounds.upper) / 2,
        bounds,
        criterion: criterion.name,
        threshold,
        iterations: trace.length,
        converged,
        stop: stopReason(solution, criterion, settings),
        seconds: (performance.now() - started) / 1000,
        trace,
      },
    };
  } finally {
    await engine.close();
  }
}
