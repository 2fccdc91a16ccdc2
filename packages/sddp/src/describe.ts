import { availableParallelism } from 'node:os';
import type { System } from '@tailrace/model';
import {
  excessText,
  type Limits,
  overLimit,
  type SddpDescription,
  sum,
  TooLargeError,
  wholeMonth,
} from '@tailrace/model/internal';
import { LinearProgram } from './lp/linear-program.js';
import { addMonth } from './month/month-program.js';
import { ANCHORS } from './training/points.js';
import { type Problem, problemOf } from './training/problem.js';

/** How a problem is to be solved. */
export interface SolverOptions {
  /** By default one for each core, up to 4. The result does not depend on it. */
  threads?: number;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

// Beyond these, the one thread that replays the record holds the others up.
const MOST_THREADS = 4;
// Fitted to the runs of `bench/`.
const PROCESS_MB = 130;
const THREAD_MB = 95;
const OPERATIONS = { aSecond: 1e9, forASolve: 1e5, forAnEntry: 280 };
const BYTES = { forAProgram: 2e5, forAnEntry: 500, forADamMonth: 120 };

export const threadsFor = ({ threads }: SolverOptions): number =>
  threads ?? Math.min(availableParallelism(), MOST_THREADS);

/** @throws TooLargeError if the problem is over the limits */
export function describeProblem(
  { network, record, seasons, effort, layers }: Problem,
  options: SolverOptions,
): SddpDescription {
  const { dams, lakes } = network;
  const program = new LinearProgram();
  addMonth(program, network, {
    part: wholeMonth(0),
    yields: lakes.map(({ yieldAt, max }) => yieldAt(max)),
    layers,
    dear: network.bestUse,
  });
  const { classes } = seasons[0];
  const outcomes = sum(classes.map((inflowClass) => inflowClass.outcomes.length));
  const [rows, columns] = [program.rows.length + effort.cuts, program.gains.length + 1];
  const entries = sum(program.rows.map(({ terms }) => terms.length)) + effort.cuts * (lakes.length + 1);

  const solves = record.length + 12 * outcomes * (effort.points + effort.corners + 3 * effort.drained + ANCHORS.length);
  const work = solves * (OPERATIONS.forASolve + entries * OPERATIONS.forAnEntry);
  const threads = threadsFor(options);
  const replayBytes =
    13 * classes.length * (BYTES.forAProgram + BYTES.forAnEntry * entries) +
    BYTES.forADamMonth * dams.length * record.length;
  const memory = Math.ceil(PROCESS_MB + threads * (THREAD_MB + replayBytes / 2 ** 20));
  const seconds = 0.5 + ((effort.leastIterations + effort.patience) * work) / (2 * OPERATIONS.aSecond);

  const over = overLimit({ memory, work }, options.limits);
  if (!over) return { classes: classes.length, outcomes, rows, columns, estimate: { memory, work, seconds } };
  throw new TooLargeError({
    path: 'optimization.method',
    message: `sddp on ${dams.length} dams and ${record.length} months needs ${excessText(over, { memory, work }, options.limits)}`,
    cure: `Use a shorter record, fewer inflow classes${over === 'memory' ? ' or fewer threads' : ' or fewer dams'}. To allow more, raise --max-${over}.`,
  });
}

/**
 * Sizes a system's programs and estimates their cost, without loading the solver.
 * @throws TooLargeError if it is over the limits, or InputError for settings that SDDP does not have
 */
export function describeSddp(system: System, options: SolverOptions = {}): SddpDescription {
  return describeProblem(problemOf(system), options);
}
