import { DEFAULT_LIMITS, type Limits, type Progress, type StudyRequest } from '@tailrace/study';

/** Where a job stands. */
export interface JobStatus {
  /** Random, so that it cannot be guessed. */
  id: string;
  kind: StudyRequest['kind'];
  status: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  progress: Progress;
  /** It is not finished, and no worker is connected. */
  waitingForWorker: boolean;
  /** Why it failed. */
  error: string | null;
}

/** The parts of a finished study: its summary, its policy if it has one, and the rest of it. */
export type JobOutput = 'summary' | 'policy' | 'details';

/** Studies in the background. An id that is unknown, or whose result is no longer kept, gives undefined. */
export interface Jobs {
  /**
   * Queues a study; a sweep as one task for each run. `summaryOnly` keeps nothing else of its result.
   * @throws QueueFullError
   */
  submit(request: StudyRequest, options?: { summaryOnly?: boolean }): Promise<JobStatus>;
  status(id: string): Promise<JobStatus | undefined>;
  /** JSON text, so that a large result can be passed on without being parsed. */
  output(id: string, part: JobOutput): Promise<string | undefined>;
  /** Stops a job that is not finished. */
  cancel(id: string): Promise<JobStatus | undefined>;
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
}

/** The limits that apply unless others are given. */
export const DEFAULT_JOB_LIMITS: Readonly<JobLimits> = {
  ...DEFAULT_LIMITS,
  queue: 256,
  seconds: 900,
  results: 256,
  resultSeconds: 3600,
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

/** Too many tasks are waiting. Try again later. */
export class QueueFullError extends Error {
  override name = 'QueueFullError';
}

/** Redis cannot be reached. The message holds no password. */
export class QueueUnavailableError extends Error {
  override name = 'QueueUnavailableError';
}

export function isFinished({ status }: Pick<JobStatus, 'status'>): boolean {
  return status !== 'queued' && status !== 'running';
}
