import type { System } from '@tailrace/model';
import { type Limits, stateCount } from '@tailrace/model/internal';
import type { SolverOptions } from './cost.js';
import { fitGrid } from './fit-grid.js';
import type { Problem } from './problem.js';

/** The planned releases that one reservoir can choose from in one stage, in hm³. */
export interface ReleaseChoices {
  first: number;
  last: number;
  choices: number;
}

/** The grid that a system will be solved on, and what that will take. */
export interface GridDescription {
  /** hm³. */
  step: number;
  /** The system gives no step, so this one was chosen. */
  automatic: boolean;
  scheme: System['optimization']['grid']['scheme'];
  /** Storage nodes by reservoir id. */
  states: Record<string, number>;
  totalStates: number;
  classes: number;
  stages: { name: string; outcomes: number; releases: Record<string, ReleaseChoices> }[];
  estimate: Limits;
}

export function nodesById({ lakes }: Problem): Record<string, number> {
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
    estimate: { memory: cost.memory, work: cost.work },
  };
}
