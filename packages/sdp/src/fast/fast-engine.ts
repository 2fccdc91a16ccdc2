import type { Breathe } from '@tailrace/model/internal';
import type { Engine } from '../engine.js';
import type { Problem } from '../problem.js';
import { type StageTasks, writeStage } from './stage-tasks.js';
import { Team } from './team.js';
import { createWorkspace } from './workspace.js';

export interface FastOptions {
  threads: number;
  /** Build each stage's benefits once and keep them. Pointless where each stage is visited once. */
  keepStages: boolean;
}

/** The factored recursion, in WebAssembly. kernel/README.md explains it. */
export function fastEngine(problem: Problem, { threads, keepStages }: FastOptions, breathe: Breathe): Engine {
  const workspace = createWorkspace(problem, threads, keepStages);
  const { arena, next, out, planOffset } = workspace;
  const team = new Team(arena.memory, workspace.scratch, breathe);
  const stagesStart = arena.top;
  let kept: StageTasks[] | undefined;

  // The helpers tabulate one stage while this thread describes the next.
  async function prepare(stages: Problem['stages']): Promise<StageTasks[]> {
    arena.top = stagesStart;
    const prepared: StageTasks[] = [];
    for (const stage of stages) {
      const tasks = writeStage(workspace, problem, stage);
      await team.start(tasks.fillLines);
      await team.start(tasks.tabulate);
      prepared.push(tasks);
    }
    return prepared;
  }

  async function keep(): Promise<void> {
    if (keepStages) kept ??= await prepare(problem.stages);
  }

  return {
    prepare: keep,
    async backup(stage, nextValues, { values, plans }) {
      await keep();
      const [tasks] = kept ? [kept[stage]] : await prepare([problem.stages[stage]]);
      arena.floats.set(nextValues, next / 8);
      await team.start(tasks.descend, Boolean(plans));
      await team.start(tasks.choose, Boolean(plans));
      await team.finish();
      const table = (address: number): Float64Array => arena.floats.subarray(address / 8, address / 8 + values.length);
      values.set(table(out));
      plans?.set(table(out + planOffset));
    },
    async close() {
      await team.close();
      arena.release();
    },
  };
}
