import { sum } from '@tailrace/model/internal/numerics';
import { stateCount } from '@tailrace/model/internal/policy';
import { host, type Limits, MOST_THREADS, overLimit } from '@tailrace/model/internal/solving';
import { kernelBytes, sizesOf, stageWork } from './fast/sizes.js';
import { type GridProblem, planCount } from './problem.js';

/** How a problem is to be solved. */
export interface SolverOptions {
  /** `fast` by default. `reference` is the literal recursion, for checking it. */
  engine?: 'fast' | 'reference';
  /** By default one for a small problem, and otherwise one for each core, up to 8. The result does not depend on it. */
  threads?: number;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

export interface Cost extends Limits {
  threads: number;
  /** Bytes, which WebAssembly caps. */
  kernel: number;
}

const MB = 2 ** 20;
const PROCESS_MB = 110;
const THREAD_MB = 12;
const OUTCOME_BYTES = 200;

// Below this, a solve is over before a thread has started.
const WORK_FOR_THREADS = 3e7;
// What one reservoir's step, and one corner of the interpolation, cost the reference engine.
const LITERAL_STEP = 150;
const LITERAL_CORNER = 30;

function literalWork({ lakes, stages }: GridProblem): number {
  const each = LITERAL_STEP * lakes.length + LITERAL_CORNER * 2 ** lakes.length;
  const tries = stages.flatMap((stage) => stage.byClass.map(({ count }) => count * planCount(stage)));
  return each * stateCount(lakes) * sum(tries);
}

/** `cyclic` problems go round their stages year after year; the others pass through them once. */
export function costOf(problem: GridProblem, options: SolverOptions, cyclic = true): Cost {
  const { lakes, stages, classes } = problem;
  const literal = options.engine === 'reference';
  const work = literal ? literalWork(problem) : sum(stages.map((stage) => stageWork(problem, stage)));
  const wanted = work < WORK_FOR_THREADS ? 1 : Math.min(host.cores(), MOST_THREADS);
  const threads = literal || !host.sharesMemory ? 1 : (options.threads ?? wanted);
  const kernel = literal ? 0 : kernelBytes(sizesOf(problem), classes, threads, cyclic);
  // Seven tables for the iteration and its garbage, and one in the policy for the values and each reservoir's choices.
  const tables = 8 * (cyclic ? 8 + lakes.length : 1) * stages.length * classes * stateCount(lakes);
  const outcomes = stages.reduce((most, { byClass }) => Math.max(most, byClass[0].count), 0);
  const memory = PROCESS_MB + THREAD_MB * (threads - 1) + (kernel + tables + OUTCOME_BYTES * outcomes) / MB;
  return { memory: Math.ceil(memory), work, threads, kernel };
}

const MOST_KERNEL_BYTES = 4000 * MB;

/** Which limit a cost is over, if any. */
export function excess(cost: Cost, limits: Partial<Limits> = {}): keyof Limits | 'addresses' | undefined {
  return overLimit(cost, limits) ?? (cost.kernel <= MOST_KERNEL_BYTES ? undefined : 'addresses');
}
