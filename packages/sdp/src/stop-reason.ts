import type { Optimization, System } from '@tailrace/model';
import { LOOSE_GAP } from '@tailrace/model/internal/policy';
import type { StoppingCriterion } from './criteria.js';

const WINDOW = 5;
const short = (value: number): string => String(Number.isInteger(value) ? value : value.toExponential(1));

/** The factor by which the difference has lately shrunk in each iteration; 1 where it has stopped making new lows. */
function shrinkage(differences: number[]): number {
  const window = Math.min(WINDOW, Math.floor(differences.length / 2));
  if (window === 0) return NaN;
  const recent = differences.slice(-window - 1);
  const steady = recent.every((difference, k) => k === 0 || difference < recent[k - 1] * (1 - 1e-4));
  const factor = Math.min(...recent.slice(1)) / Math.min(...differences.slice(-2 * window, -window));
  return steady || factor < 0.5 || differences.length < WINDOW ? Math.min(factor ** (1 / window), 0.9999) : 1;
}

function stallCure(criterion: StoppingCriterion, { precision }: System['optimization']): string {
  if (precision === 'single') return 'Rounding is the likely cause: set optimization.precision to double.';
  if (criterion.name !== 'bounds') return 'Raise optimization.stop.tolerance, or use the bounds criterion.';
  return (
    'Raise optimization.stop.tolerance. If the gap is wide, some storages cannot be reached from others: ' +
    'use a smaller step, or set optimization.discount below 1.'
  );
}

/** Why the run stopped, how far from optimal it can be, and what to change if it did not converge. */
export function stopReason(
  { converged, trace, bounds }: Pick<Optimization, 'converged' | 'trace' | 'bounds'>,
  criterion: StoppingCriterion,
  settings: System['optimization'],
): Optimization['stop'] {
  const { difference, iteration } = trace[trace.length - 1];
  const after = `${iteration} iteration${iteration === 1 ? '' : 's'}`;
  const measure = criterion.name === 'bounds' ? 'gap' : `${criterion.name} difference`;
  const state = `the ${measure} is ${short(difference)}, against a threshold of ${short(criterion.threshold)}`;
  const gap = `The value is within ${Number((100 * bounds.gap).toPrecision(2))}% of the optimum on this grid${settings.precision === 'single' ? ', give or take its rounding' : ''}.`;
  if (converged && bounds.gap > LOOSE_GAP) {
    const cure =
      criterion.name === 'bounds'
        ? 'To close the bounds, lower optimization.stop.tolerance.'
        : 'To close that gap, set optimization.stop.criterion to bounds.';
    return {
      reason: 'criterion',
      message: `Stopped after ${after}, perhaps far from the optimum: ${state}. ${gap} ${cure}`,
    };
  }
  if (converged) return { reason: 'criterion', message: `Converged after ${after}: ${state}. ${gap}` };

  const factor = difference <= criterion.threshold ? NaN : shrinkage(trace.map((entry) => entry.difference));
  const more = Math.ceil(Math.log(criterion.threshold / difference) / Math.log(factor));
  const trend = factor === 1 ? 'stalled' : 'falling';
  const advice =
    trend === 'stalled'
      ? `It has stalled, so more iterations are unlikely to help. ${stallCure(criterion, settings)}`
      : `It was still falling: raise optimization.stop.maxIterations${factor < 0.9999 && Number.isFinite(more) ? ` to about ${iteration + more}` : ''}.`;
  return { reason: 'maxIterations', trend, message: `Not converged after ${after}: ${state}. ${advice} ${gap}` };
}
