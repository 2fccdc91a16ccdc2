import type { Optimization, System } from '@tailrace/model';
import { stateCount } from '@tailrace/model/internal/policy';
import { type Iteration, isMet, type StoppingCriterion } from './criteria.js';
import type { Engine, Tables } from './engine.js';
import { Extrapolation } from './extrapolation.js';
import { PlanHistory, ValueHistory } from './history.js';
import type { GridProblem } from './problem.js';

/** The last year's tables, one stage after the other, and how the run went. */
export interface Solution extends Required<Tables>, Pick<Optimization, 'bounds' | 'converged' | 'trace'> {}

/** Odoni's bounds on the yearly benefit or, with discounting, MacQueen's on the mean value. */
function boundsOf(before: Float64Array, after: Float64Array, discount: number): Optimization['bounds'] {
  let [least, most, sum] = [Infinity, -Infinity, 0];
  for (let i = 0; i < before.length; i++) {
    least = Math.min(least, after[i] - before[i]);
    most = Math.max(most, after[i] - before[i]);
    sum += after[i];
  }
  const bound = (change: number): number =>
    discount === 1 ? change : sum / before.length + (discount / (1 - discount)) * change;
  const [lower, upper] = [bound(least), bound(most)];
  if (!Number.isFinite(upper - lower)) throw new Error('The recursion gave a value that is not a number');
  return { lower, upper, gap: lower === upper ? 0 : (upper - lower) / Math.max(Math.abs(lower), Math.abs(upper)) };
}

/** Whether the difference, shrinking as it just did, will pass next time. A wrong guess costs only time. */
function nearlyThere({ threshold }: StoppingCriterion, trace: Optimization['trace']): boolean {
  const [before, last] = trace.slice(-2);
  return last !== undefined && last.difference ** 2 <= 2 * threshold * before.difference;
}

/** Runs the recursion from zero or `from` some values, year after year, until the criterion is met or the iterations run out. */
export async function iterateValues(
  problem: GridProblem,
  engine: Engine,
  criterion: StoppingCriterion,
  { discount, precision, stop }: System['optimization'],
  onIteration: (iteration: Iteration, difference: number) => void,
  from?: Float64Array,
): Promise<Solution> {
  const size = problem.classes * stateCount(problem.lakes);
  const length = size * problem.stages.length;
  const year = { values: new Float64Array(length), plans: new Float64Array(length) };
  const maxIterations = stop.maxIterations ?? criterion.maxIterations ?? 1000;
  const extrapolation = criterion.boundsOnly && precision === 'double' ? new Extrapolation() : undefined;
  const valueHistory = criterion.boundsOnly ? undefined : new ValueHistory(length, discount);
  const planHistory = criterion.needsPlans ? new PlanHistory() : undefined;

  async function sweepYear(start: Float64Array, withPlans: boolean): Promise<Float64Array> {
    let next = start;
    for (let stage = problem.stages.length - 1; stage >= 0; stage--) {
      const [values, plans] = [year.values, year.plans].map((table) =>
        table.subarray(stage * size, (stage + 1) * size),
      );
      await engine.backup(stage, next, withPlans ? { values, plans } : { values });
      if (precision === 'single') values.set(Float32Array.from(values));
      next = values;
    }
    return next;
  }

  const trace: Optimization['trace'] = [];
  const start = from ?? new Float64Array(size);
  for (let iteration = 1, base = 0; ; iteration++) {
    const isLast = iteration === maxIterations;
    const withPlans = criterion.needsPlans || isLast || nearlyThere(criterion, trace);
    const result = await sweepYear(start, withPlans);
    const bounds = boundsOf(start, result, discount);
    const found: Iteration = {
      iteration,
      bounds,
      changes: valueHistory?.changes(year.values, base) ?? new Float64Array(),
      changedPlans: planHistory?.changedPlans(year.plans),
    };
    const difference = criterion.difference(found);
    trace.push({ iteration, difference, lower: bounds.lower, upper: bounds.upper });
    onIteration(found, difference);

    const converged = isMet(criterion, trace);
    if (converged || isLast) {
      if (!withPlans) await sweepYear(start, true);
      return { ...year, bounds, converged, trace };
    }
    const next = extrapolation?.next(start, result, bounds.upper - bounds.lower) ?? result;
    // Undiscounted values grow without end. Taking a constant off keeps their digits for the differences.
    base = discount === 1 && precision === 'double' ? next[0] : 0;
    for (let i = 0; i < size; i++) start[i] = next[i] - base;
  }
}
