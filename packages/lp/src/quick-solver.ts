// Our own simplex method first, and HiGHS wherever that finds no optimum.
import { loadHighs } from './highs.js';
import { SimplexKernel } from './records.js';
import { Simplex } from './simplex.js';
import type { LoadProgram } from './solver.js';

function quickSolver(fallback: LoadProgram): LoadProgram {
  const kernel = new SimplexKernel();
  return (program, units) => new Simplex(kernel, program, units, fallback);
}

/** The solver for small programs: our own simplex method, and HiGHS wherever that finds no optimum. */
export async function loadQuickSolver(): Promise<LoadProgram> {
  return quickSolver(await loadHighs('once'));
}

class NeedsHighs extends Error {}

/**
 * The same, for work that can begin again. HiGHS is seldom needed, is slow to start, and cannot be started in the middle
 * of a solve. So the work is tried without it first.
 */
export async function withQuickSolver<T>(work: (load: LoadProgram) => Promise<T>): Promise<T> {
  try {
    return await work(
      quickSolver(() => {
        throw new NeedsHighs();
      }),
    );
  } catch (error) {
    if (!(error instanceof NeedsHighs)) throw error;
    return work(await loadQuickSolver());
  }
}
