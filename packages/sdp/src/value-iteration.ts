import { type Optimization, type System, stateCount } from '@tailrace/model';
import { type Iteration, isMet, type StoppingCriterion } from './criteria.js';
import type { Engine } from './engine.js';
import type { Problem } from './problem.js';

/** The tables of one year, one stage after the other. */
export interface Year {
  values: Float64Array;
  plans?: Float64Array;
}

export interface Solution extends Required<Year>, Pick<Optimization, 'bounds' | 'converged' | 'trace'> {}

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

function countChanged(before: Float64Array | undefined, after: Float64Array): number {
  return after.reduce((count, plan, i) => (plan === before?.[i] ? count : count + 1), 0);
}

/** Runs the recursion from zero, year after year, until the criterion is met or the iterations run out. */
export async function iterateValues(
  problem: Problem,
  engine: Engine,
  criterion: StoppingCriterion,
  { discount, precision, stop }: System['optimization'],
  onIteration: (iteration: Iteration, difference: number) => void,
): Promise<Solution> {
  const size = problem.classes * stateCount(problem.lakes);
  const table = (): Float64Array => new Float64Array(size * problem.stages.length);
  const maxIterations = stop.maxIterations ?? criterion.maxIterations ?? 1000;

  async function sweepYear(start: Float64Array, withPlans: boolean): Promise<Year> {
    const year: Year = { values: table(), plans: withPlans ? table() : undefined };
    let next = start;
    for (let stage = problem.stages.length - 1; stage >= 0; stage--) {
      const { values, plans } = await engine.backup(stage, next, withPlans);
      next = precision === 'single' ? values.map(Math.fround) : values;
      year.values.set(next, stage * size);
      if (plans) year.plans?.set(plans, stage * size);
    }
    return year;
  }

  const trace: Optimization['trace'] = [];
  const [increments, changes] = [table(), table()];
  let previous: Year = { values: table() };
  for (let iteration = 1; ; iteration++) {
    // Undiscounted values grow without end. Taking a constant off keeps their digits for the differences.
    const base = discount === 1 && precision === 'double' ? previous.values[0] : 0;
    const start = previous.values.slice(0, size).map((value) => value - base);
    const isLast = iteration === maxIterations;
    const year = await sweepYear(start, criterion.needsPlans || isLast || nearlyThere(criterion, trace));

    for (let i = 0; i < changes.length; i++) {
      const increment = year.values[i] - (previous.values[i] - base);
      changes[i] = discount === 1 ? increment - increments[i] : increment;
      increments[i] = increment;
    }
    const bounds = boundsOf(start, year.values, discount);
    const changedPlans = criterion.needsPlans && year.plans ? countChanged(previous.plans, year.plans) : undefined;
    const found: Iteration = { iteration, bounds, changes, changedPlans };
    const difference = criterion.difference(found);
    trace.push({ iteration, difference, lower: bounds.lower, upper: bounds.upper });
    onIteration(found, difference);

    const converged = isMet(criterion, trace);
    if (converged || isLast) {
      const plans = year.plans ?? (await sweepYear(start, true)).plans ?? table();
      return { values: year.values, plans, bounds, converged, trace };
    }
    previous = year;
  }
}
