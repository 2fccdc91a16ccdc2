import { daysInMonth, type ReleaseRule, type System } from '@tailrace/model';
import { stateCount, storagesAt } from '@tailrace/model/internal/policy';
import { breather } from '@tailrace/model/internal/solving';
import { costOf, type SolverOptions } from './cost.js';
import { fastEngine } from './fast/fast-engine.js';
import { fitGrid, type Sizer, withinLimits } from './fit-grid.js';
import { equallyLikely } from './inflow-models.js';
import { type GridProblem, lakeStage, lakesOf } from './problem.js';
import { allPlans, greedy, worthOf } from './reference.js';

/** The options of {@link hindsightRule}. */
export interface HindsightOptions extends Omit<SolverOptions, 'engine'> {
  /** hm³ by reservoir, upstream first. The record must end with at least these, to within a step. */
  finalStorages: number[];
  /** Called with the share of the record that has been solved. */
  onProgress?: (fraction: number) => void;
}

/** A stage for each month of the record, with the one inflow that came. */
function recordProblem(system: System, step: number): GridProblem {
  const { start, months } = system.inflows;
  const lakes = lakesOf(system, step, 'nodes');
  const stages = Array.from({ length: months }, (_, k) => {
    const [month, days] = [(start + k) % 12, daysInMonth(start + k)];
    return {
      lakes: lakes.map((lake) => lakeStage(lake, [{ month, days, monthDays: days }], 'nodes')),
      byClass: [equallyLikely([{ inflow: lakes.map(({ inflow }) => inflow[k]), nextClass: 0 }])],
      classEdges: [],
      onGrid: false,
      price: system.price[month],
      discount: 1,
    };
  });
  return { step, lakes, classes: 1, stages };
}

/** Ending below the node under a final storage costs more than that water could earn or save on its way to the sea. */
function finalValues({ lakes, stages, step }: GridProblem, finalStorages: number[]): Float64Array {
  const price = stages.reduce((most, stage) => Math.max(most, stage.price), 0);
  const worth = lakes.reduce((sum, { reservoir: { storage, penalties }, foldedYield }, i) => {
    const energy = stages[0].lakes[i].continuity.yieldAt(storage.max) + foldedYield;
    return sum + price * energy + penalties.deficit + penalties.spill + 12 * penalties.aboveGuide;
  }, 0);
  const floors = lakes.map(({ min }, i) => min + step * Math.floor((finalStorages[i] - min) / step + 1e-9));
  return Float64Array.from({ length: stateCount(lakes) }, (_, state) =>
    storagesAt(lakes, state).reduce((value, storage, i) => value - 10 * worth * Math.max(0, floors[i] - storage), 0),
  );
}

/**
 * The rule of an operator who knows the whole record in advance: deterministic dynamic programming over its months,
 * on the system's step. It is a yardstick on a grid, not a strict bound.
 */
export async function hindsightRule(system: System, options: HindsightOptions): Promise<ReleaseRule> {
  const { start, months } = system.inflows;
  const sizer: Sizer = (step) => {
    const problem = recordProblem(system, step);
    const cost = costOf(problem, options, false);
    return { problem, cost: { ...cost, work: (cost.work * 12) / months } };
  };
  const { problem, cost } = withinLimits(system, fitGrid(system, options).problem.step, sizer, options);

  const values: Float64Array[] = new Array(months + 1);
  values[months] = finalValues(problem, options.finalStorages);
  const engine = fastEngine(problem, { threads: cost.threads, keepStages: false }, breather(options.signal));
  try {
    for (let k = months - 1; k > 0; k--) {
      values[k] = new Float64Array(values[months].length);
      await engine.backup(k, values[k + 1], { values: values[k] });
      options.onProgress?.(1 - k / months);
    }
  } finally {
    await engine.close();
  }

  let releases: number[] = [];
  return ({ month, day, days, storages }) => {
    if (day === 1) {
      const k = month - start;
      const stage = problem.stages[k];
      const inflow = problem.lakes.map((lake) => lake.inflow[k]);
      const plans = allPlans(stage, problem.step).map((plan) =>
        plan.map((release, i) => Math.min(release, stage.lakes[i].continuity.most)),
      );
      releases =
        plans[greedy(plans.map((plan) => worthOf(problem.lakes, stage, storages, plan, inflow, values[k + 1]))).plan];
    }
    return releases.map((release) => (release * days) / daysInMonth(month));
  };
}
