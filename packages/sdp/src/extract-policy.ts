import type { Policy, System } from '@tailrace/model';
import { stateCount } from '@tailrace/model/internal/policy';
import { inflowSettings } from './inflow-models.js';
import { type GridProblem, planCount, type StageProblem } from './problem.js';
import type { Solution } from './value-iteration.js';

// These fill up to millions of entries while all other threads are idle, hence the plain loops.

function choicesIn(plans: Float64Array, stride: number, choices: number): number[] {
  const table = new Array<number>(plans.length);
  // Neighbouring states mostly share their plan.
  for (let state = 0, plan = -1, choice = 0; state < plans.length; state++) {
    if (plans[state] !== plan) {
      plan = plans[state];
      const rest = Math.floor(plan / stride);
      choice = (rest - Math.floor(rest / choices) * choices) | 0;
    }
    table[state] = choice;
  }
  return table;
}

function choicesByReservoir(stage: StageProblem, plans: Float64Array): number[][] {
  let stride = planCount(stage);
  return stage.lakes.map(({ choices }) => {
    stride /= choices;
    return choicesIn(plans, stride, choices);
  });
}

function relativeValues(values: Float64Array, least: number): number[] {
  const relative = new Array<number>(values.length);
  // A millionth of a GWh is far below what any slope needs, and halves the file.
  for (let i = 0; i < values.length; i++) relative[i] = Math.round((values[i] - least) * 1e6) / 1e6;
  return relative;
}

function leastOf(values: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

export function extractPolicy(system: System, problem: GridProblem, solution: Solution): Omit<Policy, 'optimization'> {
  const { stages, grid, discount } = system.optimization;
  const { classes, lakes, step } = problem;
  const states = stateCount(lakes);
  const part = (table: Float64Array, stage: number, from: number, to = from + 1): Float64Array =>
    table.subarray((stage * classes + from) * states, (stage * classes + to) * states);
  return {
    version: 1,
    name: system.name,
    ...(system.currency && { currency: system.currency }),
    reservoirs: lakes.map(({ nodes, reservoir: { id, name, downstream, storage, curve, release } }) => ({
      id,
      name,
      downstream,
      storage: { min: storage.min, max: storage.max },
      nodes,
      curve: { storage: curve.storage, elevation: curve.elevation },
      release,
    })),
    runOfRiver: system.dams
      .filter((dam) => dam.kind === 'runOfRiver')
      .map(({ id, name, downstream }) => ({ id, name, downstream })),
    grid: { step, scheme: grid.scheme },
    inflowModel: { kind: inflowSettings(system).kind, classes },
    discount,
    stages: problem.stages.map((stage, s) => {
      const least = leastOf(part(solution.values, s, 0, classes));
      return {
        ...stages[s],
        classEdges: stage.classEdges,
        firstPlans: stage.lakes.map((lake) => lake.firstPlan),
        choices: stage.byClass.map((_, c) => choicesByReservoir(stage, part(solution.plans, s, c))),
        values: stage.byClass.map((_, c) => relativeValues(part(solution.values, s, c), least)),
      };
    }),
  };
}
