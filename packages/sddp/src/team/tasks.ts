// The work that threads share. Each task begins with programs of its own, so its result is the same on any thread.
import { type Basin, type Breathe, wholeMonth } from '@tailrace/model/internal';
import { loadSolver } from '../lp/highs.js';
import { type MonthPolicy, MonthSolver, type Valuation } from '../month/month-solver.js';
import { networkOf } from '../month/network.js';
import { Operator, type Strategy } from '../month/operator.js';
import type { Month } from '../record/record.js';
import { carryOut } from '../record/trajectory.js';

/** What every task of one optimization needs. */
export interface Brief {
  basin: Basin;
  flows: number[];
  record: Month[];
}

interface MonthTask {
  month: number;
  policy: MonthPolicy;
  /** Storages by reservoir, with like ones next to each other. */
  points: number[][];
}

export async function tasksFor({ basin, flows, record }: Brief, breathe: Breathe) {
  const load = await loadSolver();
  const network = networkOf(basin, flows);

  async function inMonth<T>({ month, policy }: MonthTask, work: (solver: MonthSolver) => Promise<T>): Promise<T> {
    await breathe();
    const solver = new MonthSolver(load, network, wholeMonth(month), policy);
    try {
      return await work(solver);
    } finally {
      solver.dispose();
    }
  }

  return {
    /** The forward pass. */
    async replay(strategy: Strategy) {
      const operator = new Operator(load, network, strategy);
      const decide = (k: number, storages: number[]) =>
        operator.solverFor(record[k].part, record[k].inflows).decide(storages, record[k].inflows);
      try {
        return await carryOut(network, record, decide, breathe);
      } finally {
        operator.reset();
      }
    },

    /** Part of a backward pass. It gives valuations by outcome and point. */
    value: (task: MonthTask & { outcomes: number[][] }) =>
      inMonth(task, async (solver) => {
        const found: Valuation[][] = task.outcomes.map(() => []);
        const order = [...task.outcomes.keys()];
        for (const storages of task.points) {
          for (const o of order) found[o].push(solver.value(storages, task.outcomes[o]));
          // Going back and forth keeps each solve near the one before.
          order.reverse();
          await breathe();
        }
        return found;
      }),

    /** The decision and the water values at each point. */
    tabulate: (task: MonthTask & { inflows: number[] }) =>
      inMonth(task, async (solver) =>
        task.points.map((storages) => ({
          ...solver.decide(storages, task.inflows),
          ...solver.value(storages, task.inflows),
        })),
      ),
  };
}

export type Tasks = Awaited<ReturnType<typeof tasksFor>>;
