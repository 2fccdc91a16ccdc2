// What a back end provides: somewhere to keep the jobs' records, and a way to get their tasks to a worker.
import type { StudyRequest } from '@tailrace/study/any';
import type { JobLimits, JobOutput, JobStatus } from './jobs.js';

/** What one thread does at a time: a whole job, or one run of a sweep. */
export interface Task {
  job: string;
  request: StudyRequest;
  limits: JobLimits;
  summaryOnly: boolean;
  threads?: number;
  /** Its place in a sweep. */
  run?: { index: number; of: number };
}

/** A job's record. All is text, and `progress`, `sweep` and the outputs are JSON. */
export type Fields = Partial<
  Record<'kind' | 'progress' | 'error' | 'tasks' | 'sweep' | JobOutput | `run:${number}`, string> &
    Pick<JobStatus, 'status'> & {
      /** A hash of the request, if it came with an idempotency key. */
      fingerprint: string;
      /** Set once its tasks are known to be with the dispatcher. */
      dispatched: string;
    } & Record<`workers:${number}`, string>
>;

/** How long a finished job is kept, and among how many others of what size. */
export type Keeping = Required<Pick<JobLimits, 'results' | 'resultSeconds' | 'resultMegabytes'>>;

/** What an update adds to the size of the kept results. */
export function bytesOf(fields: Fields): number {
  return Object.values(fields).reduce((bytes: number, text) => bytes + Buffer.byteLength(text ?? ''), 0);
}

export interface Ledger {
  /** Gives the job's id; or, if the key belongs to a job that is still kept, creates nothing and gives that one's. */
  create(id: string, fields: Fields, keep: Keeping, key?: string): Promise<string>;
  /** The job that a key belongs to, if it is still kept. */
  find(key: string): Promise<string | undefined>;
  read(id: string, names: (keyof Fields)[]): Promise<Fields>;
  /** Writes to a job unless it is finished or gone, and says whether it did. So a job ends once, with one result. */
  update(id: string, fields: Fields): Promise<boolean>;
  /** Keeps the first result of each run of a sweep, and counts those that it has; 0 if the job is finished. */
  addRun(id: string, index: number, result: string): Promise<number>;
}

export interface Dispatcher {
  add(tasks: Task[]): Promise<void>;
  /** Drops those of a job's tasks that still wait. One that runs stops when it finds its job finished. */
  remove(id: string, tasks: number): Promise<void>;
  /** Whether any of a job's tasks still waits or runs. */
  holds(id: string, tasks: number): Promise<boolean>;
  waiting(): Promise<number>;
  hasWorkers(): Promise<boolean>;
  close(): Promise<void>;
}
