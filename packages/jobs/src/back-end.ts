// What a back end provides: somewhere to keep the jobs' records, and a way to get their tasks to a worker.
import type { StudyRequest } from '@tailrace/study';
import type { JobLimits, JobOutput, JobStatus } from './jobs.js';

/** What one thread does at a time: a whole job, or one run of a sweep. */
export interface Task {
  job: string;
  request: StudyRequest;
  limits: JobLimits;
  summaryOnly: boolean;
  /** Its place in a sweep. */
  run?: { index: number; of: number };
}

/** A job's record. All is text, and `progress`, `sweep` and the outputs are JSON. */
export type Fields = Partial<
  Record<'kind' | 'progress' | 'error' | 'tasks' | 'sweep' | JobOutput | `run:${number}`, string> &
    Pick<JobStatus, 'status'>
>;

export interface Ledger {
  create(id: string, fields: Fields, keep: Pick<JobLimits, 'results' | 'resultSeconds'>): Promise<void>;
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
  waiting(): Promise<number>;
  hasWorkers(): Promise<boolean>;
  close(): Promise<void>;
}
