import type { System } from '@tailrace/model';
import { stateCount } from '@tailrace/model/internal/policy';
import type { GridDescription } from '@tailrace/model/internal/solving';
import type { SolverOptions } from './cost.js';
import { fitGrid } from './fit-grid.js';
import type { GridProblem } from './problem.js';

// Enough for most systems, at what two cores do in a second.
const [ITERATIONS, OPERATIONS_A_SECOND] = [7, 3e9];

export function nodesById({ lakes }: GridProblem): Record<string, number> {
  return Object.fromEntries(lakes.map(({ reservoir, nodes }) => [reservoir.id, nodes]));
}

/**
 * Lays out the grid and estimates its cost, without allocating it.
 * @throws TooLargeError if it is over the limits
 */
export function describeGrid(system: System, options: SolverOptions = {}): GridDescription {
  const { problem, cost } = fitGrid(system, options);
  const { step, lakes } = problem;
  return {
    step,
    automatic: system.optimization.grid.step === undefined,
    scheme: system.optimization.grid.scheme,
    states: nodesById(problem),
    totalStates: stateCount(lakes),
    classes: problem.classes,
    stages: problem.stages.map((stage, s) => ({
      name: system.optimization.stages[s].name,
      outcomes: stage.byClass.reduce((sum, { count }) => sum + count, 0),
      releases: Object.fromEntries(
        stage.lakes.map(({ firstPlan, choices }, i) => [
          lakes[i].reservoir.id,
          { first: firstPlan, last: firstPlan + (choices - 1) * step, choices },
        ]),
      ),
    })),
    estimate: { memory: cost.memory, work: cost.work, seconds: 0.1 + (ITERATIONS * cost.work) / OPERATIONS_A_SECOND },
  };
}
