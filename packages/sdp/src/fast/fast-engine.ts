import type { Breathe } from '@tailrace/model/internal/solving';
import type { Backup, Engine } from '../engine.js';
import type { GridProblem } from '../problem.js';
import { fitsIn, sizesOf } from './sizes.js';
import { type StageTasks, writeStage } from './stage-tasks.js';
import { Team } from './team.js';
import { createWorkspace } from './workspace.js';

export interface FastOptions {
  threads: number;
  /** Build each stage's benefits once and keep them. Pointless where each stage is visited once. */
  keepStages: boolean;
}

/** The factored recursion, in WebAssembly. kernel/README.md explains it. */
export function fastEngine(problem: GridProblem, { threads, keepStages }: FastOptions, breathe: Breathe): Engine {
  const workspace = createWorkspace(problem, threads, keepStages);
  const { arena, next, out, planOffset } = workspace;
  const team = new Team(arena.memory, workspace.scratch, breathe);
  const stagesStart = arena.top;
  // The helpers tabulate one stage while this thread describes the next.
  async function prepare(grid: GridProblem, stages: GridProblem['stages']): Promise<StageTasks[]> {
    arena.top = stagesStart;
    const prepared: StageTasks[] = [];
    for (const stage of stages) {
      const tasks = writeStage(workspace, grid, stage);
      await team.start(tasks.fillLines);
      await team.start(tasks.tabulate);
      prepared.push(tasks);
    }
    return prepared;
  }

  function backupOn(grid: GridProblem): Backup {
    let kept: StageTasks[] | undefined;
    return async (stage, nextValues, { values, plans }) => {
      if (keepStages) kept ??= await prepare(grid, grid.stages);
      const [tasks] = kept ? [kept[stage]] : await prepare(grid, [grid.stages[stage]]);
      arena.floats.set(nextValues, next / 8);
      await team.start(tasks.descend, Boolean(plans));
      await team.start(tasks.choose, Boolean(plans));
      await team.finish();
      const table = (address: number): Float64Array => arena.floats.subarray(address / 8, address / 8 + values.length);
      values.set(table(out));
      plans?.set(table(out + planOffset));
    };
  }

  return {
    backup: backupOn(problem),
    lend: (coarser) => (fitsIn(sizesOf(coarser), sizesOf(problem)) ? backupOn(coarser) : undefined),
    async close() {
      await team.close();
      arena.release();
    },
  };
}
