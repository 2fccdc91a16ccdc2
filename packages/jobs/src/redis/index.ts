// BullMQ and its driver load on first use, so that those who never use Redis do not wait for them.

import type { StudyRequest } from '@tailrace/study/any';
import type { GridRequest } from '../compat/grid-request.js';
import type { JobLimits, Jobs, RedisWorker, RedisWorkerOptions } from '../jobs.js';

/**
 * Jobs in Redis, done by workers on any machine. They outlive this process.
 * @throws QueueUnavailableError, now and from any method, if Redis cannot be reached
 */
export async function redisJobs<Request extends StudyRequest = GridRequest>(
  url: string,
  options: { limits?: Partial<JobLimits> } = {},
): Promise<Jobs<Request>> {
  return (await import('./redis-jobs.js')).openRedisJobs(url, options.limits);
}

/**
 * Works on the jobs in a Redis until it is closed.
 * @throws QueueUnavailableError if Redis cannot be reached
 */
export async function startWorker(url: string, options: RedisWorkerOptions = {}): Promise<RedisWorker> {
  return (await import('./redis-worker.js')).openWorker(url, options);
}
