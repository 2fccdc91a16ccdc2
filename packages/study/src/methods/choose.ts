import { InputError, reservoirsOf, type System } from '@tailrace/model';
import { TooLargeError, unknownToGrid } from '@tailrace/model/internal/solving';
import { GRID_ONLY, type RunOptions } from '../options.js';
import { type GridSolver, gridSolver } from './grid.js';
import type { Solver } from './method.js';
import { sddpSolver } from './sddp.js';

/** What keeps a system off the grid, whatever its size. */
function needForSddp(system: System): { path?: string; message: string } | undefined {
  if (system.optimization.method !== 'sddp') return unknownToGrid(system)[0];
  return { path: 'optimization.method', message: 'the system asks for sddp' };
}

/** The grid, for a caller that can use nothing else. `cure` says what to do with a system that needs SDDP. */
export function requireGrid(system: System, options: RunOptions, cure: string): GridSolver {
  const need = needForSddp(system);
  if (need) throw new InputError({ ...need, cure });
  return gridSolver(system, options);
}

/** SDDP in place of a grid that is too large. If that cannot be had either, both say why. */
function insteadOfGrid(system: System, options: RunOptions, tooLarge: TooLargeError): Solver {
  try {
    return sddpSolver(system, options);
  } catch (error) {
    throw error instanceof InputError ? new TooLargeError([...tooLarge.problems, ...error.problems]) : error;
  }
}

function sddpIfItFits(system: System, options: RunOptions): Solver | undefined {
  try {
    return sddpSolver(system, options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Two nodes for each of so many lakes make more states than the kernel can address. That saves sizing a grid. */
const isBeyondAnyGrid = (system: System): boolean =>
  reservoirsOf(system).filter(({ storage }) => storage.max > storage.min).length > 24;

/** A policy to set rule curves against. They see each month's inflow, so it should too, unless the system asks for the grid. */
export function solverBesideRules(system: System, options: RunOptions): Solver {
  const solver = system.optimization.method === 'grid' ? undefined : sddpIfItFits(system, options);
  return solver ?? chooseSolver(system, options).solver;
}

/**
 * The one place where the method is chosen: the grid wherever it solves the system, and else SDDP.
 * @throws TooLargeError or InputError if the system cannot be solved as it asks
 */
export function chooseSolver(system: System, options: RunOptions): { solver: Solver; reason: string } {
  const { method = 'auto', grid } = system.optimization;
  if (method === 'grid') return { solver: gridSolver(system, options), reason: 'the system asks for it' };
  if (GRID_ONLY in options) {
    const cure = "Import this function from '@tailrace/study/any', whose results may be of sddp too.";
    return { solver: requireGrid(system, options, cure), reason: 'it is the one that this caller takes' };
  }
  const need = needForSddp(system);
  if (need)
    return { solver: sddpSolver(system, options), reason: method === 'sddp' ? 'the system asks for it' : need.message };
  const insists = grid.step !== undefined || options.engine === 'reference' || options.criterion !== undefined;
  const reason = 'no grid for so many reservoirs fits the limits';
  const quick = insists || !isBeyondAnyGrid(system) ? undefined : sddpIfItFits(system, options);
  if (quick) return { solver: quick, reason };
  try {
    return { solver: gridSolver(system, options), reason: 'it can solve this system, and proves its optimum' };
  } catch (error) {
    if (insists || !(error instanceof TooLargeError)) throw error;
    return { solver: insteadOfGrid(system, options, error), reason };
  }
}
