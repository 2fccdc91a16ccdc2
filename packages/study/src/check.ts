import { type Dam, formatMonth, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal';
import { describeGrid, type GridDescription, optimize, type SolverOptions, TooLargeError } from '@tailrace/sdp';
import { policyRule, replay } from '@tailrace/sim';
import { gridWarnings, spillWarnings, systemWarnings } from './warnings.js';
import { withStep, withStop } from './with-settings.js';

/** A system as it was understood, and what solving it will take. */
export interface Check {
  name: string;
  /** Upstream first. `meanInflow` is the dam's own, in hm³ a year. */
  cascade: (Pick<Dam, 'id' | 'name' | 'kind' | 'downstream'> & { meanInflow: number })[];
  record: { from: string; to: string; months: number };
  grid: GridDescription;
  warnings: string[];
}

const TRIAL = { work: 6e7, iterations: 8 };

/** Only a policy shows idle turbines, so this replays a rough one: a few iterations, on a coarser grid if need be. */
async function trialWarnings(system: System, grid: GridDescription, signal?: AbortSignal): Promise<string[]> {
  const options = { limits: { work: TRIAL.work }, threads: 1, signal };
  const rough = withStep(system, grid.estimate.work <= TRIAL.work ? grid.step : undefined);
  try {
    if (gridWarnings(describeGrid(rough, options)).length > 0) return [];
    const policy = await optimize(withStop(rough, { criterion: 'bounds', maxIterations: TRIAL.iterations }), options);
    return spillWarnings(system, replay(system, policyRule(system, policy)));
  } catch (error) {
    if (error instanceof TooLargeError) return [];
    throw error;
  }
}

/**
 * Describes a system and its grid, and warns of what is legal but probably wrong.
 * @throws TooLargeError if the problem is over the limits
 */
export async function check(system: System, options: SolverOptions = {}): Promise<Check> {
  const { start, months, series } = system.inflows;
  const grid = describeGrid(system, options);
  return {
    name: system.name,
    cascade: system.dams.map(({ id, name, kind, downstream }) => {
      return { id, name, kind, downstream, meanInflow: (12 * sum(series[id])) / months };
    }),
    record: { from: formatMonth(start), to: formatMonth(start + months - 1), months },
    grid,
    warnings: [...systemWarnings(system, grid), ...(await trialWarnings(system, grid, options.signal))],
  };
}
