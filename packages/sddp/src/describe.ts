import type { SddpPolicy, System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import {
  excessText,
  type Limits,
  overLimit,
  type SddpDescription,
  TooLargeError,
} from '@tailrace/model/internal/solving';
import { programsByDay } from './month/day-operator.js';
import { sizeOfMonth } from './month/month-program.js';
import type { Network } from './month/network.js';
import { strategyOf } from './month/saved-policy.js';
import { type Worth, worthOfPools } from './month/worth.js';
import { USUAL_ITERATIONS } from './training/pace.js';
import { problemOf, type SddpProblem } from './training/problem.js';

/** How a problem is to be solved. */
export interface SolverOptions {
  /** @deprecated It has no effect: one solve takes one thread. The studies of `@tailrace/study/any` run several at once. */
  threads?: number;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

// Fitted to the runs of `bench/`.
const PROCESS_MB = 190;

const OPERATIONS = { aSecond: 1e9, forASolve: 1e4, forARowSquared: 8, forAColumn: 100 };
const BYTES = {
  forARowSquared: 24,
  forAColumn: 1500,
  forAPiece: 150,
  forADamMonth: 200,
  forAnOutcome: 30,
  forASampledRow: 32,
};

type Size = ReturnType<typeof sizeOfMonth>;

const sizeWith = (network: Network, worth: Worth, layers: number[]): Size =>
  sizeOfMonth(network, { ...worth.terms, layers }, worth.addTo);

/** There is a program for each class of each month, and of the leap years' February. */
const bytesOfYear = ({ rows, columns, pieces }: Size, classes: number): number =>
  13 * classes * (BYTES.forARowSquared * rows ** 2 + BYTES.forAColumn * columns + BYTES.forAPiece * pieces);

/** The MB that following a policy takes. */
export function ruleMemory(system: System, policy: SddpPolicy): number {
  const { network, strategy } = strategyOf(system, policy);
  const { worth, layers } = strategy.in(0, 0);
  const size = sizeWith(network, (isByDay(system) && strategy.byDay?.worthIn(0)) || worth, layers);
  return bytesOfYear(size, isByDay(system) ? programsByDay(system) / 13 : policy.inflowModel.classes) / 2 ** 20;
}

/** @throws TooLargeError if the problem is over the limits */
export function describeProblem(
  { network, record, months, seasons, pools, effort, layers }: SddpProblem,
  options: SolverOptions,
): SddpDescription {
  const { dams } = network;
  const curves = pools.map(() => new Float64Array(effort.cells.slice(1).reverse()));
  const size = sizeWith(network, worthOfPools(network, pools, effort.cells, curves, 1), layers);
  const { rows, columns } = size;
  const { classes } = seasons[0];
  const outcomes = record.filter(({ part }) => part.month === 0).length;

  const samples = 12 * classes.length * effort.samples;
  const solves = record.length + samples;
  const work =
    solves * (OPERATIONS.forASolve + OPERATIONS.forARowSquared * rows ** 2 + OPERATIONS.forAColumn * columns);
  const bytes =
    bytesOfYear(size, classes.length) +
    BYTES.forASampledRow * rows * samples +
    BYTES.forADamMonth * dams.length * record.length +
    BYTES.forAnOutcome * (dams.length + pools.length) * (months.length - record.length);
  const memory = Math.ceil(PROCESS_MB + bytes / 2 ** 20);
  const seconds = 0.3 + (USUAL_ITERATIONS * work) / OPERATIONS.aSecond;

  const over = overLimit({ memory, work }, options.limits);
  if (!over) return { classes: classes.length, outcomes, rows, columns, estimate: { memory, work, seconds } };
  throw new TooLargeError({
    path: 'optimization.method',
    message: `sddp on ${dams.length} dams and ${record.length} months needs ${excessText(over, { memory, work }, options.limits)}`,
    cure: `Use a shorter record, fewer inflow classes or fewer dams. To allow more, raise the limit on ${over}.`,
  });
}

/**
 * Sizes a system's programs and estimates their cost, without loading the solver.
 * @throws TooLargeError if it is over the limits, or InputError for settings that SDDP does not have
 */
export function describeSddp(system: System, options: SolverOptions = {}): SddpDescription {
  return describeProblem(problemOf(system), options);
}
