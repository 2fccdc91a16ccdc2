import { withQuickSolver } from '@tailrace/lp/internal';
import type { MonthRange, SddpPolicy, System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { SETTLED } from '@tailrace/model/internal/policy';
import { basinOf } from '@tailrace/model/internal/river';
import { breather, type SddpDescription } from '@tailrace/model/internal/solving';
import { describeProblem, type SolverOptions } from './describe.js';
import { blameScale } from './scale-errors.js';
import { Pace } from './training/pace.js';
import { problemOf, type SddpProblem } from './training/problem.js';
import { FILLS, shorten, tabulate } from './training/tables.js';
import { dispatcherUnder, replayUnder, type SddpProgress, type Training, train } from './training/train.js';

/** The options of {@link optimize}. */
export interface OptimizeOptions extends SolverOptions {
  /** Months of the record to leave out, so that the policy can be tested on them. */
  without?: MonthRange;
  /** Called after each iteration. */
  onProgress?: (progress: SddpProgress) => void;
  /** Called several times a second, with a guess at the share of the work that is done. It may go back. */
  onWork?: (fraction: number, iteration: number) => void;
}

/** What the operator is assumed to know, and what is not proven. */
export const caveatOf = (system: System): string =>
  `This operator sees each ${isByDay(system) ? "day's inflow as it comes, and nothing later" : "month's inflow as it comes"}. Nothing proves the policy optimal.`;

function stopMessage({ reason, trace }: Training): string {
  const percent = (share = 0): string => `${Number((100 * share).toPrecision(2))}%`;
  const after = `after ${trace.length} iteration${trace.length === 1 ? '' : 's'}`;
  const moved = `the water values moved by ${percent(trace[trace.length - 1].change)} in the last`;
  if (reason === 'settled') return `Settled ${after}: ${moved}.`;
  return `Not settled ${after}: ${moved}, and must stay under ${percent(SETTLED)}. Raise optimization.stop.${reason}.`;
}

/** A solve that begins again, to start HiGHS, does not tell of an iteration twice. */
function onceEach(onProgress?: (progress: SddpProgress) => void): (progress: SddpProgress) => void {
  let told = 0;
  return (progress) => {
    if (progress.iteration <= told) return;
    told = progress.iteration;
    onProgress?.(progress);
  };
}

/**
 * Finds a release policy by fitting curves of water values to the duals of each month's linear program. Its operator
 * sees each month's inflow, and it comes with no proof. A run that reaches a limit still gives its last policy:
 * `policy.optimization` says why it stopped.
 * @throws TooLargeError if it is over the limits, or InputError for settings that SDDP does not have
 */
export function optimize(system: System, options: OptimizeOptions = {}): Promise<SddpPolicy> {
  return solve(system, options, true);
}

/** `describeSddp` and `optimize`, for a caller that needs both. They then share one inflow model. */
export function prepareSddp(
  system: System,
  options: SolverOptions,
): { description: SddpDescription; optimize(onWork: OptimizeOptions['onWork']): Promise<SddpPolicy> } {
  const { limits, signal } = options;
  const problem = problemOf(system);
  return {
    description: describeProblem(problem, options),
    optimize: (onWork) => solve(system, { limits, signal, onWork }, true, problem),
  };
}

/** A policy that is only to be followed, as that of a fold is. It has no tables for readers, and only a rough score. */
export const optimizeToFollow = (system: System, options: OptimizeOptions): Promise<SddpPolicy> =>
  solve(system, options, false);

async function solve(
  system: System,
  options: OptimizeOptions,
  isForReaders: boolean,
  prepared?: SddpProblem,
): Promise<SddpPolicy> {
  const started = performance.now();
  const { signal, onProgress, onWork } = options;
  signal?.throwIfAborted();

  const { seed = 1, stop } = system.optimization;
  const problem = prepared ?? problemOf(system, options.without);
  const { classes } = describeProblem(problem, options);
  const deadline = started + 1000 * (stop.maxSeconds ?? Infinity);
  const report = onceEach(onProgress);
  const { training, future, months, score } = await withQuickSolver(async (load) => {
    const pace = new Pace(breather(signal), onWork);
    const training = await train(problem, { ...stop, load, seed, deadline, pace, onProgress: report });
    // It is scored as it is saved.
    const future = training.future.map((byClass) => byClass.map((curves) => curves.map((curve) => curve.map(shorten))));
    const lesson = { future, heads: training.heads };
    if (!isForReaders)
      return { training, future, months: tabulate(problem, lesson), score: training.trace.at(-1)?.score ?? 0 };
    const dispatcher = dispatcherUnder(problem, load, lesson);
    const { score } = await replayUnder(problem, dispatcher, pace.over(problem.record.length, 0, 1));
    return { training, future, months: tabulate(problem, lesson, dispatcher), score };
  }).catch(blameScale);

  const { heads, reason, trace } = training;
  trace[trace.length - 1].score = score;
  return {
    version: 2,
    method: 'sddp',
    name: system.name,
    ...basinOf(system),
    demands: system.demands ?? [],
    inflowModel: { kind: problem.wetness ? 'autoregressive' : classes > 1 ? 'markov' : 'historic', classes },
    ...(problem.wetness && { wetness: problem.wetness }),
    discount: problem.discount,
    yields: heads.yields,
    layers: problem.layers,
    followsArea: true,
    fills: FILLS,
    pools: problem.pools.map(({ weights }, p) => ({
      weights,
      curves: future.map((byClass) => byClass.map((curves) => Array.from(curves[p]))),
    })),
    cells: problem.effort.cells,
    months,
    optimization: {
      method: 'sddp',
      score,
      years: problem.record.length / 12,
      iterations: trace.length,
      bestIteration: trace.length,
      converged: reason === 'settled',
      stop: { reason, message: stopMessage(training) },
      caveat: caveatOf(system),
      seed,
      seconds: (performance.now() - started) / 1000,
      trace,
    },
  };
}
