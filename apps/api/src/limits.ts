import { DEFAULT_JOB_LIMITS } from '@tailrace/jobs';

/** The limits on one request. Those on the queue and on results belong to the jobs. */
export interface RequestLimits {
  /** MB in a body. */
  body: number;
  /** MB of memory that a problem may need. */
  memory: number;
  /** Operations that one of its iterations may need. */
  work: number;
  sweepRuns: number;
  syntheticRecords: number;
}

/** The limits that apply unless others are given. */
export const DEFAULT_REQUEST_LIMITS: Readonly<RequestLimits> = {
  body: 16,
  memory: DEFAULT_JOB_LIMITS.memory,
  work: DEFAULT_JOB_LIMITS.work,
  sweepRuns: 200,
  syntheticRecords: 2000,
};
