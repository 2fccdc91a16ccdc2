import type { GridProblem, StageProblem } from '../problem.js';

/** The sizes of one level of the kernel in one stage. kernel/README.md explains the terms. */
export interface Shape {
  /** The lake's position in the problem, or -1 for the stand-in above a lone lake. */
  lake: number;
  nodes: number;
  choices: number;
  cells: number;
  received: number;
  siblings: number;
  waiting: number;
  feeds: number;
  feedsNext: number;
  remaining: number;
  tail: number;
  phases: number;
  planStride: number;
  turbineOverflow: number;
  /** The levels that feed this one last, and the same reservoir before this one; -1 for none. */
  upstream: number;
  sibling: number;
  /** Rows of benefits. */
  rows: number;
  rowBytes: number;
  /** Bytes in what the later levels hand back for all cells. */
  belowBytes: number;
}

const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);

export function shapesOf({ lakes }: GridProblem, stage: StageProblem): Shape[] {
  const real = lakes.map(({ nodes, downstream, reservoir }, lake) => ({
    lake,
    nodes,
    downstream,
    choices: stage.lakes[lake].choices,
    turbineOverflow: Number(reservoir.plant.turbineOverflow),
  }));
  // The kernel works on the last two levels together, so a lone lake gets one above it that does nothing.
  const levels =
    real.length > 1 ? real : [{ lake: -1, nodes: 1, downstream: -1, choices: 1, turbineOverflow: 0 }, ...real];

  const shapes: Shape[] = [];
  let pending = 1;
  for (const [i, { downstream, ...level }] of levels.entries()) {
    const feeding = (target: number): number[] =>
      shapes.flatMap((_, j) => (target >= 0 && levels[j].downstream === target ? [j] : []));
    const sums = (branches: number[]): number => branches.reduce((count, j) => count + levels[j].choices - 1, 1);
    const [above, beside, later] = [feeding(i), feeding(downstream), levels.slice(i + 1)];
    const [received, siblings, feeds] = [sums(above), sums(beside), Number(downstream >= 0)];
    const waiting = Math.round(pending / (received * siblings));
    const cells = level.nodes + level.choices + received - 2;
    const tail = product(later.map(({ nodes }) => nodes));
    pending = waiting * (siblings + feeds * (level.choices - 1));
    shapes.push({
      ...level,
      cells,
      received,
      siblings,
      waiting,
      feeds,
      feedsNext: Number(downstream === i + 1),
      remaining: later.length,
      tail,
      phases: product(above.map((j) => 1 + 2 * shapes[j].phases)),
      planStride: product(later.map(({ choices }) => choices)),
      upstream: above.at(-1) ?? -1,
      sibling: beside.at(-1) ?? -1,
      rows: product(shapes.map((shape) => shape.cells)),
      rowBytes: 8 * cells * (level.turbineOverflow ? 6 : 4),
      belowBytes: 8 * cells * pending * tail,
    });
  }
  return shapes;
}

const PLANE_ROWS = 16;
const MOST_TASKS = 64;

/**
 * How many of the first level's cells make one task. It never depends on the number of threads, so neither does the
 * order of any sum. With two levels the cells are rows of one plane, which are cheaper together.
 */
export function cellsPerTask([{ cells, remaining }]: Shape[]): number {
  const tasks = Math.min(MOST_TASKS, remaining === 1 ? 2 * Math.ceil(cells / (2 * PLANE_ROWS)) : cells);
  return Math.ceil(cells / tasks);
}

/** The tasks that the lighter batches are cut into: filling lines, and choosing at the first level. */
export const LIGHT_TASKS = 8;
