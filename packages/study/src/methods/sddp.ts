import type { SddpPolicy, System } from '@tailrace/model';
import { type OptimizeOptions, optimize } from '@tailrace/sddp';
import { optimizeToFollow, prepareSddp } from '@tailrace/sddp/internal';
import type { Report, RunOptions } from '../options.js';
import type { Part } from '../threads/part.js';
import type { Solver } from './method.js';
import { rationingWarnings, whySddpLoses } from './sddp-warnings.js';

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

const reportingTo =
  (report: Report): OptimizeOptions['onWork'] =>
  (fraction, iteration) =>
    report({ fraction, iteration });

export const SOLVING: Part<{ system: System } & Pick<OptimizeOptions, 'limits' | 'without'>, SddpPolicy> = {
  name: 'solving',
  perform: ({ system, ...options }, report, signal) =>
    (options.without ? optimizeToFollow : optimize)(system, {
      ...options,
      signal,
      onWork: reportingTo(report),
    }),
};

/** @throws TooLargeError if the programs are over the limits, or InputError for settings that SDDP does not have */
export function sddpSolver(system: System, options: RunOptions): Solver<SddpPolicy> {
  const { limits } = options;
  const prepared = prepareSddp(system, options);
  return {
    description: { method: 'sddp', sddp: prepared.description },
    warnings: ignoredSettings(system, options),
    solve: (report) => prepared.optimize(reportingTo(report)),
    solveBy: (crew, report, without) => crew.run(SOLVING, { system, limits, without }, report),
    stopWarnings: ({ optimization: { converged, stop } }) => (converged ? [] : [stop.message]),
    review: (_policy, series) => ({ warnings: rationingWarnings(system, series) }),
    whyItLoses: (series) => whySddpLoses(system, series),
  };
}
