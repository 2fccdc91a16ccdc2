import type { GridProblem } from '../problem.js';
import { Arena, room } from './arena.js';
import { SCRATCH } from './records.js';
import { shapesOf } from './shape.js';
import { kernelBytes, sizesOf, tableBytes } from './sizes.js';

/** The addresses that all stages share. */
export interface Workspace {
  arena: Arena;
  /** The next stage's values, and this stage's, by class and state. */
  next: number;
  out: number;
  /** By class, what the first level's tasks hand back. */
  below: number[];
  planOffset: number;
  /** By thread. */
  scratch: number[];
}

export function createWorkspace(problem: GridProblem, threads: number, keepStages: boolean): Workspace {
  const sizes = sizesOf(problem);
  const arena = new Arena(kernelBytes(sizes, problem.classes, threads, keepStages));
  const next = arena.allocate(sizes.values);

  // Tables of values lie in one block and their plans in its twin, so that one offset leads from any to its plans.
  const planOffset = tableBytes(sizes, problem.classes, threads);
  let tableTop = arena.allocate(2 * planOffset);
  const table = (bytes: number): number => {
    tableTop += room(bytes);
    return tableTop - room(bytes);
  };

  const zeros = arena.allocate(sizes.scratch[0].cursors);
  const shapes = shapesOf(problem, problem.stages[0]);
  const areas = Array.from({ length: threads }, () => {
    const cursors = sizes.scratch.map((level) => arena.allocate(level.cursors));
    return sizes.scratch.map((level, i) => ({
      cursors: cursors[i],
      upstream: cursors[shapes[i].upstream] ?? zeros,
      sibling: cursors[shapes[i].sibling] ?? zeros,
      slabs: arena.allocate(level.slabs),
      below: table(level.below),
      gains: arena.allocate(level.gains),
      bins: arena.allocate(level.bins),
      inside: arena.allocate(level.inside),
      runs: arena.allocate(level.runs),
    }));
  });
  arena.clear();
  const scratch = areas.map((levels) => arena.putRecords(SCRATCH, levels));
  const below = Array.from({ length: problem.classes }, () => table(sizes.below));
  return { arena, next, out: table(sizes.values), below, planOffset, scratch };
}
