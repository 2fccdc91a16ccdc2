// BullMQ and its driver load on first use, so that those who never use Redis do not wait for them.
import type { JobLimits, Jobs, WorkOptions } from '../jobs.js';

/** The options of {@link startWorker}. */
export interface RedisWorkerOptions extends WorkOptions {
  /** How long a worker may be silent before its tasks go to another. 10 by default. */
  lockSeconds?: number;
}

/** A running worker. */
export interface RedisWorker {
  /** Hands its tasks back to the queue, and stops. */
  close(): Promise<void>;
}

/**
 * Jobs in Redis, done by workers on any machine. They outlive this process.
 * @throws QueueUnavailableError, now and from any method, if Redis cannot be reached
 */
export async function redisJobs(url: string, options: { limits?: Partial<JobLimits> } = {}): Promise<Jobs> {
  return (await import('./redis-jobs.js')).openRedisJobs(url, options.limits);
}

/**
 * Works on the jobs in a Redis until it is closed.
 * @throws QueueUnavailableError if Redis cannot be reached
 */
export async function startWorker(url: string, options: RedisWorkerOptions = {}): Promise<RedisWorker> {
  return (await import('./redis-worker.js')).openWorker(url, options);
}
