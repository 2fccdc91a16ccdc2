import type { StudyRequest } from '@tailrace/study/any';
import { DEFAULT_LIMITS, type Limits } from '@tailrace/study/any';
import type * as z from 'zod';
import type { GridRequest } from './compat/grid-request.js';
import type { jobStatusSchema } from './internal/job-status.js';

/** Where a job stands. */
export interface JobStatus<Request extends StudyRequest = GridRequest> extends z.output<typeof jobStatusSchema> {
  kind: Request['kind'];
}

/** The parts of a finished study: its summary, its policy if it has one, and the rest of it. */
export type JobOutput = 'summary' | 'policy' | 'details';

export interface SubmitOptions {
  /** Keeps nothing of the result but its summary. */
  summaryOnly?: boolean;
  /** The most threads for one study. By default one if only the summary is kept, and else by the size of the problem. */
  threads?: number;
  /** The same request under the same key gives the job that it gave before, as long as that job is kept. */
  idempotencyKey?: string;
}

/**
 * Studies in the background. An id that is unknown, or whose result is no longer kept, gives undefined.
 * `Jobs<StudyRequest>` takes every kind of system and of study.
 */
export interface Jobs<Request extends StudyRequest = GridRequest> {
  /**
   * Queues a study; a sweep as one task for each run.
   * @throws QueueFullError
   */
  submit(request: Request, options?: SubmitOptions): Promise<JobStatus<Request>>;
  status(id: string): Promise<JobStatus<Request> | undefined>;
  /** JSON text, so that a large result can be passed on without being parsed. */
  output(id: string, part: JobOutput): Promise<string | undefined>;
  /** Stops a job that is not finished. */
  cancel(id: string): Promise<JobStatus<Request> | undefined>;
  /** Lets go of all threads and connections. Jobs in Redis go on. */
  close(): Promise<void>;
}

/** The limits that the side which submits jobs sets. They travel with each job. */
export interface JobLimits extends Limits {
  /** Tasks that may wait. */
  queue: number;
  /** Seconds that a job, or one run of a sweep, may take once it has started. */
  seconds: number;
  /** Finished jobs that are kept. */
  results: number;
  /** Seconds that a finished job is kept. */
  resultSeconds: number;
  /** MB that the kept results may take together. */
  resultMegabytes?: number;
}

/** The limits that apply unless others are given. */
export const DEFAULT_JOB_LIMITS: Readonly<Required<JobLimits>> = {
  ...DEFAULT_LIMITS,
  queue: 256,
  seconds: 900,
  results: 256,
  resultSeconds: 3600,
  resultMegabytes: 1024,
};

/** The settings of the side that does the work. */
export interface WorkOptions {
  /** Tasks that run at once. By default, one for each core. */
  concurrency?: number;
  /** MB of JavaScript heap that one task may use. 2048 by default. */
  heap?: number;
  /** Gets the faults whose details are kept from the job's owner. */
  onError?: (error: Error) => void;
}

/** The options of `startWorker`. */
export interface RedisWorkerOptions extends WorkOptions {
  /** How long a worker may be silent before its tasks go to another. 10 by default. */
  lockSeconds?: number;
}

/** A running worker. */
export interface RedisWorker {
  /** Hands its tasks back to the queue, and stops. */
  close(): Promise<void>;
}

/** Too many tasks are waiting. Try again later. */
export class QueueFullError extends Error {
  override name = 'QueueFullError';
}

/** A sweep has more runs than the queue has places, so trying again will not help. */
export class QueueTooSmallError extends QueueFullError {}

/** An idempotency key came again, with another request. */
export class KeyReusedError extends Error {
  override name = 'KeyReusedError';
}

/** Redis cannot be reached. The message holds no password. */
export class QueueUnavailableError extends Error {
  override name = 'QueueUnavailableError';
}

/** Redis answers, but has no room for more. */
export class QueueStoreFullError extends QueueUnavailableError {}

export function isFinished({ status }: Pick<JobStatus, 'status'>): boolean {
  return status !== 'queued' && status !== 'running';
}
