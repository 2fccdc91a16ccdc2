import type { Policy, ReplaySeries, System } from '@tailrace/model';
import { CRITERIA } from '@tailrace/model/internal/document';
import { validate } from '@tailrace/model/internal/problems';
import { foldCascade } from '@tailrace/model/internal/river';
import { policyRule, type ReservoirMetrics, type Simulation } from '@tailrace/sim';
import * as z from 'zod';
import { requireGrid } from '../methods/choose.js';
import { type GridSolver, gridSolver } from '../methods/grid.js';
import { operate } from '../methods/operators.js';
import { withStop } from '../methods/with-settings.js';
import { progressOver, type StudyOptions } from '../options.js';
import type { trialSchema } from '../results.js';
import { systemWarnings } from '../warnings/system.js';
import type { StudyOf } from './run.js';

type Criterion = (typeof CRITERIA)[number];

export const compareSettings = z.object({
  criteria: z.array(z.enum(CRITERIA)).min(1).max(CRITERIA.length).default(['absolute', 'squared', 'bounds']),
});

/** The options of {@link compare}. By default the criteria are `absolute`, `squared` and `bounds`. */
export interface CompareOptions extends StudyOptions, z.input<typeof compareSettings> {}

/** One criterion's run. */
export interface Trial extends z.output<typeof trialSchema> {}

/** The same system under several stopping criteria. The policy and the replay are the first trial's. */
export interface CompareStudy extends StudyOf<'compare', { trials: Trial[] }> {
  policy: Policy;
  replay: ReplaySeries;
  /** By trial and stage, the states whose plan differs, each as `class × states + state`. */
  differingStates: number[][][];
}

const PAPERS: Criterion[] = ['absolute', 'squared', 'max'];

/** A tolerance means one thing to the paper's criteria and another to the gap, so it carries over only among kin. */
function under(system: System, criterion: Criterion): System {
  const own = system.optimization.stop.criterion;
  const isKin = own === criterion || (PAPERS.includes(own) && PAPERS.includes(criterion));
  return withStop(system, isKin ? { criterion } : { criterion, tolerance: undefined, maxIterations: undefined });
}

function differingStates(first: Policy, other: Policy): number[][] {
  return first.stages.map(({ choices }, stage) =>
    choices.flatMap((tables, c) => {
      const others = other.stages[stage].choices[c];
      const states = [...tables[0].keys()].filter((state) =>
        tables.some((table, i) => table[state] !== others[i][state]),
      );
      return states.map((state) => c * tables[0].length + state);
    }),
  );
}

/** A plant below a confluence is credited to each reservoir above it by that reservoir's share of their outflow. */
function foldMetrics(system: System, { dams }: Simulation): Trial['folded'] {
  const folded = foldCascade(system);
  const outflow = (id: string): number => dams[id].release + dams[id].spill;
  const entries = folded.map(({ reservoir: { id }, plants }) => {
    const { leastStorage, spill, deficit, energyPerStep } = dams[id] as ReservoirMetrics;
    const credited = plants.reduce((energy, plant) => {
      const feeders = folded.filter((other) => other.plants.includes(plant));
      const all = feeders.reduce((sum, { reservoir }) => sum + outflow(reservoir.id), 0);
      return energy + dams[plant.id].energyPerStep * (all > 0 ? outflow(id) / all : 1 / feeders.length);
    }, energyPerStep);
    return [id, { leastStorage, spill, deficit, energyPerStep: credited }];
  });
  return Object.fromEntries(entries);
}

/** @throws InputError unless the system is one for the grid */
export function gridToCompare(system: System, options: StudyOptions): GridSolver {
  return requireGrid(
    system,
    options,
    "compare is for the grid's stopping criteria, and sddp has only one. Use evaluate or sweep.",
  );
}

/** Optimizes and replays a system once for each stopping criterion. Each is timed as a run of its own. */
export async function compare(system: System, options: CompareOptions = {}): Promise<CompareStudy> {
  const { criteria } = validate(compareSettings, { criteria: options.criteria });
  const solver = gridToCompare(system, options);
  const warnings = [...systemWarnings(system), ...solver.warnings];
  const solverOf = (changed: System): GridSolver => gridSolver(changed, options, solver.description.grid);
  // Without this the first trial's time would include compiling the solver.
  await solverOf(withStop(system, { criterion: 'bounds', maxIterations: 2 })).solve(() => {});
  const next = progressOver(options, criteria.length);

  const runs = [];
  for (const criterion of criteria) {
    const policy = await solverOf(under(system, criterion)).solve(next(`Criterion ${criterion}`));
    const { series, simulation } = operate(system, { rule: policyRule(system, policy) });
    warnings.push(...solver.stopWarnings(policy));
    runs.push({ criterion, policy, replay: series, simulation });
  }

  const [{ policy, replay }] = runs;
  const differing = runs.map((trial) => differingStates(policy, trial.policy));
  const trials = runs.map(
    ({ criterion, policy: { optimization }, simulation }, k): Trial => ({
      criterion,
      optimization,
      simulation,
      policyDifferences: differing[k].reduce((count, states) => count + states.length, 0),
      differencesByStage: differing[k].map((states, s) => ({ stage: policy.stages[s].name, states: states.length })),
      folded: foldMetrics(system, simulation),
    }),
  );
  return { kind: 'compare', system, summary: { trials }, warnings, policy, replay, differingStates: differing };
}
