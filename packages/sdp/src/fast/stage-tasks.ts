import { stateCount } from '@tailrace/model/internal/policy';
import type { GridProblem, StageProblem } from '../problem.js';
import { halfYield, LineWriter } from './lines.js';
import { LEVEL, OPERATION, TASK } from './records.js';
import { cellsPerTask, LIGHT_TASKS, type Shape, shapesOf } from './shape.js';
import type { Batch } from './tickets.js';
import type { Workspace } from './workspace.js';

export type StageTasks = Record<keyof typeof OPERATION, Batch>;

const IDLE = { firstPlan: 0, least: 0, most: 0, spillPenalty: 0, deficitPenalty: 0, emptyYield: 0, fullYield: 0 };

function termsOf(
  problem: GridProblem,
  stage: StageProblem,
  shape: Shape,
): { terms: typeof IDLE; startYields: number[] } {
  if (shape.lake < 0) return { terms: IDLE, startYields: [0] };
  const [lake, lakeStage] = [problem.lakes[shape.lake], stage.lakes[shape.lake]];
  const { storage, penalties } = lake.reservoir;
  const yieldAt = (volume: number): number => halfYield(stage, lake, lakeStage, volume);
  return {
    terms: {
      firstPlan: lakeStage.firstPlan,
      least: lakeStage.continuity.least,
      most: lakeStage.continuity.most,
      spillPenalty: penalties.spill,
      deficitPenalty: penalties.deficit,
      emptyYield: yieldAt(storage.min),
      fullYield: yieldAt(storage.max),
    },
    startYields: Array.from({ length: lake.nodes }, (_, node) => yieldAt(lake.min + node * lake.step)),
  };
}

/** Describes one stage to the kernel, and cuts its work into tasks. */
export function writeStage(workspace: Workspace, problem: GridProblem, stage: StageProblem): StageTasks {
  const { arena, planOffset } = workspace;
  const shapes = shapesOf(problem, stage);
  const classBytes = 8 * stateCount(problem.lakes);
  const writer = new LineWriter(arena, problem, stage, shapes);
  const common = shapes.map((shape) => {
    const { terms, startYields } = termsOf(problem, stage, shape);
    const { step } = problem;
    return {
      ...shape,
      ...terms,
      step,
      discount: stage.discount,
      planOffset,
      startYields: arena.putFloats(startYields),
    };
  });

  const firstLevels = stage.byClass.map((distribution) => {
    const outcomes = distribution.outcomes();
    const probabilities = arena.putFloats(outcomes.map(({ probability }) => probability));
    const futures = arena.putWords(outcomes.map(({ nextClass }) => workspace.next + nextClass * classBytes));
    const routes = writer.routes(outcomes);
    const levels = common.map((level, i) => {
      const benefits = arena.allocate(level.rows * level.rowBytes);
      return { ...level, outcomes: outcomes.length, probabilities, futures, routes: routes[i], benefits };
    });
    return arena.putRecords(LEVEL, levels);
  });

  const byClass = firstLevels.map((level, c) => ({
    level,
    below: workspace.below[c],
    out: workspace.out + c * classBytes,
  }));
  function batch(
    operation: number,
    subjects: typeof byClass,
    count: number,
    each = Math.ceil(count / LIGHT_TASKS),
  ): Batch {
    const tasks = subjects.flatMap(({ level, below, out }) =>
      Array.from({ length: Math.ceil(count / each) }, (_, k) => {
        return { operation, level, from: k * each, to: Math.min(count, (k + 1) * each), below, out };
      }),
    );
    return { address: arena.putRecords(TASK, tasks), count: tasks.length };
  }

  const [{ cells, nodes }] = shapes;
  return {
    fillLines: batch(
      OPERATION.fillLines,
      [{ level: 0, below: 0, out: arena.putWords(writer.lines) }],
      writer.lines.length,
    ),
    tabulate: batch(OPERATION.tabulate, byClass, cells, cellsPerTask(shapes)),
    descend: batch(OPERATION.descend, byClass, cells, cellsPerTask(shapes)),
    choose: batch(OPERATION.choose, byClass, nodes),
  };
}
