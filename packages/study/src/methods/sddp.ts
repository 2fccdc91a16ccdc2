import type { SddpPolicy, System } from '@tailrace/model';
import { describeSddp, optimize } from '@tailrace/sddp';
import { PLAIN_RULES, type Simulation } from '@tailrace/sim';
import type { RunOptions } from '../options.js';
import type { Solver } from './method.js';
import { operate, scoreOf } from './operators.js';

const CLEAR_LOSS = 0.01;

function ignoredSettings(
  { optimization: { grid, precision, stop } }: System,
  { engine, criterion }: RunOptions,
): string[] {
  const given = {
    'optimization.grid.step': grid.step !== undefined,
    'optimization.grid.scheme': grid.scheme !== 'nodes',
    'optimization.precision': precision !== 'double',
    'optimization.stop.criterion': stop.criterion !== 'bounds' || criterion !== undefined,
    'optimization.stop.tolerance': stop.tolerance !== undefined,
    'the reference engine': engine === 'reference',
  };
  const ignored = Object.entries(given).flatMap(([setting, isGiven]) => (isGiven ? [setting] : []));
  return ignored.length > 0 ? [`These belong to the grid, and have no effect on sddp: ${ignored.join(', ')}.`] : [];
}

/** A linear program cannot look ahead to a limit that is not convex, so the policy is checked against the plain rules. */
function lossWarnings(system: System, simulation: Simulation): string[] {
  // A discounted policy does not aim at the record's total.
  if (system.optimization.discount < 1) return [];
  const score = scoreOf(simulation);
  return Object.entries(PLAIN_RULES)
    .filter(([, rule]) => scoreOf(operate(system, { rule }).simulation) > score + CLEAR_LOSS * Math.abs(score) + 1e-6)
    .map(
      ([name]) =>
        `The policy scores less on the record than always releasing the ${name}. SDDP can misjudge a lake whose outlets cannot pass its inflow, or whose minimum release competes with a demand. If the grid can solve this system, set optimization.method: grid.`,
    );
}

/** @throws TooLargeError if the programs are over the limits, or InputError for settings that SDDP does not have */
export function sddpSolver(system: System, options: RunOptions): Solver<SddpPolicy> {
  const { threads, limits, signal } = options;
  return {
    description: { method: 'sddp', sddp: describeSddp(system, options) },
    warnings: ignoredSettings(system, options),
    solve: (report, without) =>
      optimize(system, {
        threads,
        limits,
        signal,
        without,
        onProgress: ({ iteration, lastIteration }) => report({ fraction: iteration / lastIteration, iteration }),
      }),
    stopWarnings: ({ optimization: { converged, stop } }) => (converged ? [] : [stop.message]),
    review: (_policy, _series, simulation) => ({ warnings: lossWarnings(system, simulation) }),
  };
}
