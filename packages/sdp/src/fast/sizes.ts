import { sum } from '@tailrace/model/internal/numerics';
import { stateCount } from '@tailrace/model/internal/policy';
import type { GridProblem, StageProblem } from '../problem.js';
import { room } from './arena.js';
import { CURSOR_BYTES, KNOT, LEVEL, LINE, ROUTE_BYTES, SCRATCH, TASK } from './records.js';
import { cellsPerTask, LIGHT_TASKS, type Shape, shapesOf } from './shape.js';

/** Bytes in each of a thread's scratch areas for one level. */
export type ScratchSizes = Record<'cursors' | 'slabs' | 'below' | 'gains' | 'bins' | 'inside' | 'runs', number>;

/** Bytes in each part of the kernel's memory, known before any of it is allocated. */
export interface Sizes {
  /** One stage's values, over all classes. */
  values: number;
  /** What the first level's tasks hand back, for one class. */
  below: number;
  scratch: ScratchSizes[];
  stages: number[];
}

const largest = (terms: number[]): number => terms.reduce((a, b) => Math.max(a, b), 0);

function scratchSizes(shapes: Shape[], level: number, outcomes: number): ScratchSizes {
  const { cells, choices, received, tail, remaining, belowBytes, feeds } = shapes[level];
  const rows = level === 0 ? cellsPerTask(shapes) : cells;
  const width = shapes[shapes.length - 1].cells + 1;
  return {
    cursors: CURSOR_BYTES * outcomes,
    slabs: remaining > 1 ? 8 * outcomes * (tail + 1) : 0,
    below: level === 0 ? 0 : belowBytes,
    gains: remaining > 0 ? 8 * choices : 64 * (choices + received),
    bins: 5 * 16 * cells,
    inside: remaining === 1 ? 8 * rows * width : 0,
    runs: remaining === 1 ? 8 * rows * (width + feeds * rows) : 0,
  };
}

function stageBytes(stage: StageProblem, shapes: Shape[], { step, lakes }: GridProblem): number {
  const outcomes = stage.byClass.map(({ count }) => count);
  const tasks = (count: number): number => room(TASK.bytes * outcomes.length * count);
  const levels = shapes.map(({ lake, nodes, phases, rows, rowBytes }) => {
    const { empty = 0, full = 0 } = stage.lakes[lake]?.continuity ?? {};
    const entries = Math.ceil((full - empty) / step) + 4;
    const knots = (lakes[lake]?.reservoir.curve.storage.length ?? 0) + 2;
    const lineBytes = 4 + room(LINE.bytes) + room(4 * entries) + room(8 * entries) + room(16 * entries);
    const lines = phases * (stage.onGrid ? 1 : sum(outcomes));
    const byClass = outcomes.map((count) => room(ROUTE_BYTES * count * phases) + room(rows * rowBytes));
    return room(8 * nodes) + room(KNOT.bytes * knots) + lines * lineBytes + sum(byClass);
  });
  const byClass = outcomes.map((count) => room(8 * count) + room(4 * count) + room(LEVEL.bytes * shapes.length));
  const heavyTasks = Math.ceil(shapes[0].cells / cellsPerTask(shapes));
  return sum(levels) + sum(byClass) + 2 * tasks(heavyTasks) + 2 * tasks(LIGHT_TASKS) + room(16);
}

export function sizesOf(problem: GridProblem): Sizes {
  const shapes = problem.stages.map((stage) => shapesOf(problem, stage));
  const outcomes = largest(problem.stages.flatMap(({ byClass }) => byClass.map(({ count }) => count)));
  return {
    values: 8 * problem.classes * stateCount(problem.lakes),
    below: largest(shapes.map(([first]) => first.belowBytes)),
    scratch: shapes[0].map((_, level) =>
      shapes
        .map((stage) => scratchSizes(stage, level, outcomes))
        .reduce((most, sizes) => {
          for (const area of Object.keys(most) as (keyof ScratchSizes)[])
            most[area] = Math.max(most[area], sizes[area]);
          return most;
        }),
    ),
    stages: problem.stages.map((stage, s) => stageBytes(stage, shapes[s], problem)),
  };
}

/** Whether a problem can be solved in the memory that was laid out for another, on the same river. */
export function fitsIn(own: Sizes, other: Sizes): boolean {
  const [mine, theirs] = [own, other].map(({ values, below, scratch, stages }) => [
    ...[values, below, sum(stages), largest(stages)],
    ...scratch.flatMap((level) => Object.values(level)),
  ]);
  return mine.every((bytes, k) => bytes <= theirs[k]);
}

/** Bytes in the tables of values that the kernel writes. As many again hold their plans. */
export function tableBytes({ values, below, scratch }: Sizes, classes: number, threads: number): number {
  return room(values) + classes * room(below) + threads * sum(scratch.map((sizes) => room(sizes.below)));
}

/** `keepStages` holds every stage's benefits at once; without it, one stage at a time has the room. */
export function kernelBytes(sizes: Sizes, classes: number, threads: number, keepStages: boolean): number {
  const areas = sizes.scratch.flatMap((level) => Object.values(level).map(room));
  const scratch = threads * (sum(areas) + room(SCRATCH.bytes * sizes.scratch.length)) + room(sizes.scratch[0].cursors);
  const stages = keepStages ? sum(sizes.stages) : largest(sizes.stages);
  return room(sizes.values) + room(2 * tableBytes(sizes, classes, threads)) + scratch + stages;
}

/** The arithmetic of one sweep through a stage, in multiply-adds, more or less. */
export function stageWork(problem: GridProblem, stage: StageProblem): number {
  const shapes = shapesOf(problem, stage);
  const outcomes = sum(stage.byClass.map(({ count }) => count));
  const [upper, last] = shapes.slice(-2);
  const blending = sum(shapes.slice(0, -2).map(({ rows, nodes, tail }) => rows * (nodes + 1) * (tail + 20)));
  const gathering = upper.rows * (upper.nodes + 3) * 4 * (last.nodes + 8);
  const choosing = shapes.map(
    ({ rows, waiting, siblings, received, nodes, choices, tail, cells }) =>
      rows * (waiting * siblings * received * nodes * (choices + 4) * tail + 8 * cells),
  );
  return outcomes * (blending + gathering) + problem.classes * sum(choosing);
}
