export { type EmbeddedOptions, embeddedJobs } from './embedded.js';
export { watch } from './job-service.js';
export {
  DEFAULT_JOB_LIMITS,
  type JobLimits,
  type JobOutput,
  type JobStatus,
  type Jobs,
  QueueFullError,
  QueueUnavailableError,
  type RedisWorker,
  type RedisWorkerOptions,
  type WorkOptions,
} from './jobs.js';
export { redisJobs, startWorker } from './redis/index.js';
